package org.nuleak.simulation;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.nuleak.core.InputException;
import org.nuleak.simulation.internal.scenario.Key;
import org.nuleak.simulation.internal.scenario.Keys;
import org.nuleak.simulation.internal.scenario.ScenarioReader;
import org.nuleak.simulation.internal.scenario.Settings;
import org.nuleak.testkit.Mutations;

class ScenarioTest {
  private static final String CLEAN =
      "eos: nl3\nstar:\n  central_density_g_cm3: 7.5e14\n  entropy_kb: 1.5\ngrid:\n  symmetry: bitant\n";
  private static final String JSON =
      "{\n\t\"eos\": \"nl3\", // a comment\n\t\"star\": {\"central_density_g_cm3\": 7.5e14, \"entropy_kb\": 1.5},\n\t\"grid.symmetry\": \"bitant\",\n}";

  @TempDir Path folder;

  private Scenario read(byte[] bytes) throws IOException {
    return Scenario.read(Files.write(folder.resolve("star.yaml"), bytes));
  }

  static Stream<byte[]> asPeopleSaveIt() {
    return Stream.concat(
        Stream.of(CLEAN.getBytes(UTF_16), JSON.getBytes(UTF_16)),
        Stream.of(
                "\ufeff" + CLEAN,
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("  ", "\t").replace(": ", ":\t"),
                CLEAN.replace("\n", "\t\n\n"),
                CLEAN.replace("7.5e14", "7.5D+14"),
                CLEAN.replace("  entropy", "\tentropy"),
                CLEAN.replace("7.5e14", "7,5E+0014").replace("1.5", "1,5"),
                CLEAN.replace("grid", "GRID").replace("bitant", "Bitant"),
                "My first star\n# a comment\n" + CLEAN,
                "---\n" + CLEAN + "time:\n# end_ms: 1\n---\n",
                CLEAN.replace("grid:\n  ", "grid."),
                CLEAN.replace(' ', '\u00a0'),
                JSON)
            .map(text -> text.getBytes(UTF_8)));
  }

