package org.nuleak.leakage.internal.rates;

import static org.nuleak.leakage.internal.SpeciesIndex.ANUE;
import static org.nuleak.leakage.internal.SpeciesIndex.NUE;
import static org.nuleak.leakage.internal.SpeciesIndex.NUX;
import static org.nuleak.leakage.internal.rates.Coefficients.DIFFUSIVE;
import static org.nuleak.leakage.internal.rates.Coefficients.OPACITY;

import org.nuleak.leakage.RateFormulas;
import org.nuleak.leakage.Species;
import org.nuleak.leakage.internal.SpeciesIndex;

/**
 * Evaluates the formulas of Appendix A on the states of a {@link Medium}: opacities, free rates and
 * diffusive rates, into rows laid out by {@link Coefficients}. Scratch of one thread.
 */
public final class RateKernel {
  private static final double ABSORPTION_STRENGTH =
      WeakConstants.CROSS_SECTION * WeakConstants.NUCLEON_COUPLING / 4;
  private static final double DIFFUSION_STRENGTH =
      4 * Math.PI * WeakConstants.C / (WeakConstants.HC_CUBED * WeakConstants.DIFFUSION_GEOMETRY);

  // The Fermi integrals that are needed.
  private static final int[] OPACITY_ORDERS = {4, 5};
  private static final int[] ELECTRON_ORDERS = {3, 4, 5};
  private static final int[] NEUTRINO_ORDERS = {0, 1, 4, 5};
  private static final int[] ALL_ORDERS = {0, 1, 2, 3, 4, 5};

  public final Medium medium;
  public final ReactiveNucleons nucleons;
  public final Emission emission;

  private final Spectrum electrons;
  private final Spectrum positrons;
  private final Spectrum neutrinos;
  private final Spectrum antineutrinos;
  private final Spectrum nonDegenerate;
  private final double[] scratch;

  public RateKernel(RateFormulas formulas, Medium medium) {
    this.medium = medium;
    electrons = new Spectrum(medium.capacity());
    positrons = new Spectrum(medium.capacity());
    neutrinos = new Spectrum(medium.capacity());
    antineutrinos = new Spectrum(medium.capacity());
    nonDegenerate = Spectrum.nonDegenerate(medium.capacity());
    scratch = new double[medium.capacity()];
    nucleons = new ReactiveNucleons(medium, formulas.degenerateDensityCgs());
    emission = new Emission(medium, nucleons, electrons, positrons);
  }

  /**
   * Fills in as many rows as it is given: the opacities alone, or those of a prescription. The
   * equilibrium rates by reaction are left in {@link #emission}.
   */
  public void evaluate(double[][] coefficients) {
    if (coefficients.length <= Coefficients.FREE) {
      setSpectra(OPACITY_ORDERS, OPACITY_ORDERS);
      evaluateOpacities(coefficients);
      return;
    }
    boolean exponential = coefficients.length > Coefficients.UNBLOCKED;
    setSpectra(ELECTRON_ORDERS, exponential ? ALL_ORDERS : NEUTRINO_ORDERS);
    evaluateOpacities(coefficients);
    if (exponential) {
      emission.update(nonDegenerate, nonDegenerate);
      emission.sumInto(coefficients, Coefficients.UNBLOCKED);
      squaredEnergies(NUE, neutrinos, coefficients);
      squaredEnergies(ANUE, antineutrinos, coefficients);
      squaredEnergies(NUX, nonDegenerate, coefficients);
    }
    emission.update(neutrinos, antineutrinos);
    emission.sumInto(coefficients, Coefficients.FREE);
    diffuse(Species.ELECTRON_NEUTRINO, neutrinos, coefficients);
    diffuse(Species.ELECTRON_ANTINEUTRINO, antineutrinos, coefficients);
    diffuse(Species.HEAVY_LEPTON, nonDegenerate, coefficients);
  }

  private void setSpectra(int[] electronOrders, int[] neutrinoOrders) {
    int count = medium.count;
    for (int s = 0; s < count; s++) {
      electrons.eta[s] = medium.electronDegeneracy(s);
      neutrinos.eta[s] = medium.neutrinoDegeneracy(s);
    }
    electrons.setPair(positrons, electronOrders, count);
    neutrinos.setPair(antineutrinos, neutrinoOrders, count);
  }

  /** ζ = 1/(λE²). All species scatter on nucleons and, coherently (∝ N²), on nuclei. */
  private void evaluateOpacities(double[][] coefficients) {
    int count = medium.count;
    double[] scattering = coefficients[OPACITY + NUX];
    for (int s = 0; s < count; s++) {
      double targets = (medium.neutrons[s] + medium.protons[s]) / 4 + medium.coherentNuclei[s] / 16;
      scattering[s] = WeakConstants.CROSS_SECTION * medium.baryonDensity(s) * targets;
    }
    nucleons.update();
    electrons.vacancies(neutrinos, scratch, count);
    addAbsorption(scattering, nucleons.neutrons, scratch, coefficients[OPACITY + NUE]);
    positrons.vacancies(antineutrinos, scratch, count);
    addAbsorption(scattering, nucleons.protons, scratch, coefficients[OPACITY + ANUE]);
  }

  /** Absorption on the reactive nucleons, with the e∓ that it makes blocked. */
  private void addAbsorption(
      double[] scattering, double[] targets, double[] vacancy, double[] opacity) {
    int count = medium.count;
    for (int s = 0; s < count; s++) {
      opacity[s] =
          scattering[s] + ABSORPTION_STRENGTH * medium.baryonDensity(s) * targets[s] * vacancy[s];
    }
  }

  /** R χ² = 4π c g ζ T F₀(η) / ((hc)³ 𝓓 n_b), and Q χ² the same with T² F₁(η). */
  private void diffuse(Species species, Spectrum spectrum, double[][] coefficients) {
    int count = medium.count;
    double strength = DIFFUSION_STRENGTH * species.statisticalWeight();
    double[] opacity = coefficients[OPACITY + SpeciesIndex.of(species)];
    double[] number = coefficients[DIFFUSIVE + Coefficients.number(SpeciesIndex.of(species))];
    double[] energy = coefficients[DIFFUSIVE + Coefficients.energy(SpeciesIndex.of(species))];
    double[] f0 = spectrum.moments[0];
    double[] f1 = spectrum.moments[1];
    for (int s = 0; s < count; s++) {
      double scale = strength * opacity[s] * medium.temperature[s] / medium.baryonDensity(s);
      number[s] = scale * f0[s];
      energy[s] = scale * medium.temperature[s] * f1[s];
    }
  }

  /** ⟨E²⟩ = T² F₄/F₂ by number and T² F₅/F₃ by energy. */
  private void squaredEnergies(int species, Spectrum spectrum, double[][] coefficients) {
    double[] byNumber = coefficients[Coefficients.SQUARED_ENERGY + Coefficients.number(species)];
    double[] byEnergy = coefficients[Coefficients.SQUARED_ENERGY + Coefficients.energy(species)];
    double[][] f = spectrum.moments;
    for (int s = 0; s < medium.count; s++) {
      double square = medium.temperature[s] * medium.temperature[s];
      byNumber[s] = square * (f[4][s] / f[2][s]);
      byEnergy[s] = square * (f[5][s] / f[3][s]);
    }
  }
}
