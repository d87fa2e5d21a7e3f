/**
 * The grid of a table, its cells, and searches for bad values in its arrays. Not part of the API.
 */
@NullMarked
package org.nuleak.eos.internal.table;

import org.jspecify.annotations.NullMarked;
