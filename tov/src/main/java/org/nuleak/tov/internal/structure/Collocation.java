package org.nuleak.tov.internal.structure;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.analysis.polynomials.PolynomialsUtils;

/**
 * Gauss-Legendre collocation on one step, whose own coordinate t runs from −1 to 1. A solution is
 * the polynomial whose derivative meets the differential equation at the nodes.
 *
 * <p>No node lies on an end of the step, so the singular centre, the surface and density jumps need
 * no special treatment. The nodes are known beforehand, so iterating costs no call to the EOS.
 */
final class Collocation {
  static final int NODES = 8;

  private static final double[] POINTS = new double[NODES];

  /** Row k gives the coefficient of t^k in the integral from −1 of the rates' interpolant. */
  private static final double[][] POWERS = new double[NODES + 1][NODES];

  /** Row i gives that integral up to node i. */
  private static final double[][] PARTIAL = new double[NODES][NODES];

  /** These rows give the interpolant's two highest Legendre coefficients. */
  private static final double[][] TAIL = new double[2][NODES];

  static {
    GaussIntegrator rule = new GaussIntegratorFactory().legendre(NODES);
    for (int i = 0; i < NODES; i++) {
      POINTS[i] = rule.getPoint(i);
    }
    for (int j = 0; j < NODES; j++) {
      double[] integral = integrateFromMinusOne(lagrangeBasis(j).getCoefficients());
      for (int k = 0; k <= NODES; k++) {
        POWERS[k][j] = integral[k];
      }
      for (int i = 0; i < NODES; i++) {
        PARTIAL[i][j] = new Curve(integral).value(POINTS[i]);
      }
      for (int k = 0; k < TAIL.length; k++) {
        int degree = NODES - 1 - k;
        double legendre = PolynomialsUtils.createLegendrePolynomial(degree).value(POINTS[j]);
        TAIL[k][j] = (degree + 0.5) * rule.getWeight(j) * legendre;
      }
    }
  }

  private Collocation() {}

  static double point(int node) {
    return POINTS[node];
  }

  /** Returns the weight of a node's own rate in the integral up to it. */
  static double ownWeight(int node) {
    return PARTIAL[node][node];
  }

  /** Returns what the other nodes' rates contribute to the integral up to a node. */
  static double fromOthers(int node, double[] rates) {
    return dot(PARTIAL[node], rates) - ownWeight(node) * rates[node];
  }

  /** Returns the polynomial with a value at t = −1 and the derivatives d/dt at the nodes. */
  static Curve integrate(double start, double[] rates) {
    double[] coefficients = new double[NODES + 1];
    for (int k = 0; k <= NODES; k++) {
      coefficients[k] = dot(POWERS[k], rates);
    }
    coefficients[0] += start;
    return new Curve(coefficients);
  }

  /** Estimates the largest error of {@link #integrate} by the last terms that it keeps. */
  static double error(double[] rates) {
    return (Math.abs(dot(TAIL[0], rates)) + Math.abs(dot(TAIL[1], rates))) / (4 * NODES);
  }

  private static double dot(double[] weights, double[] rates) {
    double even = 0;
    double odd = 0;
    for (int j = 0; j < NODES; j += 2) {
      even += weights[j] * rates[j];
      odd += weights[j + 1] * rates[j + 1];
    }
    return even + odd;
  }

  private static PolynomialFunction lagrangeBasis(int node) {
    PolynomialFunction product = new PolynomialFunction(new double[] {1});
    for (int i = 0; i < NODES; i++) {
      if (i != node) {
        double gap = POINTS[node] - POINTS[i];
        product =
            product.multiply(new PolynomialFunction(new double[] {-POINTS[i] / gap, 1 / gap}));
      }
    }
    return product;
  }

  private static double[] integrateFromMinusOne(double[] coefficients) {
    double[] integral = new double[coefficients.length + 1];
    for (int k = 0; k < coefficients.length; k++) {
      integral[k + 1] = coefficients[k] / (k + 1);
    }
    integral[0] = -new Curve(integral).value(-1);
    return integral;
  }
}
