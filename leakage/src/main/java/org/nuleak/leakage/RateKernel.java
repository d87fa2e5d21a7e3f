package org.nuleak.leakage;

import static org.nuleak.leakage.Species.ANUE;
import static org.nuleak.leakage.Species.NUE;
import static org.nuleak.leakage.Species.NUX;

import org.nuleak.core.FermiIntegrals;

/**
 * Evaluates the formulas of Appendix A on its {@link Medium}: opacities, free rates and diffusive
 * rates, into an array laid out by {@link Coefficients}. Scratch of one thread.
 */
final class RateKernel {
  private static final double ABSORPTION_STRENGTH = WeakConstants.NUCLEON_COUPLING / 4;
  private static final double DIFFUSION_STRENGTH =
      4 * Math.PI * WeakConstants.C / (WeakConstants.HC_CUBED * WeakConstants.DIFFUSION_GEOMETRY);
  private static final int HEAVY_WEIGHT = Species.HEAVY_LEPTON.statisticalWeight();

  final Medium medium = new Medium();
  final ReactiveNucleons nucleons;
  final Emission emission;

  private final Prescription prescription;
  private final Spectrum electrons = new Spectrum();
  private final Spectrum positrons = new Spectrum();
  private final Spectrum neutrinos = new Spectrum();
  private final Spectrum antineutrinos = new Spectrum();
  private final Spectrum nonDegenerate = Spectrum.nonDegenerate();

  RateKernel(RateFormulas formulas) {
    prescription = formulas.prescription();
    nucleons = new ReactiveNucleons(formulas.degenerateDensityCgs());
    emission = new Emission(medium, nucleons, electrons, positrons);
  }

  /** Fills in all coefficients, and leaves the equilibrium rates in {@link #emission}. */
  void evaluate(double[] coefficients) {
    evaluateOpacities(coefficients);
    if (prescription == Prescription.EXPONENTIAL) {
      emission.update(nonDegenerate, nonDegenerate);
      emission.sumInto(coefficients, Coefficients.UNBLOCKED);
      squaredEnergies(NUE, neutrinos, coefficients);
      squaredEnergies(ANUE, antineutrinos, coefficients);
      squaredEnergies(NUX, nonDegenerate, coefficients);
    }
    emission.update(neutrinos, antineutrinos);
    emission.sumInto(coefficients, Coefficients.FREE);
    double scale = DIFFUSION_STRENGTH * medium.temperature / medium.baryonDensity();
    diffuse(NUE, scale, neutrinos, coefficients);
    diffuse(ANUE, scale, antineutrinos, coefficients);
    diffuse(NUX, HEAVY_WEIGHT * scale, nonDegenerate, coefficients);
  }

  /**
   * Fills in ζ = 1/(λE²) alone: scattering on nucleons, coherent scattering (∝ N²) on α particles
   * and heavy nuclei, and absorption on the reactive nucleons with the e∓ blocked.
   */
  void evaluateOpacities(double[] coefficients) {
    Spectrum.setPair(medium.electronPotential / medium.temperature, electrons, positrons);
    Spectrum.setPair(medium.neutrinoDegeneracy(), neutrinos, antineutrinos);
    nucleons.update(medium);
    double scale = medium.baryonDensity() * WeakConstants.CROSS_SECTION;
    double scattering =
        (medium.neutrons + medium.protons) / 4 + (medium.alphas + medium.coherentNuclei) / 16;
    double onNeutrons = nucleons.neutrons * electrons.vacancy(neutrinos.quadraticMean);
    double onProtons = nucleons.protons * positrons.vacancy(antineutrinos.quadraticMean);
    int first = Coefficients.OPACITY;
    coefficients[first + NUE] = scale * (scattering + ABSORPTION_STRENGTH * onNeutrons);
    coefficients[first + ANUE] = scale * (scattering + ABSORPTION_STRENGTH * onProtons);
    coefficients[first + NUX] = scale * scattering;
  }

  /** R χ² = 4π c g ζ T F₀(η) / ((hc)³ 𝓓 n_b), and Q χ² the same with T² F₁(η). */
  private void diffuse(int species, double scale, Spectrum spectrum, double[] coefficients) {
    double strength = scale * coefficients[Coefficients.OPACITY + species];
    coefficients[Coefficients.DIFFUSIVE + Coefficients.number(species)] = strength * spectrum.f0;
    coefficients[Coefficients.DIFFUSIVE + Coefficients.energy(species)] =
        strength * medium.temperature * spectrum.f1;
  }

  /** ⟨E²⟩ = T² F₄/F₂ by number and T² F₅/F₃ by energy. */
  private void squaredEnergies(int species, Spectrum spectrum, double[] coefficients) {
    double common = medium.temperature * medium.temperature * spectrum.linearMean;
    coefficients[Coefficients.SQUARED_ENERGY + Coefficients.number(species)] =
        common * FermiIntegrals.ratio(3, spectrum.eta);
    coefficients[Coefficients.SQUARED_ENERGY + Coefficients.energy(species)] =
        common * spectrum.quadraticMean;
  }
}
