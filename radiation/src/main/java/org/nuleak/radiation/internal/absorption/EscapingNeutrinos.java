package org.nuleak.radiation.internal.absorption;

import org.nuleak.leakage.Species;
import org.nuleak.mesh.Field;

/**
 * The neutrinos of one species that have leaked out and are on their way, per coordinate volume.
 *
 * @param energy their energy at infinity
 * @param number their number times the baryon mass
 * @param heating what a unit rest mass absorbed of them per proper time, in the last step
 */
record EscapingNeutrinos(Species species, Field energy, Field number, Field heating) {
  static EscapingNeutrinos of(Species species) {
    return new EscapingNeutrinos(
        species,
        Field.of("escaping_energy_" + species.label(), Field.Role.CONSERVED),
        Field.of("escaping_number_" + species.label(), Field.Role.CONSERVED),
        Field.of("heating_" + species.label(), Field.Role.DERIVED));
  }
}
