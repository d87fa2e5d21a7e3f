package org.nuleak.simulation.internal.run;

import java.util.Locale;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.eos.TabulatedEos;
import org.nuleak.mesh.Footprint;
import org.nuleak.mesh.Layout;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Symmetry;
import org.nuleak.simulation.internal.evolution.Physics;
import org.nuleak.simulation.internal.model.GridPlan;
import org.nuleak.simulation.internal.model.Model;
import org.nuleak.simulation.internal.report.Numbers;
import org.nuleak.simulation.internal.scenario.Key;
import org.nuleak.simulation.internal.scenario.Keys;

/** The memory and time that a model needs, found without allocating its grid. */
public final class Cost {
  // Rough core-seconds for one step of one cell of a grid around a star, on a recent processor.
  private static final double FLUID_SECONDS = 1e-6;
  private static final double TABLE_SECONDS = 0.7e-6;
  private static final double LEAKAGE_SECONDS = 0.3e-6;
  private static final double ABSORPTION_SECONDS = 1.5e-6;
  private static final double TRANSPORT_SECONDS = 5e-6;
  private static final double SPACETIME_SECONDS = 2e-6;

  /** No cell takes less; a grid that fails even this is refused before it is cut into blocks. */
  private static final double LEAST_BYTES_A_CELL = 500;

  private final Model model;
  private final Execution execution;

  public Cost(Model model, Execution execution) {
    this.model = model;
    this.execution = execution;
  }

  /** Returns the size of the grid; refuses one that cannot fit, and says what it needs. */
  public Footprint requireMemory() {
    require(LEAST_BYTES_A_CELL * cells(), "over ");
    Footprint footprint = footprint();
    require((double) Math.max(footprint.bytes(), latestFootprint().bytes()), "");
    return footprint;
  }

  private void require(double bytes, String qualifier) {
    Runtime runtime = Runtime.getRuntime();
    double each = bytes / execution.communicator().size();
    if (each > 0.9 * (double) runtime.maxMemory()) {
      throw new InputException(
          "a grid of "
              + Numbers.significant(cells(), 3)
              + " cells needs "
              + qualifier
              + gigabytes(each)
              + " of memory in each process, and Java may use "
              + gigabytes((double) runtime.maxMemory())
              + ": raise grid.spacing_km, use more symmetry or more ranks, or allow more with NULEAK_JAVA_OPTS=-Xmx...");
    }
  }

  private double cells() {
    Symmetry symmetry = model.settings().get(Keys.SYMMETRY);
    double level = 1;
    for (int axis : symmetry.axes()) {
      level *= (symmetry.reflects(axis) ? 1.0 : 2.0) * model.grid().cells();
    }
    return level * model.grid().levels();
  }

  private Footprint footprint() {
    return Mesh.footprint(execution.layout(model), new Physics(model).systems());
  }

  private Footprint latestFootprint() {
    Layout layout =
        model
            .grid()
            .latestLayout(model.settings())
            .threads(execution.threads())
            .communicator(execution.communicator())
            .build();
    return Mesh.footprint(layout, new Physics(model).systems());
  }

  /** Returns a rough estimate of the processor time to the scenario's end, in seconds. */
  public double coreSeconds() {
    return coreSeconds(footprint());
  }

  private double coreSeconds(Footprint footprint) {
    double update =
        FLUID_SECONDS
            + (model.recovery().eos() instanceof TabulatedEos ? TABLE_SECONDS : 0)
            + (model.leakage().isPresent() ? neutrinoSeconds() : 0)
            + (model.evolvesSpacetime() ? SPACETIME_SECONDS : 0);
    return update * (double) footprint.cellUpdatesPerStep() * (double) steps();
  }

  private double neutrinoSeconds() {
    return switch (model.settings().get(Keys.NEUTRINO_SCHEME)) {
      case LEAKAGE -> LEAKAGE_SECONDS;
      case ABSORPTION -> ABSORPTION_SECONDS;
      case M1 -> TRANSPORT_SECONDS;
    };
  }

  private long steps() {
    return model.grid().stepsToReach(model.settings().get(Keys.END));
  }

  /** Describes the initial data, the grid, the memory and the time, in lines for a person. */
  public String describe() {
    Footprint footprint = requireMemory();
    GridPlan grid = model.grid();
    Symmetry symmetry = model.settings().get(Keys.SYMMETRY);
    StringBuilder text = new StringBuilder(model.initial().describe()).append('\n');
    text.append(
        line(
            "grid:   %s, %d cells in %d blocks",
            Key.format(symmetry), footprint.cells(), footprint.blocks()));
    for (int level = 0; level < grid.levels(); level++) {
      text.append(
          line(
              "        level %d: spacing %.4g km out to %.4g km, %d cells",
              level,
              Units.lengthToKm(grid.spacing(level)),
              Units.lengthToKm(grid.extent(level)),
              footprint.cellsByLevel().get(level)));
    }
    text.append(
        line(
            "memory: %s for the grid, %d bytes a cell",
            gigabytes((double) footprint.bytes()), footprint.bytes() / footprint.cells()));
    Footprint latest = latestFootprint();
    if (latest.cells() > footprint.cells()) {
      text.append(
          line(
              "        up to %s, and %.1f times the work a step, after contact or collapse",
              gigabytes((double) latest.bytes()),
              (double) latest.cellUpdatesPerStep() / (double) footprint.cellUpdatesPerStep()));
    }
    int cores =
        model.isOneDimensional() ? 1 : execution.threads() * execution.communicator().size();
    text.append(
        line(
            "time:   %s%d steps; an estimated %.0f s on %d %s, to within a factor of 2",
            model.settings().has(Keys.AFTER_MERGER) || model.settings().has(Keys.AFTER_HORIZON)
                ? "at most "
                : "",
            steps(),
            Math.ceil(coreSeconds(footprint) / cores),
            cores,
            cores == 1 ? "core" : "cores"));
    return text.toString();
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would add a dependency.
  private static String line(String format, Object... values) {
    return String.format(Locale.ROOT, format, values) + "\n";
  }

  private static String gigabytes(double bytes) {
    return Numbers.significant(bytes / 1e9, 3) + " GB";
  }
}
