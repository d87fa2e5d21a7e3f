package org.nuleak.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nuleak.core.Units;
import org.nuleak.simulation.internal.observer.BaryonObserver;
import org.nuleak.simulation.internal.observer.BodyObserver;
import org.nuleak.simulation.internal.observer.FluidObserver;
import org.nuleak.simulation.internal.observer.HorizonObserver;
import org.nuleak.simulation.internal.output.RunFolder;
import org.nuleak.simulation.internal.output.Series;
import org.nuleak.simulation.internal.output.Snapshot;
import org.nuleak.testkit.Folders;

/** Stars and holes that travel far in their boxes. */
@Tag("validation")
class MovingStarValidationTest {
  /** At 0.2c it moves 79 km, which is over three times its diameter of 25.4 km. */
  private static final Scenario COLD_STAR =
      Scenario.named("hot-star")
          .with("eos", "ls220")
          .with("star.mass_msun", 1.35)
          .with("star.temperature_mev", 0)
          .with("leakage.enabled", "false")
          .with("grid.spacing_km", 0.6)
          .with("time.end_ms", 1.35)
          .with("time.courant_factor", 0.4)
          .with("time.align_ms", 0.1)
          .with("output.series_every_ms", 0.02);

  @TempDir Path temporary;

  private RunFolder run(String name, Scenario scenario) {
    Path folder = Folders.forLongRuns(temporary).resolve(name);
    assertThat(Simulation.of(scenario).resume(folder).isFinished()).isTrue();
    return new RunFolder(folder);
  }

  @Test
  void aColdStarCrossesThreeDiametersUnharmed() {
    RunFolder moving =
        run("boosted-star", COLD_STAR.with("star.velocity_c", 0.2).with("grid.symmetry", "bitant"));
    RunFolder resting = run("resting-star", COLD_STAR.with("grid.symmetry", "axisymmetric"));
    double km = Units.lengthToKm(moving.series(BodyObserver.series(0, 0)).last());
    Series onGrid = moving.series(BaryonObserver.MASS);
    double drift = greatestChange(onGrid);
    double baryons =
        greatestChange(onGrid.plus(moving.series(BaryonObserver.REPAIRED_MASS).times(-1)));
    double density = greatestChange(moving.series(FluidObserver.CENTRAL_DENSITY));
    double hottest = moving.series(FluidObserver.MAXIMUM_TEMPERATURE).maximum();
    System.out.printf(
        Locale.ROOT,
        "Boosted star: %.1f km, baryons %.1e (%.1e less repairs), central density %.4f, core %.3f MeV (at rest %.3f), anywhere %.3f MeV%n",
        km,
        drift,
        baryons,
        density,
        hottestInCore(moving),
        hottestInCore(resting),
        hottest);
    assertThat(km).isGreaterThan(3 * 25.4);
    assertThat(baryons).as("less the repairs of the atmosphere").isLessThan(1e-10);
    assertThat(drift).as("regression pin: our own result").isLessThan(1e-9);
    assertThat(density).isLessThan(0.03);
    assertThat(hottestInCore(moving)).isCloseTo(hottestInCore(resting), within(2.0));
  }

  private static double greatestChange(Series series) {
    return series.normalised().map(value -> Math.abs(value - 1)).maximum();
  }

  /** Returns the greatest temperature above 10¹⁴ g/cm³ in the last snapshot of the equator. */
  private static double hottestInCore(RunFolder run) {
    Snapshot plane = Snapshot.read(run.planes().get(run.planes().size() - 1));
    return IntStream.range(0, plane.size())
        .filter(n -> plane.get(Snapshot.Value.DENSITY_G_CM3)[n] > 1e14)
        .mapToDouble(n -> plane.get(Snapshot.Value.TEMPERATURE_MEV)[n])
        .max()
        .orElseThrow();
  }

  @Test
  @Disabled("Recovery meets the limit of the Lorentz factor before a horizon is found.")
  void theBoxesFollowAStarThatCollapsesOnItsWay() {
    Scenario collapse =
        Scenario.named("polytrope-collapse")
            .with("star.velocity_c", 0.3)
            .with("perturbation.velocity_c", -0.05)
            .with("grid.symmetry", "bitant")
            .with("grid.spacing_km", 0.6)
            .with("grid.finest_extent_km", 7.2)
            .with("grid.extent_km", "null")
            .with("grid.collapse_levels", 2)
            .with("time.end_ms", 0.3);
    RunFolder run = run("boosted-collapse", collapse);
    assertThat(run.series(HorizonObserver.MASS).last()).isCloseTo(1.4476, withinPercentage(5));
    assertThat(run.series(BodyObserver.series(0, 0)).values()).isSorted();
  }
}
