package org.nuleak.mesh.internal.rows;

import java.util.Map;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Symmetry;

/** What formulas must know of a mesh when they are compiled. */
public record GridKind(Symmetry symmetry, Map<Field, FieldFormulas> formulas) {
  /** Three axes, and values stored for every field. */
  public static final GridKind PLAIN = new GridKind(Symmetry.NONE, Map.of());
}
