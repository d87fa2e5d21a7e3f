package org.nuleak.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.simulation.internal.observer.BaryonObserver;
import org.nuleak.simulation.internal.observer.BodyObserver;
import org.nuleak.simulation.internal.observer.FluidObserver;
import org.nuleak.simulation.internal.output.RunFolder;
import org.nuleak.simulation.internal.output.Series;

/** Two stars on the z axis, in axisymmetry. */
class CollisionTest {
  private static final Scenario POLYTROPES =
      Scenario.named("polytrope-oscillation")
          .with("perturbation.kind", "none")
          .with("grid.symmetry", "axisymmetric")
          .with("grid.spacing_km", 1.5)
          .with("grid.extent_km", "null")
          .with("grid.finest_extent_km", "null")
          .with("collision.separation_km", 32)
          .with("star.velocity_c", 0.2)
          .with("output.grid", "none")
          .with("time.end_ms", 0.1);

  private static final Scenario COLD =
      POLYTROPES
          .with("eos", "ls220")
          .with("leakage.enabled", "false")
          .with("grid.spacing_km", 0.6)
          .with("time.courant_factor", 0.4);

  @TempDir Path folder;

  @Test
  void theyTouchAndResumeOnOtherThreadsWithTheSameBits() throws IOException {
    Scenario traced = POLYTROPES.with("tracers.count", 30).with("tracers.start_ms", 0.01);
    JsonNode whole = json(Simulation.of(traced).withThreads(1).run(folder.resolve("whole")));
    assertThat(whole.path("contact_ms").asDouble()).isStrictlyBetween(0.0, 0.07);
    assertThat(new RunFolder(folder.resolve("whole")).series(BaryonObserver.MASS).first())
        .isCloseTo(2 * 1.506, withinPercentage(1));

    Simulation.of(traced.with("time.end_ms", 0.07)).withThreads(2).run(folder.resolve("broken"));
    JsonNode resumed = json(Simulation.of(traced).withThreads(2).resume(folder.resolve("broken")));
    for (String key : new String[] {"state_sha256", "contact_ms", "disk_mass_msun", "ejecta"}) {
      assertThat(resumed.path(key)).isEqualTo(whole.required(key));
    }
    assertThat(folder.resolve("broken/tracers/log.bin"))
        .hasSameBinaryContentAs(folder.resolve("whole/tracers/log.bin"));
  }

  @ParameterizedTest
  @CsvSource({
    "collision.separation_km, 20, diameter",
    "spacetime, fixed, spacetime: evolved",
    "star.axis_ratio, 0.9, without spin",
    "grid.symmetry, spherical, axisymmetric"
  })
  void whatCannotCollideIsRefused(String key, String value, String cause) {
    assertThatThrownBy(() -> Simulation.of(POLYTROPES.with(key, value)).run(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  /** The light stars survive. The heavy ones collapse, and are compared until just before. */
  @ParameterizedTest
  @Tag("validation")
  @CsvSource({"0.8, 0, 1", "1.35, 0.1, 0.5"})
  void theyHeatAsWithoutTheAdvectedEntropy(double mass, double speed, double endMs) {
    Scenario pair =
        COLD.with("star.mass_msun", mass)
            .with("collision.separation_km", 40)
            .with("star.velocity_c", speed)
            .with("fluid.reconstruction", "weno-z")
            .with("time.end_ms", endMs);
    double usual = run(pair, "usual").series(FluidObserver.MAXIMUM_TEMPERATURE).maximum();
    double never =
        run(pair.with("fluid.dual_energy", "never"), "never")
            .series(FluidObserver.MAXIMUM_TEMPERATURE)
            .maximum();
    System.out.printf("%.2f Msun: peaks of %.2f MeV, and %.2f with never%n", mass, usual, never);
    assertThat(usual).isGreaterThan(20).isCloseTo(never, withinPercentage(15));
  }

  /** The companion is so far that it adds 0.001 c on the way. */
  @ParameterizedTest
  @Tag("validation")
  @ValueSource(strings = {"ppm", "weno-z"})
  void aStarCrossesThreeDiametersColdAndUnbraked(String reconstruction) {
    RunFolder run =
        run(
            COLD.with("star.mass_msun", 1.35)
                .with("collision.separation_km", 1000)
                .with("fluid.reconstruction", reconstruction)
                .with("time.end_ms", 1.4),
            "far");
    Series density = run.series(FluidObserver.CENTRAL_DENSITY).normalised();
    double change = density.map(value -> Math.abs(value - 1)).maximum();
    double hottest = run.series(FluidObserver.MAXIMUM_TEMPERATURE).maximum();
    Series z = run.series(BodyObserver.series(0, 2));
    double early = (z.at(0.1) - z.at(0.5)) / Units.timeFromMs(0.4);
    double late = (z.at(1) - z.at(1.4)) / Units.timeFromMs(0.4);
    System.out.printf(
        "%s: %.1f km, at %.4f c and then %.4f c; central density within %.4f; at most %.3f MeV%n",
        reconstruction, Units.lengthToKm(z.first() - z.last()), early, late, change, hottest);
    assertThat(change).isLessThan(0.03);
    assertThat(hottest).isLessThan(2);
    assertThat(late).isCloseTo(0.2, withinPercentage(5));
  }

  private RunFolder run(Scenario scenario, String name) {
    Simulation.of(scenario).withThreads(1).run(folder.resolve(name));
    return new RunFolder(folder.resolve(name));
  }

  private static JsonNode json(RunSummary summary) throws IOException {
    return new ObjectMapper().readTree(summary.toString());
  }
}
