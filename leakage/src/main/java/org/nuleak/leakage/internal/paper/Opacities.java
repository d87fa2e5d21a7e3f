package org.nuleak.leakage.internal.paper;

import static org.nuleak.leakage.internal.SpeciesIndex.ANUE;
import static org.nuleak.leakage.internal.SpeciesIndex.NUE;
import static org.nuleak.leakage.internal.SpeciesIndex.NUX;
import static org.nuleak.leakage.internal.paper.WeakConstants.CROSS_SECTION;
import static org.nuleak.leakage.internal.paper.WeakConstants.NUCLEON_COUPLING;

import org.nuleak.core.FermiIntegrals;
import org.nuleak.leakage.internal.Channel;
import org.nuleak.leakage.internal.ThermalShape;
import org.nuleak.leakage.internal.rates.Medium;
import org.nuleak.leakage.internal.rates.Reactants;
import org.nuleak.leakage.internal.rates.Spectrum;

/** ζ = 1/(λE²) = Σ n σ/E², Eqs. (A32) and (A33). All species scatter; ν_e and ν̄_e are absorbed. */
final class Opacities {
  private static final double ABSORPTION_CROSS_SECTION = CROSS_SECTION * NUCLEON_COUPLING / 4;

  /** F₅/F₄ over F₃/F₂ at η = 0. */
  private static final double REACTION_ENERGY =
      FermiIntegrals.ratio(5, 0) / ThermalShape.MEAN_ENERGY;

  private final Reactants reactants;
  private final Medium medium;

  /** 1 − f of the e∓ that an absorption makes. */
  private final double[] blocking;

  private final double[] energy;

  Opacities(Reactants reactants) {
    this.reactants = reactants;
    medium = reactants.medium;
    blocking = medium.newRow();
    energy = medium.newRow();
  }

  void evaluate(double[][] zeta) {
    scattering(zeta[NUX]);
    blockLepton(reactants.electrons, reactants.neutrinos.nue());
    addAbsorption(zeta[NUX], reactants.nucleons.neutrons, zeta[NUE]);
    blockLepton(reactants.positrons, reactants.neutrinos.anue());
    addAbsorption(zeta[NUX], reactants.nucleons.protons, zeta[ANUE]);
  }

  /** κ = (ζ − ζ_s) ⟨E²⟩ over the equilibrium spectrum of each channel. */
  void absorb(double[][] result) {
    for (int channel = 0; channel < Channel.ELECTRON_FLAVOUR; channel++) {
      int species = Channel.species(channel);
      blockLepton(lepton(species), reactants.neutrinos.of(species));
      for (int s = 0; s < medium.count; s++) {
        result[channel][s] =
            absorption(absorbers(species), s) * reactants.meanSquaredEnergy(channel, s);
      }
    }
  }

  /** κ/⟨E⟩² likewise, with the e∓ blocked at the mean energy of the hotter neutrinos that react. */
  void absorbHotter(double[][] result) {
    for (int s = 0; s < medium.count; s++) {
      double t = medium.temperature[s];
      energy[s] = REACTION_ENERGY * ThermalShape.hotterMeanEnergy(t) / t;
    }
    for (int channel = 0; channel < Channel.ELECTRON_FLAVOUR; channel++) {
      int species = Channel.species(channel);
      lepton(species).blocking(energy, blocking, medium.count);
      for (int s = 0; s < medium.count; s++) {
        result[channel][s] = absorption(absorbers(species), s) * ThermalShape.meanSquare(channel);
      }
    }
  }

  private Spectrum lepton(int species) {
    return species == NUE ? reactants.electrons : reactants.positrons;
  }

  private double[] absorbers(int species) {
    return species == NUE ? reactants.nucleons.neutrons : reactants.nucleons.protons;
  }

  /**
   * ζ_s = (σ₀/m_e²) n_b [(Xn + Xp)/4 + Σ X N²/(16 A)], Eqs. (A26) and (A27). Corrected: a nucleus
   * scatters like N², the square of its neutron number.
   */
  void scattering(double[] result) {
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
      result[s] = scattering[s] + absorption(targets, s);
    }
  }

  private double absorption(double[] targets, int s) {
    return ABSORPTION_CROSS_SECTION * medium.baryonDensity(s) * targets[s] * blocking[s];
  }
}
