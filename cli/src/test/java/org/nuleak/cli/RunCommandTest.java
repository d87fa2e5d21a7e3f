package org.nuleak.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunCommandTest {
  @TempDir Path folder;

  @Test
  void aPrintedScenarioRunsAndWritesThePromisedFiles() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("my star.yaml"), Outcome.of("scenarios", "polytrope-oscillation").out());
    Path out = folder.resolve("out put");
    Outcome run =
        Outcome.of(
            "run",
            file.toString(),
            "--out",
            out.toString(),
            "--threads",
            "2",
            "--set",
            "grid.spacing_km=1.5",
            "--set",
            "time.end_ms=0.01",
            "--set",
            "output.grid=volume",
            "--set",
            "output.paraview=true");
    assertThat(run.status()).as(run.err()).isZero();
    JsonNode summary = new ObjectMapper().readTree(run.out());
    assertThat(summary)
        .isEqualTo(new ObjectMapper().readTree(out.resolve("summary.json").toFile()));
    assertThat(summary.fieldNames())
        .toIterable()
        .contains(
            "end_ms",
            "steps",
            "wall_s",
            "cell_updates_per_s",
            "simd_lanes",
            "ranks",
            "baryon_mass_drift",
            "neutrino_energy_erg",
            "con2prim_corrections",
            "state_sha256");
    assertThat(summary.get("status").asText()).isEqualTo("finished");
    assertThat(summary.get("threads").asInt()).isEqualTo(2);
    assertThat(summary.get("horizon").isNull()).isTrue();
    for (String name :
        new String[] {
          "report.html",
          "scenario.resolved.yaml",
          "rho.maximum.asc",
          "luminosity_nux..asc",
          "it_00000000/rho.x.h5",
          "it_00000000/rho.xy.h5",
          "it_00000000/rho.xyz.h5",
          "it_00000000/grid.vthb"
        }) {
      assertThat(out.resolve(name)).isNotEmptyFile();
    }
    assertThat(out.resolve("baryon_mass..asc"))
        .content()
        .contains("# column format: 1:it 2:time 3:data\n0 0.0 1.5");
  }

  @Test
  void aDryRunDescribesAndWritesNothing() {
    Outcome dry = Outcome.of("run", "polytrope-collapse", "--dry-run", "--out", folder.toString());
    assertThat(dry.out()).contains("1.4476 Msun", "level 4", "GB", "estimated");
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "run hotstar | hot-star",
        "run hot-star --set time.end=1 | time.end_ms",
        "run hot-star --set spacetime | KEY=VALUE",
        "run hot-star --threads 0 | from 1 to",
        "run hot-star --set eos=missing.h5 | missing.h5",
        "run | SCENARIO",
        "paper --threads -1 | from 1 to"
      })
  void badInputGetsOneMessageAndStatusTwo(String words, String advice) {
    Outcome outcome = Outcome.of(words.split(" ", -1));
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).contains(advice).containsOnlyOnce("nuleak: ").doesNotContain("\tat ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "run ",
        "scenarios ",
        "paper ",
        "eos ",
        "eos info ",
        "eos eval ",
        "eos convert ",
        "rates ",
        "tov "
      })
  void everyHelpHasAnExample(String command) {
    assertThat(Outcome.of((command + "--help").split(" ", -1)).out())
        .containsPattern("(?s)Examples?:.*nuleak " + command);
  }
}
