package org.nuleak.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.nuleak.core.Units;
import org.nuleak.equilibria.RotatingStar;
import org.nuleak.equilibria.RotatingStarPoint;
import org.nuleak.simulation.internal.OutputFiles;
import org.nuleak.simulation.internal.report.HeatMap;
import org.nuleak.simulation.internal.report.HeatMap.Extent;
import org.nuleak.simulation.internal.report.LinePlot;

/** The pictures of {@code nuleak rotate}. */
final class RotationPlots {
  private static final int CELLS = 200;
  private static final int SURFACE_COLOUR = 0xFFFFFF;

  private RotationPlots() {}

  static void write(RotatingStar star, Path folder) {
    OutputFiles.write(folder.resolve("meridional-section.png"), section(star).png());
    OutputFiles.write(folder.resolve("rotation-profile.png"), profile(star).png());
  }

  /** Draws the mass of a sequence, its limits dashed, and a dot at each maximum. */
  static void write(
      String name, RotatingSequence sequence, Map<String, RotatingSequence> limits, Path folder) {
    List<Abscissa> abscissas =
        List.of(
            new Abscissa("radius", "R [km]", RotatingStar::radiusKm),
            new Abscissa(
                "density",
                "ρc [10¹⁵ g/cm³]",
                star -> Units.densityToCgs(star.centralDensity()) / 1e15),
            new Abscissa("spin", "spin on the axis [Hz]", RotatingStar::spinHz));
    for (Abscissa x : abscissas) {
      LinePlot plot = new LinePlot(x.label(), "M [M☉]");
      plot.line(name, x.of(sequence.stars()), masses(sequence.stars()));
      markMaximum(plot, x, sequence);
      limits.forEach(
          (limit, stars) -> {
            plot.dashed(limit + " limit", x.of(stars.stars()), masses(stars.stars()));
            markMaximum(plot, x, stars);
          });
      OutputFiles.write(folder.resolve("mass-" + x.name() + ".png"), plot.png());
    }
  }

  private static void markMaximum(LinePlot plot, Abscissa x, RotatingSequence sequence) {
    sequence.heaviest().map(List::of).ifPresent(star -> plot.points("", x.of(star), masses(star)));
  }

  private static double[] masses(List<RotatingStar> stars) {
    return stars.stream().mapToDouble(RotatingStar::mass).toArray();
  }

  private static HeatMap section(RotatingStar star) {
    double half = 1.1 * star.coordinateRadius();
    double[][] density = new double[CELLS][CELLS];
    for (int row = CELLS / 2; row < CELLS; row++) {
      for (int column = CELLS / 2; column < CELLS; column++) {
        double x = half * ((2 * column + 1.0) / CELLS - 1);
        double z = half * ((2 * row + 1.0) / CELLS - 1);
        density[row][column] = Units.densityToCgs(star.at(x, 0, z).density()) / 1e14;
        density[row][CELLS - 1 - column] = density[row][column];
      }
      density[CELLS - 1 - row] = density[row];
    }
    double[] x = new double[2 * CELLS + 1];
    double[] z = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      double angle = Math.PI * (i / (double) CELLS - 1);
      double radius = Units.lengthToKm(star.surfaceRadius(Math.abs(angle)));
      x[i] = radius * Math.sin(angle);
      z[i] = radius * Math.cos(angle);
    }
    double km = Units.lengthToKm(half);
    return new HeatMap(
            "ρ [10¹⁴ g/cm³]", new Extent("x [km]", -km, km), new Extent("z [km]", -km, km), density)
        .sameScales()
        .curve(x, z, SURFACE_COLOUR);
  }

  private static LinePlot profile(RotatingStar star) {
    double[] km = new double[CELLS];
    double[] fluid = new double[CELLS];
    double[] frames = new double[CELLS];
    for (int i = 0; i < CELLS; i++) {
      double x = star.coordinateRadius() * (i + 0.5) / CELLS;
      RotatingStarPoint point = star.at(x, 0, 0);
      km[i] = Units.lengthToKm(x);
      fluid[i] = point.angularVelocity() / (2 * Math.PI * Units.TIME_S);
      frames[i] = point.frameDragging() / (2 * Math.PI * Units.TIME_S);
    }
    return new LinePlot("x on the equator [km]", "frequency [Hz]")
        .line("fluid", km, fluid)
        .dashed("frame dragging", km, frames);
  }

  private record Abscissa(String name, String label, ToDoubleFunction<RotatingStar> value) {
    double[] of(List<RotatingStar> stars) {
      return stars.stream().mapToDouble(value).toArray();
    }
  }
}
