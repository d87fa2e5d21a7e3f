/** Rate tables, filled piece by piece on first use. Not part of the API. */
@NullMarked
package org.nuleak.leakage.internal.tables;

import org.jspecify.annotations.NullMarked;
