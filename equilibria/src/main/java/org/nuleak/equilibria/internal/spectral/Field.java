package org.nuleak.equilibria.internal.spectral;

/** A function on a {@link FittedGrid}, with its flat gradient times r. */
public final class Field {
  private final double[][] values;
  private final double[][] radial;
  private final double[][] polar;

  Field(double[][] values, double[][] radial, double[][] polar) {
    this.values = values;
    this.radial = radial;
    this.polar = polar;
  }

  public double value(int i, int j) {
    return values[i][j];
  }

  /** Returns r ∂f/∂r. */
  public double radial(int i, int j) {
    return radial[i][j];
  }

  /** Returns ∂f/∂θ at constant r. */
  public double polar(int i, int j) {
    return polar[i][j];
  }

  double[][] values() {
    return values;
  }

  double[][] radials() {
    return radial;
  }
}
