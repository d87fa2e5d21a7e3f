package org.nuleak.leakage.internal.rates;

import static org.nuleak.leakage.internal.SpeciesIndex.ANUE;
import static org.nuleak.leakage.internal.SpeciesIndex.NUE;
import static org.nuleak.leakage.internal.SpeciesIndex.NUX;
import static org.nuleak.leakage.internal.rates.WeakConstants.AXIAL;
import static org.nuleak.leakage.internal.rates.WeakConstants.C;
import static org.nuleak.leakage.internal.rates.WeakConstants.CROSS_SECTION;
import static org.nuleak.leakage.internal.rates.WeakConstants.HC_CUBED;
import static org.nuleak.leakage.internal.rates.WeakConstants.PLASMA_FREQUENCY;
import static org.nuleak.leakage.internal.rates.WeakConstants.VECTOR;

import org.nuleak.leakage.internal.SpeciesIndex;

/**
 * The free emission rates of Appendix A, by reaction and species: particles and MeV per second and
 * baryon, in the fluid frame. Scratch of one thread.
 */
public final class Emission {
  private static final double CAPTURE_STRENGTH =
      Math.PI * C * WeakConstants.NUCLEON_COUPLING * CROSS_SECTION / HC_CUBED;
  private static final double PAIR_STRENGTH =
      CROSS_SECTION * C * square(8 * Math.PI / HC_CUBED) / 36;
  private static final double PLASMON_STRENGTH =
      square(Math.PI / HC_CUBED) * Math.PI * CROSS_SECTION * C / (3 * WeakConstants.FINE_STRUCTURE);

  // The 4 of the heavy flavours is two flavours times the two particles of each reaction.
  private static final double PAIR_ELECTRON = square(VECTOR - AXIAL) + square(VECTOR + AXIAL);
  private static final double PAIR_HEAVY =
      4 * (square(VECTOR - AXIAL) + square(VECTOR + AXIAL - 2));
  private static final double PLASMON_ELECTRON = square(VECTOR);
  private static final double PLASMON_HEAVY = 4 * square(VECTOR - 1);

  /** The rates of one reaction, by the channels of {@link Coefficients}. */
  public final double[][] capture;

  public final double[][] pair;
  public final double[][] plasmon;

  private final Medium medium;
  private final ReactiveNucleons nucleons;
  private final Spectrum electrons;
  private final Spectrum positrons;

  /** Of the reaction in hand: its rate without couplings and blocking, and a neutrino's E/T. */
  private final double[] rate;

  private final double[] energy;
  private final double[] scratch;

  Emission(Medium medium, ReactiveNucleons nucleons, Spectrum electrons, Spectrum positrons) {
    this.medium = medium;
    this.nucleons = nucleons;
    this.electrons = electrons;
    this.positrons = positrons;
    capture = new double[Coefficients.CHANNELS][medium.capacity()];
    pair = new double[Coefficients.CHANNELS][medium.capacity()];
    plasmon = new double[Coefficients.CHANNELS][medium.capacity()];
    rate = new double[medium.capacity()];
    energy = new double[medium.capacity()];
    scratch = new double[medium.capacity()];
  }

  /** Computes all rates, with final states blocked by the given ν_e and ν̄_e. */
  void update(Spectrum neutrinos, Spectrum antineutrinos) {
    int count = medium.count;
    capture(NUE, nucleons.protons, electrons, neutrinos);
    capture(ANUE, nucleons.neutrons, positrons, antineutrinos);
    annihilatePairs(count);
    emitPairs(pair, PAIR_ELECTRON, PAIR_HEAVY, neutrinos);
    decayPlasmons(count);
    emitPairs(plasmon, PLASMON_ELECTRON, PLASMON_HEAVY, neutrinos);
  }

  /** Writes the sums over the reactions into the rows from an offset on. */
  void sumInto(double[][] totals, int offset) {
    int count = medium.count;
    for (int channel = 0; channel < Coefficients.CHANNELS; channel++) {
      double[] total = totals[offset + channel];
      double[] fromCapture = capture[channel];
      double[] fromPairs = pair[channel];
      double[] fromPlasmons = plasmon[channel];
      for (int s = 0; s < count; s++) {
        total[s] = fromCapture[s] + fromPairs[s] + fromPlasmons[s];
      }
    }
  }

