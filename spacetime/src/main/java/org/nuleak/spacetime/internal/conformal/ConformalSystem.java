package org.nuleak.spacetime.internal.conformal;

import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import org.nuleak.core.internal.rows.Row;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Mesh;
import org.nuleak.mesh.Stage;
import org.nuleak.mesh.TensorField;
import org.nuleak.mesh.VectorField;
import org.nuleak.mesh.internal.rows.Cells;
import org.nuleak.mesh.internal.rows.GridKind;
import org.nuleak.mesh.internal.rows.MeshStage;
import org.nuleak.mesh.internal.rows.PerThread;
import org.nuleak.mesh.internal.rows.Sweep;
import org.nuleak.spacetime.EvolvedSpacetime;
import org.nuleak.spacetime.InitialData;
import org.nuleak.spacetime.Matter;
import org.nuleak.spacetime.ShiftCondition;
import org.nuleak.spacetime.Slicing;
import org.nuleak.spacetime.WaveExtraction;
import org.nuleak.spacetime.internal.surface.SphereExtraction;

/** Einstein's equations in any {@link Formulation}, as a system of a mesh. Thread-safe. */
public final class ConformalSystem implements EvolvedSpacetime {
  /**
   * The choices that define the equations. The stress-energy tensor is the sum over {@code matter}.
   */
  public record Settings(
      Formulation formulation,
      Slicing slicing,
      ShiftCondition shift,
      double dissipation,
      List<Matter> matter) {}

  private final Variables variables;
  private final List<Field> fields;

  /** Cells in a batch: enough to pay for the calls, few enough to keep the rows in cache. */
  private static final int BATCH = 512;

  private final Settings settings;
  private final PerThread<Sweep> rates;
  private final PerThread<Sweep> algebra;
  private final PerThread<Sweep> constraints;
  private final LongAdder flooredValues = new LongAdder();

  public ConformalSystem(Settings settings) {
    Variables v = new Variables(settings.slicing, settings.shift);
    variables = v;
    List<Field> all = v.all();
    all.addAll(settings.formulation.ownFields());
    for (Matter matter : settings.matter) {
      all.add(matter.energyDensity());
      all.addAll(matter.momentumDensity().components());
      all.addAll(matter.stress().components());
    }
    fields = List.copyOf(all);
    this.settings = settings;
    rates = new PerThread<>(grid -> rates(grid, v, settings));
    algebra =
        new PerThread<>(
            grid ->
                sweep(
                    grid,
                    cells ->
                        AlgebraicConstraints.enforce(
                            cells, v, settings.formulation, flooredValues)));
    constraints =
        new PerThread<>(
            grid ->
                sweep(
                    grid, cells -> new ConstraintEquations(new Slice(cells, v, settings)).store()));
  }

  private static Sweep rates(GridKind grid, Variables variables, Settings settings) {
    return sweep(grid, cells -> evolve(new Slice(cells, variables, settings), settings));
  }

  private static Sweep sweep(GridKind grid, Consumer<Cells> formulas) {
    Cells cells = new Cells(grid, BATCH);
    formulas.accept(cells);
    return new Sweep(cells);
  }

  private static void evolve(Slice slice, Settings settings) {
    EvolutionEquations shared = new EvolutionEquations(slice);
    Variables fields = slice.variables;
    Row[] connectionRate = settings.formulation.connectionRate(slice);
    slice.evolve(fields.conformalMetric, shared.conformalMetricRate());
    slice.evolve(fields.conformalFactor, shared.conformalFactorRate());
    slice.evolve(fields.connection, connectionRate);
    new GaugeEquations(slice).evolve(settings.slicing, settings.shift, connectionRate);
    settings.formulation.evolveScalars(slice);
    slice.evolve(fields.tracelessCurvature, shared.tracelessCurvatureRate());
    slice.storeRates();
  }

  /** Returns the additions and multiplications of the 3D right-hand side a cell. */
  public int operationsPerCell() {
    return rates(GridKind.PLAIN, variables, settings).operationsPerCell();
  }

  @Override
  public void initialise(Block block, InitialData data) {
    new InitialDataWriter(block, data).toConformal(variables);
  }

  @Override
  public Field lapse() {
    return variables.lapse;
  }

  @Override
  public VectorField shift() {
    return variables.shift;
  }

  @Override
  public TensorField metric() {
    return variables.metric;
  }

  @Override
  public TensorField curvature() {
    return variables.curvature;
  }

  @Override
  public Field conformalFactor() {
    return variables.conformalFactor;
  }

  @Override
  public Field hamiltonianConstraint() {
    return variables.hamiltonian;
  }

  @Override
  public VectorField momentumConstraint() {
    return variables.momentum;
  }

  @Override
  public WaveExtraction waveExtraction() {
    TensorField weyl = TensorField.of("weyl", Field.Role.LOCAL);
    return new SphereExtraction(
        variables.metric,
        weyl,
        new PerThread<>(
            grid ->
                sweep(
                    grid,
                    cells ->
                        new WeylEquations(new Slice(cells, variables, settings)).store(weyl))));
  }

  @Override
  public long flooredValues() {
    return flooredValues.sum();
  }

  @Override
  public List<Field> fields() {
    return fields;
  }

  @Override
  public void computeConstraints(Mesh mesh) {
    mesh.forEachBlock(
        (block, stage) -> constraints.on(block, stage).runStencils(block, block.interior(), stage));
  }

  @Override
  public void rightHandSide(Block block, Stage stage) {
    rates.on(block, stage).runStencils(block, MeshStage.of(block, stage).evolvedCells(), stage);
  }

  @Override
  public boolean readsGhosts(Field field) {
    return field.role().isEvolved() && fields.contains(field);
  }

  @Override
  public void derive(Block block, Box cells, Stage stage) {
    algebra.on(block, stage).run(block, cells, stage);
  }
}
