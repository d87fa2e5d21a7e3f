package org.nuleak.eos.internal.nuclear;

import org.nuleak.eos.internal.nuclear.FermiGas.Dispersion;

/**
 * Interacting neutrons and protons of uniform density: the free energy with its first and second
 * derivatives. Energies and potentials leave out the nucleons' rest masses. Densities are per fm³.
 */
abstract class UniformMatter {
  static final int NEUTRON = 0;
  static final int PROTON = 1;

  /** The index of T among the variables, after ln n_n and ln n_p. */
  static final int TEMPERATURE = 2;

  final FermiGas[] gas;
  final double[] density = new double[2];
  final double[] potential = new double[2];

  /** The derivatives of each chemical potential by ln n_n, ln n_p and T. */
  final double[][] potentialBy = new double[2][3];

  double freeEnergy;
  double entropy;
  double entropyByTemperature;

  UniformMatter(Dispersion dispersion) {
    gas = new FermiGas[] {new FermiGas(dispersion), new FermiGas(dispersion)};
  }

  /** Sets all results. Where the model has no such state, the free energy is NaN. */
  abstract void evaluate(double logNeutrons, double logProtons, double temperature);

  final double pressure() {
    return potential[NEUTRON] * density[NEUTRON] + potential[PROTON] * density[PROTON] - freeEnergy;
  }

  /** Returns the derivative of the pressure by one of the three variables (Gibbs-Duhem). */
  final double pressureBy(int variable) {
    return density[NEUTRON] * potentialBy[NEUTRON][variable]
        + density[PROTON] * potentialBy[PROTON][variable]
        + (variable == TEMPERATURE ? entropy : 0);
  }

  /** Returns the derivative of the entropy density by one of the three variables (Maxwell). */
  final double entropyBy(int variable) {
    return variable == TEMPERATURE
        ? entropyByTemperature
        : -density[variable] * potentialBy[variable][TEMPERATURE];
  }

  /** Sets the results to those of the two ideal gases at fixed effective masses. */
  final void startFromIdealGases(double temperature) {
    freeEnergy = 0;
    entropy = 0;
    entropyByTemperature = 0;
    for (int a = NEUTRON; a <= PROTON; a++) {
      freeEnergy += density[a] * gas[a].freeEnergy();
      entropy += density[a] * gas[a].entropy;
      entropyByTemperature += density[a] * gas[a].heatCapacity / temperature;
      potential[a] = gas[a].potential;
      potentialBy[a][a] = gas[a].potentialByLogDensity;
      potentialBy[a][1 - a] = 0;
      potentialBy[a][TEMPERATURE] = gas[a].potentialByTemperature;
    }
  }

  /** Adds the energy density like · (n_n² + n_p²)/2 + unlike · n_n n_p. */
  final void addContactForce(double like, double unlike) {
    for (int a = NEUTRON; a <= PROTON; a++) {
      double field = like * density[a] + unlike * density[1 - a];
      freeEnergy += 0.5 * field * density[a];
      potential[a] += field;
      potentialBy[a][a] += like * density[a];
      potentialBy[a][1 - a] += unlike * density[1 - a];
    }
  }
}
