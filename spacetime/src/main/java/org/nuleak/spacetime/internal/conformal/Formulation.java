package org.nuleak.spacetime.internal.conformal;

import java.util.List;
import java.util.function.Function;
import org.nuleak.core.internal.rows.Row;
import org.nuleak.mesh.Field;

/**
 * What sets one form of Einstein's equations apart from the others with the same conformal
 * variables. All share the geometry, the equations of W, γ̃ᵢⱼ and Ãᵢⱼ, the gauge and the
 * constraints. Implementations are immutable and thread-safe.
 */
public interface Formulation {
  /**
   * Returns the evolved fields that it adds to the shared {@link Variables}. They start at zero.
   */
  List<Field> ownFields();

  /** Returns K as a linear combination of evolved fields, each as {@code read} gives it. */
  Row meanCurvature(Variables variables, Function<Field, Row> read);

  /** Returns ∂₀Γ̃ⁱ, which drives the shift too. */
  Row[] connectionRate(Slice slice);

  /** Evolves the field that stands for the trace of the curvature, and the {@link #ownFields}. */
  void evolveScalars(Slice slice);
}
