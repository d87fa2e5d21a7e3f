package org.nuleak.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nuleak.core.InputException;
import org.nuleak.core.Progress;
import org.nuleak.eos.Eos;
import org.nuleak.eos.EosState;
import org.nuleak.equilibria.RotatingStar;
import org.nuleak.equilibria.RotatingStars;
import org.nuleak.equilibria.Rotation;
import org.nuleak.hydro.InitialState;
import org.nuleak.simulation.internal.evolution.Evolution;
import org.nuleak.simulation.internal.initial.InitialConfiguration;
import org.nuleak.simulation.internal.model.EosCache;
import org.nuleak.simulation.internal.model.Model;
import org.nuleak.simulation.internal.observer.FluidObserver;
import org.nuleak.simulation.internal.observer.RotationObserver;
import org.nuleak.simulation.internal.output.RunFolder;
import org.nuleak.simulation.internal.output.Snapshot;
import org.nuleak.simulation.internal.scenario.BuiltInScenarios;
import org.nuleak.simulation.internal.scenario.Keys;
import org.nuleak.simulation.internal.scenario.Settings;
import org.nuleak.spacetime.EvolvedSpacetime;
import org.nuleak.spacetime.Vector3;
import org.nuleak.testkit.Folders;

/** Rotating stars on grids that are small enough for every build. */
class RotatingStarTest {
  private static final Scenario COARSE =
      Scenario.named("rotating-star").with("grid.spacing_km", 1).with("time.end_ms", 0.1);

  @TempDir Path folder;

  /**
   * Returns the root mean square of ℋ and of each ℳᵢ, in a region given by r over the surface's.
   */
  private static double[] constraints(Model model, RotatingStar star, double from, double to) {
    try (Evolution evolution =
        new Evolution(model, model.grid().layout(model.settings()).build())) {
      evolution.initialise();
      EvolvedSpacetime spacetime = evolution.physics().evolvedSpacetime().orElseThrow();
      spacetime.computeConstraints(evolution.mesh());
      return Stream.of(
              spacetime.hamiltonianConstraint(), spacetime.momentumConstraint().component(1))
          .mapToDouble(
              field ->
                  Math.sqrt(
                      evolution
                          .mesh()
                          .integrate(
                              block ->
                                  (i, j, k) -> {
                                    double x = block.coordinate(0, i);
                                    double z = block.coordinate(2, k);
                                    double place =
                                        Math.hypot(x, z) / star.surfaceRadius(Math.atan2(x, z));
                                    return place > from && place < to
                                        ? Math.pow(block.values(field)[block.index(i, j, k)], 2)
                                        : 0;
                                  })))
          .toArray();
    }
  }

  @Test
  void theConstraintsFallAtFourthOrderAwayFromTheSurface() {
    RotatingStar star =
        RotatingStars.of(Eos.barotrope("polytrope:K=100,gamma=2"))
            .atCentralDensity(1.28e-3, Rotation.axisRatio(0.7));
    Settings oneLevel =
        BuiltInScenarios.find("rotating-star")
            .orElseThrow()
            .with(Keys.EXTENT, 28.8)
            .with(Keys.FINEST_EXTENT, 28.8);
    List<Model> models =
        Stream.of(0.8, 0.4, 0.2)
            .map(km -> Model.of(oneLevel.with(Keys.SPACING, km), new EosCache(Progress.SILENT)))
            .toList();
    for (double[] region : new double[][] {{0, 0.75}, {1.25, 1.7}}) {
      List<double[]> norms =
          models.stream().map(model -> constraints(model, star, region[0], region[1])).toList();
      for (int kind = 0; kind < 2; kind++) {
        for (int n = 1; n < norms.size(); n++) {
          double order = Math.log(norms.get(n - 1)[kind] / norms.get(n)[kind]) / Math.log(2);
          System.out.printf(
              Locale.ROOT,
              "BU6, %s from %s to %s radii: order %.2f%n",
              kind == 0 ? "H" : "M",
              region[0],
              region[1],
              order);
          assertThat(order).isGreaterThan(3.9);
        }
      }
    }
  }

