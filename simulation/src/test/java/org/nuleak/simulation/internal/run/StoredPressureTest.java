package org.nuleak.simulation.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nuleak.core.Constants.HBAR_C_MEV_FM;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nuleak.core.InputException;
import org.nuleak.core.Progress;
import org.nuleak.core.Units;
import org.nuleak.eos.Eos;
import org.nuleak.eos.EosTable;
import org.nuleak.eos.EosTableBuilder;
import org.nuleak.eos.Quantity;
import org.nuleak.mesh.Checkpoints;
import org.nuleak.simulation.Scenario;
import org.nuleak.simulation.Simulation;
import org.nuleak.simulation.internal.evolution.Evolution;
import org.nuleak.simulation.internal.model.EosCache;
import org.nuleak.simulation.internal.model.Model;
import org.nuleak.simulation.internal.scenario.Keys;
import org.nuleak.simulation.internal.scenario.ScenarioReader;
import org.nuleak.simulation.internal.scenario.Settings;

class StoredPressureTest {
  private static final String STAR =
      """
      eos: ls220
      star: {central_density_g_cm3: 8e14, entropy_kb: 2}
      leakage.enabled: false
      time.end_ms: 0.004
      grid: {symmetry: spherical, spacing_km: 0.5, finest_extent_km: 16, extent_km: 64}
      output.grid: none
      """;

  @TempDir Path folder;

  /** Every fourth node of ls220 without its photons, which reading it adds again. */
  private String tableWithoutPhotons() {
    EosTable full = Eos.open("ls220", Progress.SILENT).table().orElseThrow();
    double[] densities = everyFourth(full.densities().nodes());
    double[] temperatures = everyFourth(full.temperatures().nodes());
    double[] fractions = everyFourth(full.electronFractions().nodes());
    EosTableBuilder builder =
        EosTable.builder("no photons")
            .baryonMassMev(full.baryonMassMev())
            .densities(densities)
            .temperatures(temperatures)
            .electronFractions(fractions);
    for (Quantity quantity : full.quantities()) {
      double[] values = new double[densities.length * temperatures.length * fractions.length];
      for (int node = 0; node < values.length; node++) {
        int i = node % densities.length;
        int j = node / densities.length % temperatures.length;
        int k = node / densities.length / temperatures.length;
        double photons =
            Units.pressureFromMevFm3(
                Math.PI * Math.PI / 45 * Math.pow(temperatures[j], 4) / Math.pow(HBAR_C_MEV_FM, 3));
        values[node] =
            full.value(quantity, full.index(4 * i, 4 * j, 4 * k))
                - switch (quantity) {
                  case PRESSURE -> photons;
                  case SPECIFIC_ENERGY -> 3 * photons / densities[i];
                  default -> 0;
                };
      }
      builder.set(quantity, values);
    }
    Path file = folder.resolve("table.h5");
    Eos.writeStellarcollapse(builder.build(), file, Progress.SILENT);
    return file.toString();
  }

  private static double[] everyFourth(double[] nodes) {
    return IntStream.range(0, (nodes.length + 3) / 4).mapToDouble(i -> nodes[4 * i]).toArray();
  }

  /** Checks, with the EOS of this name, the initial data that the same name once stood for. */
  private Optional<String> check(String name, String onceMeant) {
    Checkpoints checkpoints = new Checkpoints(folder.resolve("checkpoints"));
    try (Evolution earlier = evolution(onceMeant);
        Evolution later = evolution(name)) {
      earlier.initialise();
      checkpoints.write(earlier.mesh(), new byte[1]);
      checkpoints.restore(later.mesh(), Progress.SILENT);
      return new StoredPressure(later).check(name);
    }
  }

  private static Evolution evolution(String eos) {
    Settings settings = ScenarioReader.parse("star", STAR).with(Keys.EOS, eos);
    Model model = Model.of(settings, new EosCache(Progress.SILENT));
    return new Evolution(model, model.grid().layout(model.settings()).build());
  }

  @Test
  void aTableThatIsCompletedOnlyTodayIsRefusedWithANameThatWorks() {
    String table = tableWithoutPhotons();
    assertThatThrownBy(() -> check(table, "no-leptons:" + table))
        .isInstanceOf(InputException.class)
        .hasMessageEndingWith("set eos to no-leptons:" + table);
    assertThat(check("no-leptons:" + table, "no-leptons:" + table)).isEmpty();
  }

  @Test
  void aChangeThatNoNameUndoesIsMeasured() {
    String cold = "piecewise-polytrope:gamma=2,K=";
    // The stored ε is below the new cold one, so P is the cold Kρ², and 1 − 100/104 = 3.85%.
    assertThat(check(cold + 104, cold + 100).orElseThrow())
        .containsPattern("the EOS changes .* by up to 3\\.85%");
  }

  @Test
  void aPrefixMayChangeOnResumingIfTheMatterDoesNot() throws IOException {
    String table = tableWithoutPhotons();
    Path file = Files.writeString(folder.resolve("star.yaml"), STAR);
    Scenario first = Scenario.read(file).with("eos", table);
    Scenario longer = first.with("time.end_ms", 0.008);
    Path run = folder.resolve("run");
    Simulation.of(first).run(run);
    assertThatThrownBy(() -> Simulation.of(longer.with("eos", "no-leptons:" + table)).resume(run))
        .isInstanceOf(InputException.class)
        .hasMessageEndingWith("set eos to " + table);
    var resumed = Simulation.of(longer.with("eos", "force-repair:" + table)).resume(run);
    assertThat(resumed.toString()).doesNotContain("the EOS changes");
    assertThat(resumed.stateSha256())
        .isEqualTo(Simulation.of(longer).run(folder.resolve("unbroken")).stateSha256());
  }

  @Test
  void theNoteOfAChangeIsKeptForLaterParts() {
    List<String> notes = List.of("the EOS changes");
    RunState state = new RunState("", 0, 0, JsonNodeFactory.instance.objectNode(), notes);
    assertThat(RunState.fromBytes(state.toBytes()).notes()).isEqualTo(notes);
  }
}
