package org.nuleak.eos.internal.nuclear;

import static org.nuleak.core.Constants.ELECTRON_MASS_MEV;

import org.nuleak.core.ComputationException;
import org.nuleak.eos.Range;
import org.nuleak.eos.internal.nuclear.FermiGas.Dispersion;

/**
 * Ideal electrons and positrons of any degeneracy, in equilibrium with photons. Not thread-safe: it
 * starts from its last solution, so that a call near the previous one is quick.
 */
public final class ElectronPhotonGas {
  /**
   * The gas at one density and temperature.
   *
   * @param thermodynamics the sum over electrons, positrons and photons, with rest masses
   * @param chemicalPotential that of the electron with its rest mass, MeV; 0 without net charge
   */
  public record State(Thermodynamics thermodynamics, double chemicalPotential) {}

  /** The baryon densities, in fm⁻³, of the matter for which the gas can be asked. */
  public static final Range BARYONS = new Range(1e-25, 1e3);

  /** The temperatures, MeV, at which the gas can be asked for. */
  public static final Range TEMPERATURES = new Range(1e-6, 1e4);

  private static final double RADIATION_CONSTANT = Math.PI * Math.PI / (15 * FermiGas.HBAR_C_CUBED);
  private static final int MAX_ITERATIONS = 60;

  /** Above this μ/T positrons are lost in rounding. */
  private static final double NO_POSITRONS = 20;

  /** Below this μ/T the net density is taken from linear response, not from a difference. */
  private static final double NEARLY_NEUTRAL = 1e-5;

  private final FermiGas electrons = new FermiGas(Dispersion.RELATIVISTIC);
  private final FermiGas positrons = new FermiGas(Dispersion.RELATIVISTIC);
  private double temperature = Double.NaN;
  private double potential;
  private double positronsPerElectron;
  private double logNetDensity;
  private double potentialByLogDensity;
  private double potentialByTemperature;

  /** The electrons' share of ∂n/∂μ. */
  private double electronShare;

  /** Returns whether the gas can be asked for in matter of this n_b, T and Ye. */
  public static boolean covers(double baryons, double temperature, double electronFraction) {
    return BARYONS.contains(baryons)
        && TEMPERATURES.contains(temperature)
        && Range.UNIT.contains(electronFraction);
  }

  /** Returns the photons' part of the gas: e = 3P = 3Ts/4 = π²T⁴ / (15 (ħc)³). */
  public static Thermodynamics photons(double temperature) {
    double entropy = photonEntropy(temperature);
    double pressure = entropy * temperature / 4;
    return new Thermodynamics(pressure, 3 * pressure, entropy, 0, entropy, 3 * entropy);
  }

  private static double photonEntropy(double temperature) {
    return 4.0 / 3 * RADIATION_CONSTANT * temperature * temperature * temperature;
  }

  /**
   * Returns the gas at a net electron density n_b Ye ≥ 0, in fm⁻³, and a temperature above 0, in
   * MeV.
   */
  public State at(double netDensity, double newTemperature) {
    if (netDensity == 0) {
      setPotential(0, newTemperature);
      return state(0, 0);
    }
    double target = Math.log(netDensity);
    double next = guess(target, newTemperature);
    for (int i = 0; i < MAX_ITERATIONS; i++) {
      setPotential(next, newTemperature);
      double mismatch = target - logNetDensity;
      if (Math.abs(mismatch) < FermiGas.LINEAR_RANGE) {
        return state(netDensity, mismatch);
      }
      next = newtonStep(mismatch);
    }
    throw new ComputationException(
        "no electron gas found at n = " + netDensity + " fm^-3, T = " + newTemperature + " MeV");
  }

  private double guess(double target, double newTemperature) {
    double change = target - logNetDensity;
    double predicted =
        potential
            + potentialByLogDensity * change
            + potentialByTemperature * (newTemperature - temperature);
    boolean near = Math.abs(change) < 0.5 && Math.abs(newTemperature / temperature - 1) < 0.3;
    return near && predicted > 0
        ? predicted
        : Math.hypot(ELECTRON_MASS_MEV, FermiGas.fermiMomentum(Math.exp(target)));
  }

  /** Steps in ln sinh(μ/T), in which ln n is concave, and linear unless the gas is degenerate. */
  private double newtonStep(double mismatch) {
    double ratio = potential / temperature;
    double step = potentialByLogDensity * mismatch;
    if (ratio > NO_POSITRONS && potential + step > NO_POSITRONS * temperature) {
      return potential + step;
    }
    double complement = -Math.expm1(-2 * ratio);
    double logTwiceSinh =
        ratio + Math.log(complement) + step / temperature * (2 - complement) / complement;
    if (logTwiceSinh > NO_POSITRONS) {
      return temperature * logTwiceSinh;
    }
    double sinh = 0.5 * Math.exp(logTwiceSinh);
    return temperature * Math.log1p(sinh + sinh * sinh / (1 + Math.sqrt(1 + sinh * sinh)));
  }

  private void setPotential(double newPotential, double newTemperature) {
    potential = newPotential;
    temperature = newTemperature;
    electrons.setPotential(potential - ELECTRON_MASS_MEV, ELECTRON_MASS_MEV, temperature);
    positronsPerElectron = 0;
    double response = 1 / electrons.potentialByLogDensity;
    if (potential < NO_POSITRONS * temperature) {
      positrons.setPotential(-potential - ELECTRON_MASS_MEV, ELECTRON_MASS_MEV, temperature);
      positronsPerElectron = Math.exp(positrons.logDensity - electrons.logDensity);
      response += positronsPerElectron / positrons.potentialByLogDensity;
    }
    double netPerElectron =
        potential < NEARLY_NEUTRAL * temperature ? potential * response : 1 - positronsPerElectron;
    logNetDensity = electrons.logDensity + Math.log(netPerElectron);
    electronShare = 1 / (electrons.potentialByLogDensity * response);
    potentialByLogDensity = netPerElectron / response;
    potentialByTemperature =
        electronShare * electrons.potentialByTemperature
            - (1 - electronShare) * positrons.potentialByTemperature;
  }

  /** Returns the present state, moved to first order by a small change of ln n. */
  private State state(double netDensity, double mismatch) {
    double electronDensity = Math.exp(electrons.logDensity);
    double positronDensity = electronDensity * positronsPerElectron;
    double photonEntropy = photonEntropy(temperature);
    double bulkModulus = netDensity * potentialByLogDensity;
    double pressure =
        electronDensity * electrons.pressure
            + positronDensity * positrons.pressure
            + photonEntropy * temperature / 4
            + bulkModulus * mismatch;
    double entropy =
        electronDensity * electrons.entropy
            + positronDensity * positrons.entropy
            + photonEntropy
            - netDensity * potentialByTemperature * mismatch;
    double pairEntropy = electrons.potentialByTemperature + positrons.potentialByTemperature;
    double pairResponse = electronDensity * (1 - electronShare) / electrons.potentialByLogDensity;
    double heatCapacity =
        electronDensity * electrons.heatCapacity
            + positronDensity * positrons.heatCapacity
            + temperature * pairResponse * pairEntropy * pairEntropy
            + 3 * photonEntropy;
    double chemicalPotential = potential + potentialByLogDensity * mismatch;
    return new State(
        new Thermodynamics(
            pressure,
            chemicalPotential * netDensity + temperature * entropy - pressure,
            entropy,
            bulkModulus,
            entropy + netDensity * potentialByTemperature,
            heatCapacity),
        chemicalPotential);
  }
}
