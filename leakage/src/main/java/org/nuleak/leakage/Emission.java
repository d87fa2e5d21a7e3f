package org.nuleak.leakage;

import static org.nuleak.leakage.Species.ANUE;
import static org.nuleak.leakage.Species.NUE;
import static org.nuleak.leakage.Species.NUX;
import static org.nuleak.leakage.WeakConstants.AXIAL;
import static org.nuleak.leakage.WeakConstants.C;
import static org.nuleak.leakage.WeakConstants.CROSS_SECTION;
import static org.nuleak.leakage.WeakConstants.HC_CUBED;
import static org.nuleak.leakage.WeakConstants.VECTOR;

/**
 * The free emission rates of Appendix A, by reaction and species: particles and MeV per second and
 * baryon, in the fluid frame. Scratch of one thread.
 */
final class Emission {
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

  /** The rates of one reaction, laid out as {@link Coefficients#number} and its like say. */
  final double[] capture = new double[Coefficients.CHANNELS];

  final double[] pair = new double[Coefficients.CHANNELS];
  final double[] plasmon = new double[Coefficients.CHANNELS];

  private final Medium medium;
  private final ReactiveNucleons nucleons;
  private final Spectrum electrons;
  private final Spectrum positrons;

  Emission(Medium medium, ReactiveNucleons nucleons, Spectrum electrons, Spectrum positrons) {
    this.medium = medium;
    this.nucleons = nucleons;
    this.electrons = electrons;
    this.positrons = positrons;
  }

  /** Computes all rates, with final states blocked by the given ν_e and ν̄_e. */
  void update(Spectrum neutrinos, Spectrum antineutrinos) {
    capture(NUE, nucleons.protons, electrons, neutrinos);
    capture(ANUE, nucleons.neutrons, positrons, antineutrinos);
    double thermalScale = square(square(square(medium.temperature))) / medium.baryonDensity();
    annihilatePairs(thermalScale, neutrinos);
    decayPlasmons(thermalScale, neutrinos);
  }

  /** Writes the sums over the reactions from an offset on. */
  void sumInto(double[] totals, int offset) {
    for (int channel = 0; channel < Coefficients.CHANNELS; channel++) {
      totals[offset + channel] = capture[channel] + pair[channel] + plasmon[channel];
    }
  }

  /** R = β Y T⁵ F₄(η_e∓) [1 − f_ν], blocked at the mean energy T F₅/F₄ that is carried off. */
  private void capture(int species, double targets, Spectrum captured, Spectrum emitted) {
    double fifthPower = square(square(medium.temperature)) * medium.temperature;
    double rate = CAPTURE_STRENGTH * targets * fifthPower * captured.f4;
    store(capture, species, rate * emitted.vacancy(captured.quadraticMean), captured.quadraticMean);
  }

  /** R ∝ T⁸ F₃(η_e) F₃(−η_e) / n_b; each neutrino takes half of the pair's energy. */
  private void annihilatePairs(double thermalScale, Spectrum neutrinos) {
    double energy = (electrons.linearMean + positrons.linearMean) / 2;
    double rate = PAIR_STRENGTH * thermalScale * electrons.f3 * positrons.f3;
    emitPairs(pair, rate * PAIR_ELECTRON, rate * PAIR_HEAVY, energy, neutrinos);
  }

  /** R ∝ T⁸ γ⁶ exp(−γ) (1 + γ) / n_b, with γ the plasma frequency over T. */
  private void decayPlasmons(double thermalScale, Spectrum neutrinos) {
    double gamma =
        WeakConstants.PLASMA_FREQUENCY * Math.sqrt(Math.PI * Math.PI / 3 + square(electrons.eta));
    double energy = 1 + square(gamma) / (2 * (1 + gamma));
    double plasmons = square(square(gamma) * gamma) * Math.exp(-gamma) * (1 + gamma);
    double rate = PLASMON_STRENGTH * thermalScale * plasmons;
    emitPairs(plasmon, rate * PLASMON_ELECTRON, rate * PLASMON_HEAVY, energy, neutrinos);
  }

  /** Blocks both particles of a ν ν̄ pair at the same energy. Heavy neutrinos have η = 0. */
  private void emitPairs(
      double[] rates, double electronRate, double heavyRate, double energy, Spectrum neutrinos) {
    double boltzmann = Math.exp(-energy);
    double blocked = electronRate * neutrinos.pairVacancy(boltzmann);
    store(rates, NUE, blocked, energy);
    store(rates, ANUE, blocked, energy);
    store(rates, NUX, heavyRate / square(1 + boltzmann), energy);
  }

  private void store(double[] rates, int species, double rate, double energyOverTemperature) {
    rates[Coefficients.number(species)] = rate;
    rates[Coefficients.energy(species)] = rate * (medium.temperature * energyOverTemperature);
  }

  private static double square(double value) {
    return value * value;
  }
}
