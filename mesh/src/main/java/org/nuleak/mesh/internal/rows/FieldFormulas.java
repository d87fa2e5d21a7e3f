package org.nuleak.mesh.internal.rows;

import org.nuleak.core.InputException;
import org.nuleak.core.internal.rows.Row;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.EvolutionSystem;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Stage;

/**
 * A system that only gives formulas for local fields which others read. The mesh stores no values
 * for such fields: a sweep that reads one evaluates its formula instead.
 */
public interface FieldFormulas extends EvolutionSystem {

  /** Returns the rows of the {@link #fields}, in their order. */
  Row[] on(Cells cells);

  @Override
  default void rightHandSide(Block block, Stage stage) {
    if (!stage.workspace(MeshStage.FORMULAS).containsValue(this)) {
      throw new InputException(
          "The system that computes "
              + fields().get(0)
              + " and its kin on demand must itself be listed in the mesh, not one that wraps it.");
    }
  }

  @Override
  default boolean readsGhosts(Field field) {
    return false;
  }
}
