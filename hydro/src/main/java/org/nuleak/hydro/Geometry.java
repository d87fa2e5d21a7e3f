package org.nuleak.hydro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.EvolutionSystem;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Stage;
import org.nuleak.mesh.TensorField;
import org.nuleak.mesh.VectorField;

/**
 * The fields that hold the 3+1 metric on which a fluid moves, in Cartesian components and code
 * units. They may be given once or kept up by an earlier system of the mesh, and must be valid in
 * ghost cells. Immutable and thread-safe.
 *
 * @param lapse α, positive
 * @param shift β^i
 * @param metric γ_ij, positive definite
 * @param curvature K_ij, with the sign of ∂_t γ_ij = −2αK_ij + L_β γ_ij
 */
public record Geometry(Field lapse, VectorField shift, TensorField metric, TensorField curvature) {
  /**
   * Returns new fields for a fixed spacetime. They are zero until the initial data set them on all
   * cells, or {@link #flatSpace} does.
   */
  public static Geometry given() {
    return new Geometry(
        Field.of("alp", Field.Role.GIVEN),
        VectorField.of("beta", Field.Role.GIVEN),
        TensorField.of("g", Field.Role.GIVEN),
        TensorField.of("k", Field.Role.GIVEN));
  }

  /** Returns all sixteen fields. */
  public List<Field> fields() {
    List<Field> fields = new ArrayList<>(List.of(lapse));
    fields.addAll(shift.components());
    fields.addAll(metric.components());
    fields.addAll(curvature.components());
    return List.copyOf(fields);
  }

  /** Returns a system that makes the fields of {@link #given} those of Minkowski space. */
  public EvolutionSystem flatSpace() {
    return new EvolutionSystem() {
      @Override
      public List<Field> fields() {
        return Geometry.this.fields();
      }

      @Override
      public void rightHandSide(Block block, Stage stage) {}

      @Override
      public boolean readsGhosts(Field field) {
        return false;
      }

      @Override
      public void prepare(Block block) {
        Arrays.fill(block.values(lapse), 1);
        for (int axis = 0; axis < 3; axis++) {
          Arrays.fill(block.values(metric.component(axis, axis)), 1);
        }
      }
    };
  }
}
