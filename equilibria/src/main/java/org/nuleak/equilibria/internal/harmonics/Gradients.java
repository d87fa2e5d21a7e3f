package org.nuleak.equilibria.internal.harmonics;

/** The values of some functions at one point, with their Cartesian derivatives. Immutable. */
public final class Gradients {
  private final double[] all;

  Gradients(double[] all) {
    this.all = all;
  }

  public double value(int function) {
    return all[4 * function];
  }

  /** Returns the derivative along x, y or z, for an axis of 0, 1 or 2. */
  public double partial(int function, int axis) {
    return all[4 * function + 1 + axis];
  }
}
