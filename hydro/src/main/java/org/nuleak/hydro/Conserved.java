package org.nuleak.hydro;

import java.util.ArrayList;
import java.util.List;
import org.nuleak.hydro.internal.AngularMomentum;
import org.nuleak.mesh.CellFunction;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.VectorField;

/**
 * The evolved fields of a fluid, in code units. Each includes the factor √γ, so {@link
 * org.nuleak.mesh.Mesh#integrate(Field)} gives its total. Immutable and thread-safe.
 */
public final class Conserved {
  private final Field mass = Field.of("dens", Field.Role.CONSERVED);
  private final VectorField momentum = VectorField.of("scon", Field.Role.CONSERVED);
  private final Field energy = Field.of("tau", Field.Role.CONSERVED);
  private final Field electrons = Field.tracer("Y_e_con", mass);
  private final Field entropy = Field.tracer("entropy_con", mass);
  private final Field repairedMass = Field.of("repaired_dens", Field.Role.CONSERVED);
  private final Field repairedEnergy = Field.of("repaired_tau", Field.Role.CONSERVED);

  Conserved() {}

  /** Returns √γ D = √γ ρW, whose integral is the baryon mass, atmosphere included. */
  public Field mass() {
    return mass;
  }

  /** Returns √γ S_i = √γ ρhW² v_i. */
  public VectorField momentum() {
    return momentum;
  }

  /**
   * Returns √γ (xS_y − ySₓ), whose integral is the fluid's angular momentum about the z axis under
   * any symmetry. In axisymmetry, fluxes and gravity keep it to rounding.
   */
  public CellFunction angularMomentum() {
    return new AngularMomentum(momentum);
  }

  /** Returns √γ τ = √γ (ρhW² − p − D). */
  public Field energy() {
    return energy;
  }

  /** Returns √γ D Ye. */
  public Field electrons() {
    return electrons;
  }

  /** Returns √γ D s, which replaces the energy where gravity's work would swamp the heat. */
  public Field entropy() {
    return entropy;
  }

  /**
   * Returns what the atmosphere and other repairs have added to {@link #mass} in each cell so far;
   * negative if they removed some. Mass minus this changes only by flow through the boundary.
   */
  public Field repairedMass() {
    return repairedMass;
  }

  /** Returns what repairs, the advected entropy among them, have added to {@link #energy}. */
  public Field repairedEnergy() {
    return repairedEnergy;
  }

  /** Returns all of these fields. */
  public List<Field> fields() {
    List<Field> fields = new ArrayList<>(List.of(mass));
    fields.addAll(momentum.components());
    fields.addAll(List.of(energy, electrons, entropy, repairedMass, repairedEnergy));
    return List.copyOf(fields);
  }
}
