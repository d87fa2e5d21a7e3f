package org.nuleak.radiation.internal.profile;

import java.util.Arrays;
import java.util.List;

/**
 * Matter at rest in the metric ds² = −α²dt² + g_rr dr² + r²dΩ², in code units. Between the shells
 * ln ρ, ln T and the rest are linear in r. Inside the first shell all is constant, and beyond the
 * last there is no matter and the metric is constant. Immutable.
 */
public final class RadialProfile {
  /** The state at one areal radius. */
  public record Shell(
      double radius,
      double density,
      double temperature,
      double electronFraction,
      double lapse,
      double radialMetric) {}

  private final List<Shell> shells;
  private final double[] radii;

  /** The radii must rise, and the states be those of the EOS that the profile will be used with. */
  public RadialProfile(List<Shell> shells) {
    this.shells = List.copyOf(shells);
    radii = shells.stream().mapToDouble(Shell::radius).toArray();
  }

  double outerRadius() {
    return radii[radii.length - 1];
  }

  public Shell at(double radius) {
    int found = Arrays.binarySearch(radii, radius);
    int above = found >= 0 ? found : -found - 1;
    if (above == radii.length) {
      Shell last = shells.get(above - 1);
      return new Shell(
          radius, 0, last.temperature, last.electronFraction, last.lapse, last.radialMetric);
    }
    Shell outer = shells.get(above);
    Shell inner = shells.get(Math.max(0, above - 1));
    double share = above == 0 ? 0 : (radius - inner.radius) / (outer.radius - inner.radius);
    return new Shell(
        radius,
        inner.density * StrictMath.pow(outer.density / inner.density, share),
        inner.temperature * StrictMath.pow(outer.temperature / inner.temperature, share),
        inner.electronFraction + share * (outer.electronFraction - inner.electronFraction),
        inner.lapse + share * (outer.lapse - inner.lapse),
        inner.radialMetric + share * (outer.radialMetric - inner.radialMetric));
  }
}
