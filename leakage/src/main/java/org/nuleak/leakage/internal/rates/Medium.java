package org.nuleak.leakage.internal.rates;

import org.nuleak.core.Constants;
import org.nuleak.eos.ChemicalPotentials;
import org.nuleak.eos.Composition;

/** The rows of states that the rate formulas read, in cgs and MeV. For one thread. */
public final class Medium {
  private static final double MEV_PER_GRAM =
      Constants.SPEED_OF_LIGHT_CM_S * Constants.SPEED_OF_LIGHT_CM_S / Constants.ERG_PER_MEV;

  public final double baryonMass;
  public final double[] density;
  public final double[] temperature;

  /** μ_e, with the rest mass. */
  public final double[] electronPotential;

  /** μ_n − μ_p, with the mass gap. */
  public final double[] nucleonPotentialGap;

  /** The mass fraction Xn of free neutrons. */
  public final double[] neutrons;

  /** The mass fraction Xp of free protons. */
  public final double[] protons;

  /** Σ X N²/A over α particles and heavy nuclei, which scatter coherently. */
  public final double[] coherentNuclei;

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

  /** Returns a row of zeros, with a place for each state. */
  public double[] newRow() {
    return new double[capacity()];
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

  /** η_e = μ_e / T. */
  double electronDegeneracy(int s) {
    return electronPotential[s] / temperature[s];
  }

  /** η_νe = (μ_e + μ_p − μ_n) / T in weak equilibrium: Eq. (44), with the sign of μ_p corrected. */
  public double neutrinoDegeneracy(int s) {
    return (electronPotential[s] - nucleonPotentialGap[s]) / temperature[s];
  }

  /** η̂ = (μ_n − μ_p − (m_n − m_p)) / T of Eq. (A8). Corrected: without the rest masses. */
  public double nucleonDegeneracyGap(int s) {
    return (nucleonPotentialGap[s] - Constants.NUCLEON_MASS_GAP_MEV) / temperature[s];
  }
}
