package org.nuleak.equilibria.internal.spectral;

import java.util.Arrays;

/**
 * Polynomials on [0, 1] by their values at the Legendre-Gauss-Radau nodes, which include 1 and omit
 * 0. The quadrature on n nodes is exact up to degree 2n − 2. Immutable.
 */
public final class RadauBasis {
  private final double[] nodes;
  private final double[] weights;
  private final double[] barycentric;

  public RadauBasis(int count) {
    nodes = new double[count];
    weights = new double[count];
    barycentric = new double[count];
    for (int i = 0; i < count; i++) {
      double x = i == count - 1 ? 1 : root(count, count - 1 - i);
      double previous = legendre(count, x)[0];
      nodes[i] = (1 + x) / 2;
      weights[i] = nodes[i] / (count * previous * count * previous);
      barycentric[i] = (i % 2 == 0 ? 1 : -1) * Math.sqrt(nodes[i] * weights[i]);
    }
  }

  /** Returns the k-th zero of P_n − P_{n−1} below 1, by Newton's method. */
  private static double root(int n, int k) {
    double x = Math.cos(Math.PI * (k + 0.25) / n);
    for (int step = 0; step < 8; step++) {
      double[] p = legendre(n, x);
      x -= (p[1] - p[0]) * (1 + x) / (n * (p[1] + p[0]));
    }
    return x;
  }

  /** Returns P_{n−1}(x) and P_n(x). */
  private static double[] legendre(int n, double x) {
    double previous = 1;
    double current = x;
    for (int l = 2; l <= n; l++) {
      double next = ((2 * l - 1) * x * current - (l - 1) * previous) / l;
      previous = current;
      current = next;
    }
    return new double[] {previous, current};
  }

  public int size() {
    return nodes.length;
  }

  public double node(int i) {
    return nodes[i];
  }

  public double weight(int i) {
    return weights[i];
  }

  /** Returns the weight of each node's value in the polynomial's value at x. */
  public double[] cardinals(double x) {
    double[] values = new double[size()];
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      if (x == nodes[i]) {
        Arrays.fill(values, 0);
        values[i] = 1;
        return values;
      }
      values[i] = barycentric[i] / (x - nodes[i]);
      sum += values[i];
    }
    Matrices.scale(values, 1 / sum);
    return values;
  }

  /** Returns the matrix of d/dx. */
  double[][] derivative() {
    double[][] d = new double[size()][size()];
    for (int i = 0; i < size(); i++) {
      for (int k = 0; k < size(); k++) {
        if (k != i) {
          d[i][k] = barycentric[k] / (barycentric[i] * (nodes[i] - nodes[k]));
          d[i][i] -= d[i][k];
        }
      }
    }
    return d;
  }
}
