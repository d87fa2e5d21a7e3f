package org.nuleak.mesh.internal.rows;

import static org.nuleak.core.internal.rows.Indices.symmetric;
import static org.nuleak.core.internal.rows.Indices.vector;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.nuleak.core.internal.rows.GridPoints;
import org.nuleak.core.internal.rows.Offset;
import org.nuleak.core.internal.rows.Row;
import org.nuleak.core.internal.rows.RowKernel;
import org.nuleak.core.internal.rows.RowProgram;
import org.nuleak.core.internal.rows.Store;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.TensorField;
import org.nuleak.mesh.VectorField;
import org.nuleak.mesh.internal.symmetry.SymmetryGroup;

/**
 * The cells of any block of one symmetry, as formulas see them: it reads fields as rows and says
 * where results go. Components that the symmetry makes zero or equal cost nothing. A face counts as
 * the cell above it.
 */
public final class Cells {
  final FieldArrays arrays = new FieldArrays();
  final RowProgram.Builder program = new RowProgram.Builder();
  final Batch batch;
  private final SymmetryGroup symmetry;
  private final Row inverseSpacing;
  private final Row[] coordinates;
  private final Map<Field, FieldFormulas> formulas;
  private final Map<FieldFormulas, Row[]> formulaRows = new HashMap<>();

  /** Starts formulas that will be evaluated on batches of at most so many cells. */
  public Cells(GridKind grid, int batchSize) {
    symmetry = SymmetryGroup.of(grid.symmetry());
    formulas = grid.formulas();
    Batch cells = new Batch(batchSize);
    batch = cells;
    inverseSpacing = Row.uniform(() -> 1 / cells.spacing());
    coordinates =
        vector(
            axis ->
                Row.computedBy(
                    (rows, in, out, length) -> cells.writeCoordinates(axis, rows, out[0])));
  }

  public SymmetryGroup symmetry() {
    return symmetry;
  }

  /** Returns where the current batch lies, for kernels written by hand. */
  public GridPoints points() {
    return batch.points;
  }

  /** Returns a component at an offset from each cell. */
  public Row at(Field field, Offset offset) {
    return symmetry.independent(field).map(own -> arrays.of(own).at(offset)).orElse(Row.ZERO);
  }

  /** Returns a component at each cell, from its stored values or its {@link FieldFormulas}. */
  public Row value(Field field) {
    FieldFormulas source = formulas.get(field);
    if (source == null) {
      return at(field, Offset.NONE);
    }
    Row[] rows = formulaRows.computeIfAbsent(source, first -> first.on(this));
    return symmetry
        .independent(field)
        .map(own -> rows[source.fields().indexOf(own)])
        .orElse(Row.ZERO);
  }

  /** Returns the pointers that a sweep keeps on its block, for kernels written by hand. */
  public FieldArrays arrays() {
    return arrays;
  }

  public Row[] value(VectorField field) {
    return vector(i -> value(field.component(i)));
  }

  public Row[][] value(TensorField field) {
    return symmetric((i, j) -> value(field.component(i, j)));
  }

  public Row coordinate(int axis) {
    return symmetry.hasAxis(axis) ? coordinates[axis] : Row.ZERO;
  }

  /** Returns x/Δ at a distance along x, in cells, from each cell's centre. */
  public Row placeAlongX(double distance) {
    return coordinate(0).times(inverseSpacing).plus(distance);
  }

  public Row inverseSpacing() {
    return inverseSpacing;
  }

  /** Returns one over the time step of the block's level. */
  public Row inverseTimeStep() {
    return Row.uniform(() -> 1 / batch.timeStep());
  }

  /** Returns a field after raising it in place to a floor, and counts the cells raised. */
  public Row floored(Field field, double floor, LongAdder count) {
    Row row = Row.computedBy(new FlooredLoad(batch.points, arrays.of(field), floor, count));
    output((rows, in, out, length) -> {}, row);
    return row;
  }

  /**
   * Returns the stores that set components, given a formula for each of them. The formulas of those
   * that depend on others are not used.
   */
  public List<Store> set(List<Field> components, Function<Field, Row> formula) {
    return stores(components, formula, (field, row) -> arrays.of(field).set(row));
  }

  /** Does the same for stores that add to the rates of components. */
  public List<Store> addToRates(List<Field> components, Function<Field, Row> formula) {
    return stores(components, formula, (field, row) -> arrays.rateOf(field).add(row));
  }

  /**
   * Does the same, faster, for smooth fields in a sweep over all {@link MeshStage#evolvedCells}.
   */
  public List<Store> addToAllRates(List<Field> components, Function<Field, Row> formula) {
    return stores(components, formula, arrays::addEverywhere);
  }

  private List<Store> stores(
      List<Field> components, Function<Field, Row> formula, BiFunction<Field, Row, Store> store) {
    Map<Field, Row> rows = new HashMap<>();
    List<Store> stores = new ArrayList<>();
    for (Field field : components) {
      symmetry
          .independent(field)
          .ifPresent(own -> stores.add(store.apply(field, rows.computeIfAbsent(own, formula))));
    }
    return stores;
  }

  /** Returns the formula of each component of a vector. */
  public static Function<Field, Row> components(Row[] vector) {
    return field -> vector[field.indices().get(0)];
  }

  /** Returns the formula of each component of a tensor. */
  public static Function<Field, Row> components(Row[][] tensor) {
    return field -> tensor[field.indices().get(0)][field.indices().get(1)];
  }

  /** Adds stores that share one {@link Row#fused} loop with their formulas. */
  public void output(List<Store> stores) {
    program.store(stores);
  }

  /** Adds stores that follow all of their formulas, each in a loop of its own. */
  public void outputOneByOne(List<Store> stores) {
    program.storeOneByOne(stores);
  }

  /** Adds a kernel that consumes rows. Outputs run in the order in which they were added. */
  public void output(RowKernel consumer, Row... arguments) {
    program.output(consumer, arguments);
  }
}
