/**
 * Arithmetic on rows of grid points. Formulas are written once as {@link
 * org.nuleak.core.internal.rows.Row} expressions, and a {@link
 * org.nuleak.core.internal.rows.RowProgram} evaluates them with a few fused SIMD loops.
 */
@NullMarked
package org.nuleak.core.internal.rows;

import org.jspecify.annotations.NullMarked;
