package org.nuleak.eos;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A state of matter, as a {@link ThermalEos} hands it out. Code units, G = c = M☉ = 1, unless
 * stated. Immutable and thread-safe.
 */
public final class EosState {
  private final double density;
  private final double temperature;
  private final double electronFraction;
  private final double pressure;
  private final double specificEnergy;
  private final double entropy;
  private final double soundSpeedSquared;
  private final @Nullable ChemicalPotentials chemicalPotentials;
  private final @Nullable Composition composition;

  private EosState(Builder builder) {
    density = builder.density;
    temperature = builder.temperature;
    electronFraction = builder.electronFraction;
    pressure = builder.pressure;
    specificEnergy = builder.specificEnergy;
    entropy = builder.entropy;
    soundSpeedSquared = builder.soundSpeedSquared;
    chemicalPotentials = builder.chemicalPotentials;
    composition = builder.composition;
  }

  /** Starts a state at ρ (code units), T (MeV) and Ye, for those who write their own EOS. */
  public static Builder at(double density, double temperature, double electronFraction) {
    return new Builder(density, temperature, electronFraction);
  }

  /** Returns the rest-mass density ρ = m_b n_b, in code units. */
  public double density() {
    return density;
  }

  /** Returns the temperature, MeV. */
  public double temperature() {
    return temperature;
  }

  /** Returns the net number of electrons per baryon. */
  public double electronFraction() {
    return electronFraction;
  }

  /** Returns the pressure, in code units. */
  public double pressure() {
    return pressure;
  }

  /** Returns the specific internal energy ε, in c². */
  public double specificEnergy() {
    return specificEnergy;
  }

  /** Returns the total energy density ρ(1 + ε), in code units. */
  public double energyDensity() {
    return density * (1 + specificEnergy);
  }

  /** Returns h = 1 + ε + P/ρ, in c²; 1 + ε in vacuum. */
  public double specificEnthalpy() {
    return 1 + specificEnergy + (density > 0 ? pressure / density : 0);
  }

  /** Returns the entropy in k_B per baryon, or NaN if the EOS has none. */
  public double entropy() {
    return entropy;
  }

  /** Returns the square of the relativistic sound speed at fixed entropy and Ye, in c². */
  public double soundSpeedSquared() {
    return soundSpeedSquared;
  }

  /** Returns the chemical potentials, if the EOS has them. */
  public Optional<ChemicalPotentials> chemicalPotentials() {
    return Optional.ofNullable(chemicalPotentials);
  }

  /** Returns the composition, if the EOS has one. */
  public Optional<Composition> composition() {
    return Optional.ofNullable(composition);
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "EosState[rho=%.9g, T=%.9g MeV, Ye=%.9g, P=%.9g, eps=%.9g, s=%.9g, cs2=%.9g]",
        density,
        temperature,
        electronFraction,
        pressure,
        specificEnergy,
        entropy,
        soundSpeedSquared);
  }

  /** Collects the values of a state, in the units of its accessors. Not thread-safe. */
  public static final class Builder {
    private final double density;
    private final double temperature;
    private final double electronFraction;
    private double pressure = Double.NaN;
    private double specificEnergy = Double.NaN;
    private double entropy = Double.NaN;
    private double soundSpeedSquared = Double.NaN;
    private @Nullable ChemicalPotentials chemicalPotentials;
    private @Nullable Composition composition;

    private Builder(double density, double temperature, double electronFraction) {
      this.density = density;
      this.temperature = temperature;
      this.electronFraction = electronFraction;
    }

    /** Sets the pressure, in code units. */
    public Builder pressure(double value) {
      pressure = value;
      return this;
    }

    /** Sets ε, in c². */
    public Builder specificEnergy(double value) {
      specificEnergy = value;
      return this;
    }

    /** Sets the entropy, k_B per baryon; optional. */
    public Builder entropy(double value) {
      entropy = value;
      return this;
    }

    /** Sets the square of the relativistic sound speed, in c², from 0 to below 1. */
    public Builder soundSpeedSquared(double value) {
      soundSpeedSquared = value;
      return this;
    }

    /** Sets the chemical potentials; optional. */
    public Builder chemicalPotentials(ChemicalPotentials value) {
      chemicalPotentials = value;
      return this;
    }

    /** Sets the composition; optional. */
    public Builder composition(Composition value) {
      composition = value;
      return this;
    }

    /** Returns the state. Numbers that were not set are NaN. */
    public EosState build() {
      return new EosState(this);
    }
  }
}
