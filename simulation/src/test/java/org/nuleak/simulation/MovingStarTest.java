package org.nuleak.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nuleak.core.InputException;
import org.nuleak.core.Progress;
import org.nuleak.core.Units;
import org.nuleak.mesh.CellFunction;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Layout;
import org.nuleak.mesh.VectorField;
import org.nuleak.simulation.internal.evolution.Evolution;
import org.nuleak.simulation.internal.model.EosCache;
import org.nuleak.simulation.internal.model.Model;
import org.nuleak.simulation.internal.observer.BaryonObserver;
import org.nuleak.simulation.internal.observer.BodyObserver;
import org.nuleak.simulation.internal.observer.FluidObserver;
import org.nuleak.simulation.internal.observer.RotationObserver;
import org.nuleak.simulation.internal.observer.SpacetimeObserver;
import org.nuleak.simulation.internal.output.RunFolder;
import org.nuleak.simulation.internal.report.FilmFrame;
import org.nuleak.spacetime.EvolvedSpacetime;
import org.nuleak.spacetime.Vector3;
import org.nuleak.testkit.Folders;

/** Stars that move, and the boxes that follow them, on grids small enough for every build. */
class MovingStarTest {
  private static final Scenario AT_REST =
      Scenario.named("polytrope-oscillation")
          .with("perturbation.kind", "none")
          .with("output.grid", "none");
  private static final Scenario BOOSTED =
      AT_REST
          .with("star.velocity_c", 0.5)
          .with("grid.symmetry", "bitant")
          .with("grid.spacing_km", 2)
          .with("grid.extent_km", 48)
          .with("time.end_ms", 0.05);
  private static final Scenario BINARY =
      AT_REST
          .with("star.central_density_g_cm3", "null")
          .with("binary.mass_1_msun", 1.3)
          .with("binary.mass_2_msun", 1.3)
          .with("binary.separation_km", 50)
          .with("grid.symmetry", "null")
          .with("grid.spacing_km", 2.5)
          .with("grid.finest_extent_km", "null")
          .with("grid.extent_km", 100)
          .with("waves.radius_km", 59.07)
          .with("waves.spheres", 1)
          .with("waves.degree", 2)
          .with("time.end_ms", 0.03);

  @TempDir Path folder;

  private static Model modelOf(Scenario scenario) {
    return Model.of(scenario.settings(), new EosCache(Progress.SILENT));
  }

  /** Returns the norms of ℋ, ℳₓ and ℳ_y in the inner part of the star. */
  private static double[] constraints(double spacingKm) {
    Model model =
        modelOf(
            BOOSTED
                .with("time.end_ms", 0)
                .with("grid.spacing_km", spacingKm)
                .with("grid.extent_km", 18)
                .with("grid.finest_extent_km", 18));
    try (Evolution evolution =
        new Evolution(model, model.grid().layout(model.settings()).build())) {
      evolution.initialise();
      EvolvedSpacetime spacetime = evolution.physics().evolvedSpacetime().orElseThrow();
      spacetime.computeConstraints(evolution.mesh());
      VectorField momentum = spacetime.momentumConstraint();
      return Stream.of(
              spacetime.hamiltonianConstraint(), momentum.component(0), momentum.component(1))
          .mapToDouble(field -> Math.sqrt(evolution.mesh().integrate(squareInCore(field))))
          .toArray();
    }
  }

  private static CellFunction squareInCore(Field field) {
    return block ->
        (i, j, k) -> {
          Vector3 place =
              new Vector3(block.coordinate(0, i), block.coordinate(1, j), block.coordinate(2, k));
          return place.norm() < 4 ? Math.pow(block.values(field)[block.index(i, j, k)], 2) : 0;
        };
  }

  @Test
  void aBoostedStarSolvesTheConstraints() {
    double[] coarse = constraints(1.5);
    double[] fine = constraints(0.75);
    for (int n = 0; n < fine.length; n++) {
      assertThat(Math.log(coarse[n] / fine[n]) / Math.log(2)).as("order").isGreaterThan(3.7);
    }
  }

  @Test
  @Tag("validation")
  void boxesFollowAStarAndResumeToTheSameBits() throws IOException {
    RunFolder run = new RunFolder(folder.resolve("unbroken"));
    RunSummary unbroken = Simulation.of(BOOSTED).withThreads(1).run(run.path());
    assertThat(run.series(BodyObserver.series(0, 0)).last())
        .isCloseTo(0.5 * Units.timeFromMs(0.05), withinPercentage(5));
    assertThat(
            run.series(BaryonObserver.MASS).last()
                - run.series(BaryonObserver.REPAIRED_MASS).last())
        .isCloseTo(run.series(BaryonObserver.MASS).first(), within(1e-10));

    Path broken = folder.resolve("broken");
    Simulation.of(BOOSTED.with("time.end_ms", 0.03)).withThreads(1).run(broken);
    assertThat(Simulation.of(BOOSTED).withThreads(2).resume(broken).stateSha256())
        .isEqualTo(unbroken.stateSha256());
    assertThat(Folders.texts(broken, ".asc")).isEqualTo(Folders.texts(run.path(), ".asc"));
  }

