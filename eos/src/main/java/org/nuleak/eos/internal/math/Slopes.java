package org.nuleak.eos.internal.math;

/** Derivatives at the nodes of a function that is sampled on a rising, perhaps uneven, axis. */
public final class Slopes {
  private static final int STENCIL = 5;

  /** How far, relative to the secants, estimates of two orders may differ on smooth data. */
  private static final double SMOOTHNESS = 0.25;

  /** One way to differentiate a line of samples. */
  public interface Rule {
    double[] slopes(double[] x, double[] y);
  }

  private Slopes() {}

  /** Applies a rule to every line of an array whose index along the axis x has this stride. */
  public static double[] along(double[] x, int stride, double[] values, Rule rule) {
    double[] result = new double[values.length];
    double[] line = new double[x.length];
    for (int block = 0; block < values.length; block += stride * x.length) {
      for (int start = block; start < block + stride; start++) {
        for (int i = 0; i < x.length; i++) {
          line[i] = values[start + i * stride];
        }
        double[] slopes = rule.slopes(x, line);
        for (int i = 0; i < x.length; i++) {
          result[start + i * stride] = slopes[i];
        }
      }
    }
    return result;
  }

  /**
   * The slopes of Steffen (1990, A&amp;A 239, 443): that of the parabola through three nodes (Eq.
   * 8), limited to twice the smaller secant, and zero where the secants differ in sign (Eq. 11).
   */
  public static double[] steffen(double[] x, double[] y) {
    double[] slopes = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      double parabola = polynomial(x, y, i, 3);
      double before = secant(x, y, i - 1);
      double after = secant(x, y, i);
      double bound = 2 * Math.min(Math.abs(before), Math.abs(after));
      slopes[i] =
          before * after > 0 && parabola * after > 0
              ? Math.copySign(Math.min(Math.abs(parabola), bound), after)
              : 0;
    }
    return slopes;
  }

  /** Slopes of fourth order where the data are smooth, and Steffen's at kinks, jumps and noise. */
  public static double[] fourthOrder(double[] x, double[] y) {
    double[] slopes = steffen(x, y);
    for (int i = 0; i < x.length; i++) {
      double quartic = polynomial(x, y, i, STENCIL);
      int middle = Math.max(1, Math.min(i, x.length - 2));
      double scale = Math.abs(secant(x, y, middle - 1)) + Math.abs(secant(x, y, middle));
      if (Math.abs(quartic - polynomial(x, y, i, 3)) <= 0.5 * SMOOTHNESS * scale) {
        slopes[i] = quartic;
      }
    }
    return slopes;
  }

  /** The rule, applied to ln y if y is positive, which makes it exact for power laws. */
  public static Rule logarithmic(Rule rule) {
    return (x, y) -> {
      double[] logarithms = new double[y.length];
      for (int i = 0; i < y.length; i++) {
        if (!(y[i] > 0)) {
          return rule.slopes(x, y);
        }
        logarithms[i] = StrictMath.log(y[i]);
      }
      double[] slopes = rule.slopes(x, logarithms);
      for (int i = 0; i < y.length; i++) {
        slopes[i] *= y[i];
      }
      return slopes;
    };
  }

  /** The secant of a cell; beyond the ends, that of the nearest one. */
  static double secant(double[] x, double[] y, int cell) {
    int i = Math.max(0, Math.min(cell, x.length - 2));
    return (y[i + 1] - y[i]) / (x[i + 1] - x[i]);
  }

  /** The slope at node i of the polynomial through the nodes nearest to it. */
  private static double polynomial(double[] x, double[] y, int i, int nodes) {
    int count = Math.min(nodes, x.length);
    int first = Math.max(0, Math.min(i - count / 2, x.length - count));
    double slope = 0;
    for (int j = first; j < first + count; j++) {
      if (j != i) {
        double numerator = y[j] - y[i];
        double denominator = x[j] - x[i];
        for (int k = first; k < first + count; k++) {
          if (k != i && k != j) {
            numerator *= x[i] - x[k];
            denominator *= x[j] - x[k];
          }
        }
        slope += numerator / denominator;
      }
    }
    return slope;
  }
}
