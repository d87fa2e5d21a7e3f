package org.nuleak.leakage.internal.rates;

import org.nuleak.core.Constants;
import org.nuleak.eos.ChemicalPotentials;
import org.nuleak.eos.Composition;

/** The rows of states that the rate formulas read, in cgs and MeV. Scratch of one thread. */
public final class Medium {
  private static final double MEV_PER_GRAM =
      WeakConstants.C * WeakConstants.C / Constants.ERG_PER_MEV;

  final double baryonMass;
  public final double[] density;
  public final double[] temperature;

  /** μ_e, with the rest mass. */
  final double[] electronPotential;

  /** μ_n − μ_p, with the mass gap. */
  final double[] nucleonPotentialGap;

  public final double[] neutrons;
  public final double[] protons;

  /** Σ X N²/A over α particles and heavy nuclei, which scatter coherently. */
  final double[] coherentNuclei;

  public int count;

  private final double baryonsPerGram;

  public Medium(int capacity, double baryonMass) {
    this.baryonMass = baryonMass;
    baryonsPerGram = MEV_PER_GRAM / baryonMass;
    density = new double[capacity];
    temperature = new double[capacity];
    electronPotential = new double[capacity];
    nucleonPotentialGap = new double[capacity];
    neutrons = new double[capacity];
    protons = new double[capacity];
    coherentNuclei = new double[capacity];
  }

  int capacity() {
    return density.length;
  }

  public void setPotentials(int s, ChemicalPotentials potentials) {
    electronPotential[s] = potentials.electron();
    nucleonPotentialGap[s] = potentials.neutron() - potentials.proton();
  }

  public void setComposition(int s, Composition given) {
    setLightParticles(s, given.neutronFraction(), given.protonFraction(), given.alphaFraction());
    addHeavyNuclei(s, given.heavyFraction(), given.heavyMassNumber(), given.heavyChargeNumber());
  }

  /** Sets the mass fractions, with no heavy nuclei. Negative ones count as 0. */
  void setLightParticles(int s, double neutron, double proton, double alpha) {
    neutrons[s] = neutron > 0 ? neutron : 0;
    protons[s] = proton > 0 ? proton : 0;
    coherentNuclei[s] = alpha > 0 ? alpha : 0;
  }

  void addHeavyNuclei(int s, double fraction, double massNumber, double chargeNumber) {
    if (fraction > 0 && massNumber > 0) {
      double neutronNumber = massNumber - chargeNumber;
      coherentNuclei[s] += fraction * neutronNumber * neutronNumber / massNumber;
    }
  }

  /** n_b, 1/cm³. */
  public double baryonDensity(int s) {
    return density[s] * baryonsPerGram;
  }

  double electronDegeneracy(int s) {
    return electronPotential[s] / temperature[s];
  }

  /** η of ν_e in weak equilibrium, e⁻ + p ↔ n + ν_e. */
  public double neutrinoDegeneracy(int s) {
    return (electronPotential[s] - nucleonPotentialGap[s]) / temperature[s];
  }

  /** η̂, the difference of the nucleons' degeneracies without their rest masses. */
  public double nucleonDegeneracyGap(int s) {
    return (nucleonPotentialGap[s] - Constants.NUCLEON_MASS_GAP_MEV) / temperature[s];
  }
}
