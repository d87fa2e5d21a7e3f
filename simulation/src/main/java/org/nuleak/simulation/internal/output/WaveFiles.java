package org.nuleak.simulation.internal.output;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nuleak.core.Units;
import org.nuleak.core.internal.text.CsvWriter;
import org.nuleak.simulation.internal.OutputFiles;
import org.nuleak.spacetime.Multipoles;

/**
 * The files of the waves on one sphere: Ψ₄ as the Einstein Toolkit's Multipole thorn writes it, and
 * the strain. Each is written whole.
 *
 * @param radius in code units
 */
public record WaveFiles(RunFolder folder, double radius, int degree) {
  private static final String HEADER =
      "# nuleak psi4, format 1, in units of G = c = Msun = 1: time, real part, imaginary part\n";

  /** Ψ₄ at one time, in code units. */
  public record Sample(double time, Multipoles psi4) {}

  public Path psi4(Multipoles.Mode mode) {
    return folder
        .path()
        .resolve(
            String.format(Locale.ROOT, "mp_psi4_l%d_m%d_r%.2f.asc", mode.l(), mode.m(), radius));
  }

  public Path strain() {
    return folder.path().resolve(String.format(Locale.ROOT, "strain_r%.2f.csv", radius));
  }

  public void writePsi4(List<Sample> samples) {
    for (Multipoles.Mode mode : Multipoles.modes(degree)) {
      StringBuilder text = new StringBuilder(HEADER);
      for (Sample sample : samples) {
        text.append(sample.time())
            .append(' ')
            .append(sample.psi4().real(mode.l(), mode.m()))
            .append(' ')
            .append(sample.psi4().imaginary(mode.l(), mode.m()))
            .append('\n');
      }
      OutputFiles.write(psi4(mode), text.toString());
    }
  }

  /** Returns the samples that all files have, which are none if one of them is missing. */
  public List<Sample> readPsi4() {
    List<Path> files = Multipoles.modes(degree).stream().map(this::psi4).toList();
    if (!files.stream().allMatch(Files::exists)) {
      return List.of();
    }
    List<List<double[]>> modes = files.stream().map(Series::readRows).toList();
    return IntStream.range(0, modes.stream().mapToInt(List::size).min().orElseThrow())
        .mapToObj(
            n ->
                new Sample(
                    modes.get(0).get(n)[0],
                    Multipoles.of(
                        degree,
                        modes.stream()
                            .flatMapToDouble(rows -> Arrays.stream(rows.get(n), 1, 3))
                            .toArray())))
        .toList();
  }

  /** Writes the modes of r (h₊ − ih×), given in code units. */
  public void writeStrain(double[] retardedMs, List<Multipoles> strain) {
    StringBuilder text = new StringBuilder("# nuleak strain, format 1\n");
    CsvWriter csv = new CsvWriter(text);
    Stream<String> headings =
        Multipoles.modes(degree).stream()
            .flatMap(
                mode ->
                    Stream.of("re", "im")
                        .map(part -> part + "_rh_l" + mode.l() + "_m" + mode.m() + "_km"));
    csv.header(Stream.concat(Stream.of("retarded_time_ms"), headings).toList());
    for (int n = 0; n < strain.size(); n++) {
      csv.number(retardedMs[n]);
      Arrays.stream(strain.get(n).parts()).map(Units::lengthToKm).forEach(csv::number);
      csv.endRow();
    }
    OutputFiles.write(strain(), text.toString());
  }
}
