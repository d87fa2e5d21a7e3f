package org.nuleak.leakage.internal.paper;

import static org.nuleak.leakage.internal.SpeciesIndex.ANUE;
import static org.nuleak.leakage.internal.SpeciesIndex.NUE;
import static org.nuleak.leakage.internal.paper.WeakConstants.C;
import static org.nuleak.leakage.internal.paper.WeakConstants.CROSS_SECTION;
import static org.nuleak.leakage.internal.paper.WeakConstants.NUCLEON_COUPLING;
import static org.nuleak.leakage.internal.rates.Arithmetic.square;
import static org.nuleak.leakage.internal.rates.Spectrum.HC_CUBED;

import org.nuleak.leakage.internal.Channel;
import org.nuleak.leakage.internal.rates.Medium;
import org.nuleak.leakage.internal.rates.Neutrinos;
import org.nuleak.leakage.internal.rates.Reactants;
import org.nuleak.leakage.internal.rates.Spectrum;

/** e⁻ + p → n + ν_e and e⁺ + n → p + ν̄_e, after Bruenn (1985). */
final class Captures {
  /** β = πc (1 + 3g_A²) (σ₀/m_e²) / (hc)³, Eq. (A6). */
  private static final double BETA = Math.PI * C * NUCLEON_COUPLING * CROSS_SECTION / HC_CUBED;

  private final Reactants reactants;
  private final Medium medium;

  /** 1 − f of the neutrino that a capture makes. */
  private final double[] blocking;

  Captures(Reactants reactants) {
    this.reactants = reactants;
    medium = reactants.medium;
    blocking = medium.newRow();
  }

  void emit(Neutrinos present, double[][] rates) {
    capture(reactants.electrons, reactants.nucleons.protons, present.nue(), NUE, rates);
    capture(reactants.positrons, reactants.nucleons.neutrons, present.anue(), ANUE, rates);
  }

  /**
   * The neutrino takes the e∓'s mean energy T F₅/F₄, and is blocked there: Eqs. (A9) and (A10),
   * with the sign of η_ν corrected.
   */
  private void capture(
      Spectrum captured, double[] targets, Spectrum made, int species, double[][] rates) {
    double[] x = captured.reactionEnergy();
    made.blocking(x, blocking, medium.count);
    numberRate(captured, targets, rates[Channel.number(species)]);
    EnergyRate.fromNumberRate(medium, x, species, rates);
  }

  /** R = β Y T⁵ F₄(±η_e) [1 − f_ν], Eqs. (A3) and (A5). Corrected: Y is of protons for e⁻. */
  private void numberRate(Spectrum captured, double[] targets, double[] result) {
    int count = medium.count;
    double[] t = medium.temperature;
    double[] f4 = captured.moment(4);
    for (int s = 0; s < count; s++) {
      double t5 = square(square(t[s])) * t[s];
      result[s] = BETA * targets[s] * t5 * f4[s] * blocking[s];
    }
  }
}
