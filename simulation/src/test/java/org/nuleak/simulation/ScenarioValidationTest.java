package org.nuleak.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nuleak.core.Units;
import org.nuleak.simulation.internal.observer.FluidObserver;
import org.nuleak.simulation.internal.observer.NeutrinoSeries;
import org.nuleak.simulation.internal.observer.SpacetimeObserver;
import org.nuleak.simulation.internal.output.RunFolder;
import org.nuleak.simulation.internal.output.Series;
import org.nuleak.simulation.internal.output.Spectrum;
import org.nuleak.testkit.Folders;
import org.nuleak.testkit.RealData;

/** The built-in scenarios at full size. */
@Tag("validation")
class ScenarioValidationTest {
  @TempDir Path temporary;

  private RunFolder run(String name, Scenario scenario) {
    Path folder = Folders.forLongRuns(temporary).resolve(name);
    assertThat(Simulation.of(scenario).resume(folder).isFinished()).isTrue();
    return new RunFolder(folder);
  }

  private RunFolder run(String name) {
    return run(name, Scenario.named(name));
  }

  @Test
  void theHotStarCoolsAndKeepsItsBaryons() {
    Scenario onRealTable =
        Scenario.named("hot-star")
            .with("eos", RealData.file("hot/SFHo_reduced.athtab").toString())
            .with("leakage.composition", "free-nucleons")
            .with("spacetime", "fixed")
            .with("star.central_density_g_cm3", 7.7e14);
    requireCooling(run("hot-star"), 8.777e51, 2.465e48);
    requireCooling(run("hot-star-sfho", onRealTable), 6.115e51, 1.819e48);
  }

  private static void requireCooling(RunFolder run, double lastErgPerSecond, double radiatedErg) {
    assertThat(RunSummary.read(run.path()).baryonMassDrift()).isLessThan(1e-5);
    assertThat(new NeutrinoSeries(run).totalLuminosity().last())
        .as("regression pin: our own result")
        .isCloseTo(lastErgPerSecond, withinPercentage(2));
    assertThat(RunSummary.read(run.path()).neutrinoEnergyErg())
        .as("regression pin: our own result")
        .isCloseTo(radiatedErg, withinPercentage(1));
    assertThat(run.series(FluidObserver.CENTRAL_DENSITY).normalised().last()).isBetween(0.97, 1.03);
  }

  @Test
  void thePolytropeRingsAtItsLinearFrequency() {
    RunFolder run = run("polytrope-oscillation");
    assertThat(new Spectrum(run.series(FluidObserver.CENTRAL_DENSITY)).peakKhz(0.5, 3))
        .isCloseTo(1.4425, withinPercentage(2));
    assertThat(RunSummary.read(run.path()).baryonMassDrift()).isLessThan(1e-6);
  }

  @Test
  void itsConstraintsFallWithResolution() {
    // A perturbation violates the momentum constraint at any resolution.
    Scenario still =
        Scenario.named("polytrope-oscillation")
            .with("perturbation.kind", "none")
            .with("time.end_ms", 0.2);
    RunFolder coarse = run("polytrope-900m", still.with("grid.spacing_km", 0.9));
    RunFolder fine = run("polytrope-450m", still);
    for (String constraint :
        new String[] {SpacetimeObserver.HAMILTONIAN, SpacetimeObserver.MOMENTUM}) {
      assertThat(coarse.series(constraint).mean() / fine.series(constraint).mean())
          .as(constraint)
          .isGreaterThan(2);
    }
  }

  /** The stable star has ρc = 1.34713e-3. Shocks heat ours, so it spends more time below that. */
  @Test
  void theMigratingPolytropeSwingsAroundTheStableStar() {
    RunFolder run = run("polytrope-migration");
    Series density = run.series(FluidObserver.CENTRAL_DENSITY).times(1 / 1.34713e-3);
    Series late = density.between(density.endMs() - 2, density.endMs());
    assertThat(1.0).isBetween(late.mean(), late.maximum());
    assertThat(late.maximum() - late.mean())
        .isLessThan(0.5 * (density.between(0.5, 2.5).maximum() - late.mean()));
    assertThat(RunSummary.read(run.path()).horizon()).isEmpty();
  }

  @Test
  void theCollapsingPolytropeLeavesAHoleOfItsMass() {
    RunSummary summary = RunSummary.read(run("polytrope-collapse").path());
    RunSummary.Horizon horizon = summary.horizon().orElseThrow();
    assertThat(horizon.mass()).isCloseTo(1.4476, withinPercentage(2));
    assertThat(Units.timeFromMs(summary.endMs() - horizon.timeMs())).isGreaterThan(50 * 1.4476);
  }
}
