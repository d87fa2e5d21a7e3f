package org.nuleak.tov.internal.structure;

/** A quantity across one step, as a polynomial in the step's coordinate t, from −1 to 1. */
public final class Curve {
  private final double[] coefficients;

  /** Takes over the coefficients, lowest power first. */
  Curve(double[] coefficients) {
    this.coefficients = coefficients;
  }

  double value(double t) {
    double sum = 0;
    for (int k = coefficients.length - 1; k >= 0; k--) {
      sum = sum * t + coefficients[k];
    }
    return sum;
  }

  double slope(double t) {
    double sum = 0;
    for (int k = coefficients.length - 1; k >= 1; k--) {
      sum = sum * t + k * coefficients[k];
    }
    return sum;
  }

  public double end() {
    return value(1);
  }
}
