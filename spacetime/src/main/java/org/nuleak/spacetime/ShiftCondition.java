package org.nuleak.spacetime;

import org.nuleak.core.InputException;

/** How the shift evolves. All choices are immutable and thread-safe. */
public sealed interface ShiftCondition {
  /**
   * Returns the Γ-driver whose damping has halved at the radius 20/η.
   *
   * @param damping the positive η at the origin, in 1/M☉; about 2/M for a total mass M
   */
  static ShiftCondition gammaDriver(double damping) {
    return new GammaDriver(damping, 20 / Arguments.positive("damping of the shift", damping));
  }

  /**
   * Returns the same driver with ∂ₜ in place of ∂₀. It leaves a stationary, rotating star as it is.
   * The advection terms would turn the star's azimuthal shift into a radial one.
   */
  static ShiftCondition unadvectedGammaDriver(double damping) {
    return new GammaDriver(
        damping, 20 / Arguments.positive("damping of the shift", damping), false);
  }

  /** Returns the condition that keeps the initial shift. */
  static ShiftCondition frozen() {
    return new Frozen();
  }

  /** Returns the condition that keeps the spatial coordinates harmonic. */
  static ShiftCondition harmonic() {
    return new Harmonic();
  }

  /**
   * The hyperbolic Γ-driver, ∂₀βⁱ = ¾ Bⁱ and ∂₀Bⁱ = ∂₀Γ̃ⁱ − ηBⁱ with ∂₀ = ∂ₜ − βʲ∂ⱼ. To keep coarse
   * levels stable, η = η₀/(1 + r²/R²), and at most one over the level's time step.
   *
   * @param damping η₀ in 1/M☉, zero or more
   * @param falloffRadius the positive R in M☉; infinity gives a uniform η
   * @param isAdvected false for ∂ₜ in place of ∂₀
   */
  record GammaDriver(double damping, double falloffRadius, boolean isAdvected)
      implements ShiftCondition {
    /** Creates the driver with its advection terms. */
    public GammaDriver(double damping, double falloffRadius) {
      this(damping, falloffRadius, true);
    }

    /** Checks the ranges. */
    public GammaDriver {
      if (!(damping >= 0 && Double.isFinite(damping) && falloffRadius > 0)) {
        throw new InputException(
            "The Gamma-driver needs a finite damping >= 0 and a falloff radius > 0, not %s and %s."
                .formatted(damping, falloffRadius));
      }
    }
  }

  /** ∂ₜβⁱ = 0. */
  record Frozen() implements ShiftCondition {}

  /** □xⁱ = 0, for wave tests with {@link Slicing#HARMONIC}. */
  record Harmonic() implements ShiftCondition {}
}
