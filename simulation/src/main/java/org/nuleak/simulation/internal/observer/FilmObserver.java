package org.nuleak.simulation.internal.observer;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import org.nuleak.core.Units;
import org.nuleak.hydro.Primitives;
import org.nuleak.simulation.internal.evolution.Evolution;
import org.nuleak.simulation.internal.model.Model;
import org.nuleak.simulation.internal.output.FilmFiles;
import org.nuleak.simulation.internal.output.RunFolder;
import org.nuleak.simulation.internal.report.FilmFrame;
import org.nuleak.simulation.internal.report.HtmlReport;
import org.nuleak.simulation.internal.scenario.Keys;

/**
 * Takes the frames of a film of the whole equatorial and meridional planes, whatever the symmetry.
 */
final class FilmObserver implements Observer {
  /** The planes reach so many times as far as the bodies at first. */
  private static final double WIDTH_IN_RADII = 2;

  private final Evolution evolution;
  private final FilmFiles files;
  private final double halfWidth;

  FilmObserver(Evolution evolution, RunFolder folder) {
    this.evolution = evolution;
    this.files = new FilmFiles(folder);
    Model model = evolution.model();
    this.halfWidth =
        model.initial().speed() > 0
            ? model.reach()
            : Math.min(WIDTH_IN_RADII * model.initial().outerRadius(), model.reach());
  }

  @Override
  public String name() {
    return "film";
  }

  @Override
  public void writeFiles(boolean isFirstOrLast) {
    if (!evolution.model().settings().has(Keys.FILM_EVERY)
        || !(isFirstOrLast || evolution.isDue(Keys.FILM_EVERY))) {
      return;
    }
    double[][] points = new double[FilmFrame.WIDTH * FilmFrame.HEIGHT][];
    Arrays.setAll(points, n -> placeOf(n % FilmFrame.WIDTH, n / FilmFrame.WIDTH));
    Primitives fluid = evolution.hydro().primitives();
    double[][] values =
        evolution
            .mesh()
            .interpolate(
                List.of(fluid.density(), fluid.temperature(), fluid.electronFraction()), points, 1);
    if (evolution.isRoot()) {
      files.describe(Units.lengthToKm(halfWidth), stepMs());
      files.write(evolution.mesh().iteration(), frameOf(points, values));
    }
  }

  private double[] placeOf(int column, int row) {
    double pixel = 2 * halfWidth / FilmFrame.WIDTH;
    double x = (column + 0.5) * pixel - halfWidth;
    return row < FilmFrame.WIDTH
        ? new double[] {x, halfWidth - (row + 0.5) * pixel, 0}
        : new double[] {
          x, 0, (FilmFrame.WIDTH + FilmFrame.MERIDIONAL_HEIGHT / 2.0 - row - 0.5) * pixel
        };
  }

  private FilmFrame frameOf(double[][] points, double[][] values) {
    FilmFrame frame = new FilmFrame();
    for (int n = 0; n < points.length; n++) {
      int column = n % FilmFrame.WIDTH;
      int row = n / FilmFrame.WIDTH;
      if (evolution.horizons().contains(points[n][0], points[n][1], points[n][2])) {
        frame.setInsideHorizon(column, row);
      } else {
        frame.setMatter(column, row, Units.densityToCgs(values[0][n]), values[1][n], values[2][n]);
      }
    }
    return frame;
  }

  private double stepMs() {
    return Units.timeToMs(evolution.model().grid().timeStep());
  }

  @Override
  public void report(HtmlReport html, RunFolder folder, JsonNode summary) {
    files
        .read(Units.lengthToKm(halfWidth), stepMs())
        .ifPresent(
            film ->
                html.heading("The film")
                    .film(film)
                    .paragraph(
                        "The equatorial plane above, and the plane y = 0 below, in coordinate lengths. Matter below"
                            + " 10⁷ g/cm³ is grey, and the inside of a horizon black."));
  }
}
