package org.nuleak.eos.internal.nuclear;

import static org.nuleak.core.Constants.NEUTRON_MASS_MEV;
import static org.nuleak.eos.internal.nuclear.UniformMatter.NEUTRON;
import static org.nuleak.eos.internal.nuclear.UniformMatter.PROTON;
import static org.nuleak.eos.internal.nuclear.UniformMatter.TEMPERATURE;

/**
 * Nucleons in chemical equilibrium with α particles, which are hard spheres that obey Boltzmann
 * statistics (Lattimer and Swesty 1991, Sec. 2). The variables are ln n_n and ln n_p between the α
 * particles, and T; each array named "…By" holds the derivatives by these three.
 */
final class Vapour {
  /** The volume that an α particle excludes, fm³. */
  static final double ALPHA_VOLUME = 24;

  private static final double ALPHA_BINDING_MEV = 28.3;

  final UniformMatter nucleons;

  /** The densities of neutrons and protons, those in α particles included. */
  final double[] total = new double[2];

  final double[][] totalBy = new double[2][3];
  final double[] logAlphasBy = new double[3];
  final double[] pressureBy = new double[3];
  final double[] entropyBy = new double[3];
  double logAlphas;
  double alphas;
  double pressure;
  double entropy;

  /** The share of the volume that the α particles leave to the nucleons. */
  double freeVolume;

  private double temperature = Double.NaN;
  private double logAlphaQuantumDensity;

  Vapour(UniformMatter nucleons) {
    this.nucleons = nucleons;
  }

  void evaluate(double logNeutrons, double logProtons, double newTemperature) {
    if (newTemperature != temperature) {
      temperature = newTemperature;
      logAlphaQuantumDensity = FermiGas.logQuantumDensity(4 * NEUTRON_MASS_MEV, temperature);
    }
    nucleons.evaluate(logNeutrons, logProtons, temperature);
    double degeneracy =
        (2 * (nucleons.potential[NEUTRON] + nucleons.potential[PROTON])
                + ALPHA_BINDING_MEV
                - ALPHA_VOLUME * nucleons.pressure())
            / temperature;
    logAlphas = logAlphaQuantumDensity + degeneracy;
    alphas = Math.exp(logAlphas);
    freeVolume = 1 - ALPHA_VOLUME * alphas;
    pressure = nucleons.pressure() + alphas * temperature;
    entropy = freeVolume * nucleons.entropy + alphas * (2.5 - degeneracy);
    for (int a = NEUTRON; a <= PROTON; a++) {
      total[a] = freeVolume * nucleons.density[a] + 2 * alphas;
    }
    for (int variable = NEUTRON; variable <= TEMPERATURE; variable++) {
      differentiate(variable, degeneracy);
    }
  }

  private void differentiate(int variable, double degeneracy) {
    double heating = variable == TEMPERATURE ? 1 : 0;
    double degeneracyBy =
        (2 * (nucleons.potentialBy[NEUTRON][variable] + nucleons.potentialBy[PROTON][variable])
                - ALPHA_VOLUME * nucleons.pressureBy(variable)
                - heating * degeneracy)
            / temperature;
    logAlphasBy[variable] = degeneracyBy + heating * 1.5 / temperature;
    double alphasBy = alphas * logAlphasBy[variable];
    pressureBy[variable] =
        nucleons.pressureBy(variable) + alphasBy * temperature + heating * alphas;
    entropyBy[variable] =
        freeVolume * nucleons.entropyBy(variable)
            + alphasBy * (2.5 - degeneracy - ALPHA_VOLUME * nucleons.entropy)
            - alphas * degeneracyBy;
    for (int a = NEUTRON; a <= PROTON; a++) {
      totalBy[a][variable] =
          (a == variable ? freeVolume * nucleons.density[a] : 0)
              + alphasBy * (2 - ALPHA_VOLUME * nucleons.density[a]);
    }
  }

  /** Returns the change of one of the "…By" quantities along a direction in the variables. */
  static double along(double[] derivatives, double neutrons, double protons, double temperature) {
    return derivatives[NEUTRON] * neutrons
        + derivatives[PROTON] * protons
        + derivatives[TEMPERATURE] * temperature;
  }
}