  @ParameterizedTest
  @MethodSource("asPeopleSaveIt")
  void everyFormGivesTheCleanScenario(byte[] form) throws IOException {
    assertThat(read(form).toYaml())
        .isEqualTo(
            "format_version: 1\nname: star\neos: nl3\nstar:\n  central_density_g_cm3: 7.5e+14\n  entropy_kb: 1.5\ngrid:\n  symmetry: bitant\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "time.end: 1 | line 1: unknown key | time.end_ms",
        "star.temperatur_mev: 1 | unknown key | star.temperature_mev",
        "spacing: 1 | unknown key | grid.spacing_km",
        "time.end_ms: -1 | time.end_ms is | from 0 to",
        "time.end_ms: .nan | time.end_ms is | a number",
        "time.end_ms: 1 s | 1 s | a number",
        "time.end_ms: 1,500 | 1,500 | a number",
        "grid.symmetry: round | round | none, bitant, octant, spherical",
        "eos: a\\nEOS: b | line 2 | twice",
        "star.entropy_kb: 1\\nstar.temperature_mev: 2 | line 2 | exclude each other",
        "format_version: 2 | format_version | later nuleak",
        "name: &a x\\neos: *a | line 2 | alias",
        "eos: [nl3] | eos | single value",
        "a: {b: {c: {d: 1}}} | a.b | nests 2 deep",
        "eos: a\\n---\\neos: b | line 3 | second document",
        "spacetime fixed\\neos: nl3 | not a scenario | eos: nl3",
        "# nothing | not a scenario | nuleak scenarios"
      })
  void aFaultIsNamedWithItsPlace(String text, String place, String advice) {
    assertThatThrownBy(() -> read(text.replace("\\n", "\n").getBytes(UTF_8)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("star.yaml", place, advice);
  }

  @Test
  void allFaultsAreNamedAtOnce() {
    assertThatThrownBy(() -> read("eso: nl3\nspacetime: bent\n".getBytes(UTF_8)))
        .hasMessageContainingAll("line 1", "line 2");
  }

  @Test
  void aCodePageIsNotGuessedForValues() throws IOException {
    assertThat(read(("# Müller\n" + CLEAN).getBytes(ISO_8859_1)).value("eos")).contains("nl3");
    assertThatThrownBy(() -> read("name: Müller".getBytes(ISO_8859_1)))
        .hasMessageContaining("UTF-8");
  }

  @Test
  void aHugeOrDeepFileIsRefused() {
    assertThatThrownBy(() -> read(new byte[1 << 20])).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> read("{a: ".repeat(10_000).getBytes(UTF_8)))
        .isInstanceOf(InputException.class);
  }

  @Test
  void mutationsEndInAScenarioOrOurOwnError() throws IOException {
    int refused = 0;
    for (int seed = 0; seed < 1500; seed++) {
      try {
        read(Mutations.mutate((seed % 2 == 0 ? CLEAN : JSON).getBytes(UTF_8), seed));
      } catch (InputException e) {
        assertThat(e).hasMessageContaining("star.yaml");
        refused++;
      }
    }
    assertThat(refused).isBetween(500, 1499);
  }

  @Test
  void aTableBesideTheFileIsFound() throws IOException {
    Path table = Files.createFile(folder.resolve("my table.h5"));
    assertThat(read("eos: my table.h5".getBytes(UTF_8)).value("eos")).contains(table.toString());
  }

  @Test
  void aTableInsideALongerNameIsFoundButABuiltInNameIsNoFile() throws IOException {
    Path table = Files.writeString(folder.resolve("cold.txt"), "");
    Files.writeString(folder.resolve("NL3"), "");
    Path file = folder.resolve("star.yaml");
    for (String prefix : List.of("force-repair:", "hybrid:gamma_th=1.8,cold=")) {
      Files.writeString(file, "eos: " + prefix + "cold.txt");
      assertThat(Scenario.read(file).value("eos")).contains(prefix + table);
    }
    Files.writeString(file, "eos: NL3");
    assertThat(Scenario.read(file).value("eos")).contains("NL3");
  }

  @Test
  void settingOneOfTwoRivalsClearsTheOther() {
    Scenario isothermal = Scenario.named("HOT-STAR").with("star.temperature_mev", 5);
    assertThat(isothermal.value("star.entropy_kb")).isEmpty();
    assertThat(
            isothermal
                .with("grid.symmetry", "none")
                .with("grid.symmetry", "null")
                .value("grid.symmetry"))
        .contains("octant");
  }

  @Test
  void everyBuiltInScenarioReadsBackFromItsText() throws IOException {
    assertThat(Scenario.builtInNames()).hasSize(24).contains("hot-star", "sTOV-CW1", "NIC-As");
    for (String name : Scenario.builtInNames()) {
      String text = Scenario.named(name).toYaml();
      assertThat(read(text.getBytes(UTF_8)).toYaml()).isEqualTo(text);
    }
  }

  @Test
  void textStaysText() throws IOException {
    for (String text :
        List.of("a: b # c", "\"<b>\" 'x'", "two\nlines:\tν", "true", "1e3", "*a", "a\u00a0b")) {
      String yaml = Scenario.named("hot-star").with("description", text).toYaml();
      assertThat(read(yaml.getBytes(UTF_8)).value("description")).contains(text);
    }
  }

  @Property(seed = "7", tries = 200)
  void numbersReadBackToTheBit(@ForAll @DoubleRange(min = 0, max = 1e6) @Scale(20) double value) {
    String yaml = Settings.EMPTY.with(Keys.END, value).toYaml();
    assertThat(ScenarioReader.parse("test", yaml).get(Keys.END)).isEqualTo(value);
  }

  @Test
  void theManualListsExactlyTheKeysAndTheirDefaults() throws IOException {
    Map<String, String> documented =
        Files.readAllLines(Path.of(System.getProperty("nuleak.root"), "docs", "scenarios.md"))
            .stream()
            .dropWhile(line -> !line.equals("## Keys"))
            .filter(line -> line.startsWith("| `"))
            .map(line -> line.replace("`", "").split("\\|", -1))
            .collect(Collectors.toMap(cells -> cells[1].strip(), cells -> cells[2].strip()));
    assertThat(documented).containsOnlyKeys(Keys.ALL.stream().map(Key::name).toList());
    Keys.ALL.forEach(
        key ->
            key.fallback()
                .ifPresent(
                    value -> assertThat(documented).containsEntry(key.name(), Key.format(value))));
  }
}
