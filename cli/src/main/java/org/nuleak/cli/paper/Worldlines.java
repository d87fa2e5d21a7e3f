package org.nuleak.cli.paper;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.nuleak.simulation.internal.output.Figures;
import org.nuleak.simulation.internal.output.Snapshot;
import org.nuleak.simulation.internal.output.Snapshot.Value;
import org.nuleak.simulation.internal.report.HeatMap;
import org.nuleak.simulation.internal.report.HeatMap.Extent;

/** The radial profiles of a spherical run, seen as a picture of space and time. */
record Worldlines(List<Snapshot> profiles) {
  /** Maps a quantity against radius, out to a limit in km, and time. */
  HeatMap diagram(String label, double limitKm, Function<Snapshot, double[]> quantity) {
    double[] radii = profiles.get(0).get(Value.X_KM);
    int columns = (int) Arrays.stream(radii).filter(radius -> radius < limitKm).count();
    // The last profile ends the run, and need not keep the spacing in time of the others.
    List<Snapshot> even = profiles.subList(0, Math.max(1, profiles.size() - 1));
    double[][] rows =
        even.stream()
            .map(
                profile ->
                    Arrays.copyOf(Figures.whereMatterIs(profile, quantity.apply(profile)), columns))
            .toArray(double[][]::new);
    double end = profiles.get(Math.min(1, profiles.size() - 1)).timeMs() * even.size();
    return new HeatMap(
        label,
        new Extent("r [km]", 0, 2 * columns * radii[0]),
        new Extent(Figures.TIME, 0, end),
        rows);
  }

  double[] timesMs() {
    return profiles.stream().mapToDouble(Snapshot::timeMs).toArray();
  }

  /**
   * Returns the radii in km of the tracer particle that encloses a share of the baryons. In
   * spherical symmetry a particle that moves with the fluid keeps that share.
   */
  double[] tracer(double enclosedShare) {
    double enclosed = enclosedShare * Arrays.stream(shellMasses(profiles.get(0))).sum();
    return profiles.stream().mapToDouble(profile -> radiusEnclosing(profile, enclosed)).toArray();
  }

  /** Returns the luminosity per unit radius, erg/(s km). */
  static double[] luminosityPerKm(Snapshot profile) {
    double[] values = profile.totalEmissivity();
    double[] radii = profile.get(Value.X_KM);
    Arrays.setAll(values, n -> 4 * Math.PI * radii[n] * radii[n] * 1e15 * values[n]);
    return values;
  }

  private static double radiusEnclosing(Snapshot profile, double mass) {
    double[] shells = shellMasses(profile);
    double width = 2 * profile.get(Value.X_KM)[0];
    double left = mass;
    for (int n = 0; n < shells.length; n++) {
      if (left <= shells[n]) {
        return width * (n + left / shells[n]);
      }
      left -= shells[n];
    }
    return Double.NaN;
  }

  /** In a unit common to all profiles. */
  private static double[] shellMasses(Snapshot profile) {
    double[] shells = new double[profile.size()];
    Arrays.setAll(shells, n -> profile.get(Value.MASS_DENSITY_G_CM3)[n] * (3.0 * n * (n + 1) + 1));
    return shells;
  }
}
