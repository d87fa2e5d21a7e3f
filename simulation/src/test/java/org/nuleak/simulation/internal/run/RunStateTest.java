package org.nuleak.simulation.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nuleak.core.InputException;
import org.nuleak.core.Progress;
import org.nuleak.core.Units;
import org.nuleak.simulation.internal.evolution.Evolution;
import org.nuleak.simulation.internal.model.EosCache;
import org.nuleak.simulation.internal.model.Model;
import org.nuleak.simulation.internal.observer.Observer;
import org.nuleak.simulation.internal.observer.Observers;
import org.nuleak.simulation.internal.output.RunFolder;
import org.nuleak.simulation.internal.scenario.BuiltInScenarios;
import org.nuleak.simulation.internal.scenario.Keys;
import org.nuleak.simulation.internal.scenario.Settings;

class RunStateTest {
  private static final String FORMAT_ONE =
      """
      {"formatVersion": 1, "scenario": "eos: ls220",
       "ledger": {
         "radiated": {"source": {"nue": 1, "anue": 2, "nux": 3}, "infinity": {"nue": 4, "anue": 5, "nux": 6}},
         "corrections": {}, "limitedEmissions": 7, "flooredMetricValues": 0, "hole": null},
       "lastRow": {"iteration": 8, "time": -2,
         "radiated": {"source": {"nue": 0.5, "anue": 0, "nux": 0}, "infinity": {"nue": 0, "anue": 0, "nux": 2}}},
       "initialBaryonMass": 1.5, "wallSeconds": 2.5}
      """;

  private static final String FORMAT_TWO =
      """
      {"formatVersion": 2, "scenario": "eos: ls220", "lastRow": 8, "wallSeconds": 2.5,
       "observers": {"neutrinos": {
         "energy": {"source": {"nue": 1, "anue": 2, "nux": 3}, "infinity": {"nue": 4, "anue": 5, "nux": 6}},
         "energyAtRow": {"source": {"nue": 0.5, "anue": 0, "nux": 0}, "infinity": {"nue": 0, "anue": 0, "nux": 2}},
         "limitedEmissions": 7, "timeOfRow": -2}}}
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {FORMAT_ONE, FORMAT_TWO})
  void theNeutrinosOfEachFormatReachTheirObserver(String stored) {
    RunState state = RunState.fromBytes(bytes(stored));
    assertThat(state.lastRow()).isEqualTo(8);
    Settings star = BuiltInScenarios.find("polytrope-migration").orElseThrow();
    Model model = Model.of(star, new EosCache(Progress.SILENT));
    try (Evolution evolution =
        new Evolution(model, model.grid().layout(model.settings()).build())) {
      Observer neutrinos =
          Observers.of(evolution, new RunFolder(folder)).stream()
              .filter(observer -> observer.name().equals("neutrinos"))
              .findAny()
              .orElseThrow();
      neutrinos.start(state.observers().path(neutrinos.name()));
      Map<String, Double> row = new HashMap<>();
      neutrinos.measure(row);
      ObjectNode summary = JsonNodeFactory.instance.objectNode();
      neutrinos.summarise(summary);
      assertThat(row).containsEntry("luminosity_nue.", 0.25).containsEntry("luminosity_nux.", 1.5);
      assertThat(summary.path("neutrino_energy_infinity_erg").asDouble())
          .isEqualTo(15 * Units.ENERGY_ERG);
      assertThat(summary.path("limited_emissions").asInt()).isEqualTo(7);
    }
  }

  @Test
  void aLaterFormatIsRefused() {
    assertThatThrownBy(() -> RunState.fromBytes(bytes("{\"formatVersion\": 3}")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("format 3");
  }

  @Test
  void aTableMayMoveButTheOptionsOfItsNameMayNotChange() {
    Settings earlier = table("hybrid:gamma_th=1.8,cold=/old/a.txt");
    assertThatCode(
            () -> RunState.requireSameRun(earlier, table("hybrid:gamma_th=1.8,cold=/new/b.txt")))
        .doesNotThrowAnyException();
    RunState.requireSameRun(earlier, table("hybrid:gamma_th=1.8,cold=force-repair:/old/a.txt"));
    assertThatThrownBy(
            () -> RunState.requireSameRun(earlier, table("hybrid:gamma_th=2,cold=/old/a.txt")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("gamma_th=2");
  }

  private static Settings table(String name) {
    return Settings.EMPTY.with(Keys.EOS, name).with(Keys.EOS_SHA256, "abc");
  }

  private static byte[] bytes(String json) {
    return json.getBytes(StandardCharsets.UTF_8);
  }
}
