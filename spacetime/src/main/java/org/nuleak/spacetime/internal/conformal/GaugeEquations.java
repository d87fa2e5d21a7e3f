package org.nuleak.spacetime.internal.conformal;

import static org.nuleak.core.internal.rows.Indices.sum;
import static org.nuleak.core.internal.rows.Indices.vector;

import org.nuleak.core.internal.rows.Row;
import org.nuleak.mesh.internal.rows.FieldDerivatives;
import org.nuleak.spacetime.ShiftCondition;
import org.nuleak.spacetime.ShiftCondition.GammaDriver;
import org.nuleak.spacetime.Slicing;

/** The evolution of the lapse and the shift, with ∂₀ = ∂ₜ − βᵏ∂ₖ. */
final class GaugeEquations {
  private final Slice s;

  GaugeEquations(Slice slice) {
    s = slice;
  }

  /** Evolves the gauge fields, given ∂₀Γ̃ⁱ. */
  void evolve(Slicing slicing, ShiftCondition shiftCondition, Row[] connectionRate) {
    s.evolve(s.variables.lapse, lapseRate(slicing));
    if (shiftCondition instanceof GammaDriver driver) {
      evolveGammaDriver(driver, connectionRate);
    } else if (shiftCondition instanceof ShiftCondition.Harmonic) {
      s.evolve(s.variables.shift, harmonicShiftRate());
    }
  }

  /**
   * ∂₀α = −α² f K, with f = 2/α or f = 1 and the evolved trace for K: the family of Bona et al.
   * (1995), and Galeazzi et al. (2013), Eq. (16).
   */
  private Row lapseRate(Slicing slicing) {
    Row alphaSquaredF =
        switch (slicing) {
          case ONE_PLUS_LOG -> s.alpha.value.times(2);
          case HARMONIC -> s.alpha.value.squared();
        };
    return alphaSquaredF.times(s.derivatives.of(s.variables.trace).value).times(-1);
  }

  /**
   * ∂₀βⁱ = ¾ Bⁱ and ∂₀Bⁱ = ∂₀Γ̃ⁱ − ηBⁱ: Galeazzi et al. (2013), Eqs. (17) and (18), without their
   * factor α. The unadvected driver has ∂ₜ for each ∂₀.
   */
  private void evolveGammaDriver(GammaDriver driver, Row[] connectionRate) {
    FieldDerivatives[] b = s.derivatives.of(s.variables.driver);
    Row eta = damping(driver);
    Row[] shiftRate = vector(i -> b[i].value.times(0.75));
    Row[] driverRate = vector(i -> connectionRate[i].minus(eta.times(b[i].value)));
    if (driver.isAdvected()) {
      s.evolve(s.variables.shift, shiftRate);
      s.evolve(s.variables.driver, driverRate);
    } else {
      s.evolveUnadvected(s.variables.shift, shiftRate);
      s.evolveUnadvected(
          s.variables.driver,
          vector(i -> driverRate[i].plus(s.connection[i].advectionAndDissipation)));
    }
  }

  /** η = min(η₀/(1 + r²/R²), 1/Δt). */
  private Row damping(GammaDriver driver) {
    Row radiusSquared = sum(i -> s.cells.coordinate(i).squared());
    double scale = 1 / (driver.falloffRadius() * driver.falloffRadius());
    Row profile = Row.ONE.plus(radiusSquared.times(scale)).reciprocal();
    return profile.times(driver.damping()).min(s.cells.inverseTimeStep());
  }

  /** ∂₀βⁱ = α² γʲᵏΓⁱⱼₖ − α γⁱʲ∂ⱼα, where γʲᵏΓⁱⱼₖ = W²Γ̃ⁱ + W γ̃ⁱʲ∂ⱼW. */
  private Row[] harmonicShiftRate() {
    Row alpha = s.alpha.value;
    Row w = s.w.value;
    Row alphaW = alpha.times(w);
    Row[] gradients =
        s.conformal.raise(vector(j -> alpha.times(s.w.d[j]).minus(w.times(s.alpha.d[j]))));
    return vector(i -> alphaW.times(alphaW.times(s.connection[i].value).plus(gradients[i])));
  }
}
