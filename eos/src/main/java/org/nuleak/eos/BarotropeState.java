package org.nuleak.eos;

import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A point on a {@link Barotrope}, in code units, G = c = M☉ = 1. Immutable and thread-safe. */
public final class BarotropeState {
  private final double density;
  private final double pressure;
  private final double specificEnergy;
  private final double pseudoEnthalpy;
  private final double soundSpeedSquared;
  private final double frozenSoundSpeedSquared;
  private final double temperature;
  private final double electronFraction;

  private BarotropeState(Builder values) {
    density = values.density;
    pressure = values.pressure;
    specificEnergy = values.specificEnergy;
    pseudoEnthalpy = values.pseudoEnthalpy;
    soundSpeedSquared = values.soundSpeedSquared;
    frozenSoundSpeedSquared =
        Double.isNaN(values.frozenSoundSpeedSquared)
            ? values.soundSpeedSquared
            : values.frozenSoundSpeedSquared;
    temperature = values.temperature;
    electronFraction = values.electronFraction;
  }

  /** Starts a state at ρ in code units, for those who write their own barotrope. */
  public static Builder at(double density) {
    return new Builder(density);
  }

  /** Returns the rest-mass density ρ, in code units. */
  public double density() {
    return density;
  }

  /** Returns the pressure P, in code units. */
  public double pressure() {
    return pressure;
  }

  /** Returns the specific internal energy ε, in c². */
  public double specificEnergy() {
    return specificEnergy;
  }

  /** Returns the total energy density e = ρ(1 + ε), in code units. */
  public double energyDensity() {
    return density * (1 + specificEnergy);
  }

  /** Returns the pure number H = ∫ dP/(e + P), from the barotrope's least density. */
  public double pseudoEnthalpy() {
    return pseudoEnthalpy;
  }

  /** Returns dP/de along the barotrope, in c². A table may let it exceed 1. */
  public double soundSpeedSquared() {
    return soundSpeedSquared;
  }

  /**
   * Returns dP/de at fixed entropy and Ye, in c², where that is known, and otherwise {@link
   * #soundSpeedSquared()}.
   */
  public double frozenSoundSpeedSquared() {
    return frozenSoundSpeedSquared;
  }

  /** Returns the temperature in MeV; 0 for cold matter. */
  public double temperature() {
    return temperature;
  }

  /** Returns Ye, or NaN if it is not known. */
  public double electronFraction() {
    return electronFraction;
  }

  private double[] values() {
    return new double[] {
      density,
      pressure,
      specificEnergy,
      pseudoEnthalpy,
      soundSpeedSquared,
      frozenSoundSpeedSquared,
      temperature,
      electronFraction
    };
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BarotropeState state && Arrays.equals(values(), state.values());
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values());
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "BarotropeState[rho=%s, P=%s, eps=%s, H=%s, cs2=%s, frozen cs2=%s, T=%s MeV, Ye=%s]",
        Arrays.stream(values()).boxed().toArray());
  }

  /** Collects the values of a state, in the units of its accessors. Not thread-safe. */
  public static final class Builder {
    private final double density;
    private double pressure = Double.NaN;
    private double specificEnergy = Double.NaN;
    private double pseudoEnthalpy = Double.NaN;
    private double soundSpeedSquared = Double.NaN;
    private double frozenSoundSpeedSquared = Double.NaN;
    private double temperature;
    private double electronFraction = Double.NaN;

    private Builder(double density) {
      this.density = density;
    }

    /** Sets P, in code units. */
    public Builder pressure(double value) {
      pressure = value;
      return this;
    }

    /** Sets ε, in c². */
    public Builder specificEnergy(double value) {
      specificEnergy = value;
      return this;
    }

    /** Sets H. */
    public Builder pseudoEnthalpy(double value) {
      pseudoEnthalpy = value;
      return this;
    }

    /** Sets dP/de along the barotrope, in c². */
    public Builder soundSpeedSquared(double value) {
      soundSpeedSquared = value;
      return this;
    }

    /** Sets dP/de at fixed entropy and Ye, in c²; optional, and NaN stands for unknown. */
    public Builder frozenSoundSpeedSquared(double value) {
      frozenSoundSpeedSquared = value;
      return this;
    }

    /** Sets the temperature in MeV; 0 unless set. */
    public Builder temperature(double value) {
      temperature = value;
      return this;
    }

    /** Sets Ye; optional. */
    public Builder electronFraction(double value) {
      electronFraction = value;
      return this;
    }

    /** Returns the state. Numbers that have no default and were not set are NaN. */
    public BarotropeState build() {
      return new BarotropeState(this);
    }
  }
}
