package org.nuleak.eos;

/**
 * The arrays that an {@link EosEvaluator} reads and writes, one state at each index, in code units.
 * This is a view: it copies nothing, and any row can be pointed at an array of yours at no cost.
 * The arrays must be distinct. Not thread-safe.
 */
public final class EosRows {
  private double[] density;
  private double[] temperature;
  private double[] electronFraction;
  private double[] pressure;
  private double[] specificEnergy;
  private double[] soundSpeedSquared;
  private double[] entropy;

  /** Creates rows of the given length; pass 0 if you will supply every array that is used. */
  public EosRows(int length) {
    density = new double[length];
    temperature = new double[length];
    electronFraction = new double[length];
    pressure = new double[length];
    specificEnergy = new double[length];
    soundSpeedSquared = new double[length];
    entropy = new double[length];
  }

  /** Returns the rest-mass densities ρ, in code units. */
  public double[] density() {
    return density;
  }

  /** Uses the array for the rest-mass densities ρ, in code units. */
  public EosRows density(double[] values) {
    density = values;
    return this;
  }

  /** Returns the temperatures, MeV. */
  public double[] temperature() {
    return temperature;
  }

  /** Uses the array for the temperatures, MeV. */
  public EosRows temperature(double[] values) {
    temperature = values;
    return this;
  }

  /** Returns the electron fractions. */
  public double[] electronFraction() {
    return electronFraction;
  }

  /** Uses the array for the electron fractions. */
  public EosRows electronFraction(double[] values) {
    electronFraction = values;
    return this;
  }

  /** Returns the pressures, in code units. */
  public double[] pressure() {
    return pressure;
  }

  /** Uses the array for the pressures, in code units. */
  public EosRows pressure(double[] values) {
    pressure = values;
    return this;
  }

  /** Returns the specific internal energies ε, in c². */
  public double[] specificEnergy() {
    return specificEnergy;
  }

  /** Uses the array for the specific internal energies ε, in c². */
  public EosRows specificEnergy(double[] values) {
    specificEnergy = values;
    return this;
  }

  /** Returns the squares of the sound speed, in c². */
  public double[] soundSpeedSquared() {
    return soundSpeedSquared;
  }

  /** Uses the array for the squares of the sound speed, in c². */
  public EosRows soundSpeedSquared(double[] values) {
    soundSpeedSquared = values;
    return this;
  }

  /** Returns the entropies, k_B per baryon. */
  public double[] entropy() {
    return entropy;
  }

  /** Uses the array for the entropies, k_B per baryon. */
  public EosRows entropy(double[] values) {
    entropy = values;
    return this;
  }
}
