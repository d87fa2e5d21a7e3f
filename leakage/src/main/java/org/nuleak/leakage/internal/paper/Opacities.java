package org.nuleak.leakage.internal.paper;

import static org.nuleak.leakage.internal.SpeciesIndex.ANUE;
import static org.nuleak.leakage.internal.SpeciesIndex.NUE;
import static org.nuleak.leakage.internal.SpeciesIndex.NUX;
import static org.nuleak.leakage.internal.paper.WeakConstants.CROSS_SECTION;
import static org.nuleak.leakage.internal.paper.WeakConstants.NUCLEON_COUPLING;

import org.nuleak.leakage.internal.rates.Medium;
import org.nuleak.leakage.internal.rates.Reactants;
import org.nuleak.leakage.internal.rates.Spectrum;

/** ζ = 1/(λE²) = Σ n σ/E², Eqs. (A32) and (A33). All species scatter; ν_e and ν̄_e are absorbed. */
final class Opacities {
  private static final double ABSORPTION_CROSS_SECTION = CROSS_SECTION * NUCLEON_COUPLING / 4;

  private final Reactants reactants;
  private final Medium medium;

  /** 1 − f of the e∓ that an absorption makes. */
  private final double[] blocking;

  Opacities(Reactants reactants) {
    this.reactants = reactants;
    medium = reactants.medium;
    blocking = medium.newRow();
  }

  void evaluate(double[][] zeta) {
    scattering(zeta[NUX]);
    blockLepton(reactants.electrons, reactants.neutrinos.nue());
    addAbsorption(zeta[NUX], reactants.nucleons.neutrons, zeta[NUE]);
    blockLepton(reactants.positrons, reactants.neutrinos.anue());
    addAbsorption(zeta[NUX], reactants.nucleons.protons, zeta[ANUE]);
  }

  /**
   * ζ_s = (σ₀/m_e²) n_b [(Xn + Xp)/4 + Σ X N²/(16 A)], Eqs. (A26) and (A27). Corrected: a nucleus
   * scatters like N², the square of its neutron number.
   */
  private void scattering(double[] result) {
    int count = medium.count;
    for (int s = 0; s < count; s++) {
      double targets = (medium.neutrons[s] + medium.protons[s]) / 4 + medium.coherentNuclei[s] / 16;
      result[s] = CROSS_SECTION * medium.baryonDensity(s) * targets;
    }
  }

  /** 1 − f_e∓ at E/T = F₅/F₄ of the neutrino, Eqs. (A30) and (A31). Corrected: η is the e∓'s. */
  private void blockLepton(Spectrum made, Spectrum absorbed) {
    made.blocking(absorbed.reactionEnergy(), blocking, medium.count);
  }

  /**
   * ζ = ζ_s + ¼ (1 + 3g_A²) (σ₀/m_e²) n_b Y [1 − f_e∓], Eqs. (A28) and (A29). Corrected: Y counts
   * only the nucleons that can react, as in the captures.
   */
  private void addAbsorption(double[] scattering, double[] targets, double[] result) {
    int count = medium.count;
    for (int s = 0; s < count; s++) {
      result[s] =
          scattering[s]
              + ABSORPTION_CROSS_SECTION * medium.baryonDensity(s) * targets[s] * blocking[s];
    }
  }
}
