package org.nuleak.leakage;

import java.util.Locale;
import org.nuleak.core.ComputationException;
import org.nuleak.leakage.internal.OpacityMean;
import org.nuleak.leakage.internal.SpeciesIndex;

/**
 * χ(r) = ∫ ζ √γ_rr dr from r to the end of each ray, summed inward: Eq. (71) of Galeazzi et al.
 * (2013).
 */
final class RayIntegral {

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
          depth +=
              grid.radialSpacing()
                  * OpacityMean.overStep(
                      point > 0 ? integrand[point - 1] : 0,
                      integrand[point],
                      integrand[point + 1],
                      point + 2 < length ? integrand[point + 2] : 0);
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
}
