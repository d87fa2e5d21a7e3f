package org.nuleak.equilibria.internal.spectral;

import java.util.Arrays;

/**
 * Functions of 0 ≤ ξ &lt; ∞ that vanish at infinity: a polynomial in ξ up to 1, and one in 1/ξ
 * beyond. The inner nodes come first. Each half ends with a node at ξ = 1; the centre and infinity
 * have none. Immutable.
 */
public final class RadialBasis {
  private final RadauBasis half;
  private final double[][] logDerivative;

  RadialBasis(int nodesPerHalf) {
    int n = nodesPerHalf;
    half = new RadauBasis(n);
    double[][] d = half.derivative();
    logDerivative = new double[2 * n][2 * n];
    for (int i = 0; i < n; i++) {
      double x = half.node(i);
      for (int k = 0; k < n; k++) {
        logDerivative[i][k] = x * d[i][k];
        // Outside, f = x p(x) with x = 1/ξ.
        logDerivative[n + i][n + k] = -x * x * d[i][k] / half.node(k) - (i == k ? 1 : 0);
      }
    }
  }

  public RadauBasis half() {
    return half;
  }

  public int size() {
    return 2 * half.size();
  }

  /** Returns the number of nodes up to and with the inner one at ξ = 1. */
  public int innerSize() {
    return half.size();
  }

  /** Returns ξ. */
  public double node(int i) {
    return i < innerSize() ? half.node(i) : 1 / half.node(i - innerSize());
  }

  /** Returns a node's weight in ∫ f d(ln ξ). */
  public double logWeight(int i) {
    return half.weight(i % innerSize()) / half.node(i % innerSize());
  }

  /** Returns the matrix of D = ξ ∂/∂ξ, which the caller must not change. */
  double[][] logDerivative() {
    return logDerivative;
  }

  /** Returns the weight of each node's value at ξ. */
  public double[] cardinals(double xi) {
    if (xi <= 1) {
      return Arrays.copyOf(half.cardinals(xi), size());
    }
    double[] outer = half.cardinals(1 / xi);
    double[] all = new double[size()];
    for (int i = 0; i < outer.length; i++) {
      all[innerSize() + i] = outer[i] / (xi * half.node(i));
    }
    return all;
  }

  /** Returns the matrix that takes values to the nodes of another basis. */
  public double[][] interpolationTo(RadialBasis other) {
    double[][] matrix = new double[other.size()][];
    Arrays.setAll(matrix, i -> cardinals(other.node(i)));
    return matrix;
  }
}
