package org.nuleak.leakage;

import java.util.Locale;
import org.nuleak.core.ComputationException;
import org.nuleak.leakage.internal.SpeciesIndex;

/**
 * χ(r) = ∫ ζ √γ_rr dr from r to the end of each ray, summed inward: Eq. (71) of Galeazzi et al.
 * (2013).
 */
final class RayIntegral {
  /** Below this relative difference the arithmetic and logarithmic means agree to 1e-11. */
  private static final double NEARLY_EQUAL = 1e-5;

  private RayIntegral() {}

  /** Returns χ for the sampled rays: species fastest, then radius, then ray. */
  static double[] depths(RayGrid grid, RaySamples samples) {
    int length = grid.pointsPerRay();
    double[] depths = new double[samples.count() * SpeciesIndex.COUNT];
    double[] integrand = new double[length];
    for (Species species : Species.values()) {
      for (int start = 0; start < samples.count(); start += length) {
        for (int point = 0; point < length; point++) {
          integrand[point] = integrand(samples, species, start + point);
        }
        double depth = 0;
        for (int point = length - 2; point >= 0; point--) {
          depth += grid.radialSpacing() * meanOverStep(integrand, point);
          depths[(start + point) * SpeciesIndex.COUNT + species.index] = depth;
        }
      }
    }
    return depths;
  }

  private static double integrand(RaySamples samples, Species species, int at) {
    double opacity = samples.opacities().of(species)[at];
    double metric = samples.radialMetric()[at];
    if (!(Double.isFinite(opacity) && metric >= 0 && Double.isFinite(metric))) {
      PointRows points = samples.points();
      throw new ComputationException(
          String.format(
              Locale.ROOT,
              "No optical depth: at (%g, %g, %g) the opacity of %s is %g and the radial metric %g",
              points.x[at],
              points.y[at],
              points.z[at],
              species.label(),
              opacity,
              metric));
    }
    return Math.max(opacity, 0) * Math.sqrt(metric);
  }

  /**
   * The mean between two neighbouring points, exact for an exponential atmosphere.
   *
   * <p>Where a star ends between the points, the drop says how empty the outside is and not how the
   * opacity falls. So a step is allowed only two e-folds more than twice those of the step on its
   * dense side. A sharp edge then gets the trapezoid rule, and ζ ∝ (R − r)ⁿ nearly its exact
   * integral with the surface half way.
   */
  private static double meanOverStep(double[] values, int inner) {
    boolean falling = values[inner] > values[inner + 1];
    double high = values[falling ? inner : inner + 1];
    double low = values[falling ? inner + 1 : inner];
    if (high - low <= NEARLY_EQUAL * high) {
      return (high + low) / 2;
    }
    double folds = Math.log(high / low);
    int denseSide = falling ? inner - 1 : inner + 2;
    if (folds > 2) {
      boolean steepening = denseSide >= 0 && denseSide < values.length && values[denseSide] > high;
      double previousFolds = steepening ? Math.log(values[denseSide] / high) : 0;
      folds = Math.min(folds, 2 + 2 * previousFolds);
    }
    return (high - low) / folds;
  }
}
