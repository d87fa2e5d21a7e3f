package org.nuleak.spacetime;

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
    return named("matter");
  }

  /** Does the same for one of several kinds of matter, whose fields' names start with its own. */
  public static Matter named(String name) {
    return new Matter(
        Field.of(name + "_e", Field.Role.LOCAL),
        VectorField.of(name + "_s", Field.Role.LOCAL),
        TensorField.of(name + "_s", Field.Role.LOCAL));
  }
}
