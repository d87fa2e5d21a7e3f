package org.nuleak.mesh.internal.rows;

import java.util.Map;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Stage;

/** What the mesh's own stages offer to sweeps, beyond the public interface. */
public interface MeshStage extends Stage {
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

  /** Returns the mesh's fields that have formulas in place of stored values. */
  Map<Field, FieldFormulas> fieldFormulas();
}
