package org.nuleak.mesh.internal.rows;

import java.util.Map;
import java.util.function.Supplier;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Stage;

/** What the mesh's own stages offer to sweeps, beyond the public interface. */
public interface MeshStage {
  /**
   * The key of a workspace that the mesh fills in, and that so passes through any wrapper of its
   * stage: the fields that have formulas in place of stored values.
   */
  Supplier<Map<Field, FieldFormulas>> FORMULAS = () -> Map.of();

  /** Returns the mesh's own stage, or does the same through the public methods of any other. */
  static MeshStage of(Block block, Stage stage) {
    return stage instanceof MeshStage own ? own : new Wrapped(block, stage);
  }

  /** A stage that a user has put around the mesh's. */
  record Wrapped(Block block, Stage stage) implements MeshStage {
    @Override
    public double[] rateSoFar(Field field) {
      return stage.rate(field);
    }

    @Override
    public double[] rateToReplace(Field field) {
      return stage.rate(field);
    }

    @Override
    public Box evolvedCells() {
      return block.interior();
    }

    @Override
    public boolean isInterpolated() {
      return stage.cause() == Stage.Cause.PROLONGATION;
    }
  }

  /** Returns the rate of a field so far, to be read only. */
  double[] rateSoFar(Field field);

  /**
   * Returns the array for a field's rate, which the caller must set on all of {@link
   * #evolvedCells}. It may be that of {@link #rateSoFar}.
   */
  double[] rateToReplace(Field field);

  /**
   * Returns the interior without the layers in which a boundary condition gives the rates of smooth
   * fields.
   */
  Box evolvedCells();

  /**
   * Returns whether the cells to derive come from the coarser level: ghosts, or new cells of a
   * regrid.
   */
  boolean isInterpolated();
}
