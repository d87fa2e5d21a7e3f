package org.nuleak.leakage.internal.modern;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** The nodes and weights of a fixed rule of integration. Immutable. */
final class Quadrature {
  final double[] nodes;
  final double[] weights;

  private Quadrature(int count) {
    nodes = new double[count];
    weights = new double[count];
  }

  /** Gauss-Legendre on [0, 1]. */
  static Quadrature unitInterval(int count) {
    GaussIntegrator gauss = new GaussIntegratorFactory().legendre(count, 0, 1);
    Quadrature rule = new Quadrature(count);
    Arrays.setAll(rule.nodes, gauss::getPoint);
    Arrays.setAll(rule.weights, gauss::getWeight);
    return rule;
  }

  /**
   * The trapezoid rule in x^(1/4), for a thermal integrand that starts like a high power of x and
   * is negligible outside the first and the last node.
   */
  static Quadrature thermal(int count, double first, double last) {
    double start = Math.sqrt(Math.sqrt(first));
    double step = (Math.sqrt(Math.sqrt(last)) - start) / (count - 1);
    Quadrature rule = new Quadrature(count);
    for (int n = 0; n < count; n++) {
      double t = start + n * step;
      rule.nodes[n] = t * t * t * t;
      rule.weights[n] = 4 * t * t * t * step;
    }
    return rule;
  }

  /** Returns a function at the nodes. */
  double[] map(DoubleUnaryOperator function) {
    return Arrays.stream(nodes).map(function).toArray();
  }
}
