/** The nodes of a table: their grid, repair and interpolation. Not part of the API. */
@NullMarked
package org.nuleak.eos.internal.table;

import org.jspecify.annotations.NullMarked;
