package org.nuleak.leakage;

import org.nuleak.core.InputException;
import org.nuleak.eos.ChemicalPotentials;
import org.nuleak.eos.Composition;
import org.nuleak.leakage.internal.Checks;

/**
 * A state given in full, for {@link RateFormulas} without an equation of state. Ye acts only
 * through the potentials and the composition. Immutable and thread-safe.
 *
 * @param densityCgs ρ = m_b n_b in g/cm³, from 1e-20 to 1e25
 * @param temperature T in MeV, from 1e-10 to 1e5
 * @param potentials in MeV, each up to 1e7 in size: μ_e with its rest mass; μ_n and μ_p may share
 *     any offset, but their difference must include the mass gap
 * @param composition mass fractions up to 1, of which negative ones count as 0; Abar and Zbar are
 *     read only if Xh is positive
 * @param baryonMassMev m_b in MeV, from 100 to 1e4
 */
public record Matter(
    double densityCgs,
    double temperature,
    ChemicalPotentials potentials,
    Composition composition,
    double baryonMassMev) {
  private static final double LARGEST = 1e7;

  /** Leaves room for the rounding of tables. */
  private static final double LARGEST_FRACTION = 1.01;

  /**
   * Checks the state.
   *
   * @throws InputException if a number is not finite or out of range
   */
  public Matter {
    Checks.within("rho", densityCgs, 1e-20, 1e25);
    Checks.within("T", temperature, 1e-10, 1e5);
    Checks.within("m_b", baryonMassMev, 100, 1e4);
    Checks.within("mu_e", potentials.electron(), -LARGEST, LARGEST);
    Checks.within("mu_n", potentials.neutron(), -LARGEST, LARGEST);
    Checks.within("mu_p", potentials.proton(), -LARGEST, LARGEST);
    checkFraction("Xn", composition.neutronFraction());
    checkFraction("Xp", composition.protonFraction());
    checkFraction("Xa", composition.alphaFraction());
    checkFraction("Xh", composition.heavyFraction());
    if (composition.heavyFraction() > 0) {
      Checks.within("Abar", composition.heavyMassNumber(), -LARGEST, LARGEST);
      Checks.within("Zbar", composition.heavyChargeNumber(), -LARGEST, LARGEST);
    }
  }

  private static void checkFraction(String name, double value) {
    Checks.require(value <= LARGEST_FRACTION, name, value, "a mass fraction, up to 1");
  }
}
