package org.nuleak.simulation.internal.output;

import java.util.Arrays;
import org.nuleak.leakage.Species;
import org.nuleak.simulation.internal.output.Snapshot.Value;
import org.nuleak.simulation.internal.report.HeatMap;
import org.nuleak.simulation.internal.report.HeatMap.Extent;
import org.nuleak.simulation.internal.report.LinePlot;

/** Plots of a run's output that more than one report shows. */
public final class Figures {
  public static final String TIME = "t [ms]";

  /** Matter thinner than this share of the densest is left blank in maps. */
  private static final double FAINTEST = 1e-7;

  private Figures() {}

  public static String label(Species species) {
    return switch (species) {
      case ELECTRON_NEUTRINO -> "electron ν";
      case ELECTRON_ANTINEUTRINO -> "electron anti-ν";
      case HEAVY_LEPTON -> "heavy ν, all four";
    };
  }

  public static LinePlot add(LinePlot plot, String name, Series series) {
    return plot.line(name, series.timesMs(), series.values());
  }

  public static LinePlot against(String label, Series series) {
    return add(new LinePlot(TIME, label), "", series);
  }

  /** Maps values given at the points of a snapshot of the equatorial or the meridional plane. */
  public static HeatMap slice(Snapshot plane, String label, double[] values) {
    int side = (int) Math.round(Math.sqrt(plane.size()));
    double[] x = plane.get(Value.X_KM);
    double from = x[0] - (x[1] - x[0]) / 2;
    double to = from + side * (x[1] - x[0]);
    double[] shown = whereMatterIs(plane, values);
    double[][] rows = new double[side][];
    Arrays.setAll(rows, row -> Arrays.copyOfRange(shown, row * side, (row + 1) * side));
    return new HeatMap(
            label,
            new Extent("x [km]", from, to),
            new Extent(plane.get(Value.Y_KM)[0] != 0 ? "y [km]" : "z [km]", from, to),
            rows)
        .sameScales();
  }

  /** Returns the values with NaN in the atmosphere and the thinnest matter. */
  public static double[] whereMatterIs(Snapshot snapshot, double[] values) {
    double[] density = snapshot.get(Value.DENSITY_G_CM3);
    double faintest = FAINTEST * Math.min(Arrays.stream(density).max().orElse(0), 1e15);
    double[] shown = new double[values.length];
    Arrays.setAll(shown, n -> density[n] > faintest ? values[n] : Double.NaN);
    return shown;
  }
}
