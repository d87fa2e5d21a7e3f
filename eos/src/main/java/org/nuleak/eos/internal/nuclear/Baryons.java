package org.nuleak.eos.internal.nuclear;

import static org.nuleak.core.Constants.NEUTRON_MASS_MEV;
import static org.nuleak.core.Constants.PROTON_MASS_MEV;
import static org.nuleak.eos.internal.nuclear.UniformMatter.NEUTRON;
import static org.nuleak.eos.internal.nuclear.UniformMatter.PROTON;

import org.nuleak.eos.ChemicalPotentials;
import org.nuleak.eos.Composition;

/** The baryons in one phase, with rest masses. The chemical potentials are in MeV. */
record Baryons(
    Conditions at,
    Thermodynamics thermodynamics,
    double neutronPotential,
    double protonPotential,
    Composition composition) {

  /** Takes the chemical potentials from the vapour, with which everything is in equilibrium. */
  Baryons(Conditions at, Thermodynamics thermodynamics, Vapour vapour, Composition composition) {
    this(
        at,
        thermodynamics,
        vapour.nucleons.potential[NEUTRON] + NEUTRON_MASS_MEV,
        vapour.nucleons.potential[PROTON] + PROTON_MASS_MEV,
        composition);
  }

  /** Returns the energy density that Euler's relation gives for a pressure and entropy density. */
  static double energy(Conditions at, Vapour vapour, double pressure, double entropy) {
    return at.restEnergy()
        + (vapour.nucleons.potential[NEUTRON] * at.densityOf(NEUTRON)
            + vapour.nucleons.potential[PROTON] * at.densityOf(PROTON)
            + at.temperature() * entropy
            - pressure);
  }

  double freeEnergy() {
    return thermodynamics.freeEnergy(at.temperature());
  }

  /** Adds the leptons that make the matter neutral, and photons. */
  Matter with(ElectronPhotonGas gas) {
    ElectronPhotonGas.State leptons = gas.at(at.densityOf(PROTON), at.temperature());
    return new Matter(
        at.density(),
        thermodynamics.plus(leptons.thermodynamics()),
        new ChemicalPotentials(leptons.chemicalPotential(), neutronPotential, protonPotential),
        composition);
  }
}
