package org.nuleak.eos.internal.nuclear;

import org.nuleak.eos.ChemicalPotentials;
import org.nuleak.eos.Composition;

/** Baryons of a density in fm⁻³, leptons and photons together: what a node of a table holds. */
record Matter(
    double density,
    Thermodynamics thermodynamics,
    ChemicalPotentials potentials,
    Composition composition) {

  /** Returns the Gibbs energy per baryon, MeV. */
  double gibbsEnergy(double temperature) {
    return (thermodynamics.freeEnergy(temperature) + thermodynamics.pressure()) / density;
  }
}
