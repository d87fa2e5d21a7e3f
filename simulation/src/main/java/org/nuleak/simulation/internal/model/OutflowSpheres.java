package org.nuleak.simulation.internal.model;

import java.util.stream.IntStream;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.simulation.internal.initial.InitialConfiguration;
import org.nuleak.simulation.internal.report.Numbers;
import org.nuleak.simulation.internal.scenario.Key;
import org.nuleak.simulation.internal.scenario.Keys;
import org.nuleak.simulation.internal.scenario.Settings;

/** The spheres through which a scenario's outflow is measured. */
public final class OutflowSpheres {
  private OutflowSpheres() {}

  /** Returns their radii in code units, each half of the one before. */
  public static double[] radii(Settings settings) {
    double outermost = Units.lengthFromKm(settings.get(Keys.OUTFLOW_RADIUS));
    return IntStream.range(0, settings.get(Keys.OUTFLOW_SPHERES))
        .mapToDouble(n -> Math.scalb(outermost, -n))
        .toArray();
  }

  /**
   * Gives several stars a sphere half way to the boundary, and refuses one that is not between the
   * matter and the boundary.
   */
  static Settings resolve(Settings settings, InitialConfiguration initial, GridPlan grid) {
    double leastKm = Units.lengthToKm(initial.outerRadius());
    double mostKm = Units.lengthToKm(grid.extent(0) - grid.spacing(0));
    if (!settings.has(Keys.OUTFLOW_RADIUS)) {
      double halfWayKm = Math.rint(Units.lengthToKm(grid.extent(0) / 2));
      return initial.bodies().size() > 1 && halfWayKm > leastKm
          ? settings.with(Keys.OUTFLOW_RADIUS, halfWayKm)
          : settings;
    }
    double radiusKm = settings.get(Keys.OUTFLOW_RADIUS);
    if (radiusKm <= leastKm || radiusKm > mostKm) {
      throw new InputException(
          Keys.OUTFLOW_RADIUS
              + " is "
              + Key.format(radiusKm)
              + " but must be above "
              + Numbers.significant(leastKm, 4)
              + " to clear the matter, and at most "
              + Numbers.significant(mostKm, 4)
              + " unless "
              + Keys.EXTENT
              + " is raised");
    }
    return settings;
  }
}
