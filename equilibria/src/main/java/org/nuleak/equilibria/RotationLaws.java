package org.nuleak.equilibria;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.nuleak.core.InputException;
import org.nuleak.equilibria.RotationLaw.Scales;
import org.nuleak.equilibria.internal.rotation.RotationProfile;
import org.nuleak.equilibria.internal.spectral.RadauBasis;

/** The built-in rotation laws and their names. */
final class RotationLaws {
  private static final RadauBasis QUADRATURE = new RadauBasis(32);

  private RotationLaws() {}

  /** Returns ∫ j dΩ = ∫ [Ω(j) − Ω(j′)] dj′. */
  static double integrate(RotationLaw law, double j, Scales star) {
    double end = law.angularVelocity(j, star);
    double sum = 0;
    for (int i = 0; i < QUADRATURE.size(); i++) {
      sum += QUADRATURE.weight(i) * (end - law.angularVelocity(j * QUADRATURE.node(i), star));
    }
    return j * sum;
  }

  /** Presents a law to the solver. */
  static RotationProfile.Family family(RotationLaw law) {
    return (axis, equatorialJ, radius) -> new Scaled(law, new Scales(axis, equatorialJ, radius));
  }

  static RotationLaw parse(String name) {
    String[] parts = name.split(":", 2);
    String kind = parts[0].strip().toLowerCase(Locale.ROOT);
    Map<String, Double> values = new HashMap<>();
    for (String setting : parts.length == 1 ? new String[0] : parts[1].split(",", -1)) {
      String[] pair = setting.split("=", 2);
      String key = pair[0].strip().toLowerCase(Locale.ROOT);
      try {
        if (pair.length < 2 || values.put(key, Double.valueOf(pair[1])) != null) {
          throw unknown(name);
        }
      } catch (NumberFormatException e) {
        throw new InputException(name + ": '" + pair[1] + "' is not a number", e);
      }
    }
    if (kind.equals("uniform") && values.isEmpty()) {
      return new Uniform();
    } else if (kind.equals("j-constant") && values.keySet().equals(Set.of("a"))) {
      return new JConstant(values.getOrDefault("a", Double.NaN));
    } else if (kind.equals("uryu") && values.keySet().equals(Set.of("lambda1", "lambda2"))) {
      return new Uryu(
          values.getOrDefault("lambda1", Double.NaN), values.getOrDefault("lambda2", Double.NaN));
    }
    throw unknown(name);
  }

  private static InputException unknown(String name) {
    return new InputException(
        "the rotation law is '"
            + name
            + "', but must be uniform, or like j-constant:A=1 or uryu:lambda1=2,lambda2=0.5");
  }

  private record Scaled(RotationLaw law, Scales star) implements RotationProfile {
    @Override
    public double angularVelocity(double j) {
      return law.angularVelocity(Math.max(j, 0), star);
    }

    @Override
    public double integral(double j) {
      return law.integral(Math.max(j, 0), star);
    }
  }

  record Uniform() implements RotationLaw {
    @Override
    public double angularVelocity(double j, Scales star) {
      return star.axisAngularVelocity();
    }

    @Override
    public double integral(double j, Scales star) {
      return 0;
    }

    @Override
    public String toString() {
      return "uniform";
    }
  }

  record JConstant(double width) implements RotationLaw {
    JConstant {
      if (!(width > 0 && Double.isFinite(width))) {
        throw new InputException("j-constant: A must be finite and above 0, but is " + width);
      }
    }

    /** Ω = Ω_c − j/(A r_e)². */
    @Override
    public double angularVelocity(double j, Scales star) {
      double length = width * star.coordinateRadius();
      return star.axisAngularVelocity() - j / (length * length);
    }

    /** F = −j²/(2A²r_e²). */
    @Override
    public double integral(double j, Scales star) {
      double ratio = j / (width * star.coordinateRadius());
      return -ratio * ratio / 2;
    }

    @Override
    public String toString() {
      return "j-constant:A=" + width;
    }
  }

  /** Ω = Ω_c (1 + Ys)/(1 + (Zs)⁴), where s = j/j_m and the peak is at s = 1. */
  static final class Uryu implements RotationLaw {
    private final String name;
    private final double y;
    private final double z;
    private final double equatorS;

    Uryu(double peakRatio, double equatorRatio) {
      name = "uryu:lambda1=" + peakRatio + ",lambda2=" + equatorRatio;
      if (!(peakRatio > 1
          && peakRatio <= 100
          && equatorRatio >= 1e-3
          && equatorRatio < peakRatio)) {
        throw new InputException(
            name + ": lambda1 must be above 1 and at most 100, and lambda2 from 0.001 to below it");
      }
      y = 4 * (peakRatio - 1) / 3;
      z = Math.pow((peakRatio - 1) / (3 * peakRatio), 0.25);
      equatorS = new BrentSolver(1e-15, 1e-15, 0).solve(1000, s -> ratio(s) - equatorRatio, 1, 1e6);
    }

    private double ratio(double s) {
      double c = z * s;
      return (1 + y * s) / (1 + c * c * c * c);
    }

    @Override
    public double angularVelocity(double j, Scales star) {
      return star.axisAngularVelocity() * ratio(equatorS * j / star.equatorialJ());
    }

    /** F = jΩ − ∫ Ω dj, in closed form with c = Zs. */
    @Override
    public double integral(double j, Scales star) {
      double peakJ = star.equatorialJ() / equatorS;
      double c = z * j / peakJ;
      double d = Math.sqrt(2) * c;
      double atanh = Math.log1p(2 * d / (1 - d + c * c)) / 2;
      double bracket =
          2 * y / z * Math.atan(c * c) + Math.sqrt(2) * (Math.atan2(d, 1 - c * c) + atanh);
      return j * angularVelocity(j, star) - star.axisAngularVelocity() * peakJ / (4 * z) * bracket;
    }

    @Override
    public String toString() {
      return name;
    }
  }
}
