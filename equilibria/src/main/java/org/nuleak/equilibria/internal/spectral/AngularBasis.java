package org.nuleak.equilibria.internal.spectral;

import java.util.Arrays;

/**
 * Functions of θ that are even about the axis and the equator, as series in cos 2nt, where θ = t +
 * (c/2) sin 2t. The nodes are even in t, from the axis to the equator. A crowding 0 ≤ c &lt; 1
 * makes their spacing at the equator 1 − c times the mean. Matrices act on row vectors from the
 * right. Immutable.
 */
public final class AngularBasis {
  private final double crowding;
  private final int intervals;
  private final double[] angles;
  private final double[] sines;
  private final double[] plainWeights;
  private final double[] sineWeights;
  private final double[][] toSeries;
  private final double[][] derivative;
  private final double[][] secondDerivative;

  AngularBasis(int intervals, double crowding) {
    this.intervals = intervals;
    this.crowding = crowding;
    int size = intervals + 1;
    angles = new double[size];
    sines = new double[size];
    plainWeights = new double[size];
    sineWeights = new double[size];
    toSeries = new double[size][size];
    double[][] first = new double[size][size];
    double[][] second = new double[size][size];
    for (int j = 0; j < size; j++) {
      double t = Math.PI / 2 * j / intervals;
      double slope = slope(t);
      double curvature = -2 * crowding * Math.sin(2 * t);
      angles[j] = angle(t);
      sines[j] = Math.sin(angles[j]);
      plainWeights[j] = halfAtEnds(j) * slope * Math.PI / (2 * intervals);
      for (int n = 0; n < size; n++) {
        double cos = Math.cos(2 * n * t);
        toSeries[j][n] = 2 * halfAtEnds(j) * halfAtEnds(n) * cos / intervals;
        first[n][j] = j % intervals == 0 ? 0 : -2 * n * Math.sin(2 * n * t) / slope;
        second[n][j] = (-4 * n * n * cos - curvature * first[n][j]) / (slope * slope);
        sineWeights[j] += toSeries[j][n] / (1 - 4 * n * n); // ∫ cos 2nt sin t dt
      }
      sineWeights[j] *= slope * (j == 0 ? slope : sines[j] / Math.sin(t));
    }
    derivative = Matrices.product(toSeries, first);
    secondDerivative = Matrices.product(toSeries, second);
  }

  private double halfAtEnds(int index) {
    return index % intervals == 0 ? 0.5 : 1;
  }

  private double angle(double t) {
    return t + crowding / 2 * Math.sin(2 * t);
  }

  private double slope(double t) {
    return 1 + crowding * Math.cos(2 * t);
  }

  /** Inverts θ(t). It is concave, so Newton's method rises steadily from the left. */
  private double parameter(double theta) {
    double t = theta / (1 + crowding);
    double step = 1;
    for (int i = 0; i < 50 && step > 1e-14; i++) {
      step = (theta - angle(t)) / slope(t);
      t += step;
    }
    return t;
  }

  public int size() {
    return intervals + 1;
  }

  /** Returns the index of the node on the equator; that on the axis is 0. */
  public int equator() {
    return intervals;
  }

  public double sin(int j) {
    return sines[j];
  }

  /** Returns cot θ, and 0 on the axis. */
  public double cot(int j) {
    return j == 0 ? 0 : Math.cos(angles[j]) / sines[j];
  }

  /** Returns a node's weight in ∫ f dθ from the axis to the equator. */
  public double plainWeight(int j) {
    return plainWeights[j];
  }

  /** Returns a node's weight in ∫ f sin θ dθ from the axis to the equator. */
  public double sineWeight(int j) {
    return sineWeights[j];
  }

  /** Returns the series' coefficients of each row of values. */
  public double[][] series(double[][] rows) {
    return Matrices.product(rows, toSeries);
  }

  /** Returns the basis functions at 0 ≤ θ ≤ π/2 in row 0, and their θ-derivatives in row 1. */
  public double[][] functions(double theta) {
    double t = parameter(theta);
    double cosStep = Math.cos(2 * t);
    double sinStep = Math.sin(2 * t);
    double slope = slope(t);
    double[][] rows = new double[2][size()];
    double cos = 1;
    double sin = 0;
    for (int n = 0; n < size(); n++) {
      rows[0][n] = cos;
      rows[1][n] = -2 * n * sin / slope;
      double next = cos * cosStep - sin * sinStep;
      sin = sin * cosStep + cos * sinStep;
      cos = next;
    }
    return rows;
  }

  /** Returns the matrix that takes values to the nodes of another basis. */
  public double[][] interpolationTo(AngularBasis other) {
    double[][] values = new double[other.size()][];
    Arrays.setAll(values, j -> functions(other.angles[j])[0]);
    return Matrices.product(toSeries, Matrices.transposed(values));
  }

  /** Returns the matrix of ∂θ, which the caller must not change. */
  double[][] derivative() {
    return derivative;
  }

  /** Returns the matrix of ∂θ² + (d − 2) cot θ ∂θ, which on the axis is (d − 1) ∂θ². */
  double[][] laplacian(int dimensions) {
    double[][] matrix = Matrices.copy(secondDerivative);
    for (int k = 0; k < size(); k++) {
      matrix[k][0] *= dimensions - 1;
      for (int j = 1; j < size(); j++) {
        matrix[k][j] += (dimensions - 2) * cot(j) * derivative[k][j];
      }
    }
    return matrix;
  }
}
