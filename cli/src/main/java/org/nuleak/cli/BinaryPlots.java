package org.nuleak.cli;

import java.nio.file.Path;
import org.nuleak.core.Units;
import org.nuleak.equilibria.Binary;
import org.nuleak.equilibria.BinaryStar;
import org.nuleak.simulation.internal.OutputFiles;
import org.nuleak.simulation.internal.report.HeatMap;
import org.nuleak.simulation.internal.report.HeatMap.Extent;

/** The picture of {@code nuleak binary}. */
final class BinaryPlots {
  private static final int CELLS = 300;

  private BinaryPlots() {}

  static void write(Binary binary, Path folder) {
    BinaryStar first = binary.stars().get(0);
    BinaryStar second = binary.stars().get(1);
    double left = second.position() - 1.2 * second.backRadius();
    double width = first.position() + 1.2 * first.backRadius() - left;
    double height = 0.8 * width;
    double[][] density = new double[CELLS][CELLS];
    for (int row = 0; row < CELLS; row++) {
      for (int column = 0; column < CELLS; column++) {
        double x = left + width * (column + 0.5) / CELLS;
        double y = height * ((row + 0.5) / CELLS - 0.5);
        double value = Units.densityToCgs(binary.at(x, y, 0).density()) / 1e14;
        density[row][column] = value > 0 ? value : Double.NaN;
      }
    }
    Extent across = new Extent("x [km]", Units.lengthToKm(left), Units.lengthToKm(left + width));
    Extent up = new Extent("y [km]", Units.lengthToKm(-height / 2), Units.lengthToKm(height / 2));
    OutputFiles.write(
        folder.resolve("orbital-plane.png"),
        new HeatMap("ρ [10¹⁴ g/cm³]", across, up, density).sameScales().png());
  }
}
