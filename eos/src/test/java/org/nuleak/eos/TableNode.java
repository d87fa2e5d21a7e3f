package org.nuleak.eos;

import static org.nuleak.core.Constants.NEUTRON_MASS_MEV;

/** One node of a table that a test writes, in MeV and fm. */
interface TableNode {
  double baryons();

  double temperature();

  double fraction();

  double pressure();

  /** Per baryon, with the rest mass. */
  double energy();

  double entropy();

  double neutronPotential();

  double protonPotential();

  double electronPotential();

  double soundSpeedSquared();

  double neutrons();

  double protons();

  double alphas();

  double heavies();

  double massNumber();

  double chargeNumber();

  /** CompOSE's Q1 to Q7. */
  default double[] scaled() {
    double mass = NEUTRON_MASS_MEV;
    double charge = protonPotential() - neutronPotential();
    return new double[] {
      pressure() / baryons(),
      entropy(),
      neutronPotential() / mass - 1,
      charge / mass,
      (electronPotential() + charge) / mass,
      (energy() - temperature() * entropy()) / mass - 1,
      energy() / mass - 1
    };
  }
}
