package org.nuleak.core;

/**
 * Complete Fermi-Dirac integrals of whole order, F_k(η) = ∫₀^∞ x^k dx / (exp(x − η) + 1), for k
 * from 0 to {@link #MAX_ORDER} and any η, to a relative error below 1e-13.
 *
 * <p>For η ≤ 0, F_k(η) = z G_k(z) with the fugacity z = exp(η) and a smooth {@linkplain #reduced
 * reduced integral} G_k. For η > 0, F_k(η) = P_k(η) + (−1)^k F_k(−η) with the {@linkplain
 * #sommerfeld Sommerfeld polynomial} P_k. Both parts are public, so that a caller who needs several
 * orders at ±η pays for one exponential. All arguments are dimensionless. Thread-safe, and nothing
 * is allocated.
 */
public final class FermiIntegrals {
  /** The highest order offered. */
  public static final int MAX_ORDER = 5;

  private static final double PI2 = Math.PI * Math.PI;
  private static final double PI4 = PI2 * PI2;
  private static final double PI6 = PI4 * PI2;

  /** G_k is kept as Taylor polynomials about z = 0, 1/PIECES, ..., 1. */
  private static final int PIECES = 128;

  private static final int TERMS = 6;
  private static final int SERIES_TERMS = 40;
  private static final double[] TAYLOR = taylorCoefficients();

  private FermiIntegrals() {}

  /**
   * Returns F_k(η). It underflows to 0 below η ≈ −745, and is NaN for NaN.
   *
   * @throws InputException if the order is not between 0 and {@link #MAX_ORDER}
   */
  public static double value(int order, double eta) {
    double fugacity = Math.exp(-Math.abs(eta));
    double tail = fugacity * reduced(order, fugacity);
    if (eta <= 0) {
      return tail;
    }
    return sommerfeld(order, eta) + (order % 2 == 0 ? tail : -tail);
  }

  /**
   * Returns F_k(η) / F_(k−1)(η), the mean of x over the distribution of order k − 1. It tends to k
   * as η → −∞, where both integrals underflow.
   *
   * @throws InputException if the order is not between 1 and {@link #MAX_ORDER}
   */
  public static double ratio(int order, double eta) {
    if (order < 1 || order > MAX_ORDER) {
      throw badOrder(order, 1);
    }
    if (eta > 0) {
      return value(order, eta) / value(order - 1, eta);
    }
    double fugacity = Math.exp(eta);
    return reduced(order, fugacity) / reduced(order - 1, fugacity);
  }

  /**
   * Returns G_k(z) = F_k(ln z) / z, which is k! at z = 0.
   *
   * @param fugacity z = exp(η), from 0 to 1
   * @throws InputException if the order or the fugacity is out of range
   */
  public static double reduced(int order, double fugacity) {
    if (order < 0 || order > MAX_ORDER) {
      throw badOrder(order, 0);
    }
    if (fugacity < 0 || fugacity > 1) {
      throw new InputException("The fugacity is " + fugacity + "; allowed: 0 to 1");
    }
    int piece = (int) (fugacity * PIECES + 0.5);
    double x = fugacity - piece * (1.0 / PIECES);
    int at = (piece * (MAX_ORDER + 1) + order) * TERMS;
    double[] c = TAYLOR;
    double square = x * x;
    double high = Math.fma(Math.fma(c[at + 5], x, c[at + 4]), square, c[at + 3] * x + c[at + 2]);
    return Math.fma(high, square, Math.fma(c[at + 1], x, c[at]));
  }

  /**
   * Returns P_k(η) = F_k(η) − (−1)^k F_k(−η): the Sommerfeld expansion, which for whole orders ends
   * and is exact.
   *
   * @throws InputException if the order is not between 0 and {@link #MAX_ORDER}
   */
  public static double sommerfeld(int order, double eta) {
    double square = eta * eta;
    return switch (order) {
      case 0 -> eta;
      case 1 -> square / 2 + PI2 / 6;
      case 2 -> eta * (square + PI2) * (1.0 / 3);
      case 3 -> square * (square / 4 + PI2 / 2) + 7 * PI4 / 60;
      case 4 -> eta * (square * (square * (1.0 / 5) + 2 * PI2 / 3) + 7 * PI4 / 15);
      case 5 ->
          square * (square * (square * (1.0 / 6) + 5 * PI2 / 6) + 7 * PI4 / 6) + 31 * PI6 / 126;
      default -> throw badOrder(order, 0);
    };
  }

  private static InputException badOrder(int order, int lowest) {
    return new InputException(
        "The order of a Fermi integral is " + order + "; allowed: " + lowest + " to " + MAX_ORDER);
  }

  private static double[] taylorCoefficients() {
    double[] coefficients = new double[(PIECES + 1) * (MAX_ORDER + 1) * TERMS];
    double[] weights = alternatingSumWeights();
    int at = 0;
    for (int piece = 0; piece <= PIECES; piece++) {
      for (int order = 0; order <= MAX_ORDER; order++) {
        for (int power = 0; power < TERMS; power++) {
          coefficients[at++] = taylorCoefficient(order, power, (double) piece / PIECES, weights);
        }
      }
    }
    return coefficients;
  }

  /** The m-th derivative over m! of G_k(z) = k! Σ_j (−z)^j / (j + 1)^(k+1), term by term. */
  private static double taylorCoefficient(int order, int power, double z, double[] weights) {
    double sum = 0;
    double binomialTimesPower = 1;
    for (int j = 0; j < weights.length; j++) {
      double n = j + power + 1;
      double term = binomialTimesPower / n;
      for (int k = 1; k <= order; k++) {
        term *= k / n;
      }
      sum += weights[j] * term;
      binomialTimesPower *= z * n / (j + 1);
    }
    return power % 2 == 0 ? sum : -sum;
  }

  /**
   * Weights w_j with Σ w_j a_j ≈ Σ (−1)^j a_j, by the acceleration of Cohen, Rodriguez Villegas and
   * Zagier, whose error falls like (3 + √8)^−n.
   */
  private static double[] alternatingSumWeights() {
    int n = SERIES_TERMS;
    double[] tails = new double[n + 1];
    double[] chebyshev = new double[n + 1];
    chebyshev[0] = 1;
    for (int j = 0; j < n; j++) {
      chebyshev[j + 1] = chebyshev[j] * (n + j) * (n - j) / ((j + 0.5) * (j + 1));
    }
    for (int j = n - 1; j >= 0; j--) {
      tails[j] = tails[j + 1] + chebyshev[j + 1];
    }
    double[] weights = new double[n];
    for (int j = 0; j < n; j++) {
      weights[j] = (j % 2 == 0 ? tails[j] : -tails[j]) / (tails[0] + 1);
    }
    return weights;
  }
}
