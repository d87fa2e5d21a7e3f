package org.nuleak.simulation.internal.model;

import java.util.stream.IntStream;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.simulation.internal.initial.InitialConfiguration;
import org.nuleak.simulation.internal.report.Numbers;
import org.nuleak.simulation.internal.scenario.Key;
import org.nuleak.simulation.internal.scenario.Keys;
import org.nuleak.simulation.internal.scenario.Settings;

/** The spheres on which a scenario's gravitational waves are measured. */
public final class WaveSpheres {
  /** The radiative boundary sets three layers of cells, and stencils reach three more. */
  private static final int CELLS_FROM_BOUNDARY = 6;

  private WaveSpheres() {}

  /**
   * Returns their radii in code units, outermost first, evenly spaced down to half of that and
   * rounded to the two decimals that name their files. There are none unless the scenario asks.
   */
  public static double[] radii(Settings settings) {
    if (!settings.has(Keys.WAVE_RADIUS)) {
      return new double[0];
    }
    double outermost = Units.lengthFromKm(settings.get(Keys.WAVE_RADIUS));
    int count = settings.get(Keys.WAVE_SPHERES);
    return IntStream.range(0, count)
        .mapToDouble(n -> Math.rint(100 * outermost * (1 - 0.5 * n / Math.max(1, count - 1))) / 100)
        .toArray();
  }

  /** Refuses spheres that are not between the matter and the boundary of an evolved spacetime. */
  static void requireUsable(Settings settings, InitialConfiguration initial, GridPlan grid) {
    double[] radii = radii(settings);
    if (settings.has(Keys.AFTER_MERGER) && (radii.length == 0 || !settings.hasBinary())) {
      throw new InputException(
          Keys.AFTER_MERGER
              + " needs a binary and "
              + Keys.WAVE_RADIUS
              + ", since the waves tell when the merger was; set it to null otherwise");
    }
    if (radii.length == 0) {
      return;
    }
    if (!settings.evolvesSpacetime()) {
      throw new InputException(
          Keys.WAVE_RADIUS
              + " needs "
              + Keys.SPACETIME
              + ": evolved; set it to null on a fixed spacetime");
    }
    double travel = initial.speed() * Units.timeFromMs(settings.get(Keys.END));
    double least = (initial.outerRadius() + travel) * radii[0] / radii[radii.length - 1];
    double most =
        Math.min(0.99 * grid.extent(0), grid.extent(0) - CELLS_FROM_BOUNDARY * grid.spacing(0));
    if (radii[0] <= least || radii[0] > most) {
      throw new InputException(
          Keys.WAVE_RADIUS
              + " is "
              + Key.format(settings.get(Keys.WAVE_RADIUS))
              + " but must be above "
              + Numbers.significant(Units.lengthToKm(least), 4)
              + " for all spheres to clear the matter, and at most "
              + Numbers.significant(Units.lengthToKm(most), 4)
              + " unless "
              + Keys.EXTENT
              + " is raised");
    }
    double highestKhz = 0.5 / Units.timeToMs(grid.timeStep());
    if (settings.get(Keys.WAVE_CUTOFF) >= highestKhz) {
      throw new InputException(
          Keys.WAVE_CUTOFF
              + " is "
              + Key.format(settings.get(Keys.WAVE_CUTOFF))
              + " but one sample a coarse step holds only frequencies below "
              + Numbers.significant(highestKhz, 4)
              + " kHz");
    }
  }
}
