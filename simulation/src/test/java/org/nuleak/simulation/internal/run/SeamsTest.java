package org.nuleak.simulation.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nuleak.core.InputException;
import org.nuleak.core.Progress;
import org.nuleak.hydro.InitialState;
import org.nuleak.mesh.Communicator;
import org.nuleak.mesh.Symmetry;
import org.nuleak.simulation.internal.initial.Body;
import org.nuleak.simulation.internal.initial.InitialConfiguration;
import org.nuleak.simulation.internal.initial.StaticStar;
import org.nuleak.simulation.internal.initial.StellarMatter;
import org.nuleak.simulation.internal.model.EosCache;
import org.nuleak.simulation.internal.model.Model;
import org.nuleak.simulation.internal.observer.BaryonObserver;
import org.nuleak.simulation.internal.observer.FluidObserver;
import org.nuleak.simulation.internal.observer.Observer;
import org.nuleak.simulation.internal.output.RunFolder;
import org.nuleak.simulation.internal.report.HtmlReport;
import org.nuleak.simulation.internal.scenario.BuiltInScenarios;
import org.nuleak.simulation.internal.scenario.Keys;
import org.nuleak.simulation.internal.scenario.Settings;
import org.nuleak.spacetime.AdmVariables;
import org.nuleak.spacetime.Vector3;

/** Runs with initial data and an observer that the library does not have. */
class SeamsTest {
  private static final Execution ALONE =
      new Execution(1, Communicator.single(), Progress.SILENT, () -> false);
  private static final Settings STAR =
      BuiltInScenarios.find("polytrope-oscillation")
          .orElseThrow()
          .with(Keys.SPACETIME, Keys.SpacetimeKind.FIXED)
          .with(Keys.PERTURBATION, Keys.PerturbationKind.NONE)
          .with(Keys.SYMMETRY, Symmetry.OCTANT)
          .with(Keys.GRID_OUTPUT, Keys.GridExtent.NONE)
          .with(Keys.SPACING, 1.5)
          .with(Keys.END, 0.01);

  private final EosCache cache = new EosCache(Progress.SILENT);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"OCTANT, 1", "BITANT, 2"})
  void twoStarsGetABoxEachAndKeepTheirBaryons(Symmetry symmetry, int boxes) {
    Model model =
        Model.of(
            STAR.with(Keys.SYMMETRY, symmetry).without(Keys.EXTENT).without(Keys.FINEST_EXTENT),
            cache,
            TwoStars::new);
    int finest = model.grid().levels() - 1;
    assertThat(ALONE.layout(model).refinements())
        .filteredOn(box -> box.level() == finest)
        .hasSize(boxes);
    RunFolder run = new RunFolder(folder);
    JsonNode summary = Run.execute(model, run, ALONE, Run.Start.FRESH);
    assertThat(summary.path("stars").asInt()).isEqualTo(2);
    assertThat(summary.has("star")).isFalse();
    // The standard Γ = 2 star has a baryon mass of 1.506 and a central density of 1.28e-3.
    assertThat(run.series(BaryonObserver.MASS).last()).isCloseTo(2 * 1.506, withinPercentage(0.5));
    assertThat(run.series(FluidObserver.CENTRAL_DENSITY).last())
        .isCloseTo(1.28e-3, withinPercentage(2));
    assertThat(run.report()).content().contains("Separation");
  }

  @Test
  void aSymmetryThatTheDataLackIsRefused() {
    assertThatThrownBy(
            () -> Model.of(STAR.with(Keys.SYMMETRY, Symmetry.SPHERICAL), cache, TwoStars::new))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("grid.symmetry is spherical", "none, bitant, octant");
  }

  @Test
  void anObserverOwnsItsSeriesSummaryReportCheckpointAndEnd() {
    Settings line = STAR.with(Keys.SYMMETRY, Symmetry.SPHERICAL);
    RunFolder run = new RunFolder(folder);
    assertThat(countSteps(line, run).path("steps").asInt()).isBetween(1, StepCounter.MOST - 1);
    JsonNode summary = countSteps(line.with(Keys.END, 10.0), run);
    assertThat(summary.path("steps").asInt()).isEqualTo(StepCounter.MOST);
    assertThat(summary.path("counted").asInt()).isEqualTo(StepCounter.MOST);
    assertThat(run.series("counted.").values())
        .startsWith(0)
        .endsWith(StepCounter.MOST)
        .isSorted()
        .doesNotHaveDuplicates();
    assertThat(run.report()).content().contains("Counted " + StepCounter.MOST);
  }

  private JsonNode countSteps(Settings settings, RunFolder run) {
    return Run.execute(
        Model.of(settings, cache),
        run,
        ALONE,
        Run.Start.RESUME,
        (evolution, unused) -> List.of(new StepCounter()));
  }

  private static final class StepCounter implements Observer {
    static final int MOST = 25;

    private int count;

    @Override
    public String name() {
      return "counter";
    }

    @Override
    public void start(JsonNode saved) {
      count = saved.path("count").asInt();
    }

    @Override
    public void afterStep() {
      count++;
    }

    @Override
    public void measure(Map<String, Double> row) {
      row.put("counted.", (double) count);
    }

    @Override
    public void save(ObjectNode state) {
      state.put("count", count);
    }

    @Override
    public double endMs() {
      return count < MOST ? Double.POSITIVE_INFINITY : 0;
    }

    @Override
    public void summarise(ObjectNode summary) {
      summary.put("counted", count);
    }

    @Override
    public void report(HtmlReport html, RunFolder folder, JsonNode summary) {
      html.paragraph("Counted " + count);
    }
  }

  /** A static star at either side of the origin, each in its own half of a fixed spacetime. */
  private record TwoStars(StaticStar star) implements InitialConfiguration {
    private static final double OFFSET = 15;

    TwoStars(Settings settings, StellarMatter matter) {
      this(new StaticStar(settings, matter));
    }

    @Override
    public AdmVariables metricAt(Vector3 position) {
      return star.metricAt(
          new Vector3(Math.abs(position.x()) - OFFSET, position.y(), position.z()));
    }

    @Override
    public InitialState fluidAt(double x, double y, double z) {
      return star.fluidAt(Math.abs(x) - OFFSET, y, z);
    }

    @Override
    public double mass() {
      return 2 * star.mass();
    }

    @Override
    public double baryonMass() {
      return 2 * star.baryonMass();
    }

    @Override
    public double greatestDensity() {
      return star.greatestDensity();
    }

    @Override
    public List<Body> bodies() {
      return Stream.of(-OFFSET, OFFSET)
          .map(x -> new Body(new Vector3(x, 0, 0), star.outerRadius()))
          .toList();
    }

    @Override
    public boolean has(Symmetry symmetry) {
      return symmetry.axes().size() == 3;
    }

    @Override
    public String describe() {
      return "two stars";
    }

    @Override
    public void summarise(ObjectNode summary) {
      summary.put("stars", 2);
    }

    @Override
    public void addOverview(Map<String, Double> rows) {
      rows.put("Separation", 2 * OFFSET);
    }
  }
}
