package org.nuleak.leakage;

import org.nuleak.leakage.internal.Checks;
import org.nuleak.leakage.internal.sources.HostRows;

/**
 * The arrays that a {@link LeakageEvaluator} reads and writes, one state at each index, in code
 * units. This is a view: it copies nothing, and any row can be pointed at an array of yours at no
 * cost. The arrays must be distinct. Not thread-safe.
 */
public final class LeakageRows {
  final HostRows arrays;

  private SpeciesRows opticalDepths;
  private SpeciesRows opacities;
  private SpeciesRows numberLosses;
  private SpeciesRows energyLosses;

  /** Creates rows of zeros of the given length. */
  public LeakageRows(int length) {
    arrays = new HostRows(length);
    opticalDepths = new SpeciesRows(arrays.opticalDepths);
    opacities = new SpeciesRows(arrays.opacities);
    numberLosses = new SpeciesRows(arrays.numberLosses);
    energyLosses = new SpeciesRows(arrays.energyLosses);
  }

  /** Returns the rest-mass densities ρ, in code units. */
  public double[] density() {
    return arrays.density;
  }

  /** Uses the array for the rest-mass densities ρ, in code units. */
  public LeakageRows density(double[] values) {
    arrays.density = values;
    return this;
  }

  /** Returns the temperatures, MeV. */
  public double[] temperature() {
    return arrays.temperature;
  }

  /** Uses the array for the temperatures, MeV. */
  public LeakageRows temperature(double[] values) {
    arrays.temperature = values;
    return this;
  }

  /** Returns the electron fractions. */
  public double[] electronFraction() {
    return arrays.electronFraction;
  }

  /** Uses the array for the electron fractions. */
  public LeakageRows electronFraction(double[] values) {
    arrays.electronFraction = values;
    return this;
  }

  /** Returns the optical depths χ, MeV⁻². */
  public SpeciesRows opticalDepths() {
    return opticalDepths;
  }

  /** Uses the arrays for the optical depths χ, MeV⁻². */
  public LeakageRows opticalDepths(SpeciesRows values) {
    opticalDepths = values;
    arrays.opticalDepths = values.arrays;
    return this;
  }

  /** Returns the specific internal energies ε, in c², which only the limiter reads. */
  public double[] specificEnergy() {
    return arrays.specificEnergy;
  }

  /** Uses the array for the specific internal energies ε, in c², which only the limiter reads. */
  public LeakageRows specificEnergy(double[] values) {
    arrays.specificEnergy = values;
    return this;
  }

  /** Returns the proper times Δτ = α Δt / W of a whole step, which only the limiter reads. */
  public double[] properTimeStep() {
    return arrays.properTimeStep;
  }

  /**
   * Uses the array for the proper times Δτ = α Δt / W of a whole step, which only the limiter
   * reads.
   */
  public LeakageRows properTimeStep(double[] values) {
    arrays.properTimeStep = values;
    return this;
  }

  /** Returns the opacities ζ, MeV⁻² per code length. */
  public SpeciesRows opacities() {
    return opacities;
  }

  /** Uses the arrays for the opacities ζ, MeV⁻² per code length. */
  public LeakageRows opacities(SpeciesRows values) {
    opacities = values;
    arrays.opacities = values.arrays;
    return this;
  }

  /** Returns the neutrinos emitted per baryon and proper time, in code units. */
  public SpeciesRows numberLosses() {
    return numberLosses;
  }

  /** Uses the arrays for the neutrinos emitted per baryon and proper time, in code units. */
  public LeakageRows numberLosses(SpeciesRows values) {
    numberLosses = values;
    arrays.numberLosses = values.arrays;
    return this;
  }

  /** Returns the energies emitted per rest mass and proper time, Q/m_b, in c² per code time. */
  public SpeciesRows energyLosses() {
    return energyLosses;
  }

  /**
   * Uses the arrays for the energies emitted per rest mass and proper time, Q/m_b, in c² per code
   * time.
   */
  public LeakageRows energyLosses(SpeciesRows values) {
    energyLosses = values;
    arrays.energyLosses = values.arrays;
    return this;
  }

  /** Returns the rates dYe/dτ, per code time. */
  public double[] electronFractionRate() {
    return arrays.electronFractionRate;
  }

  /** Uses the array for the rates dYe/dτ, per code time. */
  public LeakageRows electronFractionRate(double[] values) {
    arrays.electronFractionRate = values;
    return this;
  }

  /** Returns the length ℓ, in code units, with which states shield themselves; 0 unless set. */
  public double shieldingLength() {
    return arrays.shieldingLength;
  }

  /**
   * Makes each state's optical depth at least its own ζ ℓ. On a grid, pass half the spacing: a
   * dense cell that sticks out between the rays then cannot radiate as if it were transparent.
   * Where the opacity is resolved, χ is larger than that anyway.
   */
  public LeakageRows shieldingLength(double length) {
    arrays.shieldingLength = Checks.notNegative("The shielding length", length);
    return this;
  }
}
