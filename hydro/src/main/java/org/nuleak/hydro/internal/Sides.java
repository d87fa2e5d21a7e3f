package org.nuleak.hydro.internal;

import java.util.function.IntFunction;
import org.nuleak.core.internal.rows.Row;

/** A quantity on the two sides of each face: towards the lower and the higher coordinate. */
record Sides(Row left, Row right) {
  static final Sides ZERO = new Sides(Row.ZERO, Row.ZERO);

  /** Returns a quantity of the two cells at each face, which are numbered −1 and 0. */
  static Sides ofCells(IntFunction<Row> cell) {
    return new Sides(cell.apply(-1), cell.apply(0));
  }

  Sides times(Sides other) {
    return new Sides(left.times(other.left), right.times(other.right));
  }

  /** Returns the same, computed in one loop. */
  Sides fused() {
    Row[] both = Row.fused(left, right);
    return new Sides(both[0], both[1]);
  }
}
