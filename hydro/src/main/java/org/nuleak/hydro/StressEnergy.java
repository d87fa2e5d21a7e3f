package org.nuleak.hydro;

import java.util.ArrayList;
import java.util.List;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.TensorField;
import org.nuleak.mesh.VectorField;

/**
 * The fields into which a fluid writes the projections of its stress-energy tensor, in code units
 * and without the factor √γ. The atmosphere counts as vacuum. Immutable and thread-safe.
 *
 * @param energy E = ρhW² − p
 * @param momentum S_i = ρhW² v_i
 * @param stress S_ij = ρhW² v_i v_j + p γ_ij
 */
public record StressEnergy(Field energy, VectorField momentum, TensorField stress) {
  /** Returns all ten fields. */
  public List<Field> fields() {
    List<Field> fields = new ArrayList<>(List.of(energy));
    fields.addAll(momentum.components());
    fields.addAll(stress.components());
    return List.copyOf(fields);
  }
}