  /** R = β Y T⁵ F₄(η_e∓) [1 − f_ν], blocked at the mean energy T F₅/F₄ that is carried off. */
  private void capture(int species, double[] targets, Spectrum captured, Spectrum emitted) {
    int count = medium.count;
    double[] number = capture[Coefficients.number(species)];
    double[] f4 = captured.moments[4];
    emitted.vacancies(captured, scratch, count);
    for (int s = 0; s < count; s++) {
      double fifthPower = square(square(medium.temperature[s])) * medium.temperature[s];
      number[s] = CAPTURE_STRENGTH * targets[s] * fifthPower * f4[s] * scratch[s];
    }
    carryEnergy(capture, species, captured.meanEnergy);
  }

  /** R ∝ T⁸ F₃(η_e) F₃(−η_e) / n_b; each neutrino takes half of the pair's energy. */
  private void annihilatePairs(int count) {
    double[] electronF3 = electrons.moments[3];
    double[] electronF4 = electrons.moments[4];
    double[] positronF3 = positrons.moments[3];
    double[] positronF4 = positrons.moments[4];
    for (int s = 0; s < count; s++) {
      energy[s] = (electronF4[s] / electronF3[s] + positronF4[s] / positronF3[s]) / 2;
    }
    for (int s = 0; s < count; s++) {
      rate[s] = PAIR_STRENGTH * thermalScale(s) * electronF3[s] * positronF3[s];
    }
  }

  /** R ∝ T⁸ γ⁶ exp(−γ) (1 + γ) / n_b, with γ the plasma frequency over T. */
  private void decayPlasmons(int count) {
    double[] gamma = scratch;
    for (int s = 0; s < count; s++) {
      gamma[s] = PLASMA_FREQUENCY * Math.sqrt(Math.PI * Math.PI / 3 + square(electrons.eta[s]));
      energy[s] = 1 + square(gamma[s]) / (2 * (1 + gamma[s]));
    }
    decay(gamma, rate, count);
    for (int s = 0; s < count; s++) {
      double sixthPower = square(square(gamma[s]) * gamma[s]);
      rate[s] *= PLASMON_STRENGTH * thermalScale(s) * sixthPower * (1 + gamma[s]);
    }
  }

  /** Blocks both particles of a ν ν̄ pair at the same energy. Heavy neutrinos have η = 0. */
  private void emitPairs(
      double[][] rates, double electronCoupling, double heavyCoupling, Spectrum neutrinos) {
    int count = medium.count;
    double[] boltzmann = scratch;
    double[] electronFlavour = rates[Coefficients.number(NUE)];
    double[] heavyFlavours = rates[Coefficients.number(NUX)];
    decay(energy, boltzmann, count);
    for (int s = 0; s < count; s++) {
      electronFlavour[s] = electronCoupling * rate[s] * neutrinos.pairVacancy(s, boltzmann[s]);
    }
    for (int s = 0; s < count; s++) {
      heavyFlavours[s] = heavyCoupling * rate[s] / square(1 + boltzmann[s]);
    }
    System.arraycopy(electronFlavour, 0, rates[Coefficients.number(ANUE)], 0, count);
    for (int species = 0; species < SpeciesIndex.COUNT; species++) {
      carryEnergy(rates, species, energy);
    }
  }

  /** Q = R E. */
  private void carryEnergy(double[][] rates, int species, double[] energyOverTemperature) {
    int count = medium.count;
    double[] number = rates[Coefficients.number(species)];
    double[] carried = rates[Coefficients.energy(species)];
    for (int s = 0; s < count; s++) {
      carried[s] = number[s] * (medium.temperature[s] * energyOverTemperature[s]);
    }
  }

  /** T⁸ / n_b. */
  private double thermalScale(int s) {
    return square(square(square(medium.temperature[s]))) / medium.baryonDensity(s);
  }

  private static void decay(double[] exponents, double[] result, int count) {
    for (int s = 0; s < count; s++) {
      result[s] = Spectrum.boundedExp(-exponents[s]);
    }
  }

  private static double square(double value) {
    return value * value;
  }
}
