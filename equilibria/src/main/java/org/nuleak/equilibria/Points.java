package org.nuleak.equilibria;

import org.nuleak.core.InputException;

/** Checks the coordinates at which initial data are asked for. */
final class Points {
  private Points() {}

  static void requireFinite(double x, double y, double z) {
    if (!Double.isFinite(x * x + y * y + z * z)) {
      throw new InputException("a point must be finite, but is (" + x + ", " + y + ", " + z + ")");
    }
  }
}
