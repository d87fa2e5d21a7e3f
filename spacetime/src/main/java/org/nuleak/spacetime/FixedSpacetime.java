package org.nuleak.spacetime;

import java.util.ArrayList;
import java.util.List;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Field.Role;
import org.nuleak.mesh.Stage;
import org.nuleak.mesh.TensorField;
import org.nuleak.mesh.VectorField;
import org.nuleak.spacetime.internal.conformal.InitialDataWriter;

/**
 * A spacetime that does not evolve: the Cowling approximation. It fills each block as the mesh
 * creates it, so it needs no initialisation. Immutable and thread-safe.
 */
public final class FixedSpacetime implements Spacetime {
  private final Field lapse = Field.of("alp", Role.GIVEN);
  private final VectorField shift = VectorField.of("beta", Role.GIVEN);
  private final TensorField metric = TensorField.of("g", Role.GIVEN);
  private final TensorField curvature = TensorField.of("k", Role.GIVEN);
  private final InitialData data;

  /** Creates the spacetime that keeps the given slice for all time. */
  public FixedSpacetime(InitialData data) {
    this.data = data;
  }

  @Override
  public Field lapse() {
    return lapse;
  }

  @Override
  public VectorField shift() {
    return shift;
  }

  @Override
  public TensorField metric() {
    return metric;
  }

  @Override
  public TensorField curvature() {
    return curvature;
  }

  @Override
  public List<Field> fields() {
    List<Field> fields = new ArrayList<>(List.of(lapse));
    fields.addAll(shift.components());
    fields.addAll(metric.components());
    fields.addAll(curvature.components());
    return List.copyOf(fields);
  }

  @Override
  public void prepare(Block block) {
    InitialDataWriter cells = new InitialDataWriter(block, data);
    cells.forEach(
        block.allCells(),
        (index, position, values) -> {
          cells.set(lapse, index, values.lapse());
          cells.set(shift, index, values.shift());
          cells.set(metric, index, values.metric());
          cells.set(curvature, index, values.curvature());
        });
  }

  @Override
  public void rightHandSide(Block block, Stage stage) {}

  @Override
  public boolean readsGhosts(Field field) {
    return false;
  }
}
