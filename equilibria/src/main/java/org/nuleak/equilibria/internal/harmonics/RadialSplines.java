package org.nuleak.equilibria.internal.harmonics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.nuleak.equilibria.internal.spectral.Matrices;

/**
 * Functions of 0 ≤ r &lt; ∞ that vanish at infinity, as quintic B-splines in a coordinate 0 ≤ t(r)
 * &lt; 1. They have four continuous derivatives, and a kink in a source disturbs them only nearby.
 * The knots are even in t, and crowd around a radius R. Each interval has three nodes, at the
 * middles of its thirds. Immutable.
 */
final class RadialSplines {
  static final int DEGREE = 5;

  private static final int NODES_PER_INTERVAL = 3;

  /** The share of the knots that crowd around R, and within how many R they do. */
  private static final double CROWDED = 0.4;

  private static final double WIDTH = 0.2;

  /** Half of the other knots lie within this many R. */
  private static final double MIDDLE = 1.2;

  private final int intervals;
  private final double scale;
  private final double[] radii;
  private final Values[] atNodes;

  /**
   * The six splines that are not zero at some radius.
   *
   * @param first the index of the first
   * @param values their values
   * @param slopes their derivatives by r
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and read in the innermost loops.
  record Values(int first, double[] values, double[] slopes) {}

  RadialSplines(int intervals, double scale) {
    this.intervals = intervals;
    this.scale = scale;
    radii = new double[NODES_PER_INTERVAL * intervals];
    atNodes = new Values[radii.length];
    for (int i = 0; i < radii.length; i++) {
      double t = (i + 0.5) / radii.length;
      radii[i] = new BrentSolver(1e-15, 0, 0).solve(500, r -> t(r) - t, 0, 1e5 * scale);
      atNodes[i] = at(radii[i]);
    }
  }

  /**
   * Returns t = {2(1 − c) atan(x/m) + c [atan((x − 1)/w) + atan((x + 1)/w)]}/π, where x = r/R. It
   * is odd in r, so that it keeps a function's parity at the centre.
   */
  private double t(double r) {
    double x = r / scale;
    double crowded = Math.atan2(2 * WIDTH * x, WIDTH * WIDTH + 1 - x * x);
    return (2 * (1 - CROWDED) * Math.atan(x / MIDDLE) + CROWDED * crowded) / Math.PI;
  }

  /** Returns dt/dr. */
  private double slope(double r) {
    return derivative(r, (x, width) -> width / (width * width + x * x)) / scale;
  }

  /** Returns d²t/dr². */
  private double curvature(double r) {
    return derivative(r, (x, width) -> -2 * x * width / Math.pow(width * width + x * x, 2))
        / (scale * scale);
  }

  /** Sums the terms of t, given a derivative by x of atan(x/width). */
  private double derivative(double r, DoubleBinaryOperator ofAtan) {
    double x = r / scale;
    double crowded = ofAtan.applyAsDouble(x - 1, WIDTH) + ofAtan.applyAsDouble(x + 1, WIDTH);
    return (2 * (1 - CROWDED) * ofAtan.applyAsDouble(x, MIDDLE) + CROWDED * crowded) / Math.PI;
  }

  /** Returns the number of splines. */
  int size() {
    return intervals + DEGREE;
  }

  int nodes() {
    return radii.length;
  }

  double radius(int node) {
    return radii[node];
  }

  /** Returns a node's weight in ∫ f r² dr. */
  double weight(int node) {
    double r = radii[node];
    return r * r / (slope(r) * radii.length);
  }

  Values at(double r) {
    double t = Math.min(t(r), 1);
    int interval = Math.min((int) (t * intervals), intervals - 1);
    double[] quartic = ofDegree(DEGREE - 1, interval, t);
    double[] slopes = differentiated(quartic, interval);
    Matrices.scale(slopes, slope(r));
    return new Values(interval, raised(quartic, interval, t), slopes);
  }

  private double[] ofDegree(int degree, int interval, double t) {
    return degree == 0 ? new double[] {1} : raised(ofDegree(degree - 1, interval, t), interval, t);
  }

