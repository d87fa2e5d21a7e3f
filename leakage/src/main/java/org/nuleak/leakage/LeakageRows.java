package org.nuleak.leakage;

import org.nuleak.leakage.internal.Checks;

/**
 * The arrays that a {@link LeakageEvaluator} reads and writes, one state at each index, in code
 * units. This is a view: it copies nothing, and any row can be pointed at an array of yours at no
 * cost. The arrays must be distinct. Not thread-safe.
 */
public final class LeakageRows {
  private double[] density;
  private double[] temperature;
  private double[] electronFraction;
  private SpeciesRows opticalDepths;
  private double[] specificEnergy;
  private double[] properTimeStep;
  private SpeciesRows opacities;
  private SpeciesRows numberLosses;
  private SpeciesRows energyLosses;
  private double[] electronFractionRate;
  private double shieldingLength;

  /** Creates rows of zeros of the given length. */
  public LeakageRows(int length) {
    density = new double[length];
    temperature = new double[length];
    electronFraction = new double[length];
    opticalDepths = SpeciesRows.ofLength(length);
    specificEnergy = new double[length];
    properTimeStep = new double[length];
    opacities = SpeciesRows.ofLength(length);
    numberLosses = SpeciesRows.ofLength(length);
    energyLosses = SpeciesRows.ofLength(length);
    electronFractionRate = new double[length];
  }

  /** Returns the rest-mass densities ρ, in code units. */
  public double[] density() {
    return density;
  }

  /** Uses the array for the rest-mass densities ρ, in code units. */
  public LeakageRows density(double[] values) {
    density = values;
    return this;
  }

  /** Returns the temperatures, MeV. */
  public double[] temperature() {
    return temperature;
  }

  /** Uses the array for the temperatures, MeV. */
  public LeakageRows temperature(double[] values) {
    temperature = values;
    return this;
  }

  /** Returns the electron fractions. */
  public double[] electronFraction() {
    return electronFraction;
  }

  /** Uses the array for the electron fractions. */
  public LeakageRows electronFraction(double[] values) {
    electronFraction = values;
    return this;
  }

  /** Returns the optical depths χ, MeV⁻². */
  public SpeciesRows opticalDepths() {
    return opticalDepths;
  }

  /** Uses the arrays for the optical depths χ, MeV⁻². */
  public LeakageRows opticalDepths(SpeciesRows values) {
    opticalDepths = values;
    return this;
  }

  /** Returns the specific internal energies ε, in c², which only the limiter reads. */
  public double[] specificEnergy() {
    return specificEnergy;
  }

  /** Uses the array for the specific internal energies ε, in c², which only the limiter reads. */
  public LeakageRows specificEnergy(double[] values) {
    specificEnergy = values;
    return this;
  }

  /** Returns the proper times Δτ = α Δt / W of a whole step, which only the limiter reads. */
  public double[] properTimeStep() {
    return properTimeStep;
  }

  /**
   * Uses the array for the proper times Δτ = α Δt / W of a whole step, which only the limiter
   * reads.
   */
  public LeakageRows properTimeStep(double[] values) {
    properTimeStep = values;
    return this;
  }

  /** Returns the opacities ζ, MeV⁻² per code length. */
  public SpeciesRows opacities() {
    return opacities;
  }

  /** Uses the arrays for the opacities ζ, MeV⁻² per code length. */
  public LeakageRows opacities(SpeciesRows values) {
    opacities = values;
    return this;
  }

  /** Returns the neutrinos emitted per baryon and proper time, in code units. */
  public SpeciesRows numberLosses() {
    return numberLosses;
  }

  /** Uses the arrays for the neutrinos emitted per baryon and proper time, in code units. */
  public LeakageRows numberLosses(SpeciesRows values) {
    numberLosses = values;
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
    return this;
  }

  /** Returns the rates dYe/dτ, per code time. */
  public double[] electronFractionRate() {
    return electronFractionRate;
  }

  /** Uses the array for the rates dYe/dτ, per code time. */
  public LeakageRows electronFractionRate(double[] values) {
    electronFractionRate = values;
    return this;
  }

  /** Returns the length ℓ, in code units, with which states shield themselves; 0 unless set. */
  public double shieldingLength() {
    return shieldingLength;
  }

  /**
   * Makes each state's optical depth at least its own ζ ℓ. On a grid, pass half the spacing: a
   * dense cell that sticks out between the rays then cannot radiate as if it were transparent.
   * Where the opacity is resolved, χ is larger than that anyway.
   */
  public LeakageRows shieldingLength(double length) {
    shieldingLength = Checks.notNegative("The shielding length", length);
    return this;
  }
}
