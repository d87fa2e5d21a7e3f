package org.nuleak.spacetime.internal.conformal;

import org.nuleak.mesh.Block;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.TensorField;
import org.nuleak.mesh.VectorField;
import org.nuleak.spacetime.AdmVariables;
import org.nuleak.spacetime.InitialData;
import org.nuleak.spacetime.SymmetricTensor;
import org.nuleak.spacetime.Vector3;

/** Writes initial data, given as ADM variables, into the fields of a block. */
public final class InitialDataWriter {
  /** The step of the differences that give Γ̃ⁱ, in cells. Their error is far below the grid's. */
  private static final double DIFFERENCE_STEP = 1.0 / 16;

  private final Block block;
  private final InitialData data;

  public InitialDataWriter(Block block, InitialData data) {
    this.block = block;
    this.data = data;
  }

  /** Work on one cell, given its place in the block's arrays and in space. */
  @FunctionalInterface
  public interface CellAction {
    void at(int index, Vector3 position, AdmVariables values);
  }

  public void forEach(Box cells, CellAction action) {
    cells.forEach(
        (i, j, k) -> {
          Vector3 x =
              new Vector3(block.coordinate(0, i), block.coordinate(1, j), block.coordinate(2, k));
          action.at(block.index(i, j, k), x, data.at(x));
        });
  }

  /** Sets the evolved variables that all formulations share, apart from Bⁱ. */
  public void toConformal(Variables fields) {
    if (!fields.shift.component(0).role().isEvolved()) {
      forEach(block.allCells(), (index, position, adm) -> set(fields.shift, index, adm.shift()));
    }
    forEach(
        block.interior(),
        (index, position, adm) -> {
          SymmetricTensor metric = adm.metric();
          double wSquared = 1 / Math.cbrt(metric.determinant());
          double traceK = metric.inverse().dot(adm.curvature());
          set(fields.conformalFactor, index, Math.sqrt(wSquared));
          set(fields.conformalMetric, index, metric.times(wSquared));
          set(fields.trace, index, traceK);
          set(
              fields.tracelessCurvature,
              index,
              adm.curvature().plus(metric.times(-traceK / 3)).times(wSquared));
          set(fields.connection, index, connection(position));
          set(fields.lapse, index, adm.lapse());
          set(fields.shift, index, adm.shift());
        });
  }

  /** Γ̃ⁱ = −∂ⱼγ̃ⁱʲ. */
  private Vector3 connection(Vector3 position) {
    double step = DIFFERENCE_STEP * block.spacing();
    double[] connection = new double[3];
    for (int j = 0; j < 3; j++) {
      SymmetricTensor near = change(position, j, step);
      SymmetricTensor far = change(position, j, 2 * step);
      for (int i = 0; i < 3; i++) {
        connection[i] -= (8 * near.component(i, j) - far.component(i, j)) / (12 * step);
      }
    }
    return Vector3.of(i -> connection[i]);
  }

  private SymmetricTensor change(Vector3 position, int axis, double distance) {
    Vector3 offset = Vector3.of(i -> i == axis ? distance : 0);
    return inverseConformalMetric(position.plus(offset))
        .plus(inverseConformalMetric(position.minus(offset)).times(-1));
  }

  private SymmetricTensor inverseConformalMetric(Vector3 x) {
    SymmetricTensor metric = data.at(x).metric();
    // Scaling by a component first makes the result exactly δⁱʲ for conformally flat data.
    double unit = metric.component(0, 0);
    SymmetricTensor scaled = SymmetricTensor.of((i, j) -> metric.component(i, j) / unit);
    return scaled.inverse().times(Math.cbrt(scaled.determinant()));
  }

  public void set(Field field, int index, double value) {
    block.values(field)[index] = value;
  }

  public void set(VectorField field, int index, Vector3 value) {
    for (int i = 0; i < 3; i++) {
      set(field.component(i), index, value.component(i));
    }
  }

  public void set(TensorField field, int index, SymmetricTensor value) {
    for (int i = 0; i < 3; i++) {
      for (int j = i; j < 3; j++) {
        set(field.component(i, j), index, value.component(i, j));
      }
    }
  }
}