  /** Returns the splines of the next degree, by the recursion of Cox and de Boor. */
  private double[] raised(double[] lower, int interval, double t) {
    double[] values = new double[lower.length + 1];
    for (int a = 0; a < lower.length; a++) {
      double from = knot(interval + 1 + a - lower.length);
      double to = knot(interval + 1 + a);
      double share = lower[a] / (to - from);
      values[a] += (to - t) * share;
      values[a + 1] += (t - from) * share;
    }
    return values;
  }

  /** Returns d/dt of the splines of the next degree. */
  private double[] differentiated(double[] lower, int interval) {
    double[] slopes = new double[lower.length + 1];
    for (int a = 0; a < lower.length; a++) {
      double width = knot(interval + 1 + a) - knot(interval + 1 + a - lower.length);
      slopes[a] -= lower.length * lower[a] / width;
      slopes[a + 1] += lower.length * lower[a] / width;
    }
    return slopes;
  }

  private double knot(int index) {
    return Math.max(0, Math.min(intervals, index)) / (double) intervals;
  }

  /** Returns Σ w B f over the nodes for each spline B, where each node has a row of functions f. */
  double[][] moments(double[][] functions) {
    double[][] moments = new double[size()][functions[0].length];
    for (int i = 0; i < radii.length; i++) {
      for (int a = 0; a <= DEGREE; a++) {
        Matrices.addMultiple(
            moments[atNodes[i].first + a], weight(i) * atNodes[i].values[a], functions[i]);
      }
    }
    return moments;
  }

  /** Returns the matrix that takes a row of {@link #moments} to the best fit of degree l. */
  double[][] fit(int l) {
    double[][] values = new double[radii.length][];
    Arrays.setAll(values, i -> atNodes[i].values);
    return inverse(values, l);
  }

  /**
   * Returns the matrix that takes a row of the moments of f to the u with u″ + 2u′/r − l(l + 1)u/r²
   * = f. Both sides are summed over the same nodes, so a solution that is a spline comes out exact.
   */
  double[][] poisson(int l) {
    double[][] laplacians = new double[radii.length][];
    for (int i = 0; i < radii.length; i++) {
      double r = radii[i];
      Values here = atNodes[i];
      double[] cubic = ofDegree(DEGREE - 2, here.first, t(r));
      laplacians[i] = differentiated(differentiated(cubic, here.first), here.first);
      Matrices.scale(laplacians[i], slope(r) * slope(r));
      Matrices.addMultiple(laplacians[i], curvature(r) / slope(r) + 2 / r, here.slopes);
      Matrices.addMultiple(laplacians[i], -l * (l + 1) / (r * r), here.values);
    }
    return inverse(laplacians, l);
  }

  /** Inverts an operator on the functions of degree l, given its values on each node's splines. */
  private double[][] inverse(double[][] operator, int l) {
    double[][] rows = new double[radii.length][size()];
    for (int i = 0; i < radii.length; i++) {
      System.arraycopy(operator[i], 0, rows[i], atNodes[i].first, DEGREE + 1);
    }
    double[][] basis = regularFunctions(l);
    double[][] back = Matrices.transposed(basis);
    double[][] reduced =
        Matrices.product(basis, Matrices.transposed(Matrices.product(basis, moments(rows))));
    return Matrices.product(back, Matrices.product(Matrices.inverse(reduced), basis));
  }

  /**
   * Returns, as rows of coefficients, a basis of the functions that vanish at infinity and start
   * from the centre with tˡ, tˡ⁺² and so on. By Marsden's identity, a spline's coefficient in tᵏ is
   * proportional to the k-th symmetric polynomial of its inner knots.
   */
  private double[][] regularFunctions(int l) {
    List<double[]> basis = new ArrayList<>();
    for (int power = l; power <= DEGREE; power += 2) {
      double[] row = new double[size()];
      double[] symmetric = new double[DEGREE + 1];
      symmetric[0] = 1;
      for (int n = 0; n <= DEGREE; n++) {
        for (int k = DEGREE; k > 0; k--) {
          symmetric[k] += n * symmetric[k - 1] / DEGREE;
        }
        row[n] = symmetric[power];
      }
      basis.add(row);
    }
    for (int n = DEGREE + 1; n < size() - 1; n++) {
      double[] row = new double[size()];
      row[n] = 1;
      basis.add(row);
    }
    return basis.toArray(double[][]::new);
  }
}