  @Test
  void aHalfTurnEqualsTheBitantToRounding() throws IOException {
    RunFolder quarter = new RunFolder(folder.resolve("quarter"));
    RunFolder half = new RunFolder(folder.resolve("half"));
    Simulation.of(BINARY).run(quarter.path());
    Simulation.of(BINARY.with("grid.symmetry", "bitant")).run(half.path());
    assertThat(quarter.scenario()).content().contains("symmetry: half-turn");
    for (String name :
        List.of(
            FluidObserver.MAXIMUM_DENSITY,
            BaryonObserver.MASS,
            RotationObserver.ANGULAR_MOMENTUM,
            SpacetimeObserver.HAMILTONIAN,
            SpacetimeObserver.ADM_MASS,
            BodyObserver.series(0, 1),
            BodyObserver.series(1, 0),
            "mp_psi4_l2_m2_r40.00")) {
      assertThat(quarter.series(name).last())
          .as(name)
          .isCloseTo(half.series(name).last(), withinPercentage(1e-8));
    }
    assertThat(quarter.report())
        .content()
        .contains("type=\"range\"", "The orbit")
        .doesNotContain("http");
    requireStarsInFirstFrame(quarter.path().resolve("film"));
  }

  /** Both stars show in both planes, at ±25 km, although only a quarter of space is evolved. */
  private static void requireStarsInFirstFrame(Path film) throws IOException {
    BufferedImage frame = ImageIO.read(film.resolve("000000000.png").toFile());
    double halfWidth =
        new ObjectMapper()
            .readTree(film.resolve("film.json").toFile())
            .path("half_width_km")
            .asDouble();
    for (int row : new int[] {FilmFrame.WIDTH / 2, FilmFrame.WIDTH + FilmFrame.WIDTH / 4}) {
      for (double km : new double[] {-25, 25}) {
        int shade =
            frame
                .getRaster()
                .getSample((int) (FilmFrame.WIDTH / 2.0 * (1 + km / halfWidth)), row, 0);
        assertThat(7 + 8 * shade / 253.0).as("log ρ").isCloseTo(Math.log10(6.5e14), within(0.05));
      }
      assertThat(frame.getRaster().getSample(FilmFrame.WIDTH / 2, row, 0))
          .as("thin")
          .isEqualTo(254);
    }
  }

  @Test
  void levelsAreAddedAsTheLapseCollapses() {
    Scenario collapse =
        Scenario.named("polytrope-collapse")
            .with("grid.symmetry", "spherical")
            .with("grid.spacing_km", 0.3)
            .with("grid.collapse_levels", 2);
    RunSummary summary = Simulation.of(collapse).run(folder);
    assertThat(summary.toString()).contains("\"added_levels\" : 2");
    assertThat(summary.horizon().orElseThrow().mass()).isCloseTo(1.4476, withinPercentage(1));
  }

  @Test
  void aWideDomainDoesNotLetAStarOutrunItsBox() {
    Model model = modelOf(BOOSTED.with("grid.extent_km", 3000).with("time.align_ms", 1));
    Layout layout = model.grid().layout(model.settings()).build();
    double room = model.grid().finestExtent() - model.initial().outerRadius();
    assertThat(layout.timeStep(0)).isEqualTo(model.grid().timeStep()).isEqualTo(layout.timeStep(1));
    assertThat(0.5 * layout.timeStep(0) / 2).isBetween(room / 4, room);
    assertThat(layout.timeStep(model.grid().levels() - 1) / model.grid().spacing())
        .isBetween(0.4, 0.45);
  }

  @Test
  void whatCannotMoveIsRefused() {
    Map.of(
            BOOSTED.with("spacetime", "fixed"), "spacetime: evolved",
            BOOSTED.with("star.spin_hz", 100), "does not rotate",
            BOOSTED.with("grid.symmetry", "octant"), "[none, bitant]",
            BOOSTED.with("time.end_ms", 1), "clear of the boundary",
            BINARY.with("star.mass_msun", 1.4), "star.mass_msun",
            BINARY.with("binary.mass_2_msun", "null"), "binary.mass_2_msun or")
        .forEach(
            (scenario, cause) ->
                assertThatThrownBy(() -> modelOf(scenario))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(cause));
  }
}
