package org.nuleak.eos;

/**
 * Chemical potentials in MeV, each with its particle's rest mass. Immutable and thread-safe.
 *
 * @param electron μ_e
 * @param neutron μ_n
 * @param proton μ_p
 */
public record ChemicalPotentials(double electron, double neutron, double proton) {
  /** Returns μ_e + μ_p − μ_n in MeV, which vanishes in neutrino-free β-equilibrium. */
  public double electronNeutrino() {
    return electron + proton - neutron;
  }
}
