package org.nuleak.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nuleak.core.ComputationException;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.eos.Eos;
import org.nuleak.simulation.internal.observer.AddedEnergyObserver;
import org.nuleak.simulation.internal.observer.FluidObserver;
import org.nuleak.simulation.internal.observer.NeutrinoSeries;
import org.nuleak.simulation.internal.observer.SpacetimeObserver;
import org.nuleak.simulation.internal.output.RunFolder;
import org.nuleak.simulation.internal.output.Series;
import org.nuleak.simulation.internal.output.Spectrum;
import org.nuleak.simulation.internal.report.Numbers;
import org.nuleak.testkit.RealData;

/** Whole runs, small enough for every build, against known results. */
class SimulationTest {
  @TempDir Path folder;

  private static Scenario spherical(String name) {
    return Scenario.named(name).with("grid.symmetry", "spherical");
  }

  @Test
  void thePolytropeRingsAtItsLinearFrequencyInFullGr() {
    RunSummary summary =
        Simulation.of(spherical("polytrope-oscillation").with("time.end_ms", 4)).run(folder);
    Series density = new RunFolder(folder).series(FluidObserver.CENTRAL_DENSITY);
    assertThat(new Spectrum(density).peakKhz(0.5, 3)).isCloseTo(1.4425, withinPercentage(2));
    assertThat(summary.baryonMassDrift()).isLessThan(1e-6);
    assertThat(summary.endMs()).isEqualTo(4);
    assertThat(summary.horizon()).isEmpty();
  }

  @Test
  void theUnstablePolytropeBecomesAHoleOfItsOwnMass() {
    RunSummary summary = Simulation.of(spherical("polytrope-collapse")).run(folder);
    RunSummary.Horizon horizon = summary.horizon().orElseThrow();
    assertThat(horizon.mass()).isCloseTo(1.4476, withinPercentage(2));
    assertThat(summary.endMs() - horizon.timeMs()).isBetween(0.36, 0.37);
    assertThat(new RunFolder(folder).series(FluidObserver.MAXIMUM_DENSITY).normalised().last())
        .as("the densest matter outside the hole")
        .isLessThan(1e-3);
  }

  @Test
  void energyAddedBeforeAHorizonFormsStillCountsAsAddedOutside() throws IOException {
    Scenario collapse =
        spherical("polytrope-collapse")
            .with("grid.spacing_km", 0.14)
            .with("time.after_horizon_ms", 0.1);
    double formedMs = Simulation.of(collapse).run(folder).horizon().orElseThrow().timeMs();
    RunFolder run = new RunFolder(folder);
    Series outside = run.series(AddedEnergyObserver.OUTSIDE_HORIZONS).times(Units.ENERGY_ERG);
    int firstRow = (int) Arrays.stream(outside.timesMs()).filter(time -> time < formedMs).count();
    RunSummary untilThen =
        Simulation.of(collapse.with("time.end_ms", formedMs)).run(folder.resolve("until-then"));
    double allUntilThen =
        new ObjectMapper().readTree(untilThen.toString()).path("repaired_energy_erg").asDouble();
    assertThat(outside.values()[firstRow])
        .isNotZero()
        .isCloseTo(allUntilThen, withinPercentage(1e-10));
    assertThat(outside.last())
        .as("little matter is left outside to add to it")
        .isCloseTo(allUntilThen, withinPercentage(20));
    assertThat(run.report())
        .content()
        .containsIgnoringWhitespaces(
            "repairs, outside the horizon [erg]</td><td>" + Numbers.significant(outside.last(), 3));
  }

