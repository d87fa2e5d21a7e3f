package org.nuleak.leakage.internal.modern;

import static java.lang.Math.PI;
import static org.nuleak.leakage.internal.rates.Arithmetic.boundedExp;
import static org.nuleak.leakage.internal.rates.Arithmetic.power;
import static org.nuleak.leakage.internal.rates.Arithmetic.square;

import org.nuleak.eos.internal.math.Elementary;

/**
 * The dynamical spin structure function of a gas of nucleons that collide by one-pion exchange, in
 * the fits of Hannestad and Raffelt (1998, Astrophys. J. 507, 339). Its variables are x = ω/T of
 * the energy transfer, y = m_π²/(m_N T), and the degeneracy d = E_F/T. For one thread.
 */
final class SpinStructure {
  private static final double ROOT_PI = Math.sqrt(PI);
  private static final double EIGHTH_ROOT_PI = Math.sqrt(Math.sqrt(ROOT_PI));

  /** Beyond this y the matter is colder than 2 keV, and the fits overflow. */
  private static final double LARGEST_Y = 1e4;

  private final double[] x;

  // What the fits need of x alone.
  private final double[] degenerateShape;
  private final double[] peak;
  private final double[] power11;
  private final double[] power093;
  private final double[] power12;
  private final double[] cutoff;

  // The smaller limit at each node, and the factor on it.
  private final double[] lesser;
  private final double[] reduction;

  /** Prepares the function at the nodes of a rule in x. */
  SpinStructure(Quadrature rule) {
    x = rule.nodes;
    lesser = new double[x.length];
    reduction = new double[x.length];
    degenerateShape =
        rule.map(v -> (v * v + 4 * PI * PI) * v / (4 * PI * PI * (1 - boundedExp(-v))));
    peak = rule.map(v -> 1 / (3 + square(v - 1.2) + 1 / square(v * v)));
    power11 = rule.map(v -> power(v, 1.1));
    power093 = rule.map(v -> power(v, 0.93));
    power12 = rule.map(v -> power(v, 1.2));
    cutoff = rule.map(v -> 30 / (30 + 0.005 * power(v, 2.8)));
  }

  /**
   * Adds weight × n γ s(x) / (x² + γ²g²/4) at each node, for a gas of density n in 1/cm³. γ = 0.163
   * T d^(3/2) is the rate of spin fluctuations over T.
   */
  void add(double weight, double density, double mass, double t, double[] sums) {
    if (!(density > 0)) {
      return;
    }
    double y = Math.min(19.4 / t, LARGEST_Y);
    double d = StandardModel.fermiEnergy(density, mass) / t;
    double rootD = Math.sqrt(d);
    double gamma = 0.163 * t * d * rootD;
    double width = square(gamma * widthFactor(y, d) / 2);
    double r = 0.67 + 0.18 * power(y, 0.4);
    double pionShift = 2 - boundedExp(-y / 12);
    double degenerateScale =
        3 * square(PI / 2) * Math.sqrt(PI / 2) / (d * d * rootD) * pionMass(y, d);
    double peakScale = 1 / ((1 + d * d) * (1 + square(y * y)));
    double k = 0.1 * d / (2.39 + 0.1 * power(d, 1.1));
    double omegaSlope = 0.0044 * y * rootD / ((0.8 + 0.06 * power(y, 1.05)) * (d + 0.2));
    // (s_ND^−r + s_D^−r)^(−1/r) is taken from the smaller of the two, in short loops that overlap
    // well.
    for (int n = 0; n < x.length; n++) {
      double classical = classical(x[n], y, pionShift);
      double degenerate = degenerateScale * degenerateShape[n];
      lesser[n] = Math.min(classical, degenerate);
      reduction[n] = lesser[n] / Math.max(classical, degenerate);
    }
    raise(reduction, 0, r);
    raise(reduction, 1, -1 / r);
    for (int n = 0; n < x.length; n++) {
      double joined = lesser[n] * reduction[n];
      double psi = 1.1 * power11[n] * k / (2.3 + k * power093[n] + 1e-4 * power12[n]) * cutoff[n];
      double kernel =
          joined * (1 + peak[n] * peakScale) * Math.max(0, 1 + psi * (1 - omegaSlope * power11[n]));
      sums[n] += weight * density * gamma * kernel / (x[n] * x[n] + width);
    }
  }

  /** Replaces each v by (offset + v)ᵖ. */
  private static void raise(double[] values, double offset, double p) {
    for (int n = 0; n < values.length; n++) {
      values[n] = Elementary.log(offset + values[n]);
    }
    for (int n = 0; n < values.length; n++) {
      values[n] = boundedExp(p * values[n]);
    }
  }

  /** s_ND, the limit of nucleons that are not degenerate. */
  private static double classical(double x, double y, double pionShift) {
    double base = x + pionShift;
    return 2
        * ROOT_PI
        * base
        * Math.sqrt(base)
        * (x * x + 2 * x * y + 5.0 / 3 * y * y + 1)
        / (ROOT_PI + square(square(EIGHTH_ROOT_PI + x + y)));
  }

  /** f(u) with u² = y/2d, by which the pion's mass lowers the degenerate limit. */
  private static double pionMass(double y, double d) {
    double uu = y / (2 * d);
    double u = Math.sqrt(uu);
    if (u > 30) {
      // The terms of the closed form cancel, and these two remain.
      return 112 / (45 * uu * uu) * (1 - 264 / (49 * uu));
    }
    double a = uu / (2 * Math.sqrt(2 * uu + 4));
    return 1
        - 5 * u / 6 * StrictMath.atan(2 / u)
        + uu / (3 * uu + 12)
        + a / 3 * StrictMath.atan(1 / a);
  }

  /** g(y, d), which normalises the structure function. */
  private static double widthFactor(double y, double d) {
    double dd = d * Math.sqrt(d);
    double a1 = ((1 + d / 2) / (1 + d) + 25 * y * y * (0.5 + d / 15.6)) / (1 + 25 * y * y);
    double a2 = (0.63 + 0.04 * power(d, 1.45)) / (1 + 0.02 * d * dd);
    double a3 = 1.2 * boundedExp(0.6 * d - 0.4 * dd);
    double yp1 = power(y, (1.8 + 0.45 * d) / (1 + 0.15 * dd));
    double yp2 = power(y, 2.3 - 0.05 * d / (1 + 0.025 * d));
    return (a1 + a2 * yp1) / (1 + a3 * yp2 + a2 * yp1 * y * y / 13.75);
  }
}
