package org.nuleak.leakage.internal.rates;

import org.nuleak.core.Constants;
import org.nuleak.leakage.internal.Channel;
import org.nuleak.leakage.internal.SpeciesIndex;

/**
 * The escape of neutrinos in equilibrium from opaque matter, in the time 𝓓λτ²/c of Eq. (55), after
 * Rosswog and Liebendörfer (2003). For one thread.
 */
final class Diffusion {
  /** 𝓓. */
  private static final double GEOMETRY = 3;

  private static final double PREFACTOR =
      4 * Math.PI * Constants.SPEED_OF_LIGHT_CM_S / (Spectrum.HC_CUBED * GEOMETRY);

  private final Reactants reactants;
  private final Medium medium;
  private final Neutrinos neutrinos;

  Diffusion(Reactants reactants) {
    this.reactants = reactants;
    medium = reactants.medium;
    neutrinos = reactants.neutrinos;
  }

  /** Writes the diffusive rates times χ² by channel, from ζ by species. */
  void rates(double[][] opacities, double[][] result) {
    for (int species = 0; species < SpeciesIndex.COUNT; species++) {
      rates(
          species,
          opacities[species],
          result[Channel.number(species)],
          result[Channel.energy(species)]);
    }
  }

  /** Rχ² = K F₀(η) and Qχ² = K T F₁(η), with K = 4πc g ζ T / ((hc)³ 𝓓 n_b): Eqs. (A34), (A35). */
  private void rates(int species, double[] zeta, double[] number, double[] energy) {
    int count = medium.count;
    double weighted = PREFACTOR * SpeciesIndex.statisticalWeight(species);
    double[] t = medium.temperature;
    double[] f0 = neutrinos.of(species).moment(0);
    double[] f1 = neutrinos.of(species).moment(1);
    for (int s = 0; s < count; s++) {
      double k = weighted * zeta[s] * t[s] / medium.baryonDensity(s);
      number[s] = k * f0[s];
      energy[s] = k * t[s] * f1[s];
    }
  }

  /** Writes ⟨E²⟩ by channel: weighted by number for R, and by energy for Q. */
  void meanSquaredEnergies(double[][] result) {
    for (int channel = 0; channel < Channel.COUNT; channel++) {
      for (int s = 0; s < medium.count; s++) {
        result[channel][s] = reactants.meanSquaredEnergy(channel, s);
      }
    }
  }
}
