package org.nuleak.spacetime.internal.grid;

import static org.nuleak.spacetime.internal.grid.Batch.LANES;
import static org.nuleak.spacetime.internal.grid.Batch.SPECIES;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import org.nuleak.core.internal.rows.Row;
import org.nuleak.core.internal.rows.RowProgram;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.TensorField;
import org.nuleak.mesh.VectorField;

/**
 * The cells of any block, as formulas see them: it reads fields as rows and says where results go.
 * On a radial line it knows that vectors have only an x component, and that symmetric tensors are
 * diagonal with equal yy and zz.
 */
public final class Cells {
  private static final double[] LANE_NUMBERS = IntStream.range(0, LANES).asDoubleStream().toArray();

  final Batch batch;
  final RowProgram.Builder program = new RowProgram.Builder();
  final Map<Field, Port> fields = new LinkedHashMap<>();
  final Map<Field, Port> rates = new LinkedHashMap<>();
  private final Map<Field, Row> loaded = new LinkedHashMap<>();
  private final boolean spherical;

  Cells(Batch batch, boolean spherical) {
    this.batch = batch;
    this.spherical = spherical;
  }

  /** Returns the provider of derivatives that suits these cells. */
  public Derivatives derivatives(VectorField shift, double dissipation) {
    return spherical
        ? new SphericalDerivatives(this, value(shift), dissipation)
        : new CartesianDerivatives(this, value(shift), dissipation);
  }

  public Row value(Field field) {
    Port port = port(field);
    return loaded.computeIfAbsent(
        field, f -> Row.computedBy((rows, in, out, length) -> port.load(rows, out[0])));
  }

  public Row[] value(VectorField field) {
    return Indices.vector(i -> spherical && i > 0 ? Row.ZERO : value(field.component(i)));
  }

  public Row[][] value(TensorField field) {
    if (spherical) {
      return Indices.symmetric(
          (i, j) -> i != j ? Row.ZERO : value(field.component(Math.min(i, 1), Math.min(i, 1))));
    }
    return Indices.symmetric((i, j) -> value(field.component(i, j)));
  }

  /** Returns a field after raising it in place to a floor, and counts the cells raised. */
  public Row floored(Field field, double floor, LongAdder count) {
    Port port = port(field);
    Row row =
        Row.computedBy((rows, in, out, length) -> port.loadFloored(rows, out[0], floor, count));
    program.output((rows, in, out, length) -> {}, row);
    return row;
  }

  public Row coordinate(int axis) {
    return spherical && axis > 0
        ? Row.ZERO
        : Row.computedBy((rows, in, out, length) -> fillCoordinate(axis, rows, out[0]));
  }

  /** Returns one over the time step of the block's level. */
  public Row inverseTimeStep() {
    return uniform(() -> 1 / batch.timeStep);
  }

  Row inverseSpacing() {
    return uniform(() -> 1 / batch.spacing);
  }

  public void store(Field field, Row value) {
    Port port = port(field);
    program.output((rows, in, out, length) -> port.store(rows, in[0]), value);
  }

  public void store(VectorField field, Row[] value) {
    forComponents(field, value, this::store);
  }

  public void store(TensorField field, Row[][] value) {
    forComponents(field, value, this::store);
  }

  public void addRate(Field field, Row rate) {
    Port port = rates.computeIfAbsent(field, f -> new Port(batch));
    program.output((rows, in, out, length) -> port.add(rows, in[0]), rate);
  }

  public void addRate(VectorField field, Row[] rate) {
    forComponents(field, rate, this::addRate);
  }

  public void addRate(TensorField field, Row[][] rate) {
    forComponents(field, rate, this::addRate);
  }

  Port port(Field field) {
    return fields.computeIfAbsent(field, f -> new Port(batch));
  }

  private void forComponents(VectorField field, Row[] rows, BiConsumer<Field, Row> output) {
    for (int i = 0; i < (spherical ? 1 : 3); i++) {
      output.accept(field.component(i), rows[i]);
    }
  }

  private void forComponents(TensorField field, Row[][] rows, BiConsumer<Field, Row> output) {
    for (int i = 0; i < 3; i++) {
      for (int j = i; j < (spherical ? i + 1 : 3); j++) {
        output.accept(field.component(i, j), spherical && i == 2 ? rows[1][1] : rows[i][j]);
      }
    }
  }

  private static Row uniform(DoubleSupplier value) {
    return Row.computedBy(
        (rows, in, out, length) -> Arrays.fill(rows, out[0], out[0] + length, value.getAsDouble()));
  }

  private void fillCoordinate(int axis, double[] rows, int row) {
    double step = axis == 0 ? batch.spacing : 0;
    for (int c = 0; c < batch.chunks; c++) {
      DoubleVector.fromArray(SPECIES, LANE_NUMBERS, 0)
          .mul(step)
          .add(batch.position[axis][c])
          .intoArray(rows, row + c * LANES);
    }
  }
}
