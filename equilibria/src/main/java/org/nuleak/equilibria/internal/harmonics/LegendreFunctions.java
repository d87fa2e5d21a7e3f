package org.nuleak.equilibria.internal.harmonics;

/**
 * The associated Legendre functions up to a degree l and an order m, scaled to ∫ P² d(cos θ) = 1.
 * They are listed by m, and within each m by l. Immutable.
 */
final class LegendreFunctions {
  private final int degree;
  private final int order;

  /** The a of Pₗ = aₗ cos θ Pₗ₋₁ − (aₗ/aₗ₋₁) Pₗ₋₂, and at l = m the factor on sinᵐθ. */
  private final double[] factors;

  private final double[] ratios;

  LegendreFunctions(int degree, int order) {
    this.degree = degree;
    this.order = order;
    factors = new double[size()];
    ratios = new double[size()];
    double diagonal = Math.sqrt(0.5);
    for (int m = 0; m <= order; m++) {
      factors[index(m, m)] = diagonal;
      diagonal *= Math.sqrt((2 * m + 3.0) / (2 * m + 2));
      for (int l = m + 1; l <= degree; l++) {
        int k = index(l, m);
        factors[k] = Math.sqrt((4.0 * l * l - 1) / (l * l - m * m));
        ratios[k] = factors[k] / factors[k - 1];
      }
    }
  }

  int degree() {
    return degree;
  }

  int order() {
    return order;
  }

  int size() {
    return index(degree, order) + 1;
  }

  int index(int l, int m) {
    return m * (degree + 1) - m * (m + 1) / 2 + l;
  }

  /** Returns the functions in row 0 and their derivatives by θ in row 1. It needs sin θ &gt; 0. */
  double[][] at(double cos, double sin) {
    double[] values = new double[factors.length];
    double[] slopes = new double[factors.length];
    double power = 1;
    int k = 0;
    for (int m = 0; m <= order; m++, power *= sin) {
      double value = factors[k] * power;
      double slope = m * value * cos / sin;
      double valueBefore = 0;
      double slopeBefore = 0;
      values[k] = value;
      slopes[k++] = slope;
      for (int l = m + 1; l <= degree; l++, k++) {
        values[k] = factors[k] * cos * value - ratios[k] * valueBefore;
        slopes[k] = factors[k] * cos * slope - (factors[k] * sin * value + ratios[k] * slopeBefore);
        valueBefore = value;
        slopeBefore = slope;
        value = values[k];
        slope = slopes[k];
      }
    }
    return new double[][] {values, slopes};
  }
}
