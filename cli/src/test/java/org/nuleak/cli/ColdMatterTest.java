package org.nuleak.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nuleak.core.Units;
import org.nuleak.core.internal.text.Numbers;

/** Cold matter from a file or a name to a static star or a run, as a user meets it. */
@SuppressWarnings("NullAway.Init") // JUnit sets the folder.
class ColdMatterTest {
  /** SLy and APR4 as fitted by Read, Lackey, Owen and Friedman (2009), with one piece of crust. */
  private static final String SLY =
      "piecewise-polytrope:K=0.0894,gamma=1.35692/3.005/2.988/2.851,rho=2.3674e-4/8.1147e-4/1.6191e-3";

  private static final String APR =
      "piecewise-polytrope:K=0.0894,gamma=1.35692/2.830/3.445/3.348,rho=2.446e-4/8.1147e-4/1.6191e-3";

  @TempDir Path folder;

  private static String nineColumns() throws IOException {
    try (InputStream in = ColdMatterTest.class.getResourceAsStream("nine-columns.dat")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8);
    }
  }

  /** The rows of that table from one on, written from n (1/fm³), e and P (MeV/fm³). */
  private static String rows(int first, Function<double[], String> format) throws IOException {
    return nineColumns()
        .lines()
        .map(Numbers::parseRow)
        .filter(Objects::nonNull)
        .skip(first)
        .map(
            row ->
                new double[] {
                  row[1],
                  Units.pressureToMevFm3(Units.densityFromCgs(row[2])),
                  Units.pressureToMevFm3(Units.pressureFromCgs(row[3]))
                })
        .map(format)
        .collect(Collectors.joining("\n", "", "\n"));
  }

  /** The bag model with B = 60 MeV/fm³. */
  private static String bag(double firstPressure) {
    return IntStream.rangeClosed(0, 30)
        .mapToDouble(row -> row == 0 ? firstPressure : 30 * row)
        .mapToObj(pressure -> (240 + 3 * pressure) + " " + pressure)
        .collect(Collectors.joining("\n", "e[MeV/fm^3] P[MeV/fm^3]\n", "\n"));
  }

  private String write(String table) throws IOException {
    return Files.writeString(folder.resolve("table.txt"), table).toString();
  }

  private static JsonNode json(Outcome outcome) throws IOException {
    assertThat(outcome.status()).as(outcome.err()).isZero();
    return new ObjectMapper().readTree(outcome.out());
  }

  private double maximumMass(String table) throws IOException {
    return json(Outcome.of("tov", write(table), "--max-mass", "--json"))
        .get("mass_msun")
        .asDouble();
  }

  private Outcome run(String eos, String... settings) throws IOException {
    String scenario =
        ("eos: '" + eos + "'\ngrid.symmetry: spherical\ngrid.spacing_km: 0.25\noutput.grid: none\n")
            + String.join("\n", settings);
    Path file = Files.writeString(folder.resolve("star.yaml"), scenario);
    return Outcome.of("run", file.toString(), "--threads", "1", "--out", folder + "/run");
  }

  private double[] series(String name) throws IOException {
    return Files.readAllLines(folder.resolve("run/" + name + "..asc")).stream()
        .map(Numbers::parseRow)
        .filter(Objects::nonNull)
        .mapToDouble(row -> row[row.length - 1])
        .toArray();
  }

  @Test
  void everyLayoutOfOneTableHasItsMaximumMass() throws IOException {
    String rns =
        rows(0, r -> r[1] * 1.78266192e12 + " " + r[2] * 1.602176634e33 + " 1 " + r[0] * 1e39);
    String padding = (rns.lines().toList().get(25) + "\n").repeat(38);
    for (String table :
        List.of(
            nineColumns(),
            "64\n" + rns + padding,
            "# MeV/fm^3  MeV/fm^3\n# energy_density  pressure\n" + rows(0, r -> r[1] + " " + r[2]),
            "P (MeV/fm^3)  nB/n0  e (MeV/fm^3)\n"
                + rows(0, r -> r[2] + " " + r[0] / 0.16 + " " + r[1]),
            "e[fm^-4] P[fm^-4]\n" + rows(0, r -> r[1] / 197.32698 + " " + r[2] / 197.32698))) {
      assertThat(maximumMass(table)).isCloseTo(2.0295, within(1e-4));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -20})
  void selfBoundMatterHasStarsButNoRun(double firstPressure) throws IOException {
    assertThat(maximumMass(bag(firstPressure))).isCloseTo(1.9637, within(1e-4));
    Outcome outcome = run(write(bag(firstPressure)), "star.mass_msun: 1.4", "time.end_ms: 0.01");
    assertThat(outcome.status()).isEqualTo(Main.BAD_INPUT);
    assertThat(outcome.err()).contains("is self-bound");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aTableWithoutCrustEvolvesWithTheBaryonsOfItsStar(boolean quarks) throws IOException {
    String core = "nb e[MeV/fm^3] P[MeV/fm^3]\n" + rows(9, r -> r[0] + " " + r[1] + " " + r[2]);
    JsonNode summary =
        json(run(write(quarks ? bag(1e-3) : core), "star.mass_msun: 1.4", "time.end_ms: 0.03"));
    assertThat(summary.get("notes").toString()).contains("continued to vacuum");
    assertThat(series("baryon_mass")[0])
        .isCloseTo(summary.get("star").get("baryon_mass_msun").asDouble(), withinPercentage(3));
    assertStaysInEquilibrium();
  }

  @ParameterizedTest
  @ValueSource(strings = {SLY, APR, "polytrope:K=1e5,gamma=3"})
  void matterThatTurnsAcausalCollapsesToAHoleOfTheStarsMass(String eos) throws IOException {
    JsonNode summary =
        json(
            run(
                eos,
                "star.central_density_over_maximum_mass: 0.98",
                "perturbation.kind: kick",
                "perturbation.velocity_c: -0.06",
                "time.end_ms: 1",
                "time.after_horizon_ms: 0.02"));
    assertThat(summary.get("notes").toString()).contains("turns acausal");
    assertThat(summary.get("horizon").get("mass_msun").asDouble())
        .isCloseTo(summary.get("star").get("mass_msun").asDouble(), withinPercentage(3));
  }

  @Test
  void aStableStarWhoseCentreWouldBeAcausalStays() throws IOException {
    JsonNode summary = json(run(APR, "star.mass_msun: 2.1", "time.end_ms: 0.1"));
    assertThat(summary.get("horizon").isNull()).isTrue();
    assertStaysInEquilibrium();
  }

  @Test
  void aTableThatEndsInTheCrustIsRefusedForThat() throws IOException {
    String crust =
        rows(0, r -> r[1] + " " + r[2]).lines().limit(10).collect(Collectors.joining("\n"));
    Outcome outcome =
        run(write("e[MeV/fm^3] P[MeV/fm^3]\n" + crust), "star.mass_msun: 1.4", "time.end_ms: 0.01");
    assertThat(outcome.status()).isEqualTo(Main.BAD_INPUT);
    assertThat(outcome.err()).contains("the table ends at");
  }

  private void assertStaysInEquilibrium() throws IOException {
    double[] densities = series("central_density");
    for (double density : densities) {
      assertThat(density).isCloseTo(densities[0], withinPercentage(2));
    }
  }
}
