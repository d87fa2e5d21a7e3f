package org.nuleak.leakage.internal.paper;

import static org.nuleak.leakage.internal.paper.NeutrinoPairs.thermalScale;
import static org.nuleak.leakage.internal.paper.WeakConstants.AXIAL;
import static org.nuleak.leakage.internal.paper.WeakConstants.C;
import static org.nuleak.leakage.internal.paper.WeakConstants.CROSS_SECTION;
import static org.nuleak.leakage.internal.paper.WeakConstants.VECTOR;
import static org.nuleak.leakage.internal.rates.Arithmetic.square;
import static org.nuleak.leakage.internal.rates.Spectrum.HC_CUBED;

import org.nuleak.leakage.internal.rates.Medium;
import org.nuleak.leakage.internal.rates.Neutrinos;
import org.nuleak.leakage.internal.rates.Reactants;
import org.nuleak.leakage.internal.rates.Spectrum;

/** e⁺ + e⁻ → ν + ν̄. */
final class PairAnnihilation {
  private static final double PREFACTOR = CROSS_SECTION * C * square(8 * Math.PI / HC_CUBED) / 36;

  /** C₁ + C₂ of the electron flavour, Eq. (A14). */
  private static final double ELECTRON_COUPLING = square(VECTOR - AXIAL) + square(VECTOR + AXIAL);

  /** C₁ + C₂ of a heavy flavour, below Eq. (A16). */
  private static final double HEAVY_COUPLING = square(VECTOR - AXIAL) + square(VECTOR + AXIAL - 2);

  private final Medium medium;
  private final Spectrum electrons;
  private final Spectrum positrons;
  private final NeutrinoPairs pairs;
  private final double[] rate;
  private final double[] energy;
  private final NeutrinoPairs.Unblocked process;

  PairAnnihilation(Reactants reactants) {
    medium = reactants.medium;
    electrons = reactants.electrons;
    positrons = reactants.positrons;
    pairs = new NeutrinoPairs(reactants, ELECTRON_COUPLING, HEAVY_COUPLING);
    rate = medium.newRow();
    energy = medium.newRow();
    process = new NeutrinoPairs.Unblocked(rate, energy);
  }

  void emit(Neutrinos present, double[][] rates) {
    updateUnblockedRate();
    updateNeutrinoEnergy();
    pairs.emit(process, present, rates);
  }

  void absorb(double[][] opacities) {
    updateUnblockedRate();
    updateNeutrinoEnergy();
    pairs.absorb(process, opacities);
  }

  /** K = (σ₀/m_e²) c (8π/(hc)³)² T⁸ F₃(η_e) F₃(−η_e) / (36 n_b), Eqs. (A13) and (A15). */
  private void updateUnblockedRate() {
    int count = medium.count;
    double[] electronF3 = electrons.moment(3);
    double[] positronF3 = positrons.moment(3);
    for (int s = 0; s < count; s++) {
      rate[s] = PREFACTOR * thermalScale(medium, s) * electronF3[s] * positronF3[s];
    }
  }

  /**
   * x = ½ [F₄(η_e)/F₃(η_e) + F₄(−η_e)/F₃(−η_e)]. Corrected: Eq. (A17) has the ratios upside down,
   * and Eq. (A18) gives each neutrino the energy of the whole pair.
   */
  private void updateNeutrinoEnergy() {
    int count = medium.count;
    double[] electronF3 = electrons.moment(3);
    double[] electronF4 = electrons.moment(4);
    double[] positronF3 = positrons.moment(3);
    double[] positronF4 = positrons.moment(4);
    for (int s = 0; s < count; s++) {
      energy[s] = (electronF4[s] / electronF3[s] + positronF4[s] / positronF3[s]) / 2;
    }
  }
}
