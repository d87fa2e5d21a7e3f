package org.nuleak.leakage.internal.modern;

import static java.lang.Math.PI;
import static org.nuleak.leakage.internal.SpeciesIndex.ANUE;
import static org.nuleak.leakage.internal.SpeciesIndex.NUE;
import static org.nuleak.leakage.internal.modern.StandardModel.HBAR_C;
import static org.nuleak.leakage.internal.modern.StandardModel.WEINBERG;
import static org.nuleak.leakage.internal.rates.Arithmetic.square;

import org.nuleak.leakage.internal.paper.NeutrinoPairs;
import org.nuleak.leakage.internal.rates.Medium;
import org.nuleak.leakage.internal.rates.Neutrinos;
import org.nuleak.leakage.internal.rates.Reactants;

/**
 * e⁺ + e⁻ → ν + ν̄ for massless e∓, after Bruenn (1985). The unblocked rates are exact moments of
 * its kernel, in which a neutrino takes more of the electron's energy than of the positron's.
 */
final class ElectronPairs {
  /** c G² in cm³/(MeV² s), as it is usually rounded for this reaction. */
  private static final double STRENGTH = 1.55e-33;

  private static final double PREFACTOR =
      STRENGTH / (9 * square(square(PI)) * PI * square(HBAR_C * HBAR_C * HBAR_C));

  /** p² = (C_V + C_A)² of the electron flavour. */
  private static final double LEFT = square(2 * WEINBERG + 1);

  /** q² = (C_V − C_A)². */
  private static final double RIGHT = square(2 * WEINBERG);

  /** The share of the electron in the energy of a ν_e: (3p² + q²) / (4 (p² + q²)). */
  private static final double SHARE = (3 * LEFT + RIGHT) / (4 * (LEFT + RIGHT));

  private final Reactants reactants;
  private final Medium medium;
  private final NeutrinoPairs pairs;
  private final NeutrinoPairs.Unblocked process;

  ElectronPairs(Reactants reactants) {
    this.reactants = reactants;
    medium = reactants.medium;
    pairs = new NeutrinoPairs(reactants, LEFT + RIGHT, square(2 * WEINBERG - 1) + RIGHT);
    double[] mean = medium.newRow();
    process =
        new NeutrinoPairs.Unblocked(
            medium.newRow(), mean, new double[][] {medium.newRow(), medium.newRow(), mean});
  }

  void emit(Neutrinos present, double[][] rates) {
    update();
    pairs.emit(process, present, rates);
  }

  void absorb(double[][] opacities) {
    update();
    pairs.absorb(process, opacities);
  }

  /** K = c G² T⁸ F₃(η_e) F₃(−η_e) / (9π⁵ (ħc)⁶ n_b); an e∓ that reacts has E/T = F₄/F₃. */
  private void update() {
    double[] electronF3 = reactants.electrons.moment(3);
    double[] positronF3 = reactants.positrons.moment(3);
    for (int s = 0; s < medium.count; s++) {
      double electron = reactants.electrons.moment(4)[s] / electronF3[s];
      double positron = reactants.positrons.moment(4)[s] / positronF3[s];
      process.k()[s] =
          PREFACTOR * NeutrinoPairs.thermalScale(medium, s) * electronF3[s] * positronF3[s];
      process.x()[s] = (electron + positron) / 2;
      process.meanEnergies()[NUE][s] = SHARE * electron + (1 - SHARE) * positron;
      process.meanEnergies()[ANUE][s] = (1 - SHARE) * electron + SHARE * positron;
    }
  }
}
