package org.nuleak.leakage.internal.paper;

import static java.lang.Math.PI;
import static org.nuleak.leakage.internal.paper.NeutrinoPairs.thermalScale;
import static org.nuleak.leakage.internal.paper.WeakConstants.C;
import static org.nuleak.leakage.internal.paper.WeakConstants.CROSS_SECTION;
import static org.nuleak.leakage.internal.paper.WeakConstants.VECTOR;
import static org.nuleak.leakage.internal.rates.Arithmetic.expOfMinus;
import static org.nuleak.leakage.internal.rates.Arithmetic.square;
import static org.nuleak.leakage.internal.rates.Spectrum.HC_CUBED;

import org.nuleak.leakage.internal.rates.Medium;
import org.nuleak.leakage.internal.rates.Neutrinos;
import org.nuleak.leakage.internal.rates.Reactants;
import org.nuleak.leakage.internal.rates.Spectrum;

/** The decay of a transverse plasmon into ν + ν̄. */
public final class PlasmonDecay {
  /** α_f, rounded as in the paper. */
  private static final double FINE_STRUCTURE = 1 / 137.036;

  /** f_p of Eq. (A23). */
  private static final double PLASMA_FREQUENCY = 5.565e-2;

  private static final double PREFACTOR =
      square(PI / HC_CUBED) * PI * CROSS_SECTION * C / (3 * FINE_STRUCTURE);

  /** C_V² of the electron flavour, Eq. (A21). */
  private static final double ELECTRON_COUPLING = square(VECTOR);

  /** (C_V − 1)² of a heavy flavour, Eq. (A22). */
  private static final double HEAVY_COUPLING = square(VECTOR - 1);

  private final Medium medium;
  private final Spectrum electrons;
  private final NeutrinoPairs pairs;
  private final double[] gamma;
  private final double[] expOfMinusGamma;
  private final double[] rate;
  private final double[] energy;
  private final NeutrinoPairs.Unblocked process;

  public PlasmonDecay(Reactants reactants) {
    medium = reactants.medium;
    electrons = reactants.electrons;
    pairs = new NeutrinoPairs(reactants, ELECTRON_COUPLING, HEAVY_COUPLING);
    gamma = medium.newRow();
    expOfMinusGamma = medium.newRow();
    rate = medium.newRow();
    energy = medium.newRow();
    process = new NeutrinoPairs.Unblocked(rate, energy);
  }

  public void emit(Neutrinos present, double[][] rates) {
    update();
    pairs.emit(process, present, rates);
  }

  public void absorb(double[][] opacities) {
    update();
    pairs.absorb(process, opacities);
  }

  private void update() {
    updatePlasmaFrequency();
    updateUnblockedRate();
    updateNeutrinoEnergy();
  }

  /** γ = ħω_p/T = f_p √(π²/3 + η_e²), Eq. (A23). */
  private void updatePlasmaFrequency() {
    int count = medium.count;
    double[] eta = electrons.degeneracy();
    for (int s = 0; s < count; s++) {
      gamma[s] = PLASMA_FREQUENCY * Math.sqrt(PI * PI / 3 + square(eta[s]));
    }
  }

  /** K = π³ (σ₀/m_e²) c T⁸ γ⁶ (1 + γ) exp(−γ) / (3 α_f (hc)⁶ n_b), Eq. (A21). */
  private void updateUnblockedRate() {
    int count = medium.count;
    expOfMinus(gamma, expOfMinusGamma, count);
    for (int s = 0; s < count; s++) {
      double gamma6 = square(square(gamma[s]) * gamma[s]);
      rate[s] = PREFACTOR * thermalScale(medium, s) * gamma6 * (1 + gamma[s]) * expOfMinusGamma[s];
    }
  }

  /** x = 1 + γ² / (2 (1 + γ)), Eqs. (A24) and (A25). */
  private void updateNeutrinoEnergy() {
    int count = medium.count;
    for (int s = 0; s < count; s++) {
      energy[s] = 1 + square(gamma[s]) / (2 * (1 + gamma[s]));
    }
  }
}
