package org.nuleak.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.simulation.internal.model.WaveSpheres;
import org.nuleak.simulation.internal.output.RunFolder;
import org.nuleak.simulation.internal.output.Series;
import org.nuleak.simulation.internal.output.WaveFiles;
import org.nuleak.simulation.internal.scenario.ScenarioReader;
import org.nuleak.simulation.internal.scenario.Settings;
import org.nuleak.testkit.Folders;

/** Gravitational waves in whole runs. */
class WavesTest {
  private static final Scenario RINGING =
      Scenario.named("polytrope-oscillation")
          .with("formulation", "z4c")
          .with("grid.symmetry", "axisymmetric")
          .with("grid.spacing_km", 1)
          .with("perturbation.kind", "quadrupole")
          .with("waves.radius_km", 29.53)
          .with("waves.degree", 2)
          .with("time.end_ms", 0.15);

  @TempDir Path folder;

  /** Returns the mode l = 2, m = 0 of Ψ₄ on the outermost sphere. */
  static Series quadrupole(RunFolder run) {
    Settings settings = ScenarioReader.read(run.scenario());
    List<WaveFiles.Sample> samples =
        new WaveFiles(run, WaveSpheres.radii(settings)[0], 2).readPsi4();
    return new Series(
        samples.stream().mapToDouble(sample -> Units.timeToMs(sample.time())).toArray(),
        samples.stream().mapToDouble(sample -> sample.psi4().real(2, 0)).toArray());
  }

  /**
   * Returns the frequency of the whole cycle that starts at the second zero after a wave's peak.
   */
  static double ringingKhz(Series wave) {
    double[] times = wave.timesMs();
    double[] values = wave.values();
    int peak =
        IntStream.range(0, values.length)
            .boxed()
            .max(Comparator.comparingDouble(n -> Math.abs(values[n])))
            .orElseThrow();
    double[] zeros =
        IntStream.range(peak, values.length - 1)
            .filter(n -> values[n] * values[n + 1] < 0)
            .mapToDouble(
                n -> times[n] + (times[n + 1] - times[n]) * values[n] / (values[n] - values[n + 1]))
            .toArray();
    return 1 / (zeros[3] - zeros[1]);
  }

  @Test
  void wavesGoOnThroughACheckpointToTheSameFiles() throws IOException {
    Path unbroken = folder.resolve("unbroken");
    RunSummary whole = Simulation.of(RINGING).withThreads(1).run(unbroken);
    assertThat(unbroken.resolve("mp_psi4_l2_m-2_r20.00.asc")).exists();
    assertThat(quadrupole(new RunFolder(unbroken)).size()).isEqualTo(whole.steps() + 1);
    assertThat(new ObjectMapper().readTree(whole.toString()).at("/waves/energy_msun").asDouble())
        .isPositive();
    assertThat(unbroken.resolve("report.html")).content().contains("Spectrum of the strain");

    Path broken = folder.resolve("broken");
    Simulation.of(RINGING.with("time.end_ms", 0.05)).run(broken);
    Files.writeString(
        broken.resolve("mp_psi4_l2_m0_r10.00.asc"), "99.0 1.0 2.0\n", StandardOpenOption.APPEND);
    Simulation.of(RINGING).withThreads(2).resume(broken);
    assertThat(Folders.texts(broken, ".asc")).isEqualTo(Folders.texts(unbroken, ".asc"));
    assertThat(broken.resolve("strain_r20.00.csv"))
        .hasSameTextualContentAs(unbroken.resolve("strain_r20.00.csv"));

    Files.delete(broken.resolve("mp_psi4_l2_m1_r20.00.asc"));
    assertThat(Simulation.of(RINGING.with("time.end_ms", 0.16)).resume(broken).toString())
        .contains("files of psi4 were missing");
  }

  @Test
  void spheresThatCannotWorkAreRefused() {
    Map.of(
            RINGING.with("spacetime", "fixed"),
            "needs spacetime: evolved",
            RINGING.with("time.after_merger_ms", 1),
            "needs a binary",
            RINGING.with("waves.lowest_khz", 500),
            "only frequencies below",
            RINGING.with("waves.radius_km", 20),
            "clear the matter",
            RINGING.with("waves.radius_km", 100).with("grid.extent_km", 50),
            "grid.extent_km is raised")
        .forEach(
            (scenario, cause) ->
                assertThatThrownBy(() -> Simulation.of(scenario).run(folder))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(cause));
  }
}