  @Test
  void aRunKeepsItsTotalsAndResumesOnOtherThreadsToTheSameBits() throws IOException {
    RunFolder run = new RunFolder(folder.resolve("unbroken"));
    RunSummary unbroken = Simulation.of(COARSE).withThreads(1).run(run.path());
    RotatingStarValidationTest.requireBudgetsClosed(run);
    assertThat(run.series(RotationObserver.ANGULAR_MOMENTUM).first())
        .isCloseTo(1.50375, withinPercentage(1));
    assertThat(run.profiles().get(0).get(Snapshot.Value.SPIN_HZ)[5])
        .isCloseTo(792.17, withinPercentage(0.5));
    assertThat(run.report()).content().contains("The meridional plane", "Rotation profile");
    assertThat(run.path().resolve("it_00000000/rho.xz.h5")).exists();

    Path broken = folder.resolve("broken");
    Simulation.of(COARSE.with("time.end_ms", 0.05)).withThreads(1).run(broken);
    assertThat(Simulation.of(COARSE).withThreads(2).resume(broken).stateSha256())
        .isEqualTo(unbroken.stateSha256());
    assertThat(Folders.texts(broken, ".asc")).isEqualTo(Folders.texts(run.path(), ".asc"));
  }

  /** Ψ₄ is interpolated within blocks, which the two grids cut differently. */
  @Test
  void aHalfTurnGivesTheTotalsAndTheWaveOfTheWholeStar() {
    Scenario brief =
        COARSE
            .with("grid.spacing_km", 2.5)
            .with("waves.radius_km", 25)
            .with("waves.spheres", 1)
            .with("waves.degree", 2)
            .with("output.grid", "none")
            .with("time.end_ms", 0.01);
    List<double[]> results = new ArrayList<>();
    for (String symmetry : List.of("bitant", "half-turn")) {
      RunFolder run = new RunFolder(folder.resolve(symmetry));
      Simulation.of(brief.with("grid.symmetry", symmetry)).run(run.path());
      results.add(
          new double[] {
            run.series(RotationObserver.ANGULAR_MOMENTUM).last(),
            run.series(FluidObserver.CENTRAL_DENSITY).last(),
            WavesTest.quadrupole(run).last()
          });
    }
    double[] tolerances = {1e-12, 1e-12, 1e-3};
    for (int n = 0; n < tolerances.length; n++) {
      assertThat(results.get(1)[n] / results.get(0)[n]).isCloseTo(1, within(tolerances[n]));
    }
  }

  private static InitialConfiguration perturbed(String scenario, Keys.PerturbationKind kind) {
    Settings settings =
        BuiltInScenarios.find(scenario)
            .orElseThrow()
            .with(Keys.PERTURBATION, kind)
            .with(Keys.PERTURBATION_VELOCITY, 0.01);
    return Model.of(settings, new EosCache(Progress.SILENT)).initial();
  }

  @ParameterizedTest
  @ValueSource(strings = {"rotating-star", "polytrope-oscillation"})
  void perturbationsAreWhatTheirKeysSay(String scenario) {
    InitialState still = perturbed(scenario, Keys.PerturbationKind.NONE).fluidAt(3, 0, 2);
    EosState lowered =
        perturbed(scenario, Keys.PerturbationKind.PRESSURE).fluidAt(3, 0, 2).matter().orElseThrow();
    assertThat(lowered.density()).isEqualTo(still.matter().orElseThrow().density());
    assertThat(lowered.pressure() / still.matter().orElseThrow().pressure())
        .isCloseTo(0.98, within(1e-12));

    InitialConfiguration ringing = perturbed(scenario, Keys.PerturbationKind.QUADRUPOLE);
    InitialState moving = ringing.fluidAt(3, 0, 2);
    double scale =
        0.01
            / ringing.outerRadius()
            / Math.sqrt(ringing.metricAt(new Vector3(3, 0, 2)).metric().component(0, 0));
    assertThat(new double[] {moving.velocity(0), moving.velocity(1), moving.velocity(2)})
        .containsExactly(new double[] {1.5 * scale, still.velocity(1), -2 * scale}, within(1e-15));
  }

  @Test
  void whatAStarCannotDoIsRefusedWithItsCause() {
    Scenario still = Scenario.named("polytrope-migration");
    Map.of(
            COARSE.with("grid.symmetry", "octant"), "[none, bitant, axisymmetric, half-turn]",
            COARSE.with("grid.symmetry", "spherical"), "which the initial data lack",
            COARSE.with("grid.centring", "vertex"), "grid.centring: cell",
            COARSE.with("perturbation.kind", "mode"), "kick or quadrupole",
            COARSE.with("star.rotation_law", "keplerian"), "j-constant:A=1",
            COARSE.with("star.spin_hz", 3000), "shed",
            still.with("perturbation.kind", "quadrupole"), "which the initial data lack",
            still.with("star.rotation_law", "uniform"), "star.axis_ratio",
            Scenario.named("NIC-As")
                    .with("star.temperature_mev", 0)
                    .with("perturbation.kind", "pressure"),
                "cooling the star's centre")
        .forEach(
            (scenario, cause) ->
                assertThatThrownBy(() -> Simulation.of(scenario).run(folder))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(cause));
    assertThat(folder).isEmptyDirectory();
  }
}
