package org.nuleak.hydro.internal;

import org.nuleak.core.internal.rows.Row;

/** A quantity on the two sides of each face: towards the lower and the higher coordinate. */
record Sides(Row left, Row right) {
  static final Sides ZERO = new Sides(Row.ZERO, Row.ZERO);
}
