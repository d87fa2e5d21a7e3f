package org.nuleak.leakage;

import org.nuleak.core.Constants;
import org.nuleak.eos.ChemicalPotentials;
import org.nuleak.eos.Composition;

/** The local state that the rate formulas read, in cgs and MeV. Mutable scratch of one thread. */
final class Medium {
  private static final double MEV_PER_GRAM =
      WeakConstants.C * WeakConstants.C / Constants.ERG_PER_MEV;

  double density;
  double baryonMass;
  double temperature;

  /** μ_e, with the rest mass. */
  double electronPotential;

  /** μ_n − μ_p, with the mass gap. */
  double nucleonPotentialGap;

  double neutrons;
  double protons;
  double alphas;

  /** X_h N²/A of the heavy nuclei. */
  double coherentNuclei;

  void setPotentials(ChemicalPotentials potentials) {
    electronPotential = potentials.electron();
    nucleonPotentialGap = potentials.neutron() - potentials.proton();
  }

  void setComposition(Composition given) {
    setLightParticles(given.neutronFraction(), given.protonFraction(), given.alphaFraction());
    setHeavyNuclei(given.heavyFraction(), given.heavyMassNumber(), given.heavyChargeNumber());
  }

  void setFreeNucleons(double electronFraction) {
    setLightParticles(1 - electronFraction, electronFraction, 0);
    coherentNuclei = 0;
  }

  /** Sets the mass fractions of the light particles. Negative ones count as 0. */
  void setLightParticles(double neutronFraction, double protonFraction, double alphaFraction) {
    neutrons = neutronFraction > 0 ? neutronFraction : 0;
    protons = protonFraction > 0 ? protonFraction : 0;
    alphas = alphaFraction > 0 ? alphaFraction : 0;
  }

  void setHeavyNuclei(double fraction, double massNumber, double chargeNumber) {
    double neutronNumber = massNumber - chargeNumber;
    coherentNuclei =
        fraction > 0 && massNumber > 0 ? fraction * neutronNumber * neutronNumber / massNumber : 0;
  }

  /** n_b, 1/cm³. */
  double baryonDensity() {
    return density * MEV_PER_GRAM / baryonMass;
  }

  /** η of ν_e in weak equilibrium, e⁻ + p ↔ n + ν_e. */
  double neutrinoDegeneracy() {
    return (electronPotential - nucleonPotentialGap) / temperature;
  }

  /** η̂, the difference of the nucleons' degeneracies without their rest masses. */
  double nucleonDegeneracyGap() {
    return (nucleonPotentialGap - Constants.NUCLEON_MASS_GAP_MEV) / temperature;
  }
}
