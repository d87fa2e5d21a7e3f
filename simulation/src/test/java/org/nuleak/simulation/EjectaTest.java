package org.nuleak.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nuleak.core.InputException;
import org.nuleak.simulation.internal.output.RunFolder;
import org.nuleak.testkit.Folders;

/**
 * A light star that is kicked so hard that much of it flies off. Its spacetime is fixed, as the
 * criteria assume.
 */
class EjectaTest {
  private static final Scenario KICKED =
      Scenario.named("polytrope-oscillation")
          .with("grid.symmetry", "spherical")
          .with("star.central_density_g_cm3", 2e14)
          .with("spacetime", "fixed")
          .with("grid.spacing_km", 0.15)
          .with("grid.extent_km", 60)
          .with("perturbation.kind", "kick")
          .with("perturbation.velocity_c", 0.5)
          .with("output.series_every_ms", 0.01)
          .with("output.grid", "none")
          .with("outflow.radius_km", 40)
          .with("tracers.count", 200)
          .with("time.end_ms", 0.55);

  @TempDir Path folder;

  @Test
  void itsEjectaAreAccountedForAndResumeToTheSameFiles() throws IOException {
    Path whole = folder.resolve("whole");
    JsonNode summary = json(Simulation.of(KICKED).run(whole));
    assertThat(summary.at("/baryon_budget/escaped_msun").asDouble()).isGreaterThan(0.01);
    assertThat(summary.path("baryon_budget_error").asDouble(1)).isLessThan(1e-13);
    double ejecta = summary.at("/ejecta/mass_msun").asDouble();
    assertThat(ejecta)
        .isPositive()
        .isLessThan(summary.at("/ejecta/bernoulli/mass_msun").asDouble());
    assertThat(summary.at("/ejecta/mean_electron_fraction").asDouble())
        .isCloseTo(0.4, within(1e-9));
    assertThat(summary.at("/tracers/bernoulli/mass_msun").asDouble())
        .isCloseTo(summary.at("/ejecta/bernoulli/mass_msun").asDouble(), withinPercentage(3));
    assertThat(
            rows(whole.resolve("tracers/index.csv"), ",")
                .skip(1)
                .filter(row -> number(row, 5) > 40)
                .mapToDouble(row -> number(row, 1))
                .sum())
        .isCloseTo(new RunFolder(whole).series("outflow_mass_1.").last(), withinPercentage(3));
    assertThat(
            rows(whole.resolve("ejecta_speed_c.csv"), ",")
                .skip(1)
                .mapToDouble(row -> number(row, 2))
                .sum())
        .isCloseTo(ejecta, withinPercentage(1e-6));
    assertThat(whole.resolve("report.html")).content().contains("Outflow", "Tracers", "Escaped");

    Path broken = folder.resolve("broken");
    Simulation.of(KICKED.with("time.end_ms", 0.333)).run(broken);
    JsonNode resumed = json(Simulation.of(KICKED).resume(broken));
    for (String key : List.of("ejecta", "disk_mass_msun", "baryon_budget", "tracers")) {
      assertThat(resumed.path(key)).isEqualTo(summary.path(key));
    }
    for (String ending : List.of(".asc", ".dat", "index.csv", "_c.csv")) {
      assertThat(Folders.texts(broken, ending))
          .isNotEmpty()
          .isEqualTo(Folders.texts(whole, ending));
    }
  }

  @Test
  void trajectoriesHaveTheUnitsOfANetwork() throws IOException {
    Scenario resting = KICKED.with("perturbation.kind", "none").with("time.end_ms", 0.05);
    Simulation.of(resting.with("tracers.count", 20)).run(folder);
    for (int n = 1; n <= 20; n++) {
      List<String[]> rows =
          rows(folder.resolve("tracers/tracer_%06d.dat".formatted(n)), " ").toList();
      assertThat(number(rows.get(rows.size() - 1), 0)).isCloseTo(5e-5, within(1e-12));
      String[] first = rows.get(0);
      // kT = Kρ m_u with K = 100; 6.176e17 g/cm³ is the unit of density, and m_u is 10810 GK.
      assertThat(number(first, 1))
          .isCloseTo(100 * number(first, 2) / 6.176e17 * 10810, withinPercentage(0.1));
      assertThat(number(first, 3)).isBetween(0.0, 16.5);
      assertThat(number(first, 4)).isEqualTo(0.4);
    }
  }

  @Test
  void whatIsLostOrLateIsNoted() throws IOException {
    Scenario brief = KICKED.with("tracers.count", 3).with("time.end_ms", 0.02);
    Simulation.of(brief.with("outflow.radius_km", "null")).run(folder);
    Files.delete(folder.resolve("tracers/log.bin"));
    assertThat(Simulation.of(brief.with("time.end_ms", 0.04)).resume(folder).toString())
        .contains("resumed with a new sphere", "log was missing or short");
    assertThat(
            Simulation.of(brief.with("tracers.below_density_g_cm3", 1))
                .run(folder.resolve("none"))
                .toString())
        .contains("there are no tracers");
  }

  @Test
  void aSphereMustLieBetweenTheStarAndTheBoundary() {
    for (double radius : new double[] {10, 500}) {
      assertThatThrownBy(() -> Simulation.of(KICKED.with("outflow.radius_km", radius)).run(folder))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("outflow.radius_km", "clear the matter", "grid.extent_km");
    }
  }

  private static JsonNode json(RunSummary summary) throws IOException {
    return new ObjectMapper().readTree(summary.toString());
  }

  private static Stream<String[]> rows(Path file, String separator) throws IOException {
    return Files.readAllLines(file).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split(separator));
  }

  private static double number(String[] row, int column) {
    return Double.parseDouble(row[column]);
  }
}
