package org.nuleak.eos;

import org.nuleak.core.InputException;
import org.nuleak.eos.internal.math.RisingRoot;

/**
 * An equation of state in density, temperature and electron fraction. Code units, G = c = M☉ = 1,
 * with temperatures in MeV. Implementations are immutable and thread-safe.
 *
 * <p>Within its ranges an EOS guarantees 0 ≤ P ≤ ρ(1 + ε), 0 ≤ cs² &lt; 1, and ε rising with T.
 * Outside them the methods here throw; the {@link #evaluator()} clamps instead.
 *
 * <p>An EOS of your own needs its name, mass and ranges, and {@link #atTemperature}. Override the
 * rest for speed.
 */
public interface ThermalEos {
  /** Returns a short name for messages and reports. */
  String name();

  /** Returns the formal baryon mass m_b in MeV, which defines ρ = m_b n_b and the zero of ε. */
  double baryonMassMev();

  /** Returns the valid rest-mass densities, in code units. */
  Range densityRange();

  /** Returns the valid temperatures, MeV. */
  Range temperatureRange();

  /** Returns the valid electron fractions. */
  Range electronFractionRange();

  /**
   * Returns the state at ρ (code units), T (MeV) and Ye.
   *
   * @throws InputException if an argument is outside its range
   */
  EosState atTemperature(double density, double temperature, double electronFraction);

  /**
   * Returns the valid specific energies, in c², at ρ (code units) and Ye: those of the least and
   * greatest temperature.
   *
   * @throws InputException if an argument is outside its range
   */
  default Range specificEnergyRange(double density, double electronFraction) {
    Range temperatures = temperatureRange();
    return new Range(
        atTemperature(density, temperatures.min(), electronFraction).specificEnergy(),
        Double.isInfinite(temperatures.max())
            ? Double.POSITIVE_INFINITY
            : atTemperature(density, temperatures.max(), electronFraction).specificEnergy());
  }

  /**
   * Returns the state at ρ (code units), ε (c²) and Ye.
   *
   * @throws InputException if an argument is outside its range
   */
  default EosState atSpecificEnergy(
      double density, double specificEnergy, double electronFraction) {
    double energy = Validity.specificEnergy(this, density, specificEnergy, electronFraction);
    double temperature =
        RisingRoot.find(
            t -> atTemperature(density, t, electronFraction).specificEnergy() - energy,
            temperatureRange().min(),
            temperatureRange().max());
    return atTemperature(density, temperature, electronFraction);
  }

  /**
   * Returns a new evaluator for hot loops, to be used by one thread. Those of this library's
   * analytic and tabulated EOS allocate nothing; the default one calls the methods above.
   */
  default EosEvaluator evaluator() {
    return new StateByStateEvaluator(this);
  }
}
