package org.nuleak.eos.internal.nuclear;

/**
 * The thermodynamic state of one component of matter, per fm³ and in MeV. Components add. Density
 * derivatives are at fixed T and electron fraction, temperature derivatives at fixed densities.
 *
 * @param pressure P
 * @param energy the energy density, rest mass included
 * @param entropy the entropy density
 * @param bulkModulus ∂P/∂ln n
 * @param pressureByTemperature ∂P/∂T
 * @param heatCapacity ∂(energy density)/∂T
 */
public record Thermodynamics(
    double pressure,
    double energy,
    double entropy,
    double bulkModulus,
    double pressureByTemperature,
    double heatCapacity) {

  /** Returns the sum of two components that share a volume. */
  public Thermodynamics plus(Thermodynamics other) {
    return new Thermodynamics(
        pressure + other.pressure,
        energy + other.energy,
        entropy + other.entropy,
        bulkModulus + other.bulkModulus,
        pressureByTemperature + other.pressureByTemperature,
        heatCapacity + other.heatCapacity);
  }

  /** Returns what is left when a component is taken away. */
  public Thermodynamics minus(Thermodynamics other) {
    return new Thermodynamics(
        pressure - other.pressure,
        energy - other.energy,
        entropy - other.entropy,
        bulkModulus - other.bulkModulus,
        pressureByTemperature - other.pressureByTemperature,
        heatCapacity - other.heatCapacity);
  }

  /** Returns the free energy density. */
  public double freeEnergy(double temperature) {
    return energy - temperature * entropy;
  }

  /** Returns ∂P/∂ln n at fixed entropy per baryon and electron fraction. */
  public double adiabaticModulus(double temperature) {
    return bulkModulus + temperature * pressureByTemperature * pressureByTemperature / heatCapacity;
  }
}
