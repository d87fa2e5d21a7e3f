package org.nuleak.simulation.internal.outflow;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.nuleak.core.Constants;
import org.nuleak.core.Units;
import org.nuleak.core.internal.text.CsvWriter;
import org.nuleak.simulation.internal.OutputFiles;

/**
 * One trajectory for each tracer, in the columns that the reaction network WinNet reads by default,
 * and an index of them.
 *
 * @param baryonMassMev that of the EOS; a network takes ρ for the baryons times the atomic mass
 *     unit
 */
public record TrajectoryFiles(Path folder, double baryonMassMev) {
  private static final String HEADER =
      "# nuleak tracer trajectory, format 1\n# time[s] temperature[GK] density[g/cm3] radius[km] Ye\n";

  private static final double GIGAKELVIN_PER_MEV =
      Constants.ERG_PER_MEV / Constants.ERG_PER_KELVIN / 1e9;

  /** How many readings are held in memory at once. */
  private static final int READINGS_AT_ONCE = 1 << 20;

  public void write(Tracers tracers, TracerLog log) {
    int atOnce = Math.max(1, READINGS_AT_ONCE / Math.max(1, log.rows()));
    for (int first = 0; first < tracers.count(); first += atOnce) {
      int count = Math.min(atOnce, tracers.count() - first);
      TracerLog.Part part = log.read(first, count);
      for (int n = 0; n < count; n++) {
        OutputFiles.write(folder.resolve(name(first + n)), trajectory(part, n));
      }
    }
    OutputFiles.write(folder.resolve("index.csv"), index(tracers));
  }

  private static String name(int tracer) {
    return String.format(Locale.ROOT, "tracer_%06d.dat", tracer + 1);
  }

  private String trajectory(TracerLog.Part part, int tracer) {
    double[] units = {GIGAKELVIN_PER_MEV, densityUnit(), Units.LENGTH_KM, 1};
    int first = TracerLog.COLUMNS * tracer;
    StringBuilder text = new StringBuilder(HEADER);
    for (int row = 0; row < part.times().length && !Float.isNaN(part.values()[row][first]); row++) {
      text.append(part.times()[row] * Units.TIME_S);
      for (int column = 0; column < units.length; column++) {
        text.append(' ').append((float) (part.values()[row][first + column] * units[column]));
      }
      text.append('\n');
    }
    return text.toString();
  }

  private double densityUnit() {
    return Units.DENSITY_G_CM3 * Constants.ATOMIC_MASS_UNIT_MEV / baryonMassMev;
  }

  private String index(Tracers tracers) {
    StringBuilder text = new StringBuilder("# nuleak tracer index, format 1\n");
    CsvWriter csv = new CsvWriter(text);
    csv.header(
        List.of(
            "file",
            "mass_msun",
            "fate",
            "unbound_geodesic",
            "unbound_bernoulli",
            "x_km",
            "y_km",
            "z_km",
            "electron_fraction",
            "entropy_kb"));
    for (int n = 0; n < tracers.count(); n++) {
      Tracer tracer = tracers.all().get(n);
      csv.text(name(n)).number(tracer.mass()).text(tracer.fate().name().toLowerCase(Locale.ROOT));
      for (Criterion criterion : Criterion.values()) {
        csv.integer(tracer.isUnbound(criterion) ? 1 : 0);
      }
      for (int axis = 0; axis < 3; axis++) {
        csv.number(Units.lengthToKm(tracer.position().component(axis)));
      }
      csv.number(tracer.reading().electronFraction()).number(tracer.reading().entropy()).endRow();
    }
    return text.toString();
  }
}
