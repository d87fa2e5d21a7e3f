package org.nuleak.spacetime;

import java.util.ArrayList;
import java.util.List;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.TensorField;
import org.nuleak.mesh.VectorField;

/**
 * The fields that hold the stress-energy tensor as the normal observer measures it, with G = c = M☉
 * = 1, indices down and no factor √γ. Another system fills their interior cells. Immutable and
 * thread-safe.
 *
 * @param energyDensity E = nᵃnᵇTₐᵦ
 * @param momentumDensity Sᵢ = −γᵢᵃnᵇTₐᵦ
 * @param stress Sᵢⱼ = γᵢᵃγⱼᵇTₐᵦ
 */
public record Matter(Field energyDensity, VectorField momentumDensity, TensorField stress) {
  /** Returns new local fields, to be handed to both the spacetime and the matter's system. */
  public static Matter create() {
    return new Matter(
        Field.of("matter_e", Field.Role.LOCAL),
        VectorField.of("matter_s", Field.Role.LOCAL),
        TensorField.of("matter_s", Field.Role.LOCAL));
  }

  List<Field> fields() {
    List<Field> fields = new ArrayList<>(List.of(energyDensity));
    fields.addAll(momentumDensity.components());
    fields.addAll(stress.components());
    return fields;
  }
}