  @Test
  void aCoolingStarLosesTheMassThatItRadiates() throws IOException {
    Scenario scenario =
        Scenario.named("NIC-As").with("time.end_ms", 0.3).with("star.central_density_g_cm3", 8e14);
    RunSummary summary = Simulation.of(scenario).run(folder);
    RunFolder run = new RunFolder(folder);
    Series constraintMass =
        run.series(SpacetimeObserver.ADM_MASS)
            .plus(run.series(SpacetimeObserver.ADM_MASS_OF_MATTER).times(-1));
    assertThat(constraintMass.last() - constraintMass.first())
        .isCloseTo(run.series(NeutrinoSeries.ENERGY_AT_INFINITY).last(), withinPercentage(10));
    double[] times = new NeutrinoSeries(run).totalLuminosity().timesMs();
    double[] luminosity = new NeutrinoSeries(run).totalLuminosity().values();
    double integral =
        IntStream.range(1, times.length)
            .mapToDouble(n -> 1e-3 * (times[n] - times[n - 1]) * luminosity[n])
            .sum();
    assertThat(integral).isCloseTo(summary.neutrinoEnergyErg(), withinPercentage(1e-7));
    assertThat(summary.neutrinoEnergyAtInfinityErg() / summary.neutrinoEnergyErg())
        .as("a lapse near the surface")
        .isBetween(0.6, 0.85);
    JsonNode json = new ObjectMapper().readTree(summary.toString());
    double ratio = json.path("repaired_energy_erg").asDouble() / summary.neutrinoEnergyErg();
    assertThat(run.report())
        .content()
        .contains("truncation error", "atomic mass units")
        .containsIgnoringWhitespaces(
            "Added over radiated</td><td>" + Numbers.significant(ratio, 3));
    assertThat(
            json.at("/star/baryon_mass_amu_msun").asDouble()
                / json.at("/star/baryon_mass_msun").asDouble())
        .isCloseTo(931.494 / Eos.named("nl3").baryonMassMev(), withinPercentage(1e-4));
  }

  @Test
  void aTableWithoutCompositionNeedsFreeNucleons() throws IOException {
    Scenario scenario =
        spherical("hot-star")
            .with("eos", RealData.file("hot/SFHo_reduced.athtab").toString())
            .with("spacetime", "fixed")
            .with("star.central_density_g_cm3", 7.7e14);
    assertThatThrownBy(() -> Simulation.of(scenario).run(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("free-nucleons");
    assertThat(folder).isEmptyDirectory();

    RunSummary summary =
        Simulation.of(
                scenario
                    .with("leakage.composition", "free-nucleons")
                    .with("description", "<script>"))
            .run(folder);
    assertThat(summary.baryonMassDrift()).isLessThan(1e-5);
    assertThat(summary.neutrinoEnergyErg())
        .as("regression pin: our own result")
        .isCloseTo(1.686e48, withinPercentage(1));
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains("&lt;script&gt;", "L [erg/s]", "T [MeV]", "Ye")
        .doesNotContain("<script", "http");
    RunSummary again =
        Simulation.of(Scenario.read(folder.resolve("scenario.resolved.yaml")))
            .run(folder.resolve("again"));
    assertThat(again.stateSha256()).isEqualTo(summary.stateSha256());
  }

  @Test
  void aFatalRecoveryLeavesItsCauseACheckpointAndAReport() throws IOException {
    Scenario beyondTheTable =
        Scenario.named("uTOV-LS")
            .with("eos_extended", "false")
            .with("perturbation.velocity_c", -0.1)
            .with("grid.spacing_km", 0.36)
            .with("leakage.enabled", "false")
            .with("checkpoint.every_s", 0);
    assertThatThrownBy(() -> Simulation.of(beyondTheTable).run(folder))
        .isInstanceOf(ComputationException.class)
        .hasMessageContaining("density");
    assertThat(RunSummary.read(folder).isFinished()).isFalse();
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("The run failed", "Central density");
    assertThat(folder.resolve("checkpoints")).isNotEmptyDirectory();

    assertThatThrownBy(() -> Simulation.of(beyondTheTable).resume(folder))
        .isInstanceOf(ComputationException.class);
    JsonNode again = new ObjectMapper().readTree(folder.resolve("summary.json").toFile());
    assertThat(again.path("repaired_energy_erg").asDouble()).as("before any new row").isNotZero();
  }

  @Test
  void whatCannotRunIsRefusedBeforeAnyOutput() {
    Scenario star = Scenario.named("polytrope-oscillation");
    String[][] cases = {
      {"grid.spacing_km", "0.001", "GB of memory"},
      {"grid.spacing_km", "20", "at most"},
      {"grid.extent_km", "5", "coordinate radius"},
      {"leakage.enabled", "true", "chemical potentials"},
      {"eos", "ideal-gas:gamma=2", "no star"},
      {"eos_sha256", "abc", "checksum"},
      {"time.end_ms", "null", "needs time.end_ms"},
      {"atmosphere.density_g_cm3", "1e13", "must be from"}
    };
    Arrays.stream(cases)
        .forEach(
            fault ->
                assertThatThrownBy(() -> Simulation.of(star.with(fault[0], fault[1])).run(folder))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(fault[2]));
    assertThat(folder).isEmptyDirectory();
  }
}
