package org.nuleak.leakage;

import org.nuleak.core.InputException;
import org.nuleak.eos.ChemicalPotentials;
import org.nuleak.eos.Composition;

/**
 * A state given in full, for {@link RateFormulas} without an equation of state. Ye acts only
 * through the potentials and the composition. Immutable.
 *
 * @param densityCgs ρ = m_b n_b in g/cm³, above 0
 * @param temperature T in MeV, above 0
 * @param potentials μ_e with its rest mass; μ_n and μ_p may share any offset, but their difference
 *     must include the mass gap
 * @param composition mass fractions up to 1, of which negative ones count as 0; Abar and Zbar are
 *     read only if Xh is positive
 * @param baryonMassMev m_b in MeV, above 0
 */
public record Matter(
    double densityCgs,
    double temperature,
    ChemicalPotentials potentials,
    Composition composition,
    double baryonMassMev) {
  /** Leaves room for the rounding of tables. */
  private static final double LARGEST_FRACTION = 1.01;

  /**
   * Checks the state.
   *
   * @throws InputException if a number is not finite or out of range
   */
  public Matter {
    Checks.positive("rho", densityCgs);
    Checks.positive("T", temperature);
    Checks.positive("m_b", baryonMassMev);
    Checks.finite("mu_e", potentials.electron());
    Checks.finite("mu_n", potentials.neutron());
    Checks.finite("mu_p", potentials.proton());
    checkFraction("Xn", composition.neutronFraction());
    checkFraction("Xp", composition.protonFraction());
    checkFraction("Xa", composition.alphaFraction());
    checkFraction("Xh", composition.heavyFraction());
    if (composition.heavyFraction() > 0) {
      Checks.finite("Abar", composition.heavyMassNumber());
      Checks.finite("Zbar", composition.heavyChargeNumber());
    }
  }

  private static void checkFraction(String name, double value) {
    Checks.require(value <= LARGEST_FRACTION, name, value, "a mass fraction, up to 1");
  }
}
