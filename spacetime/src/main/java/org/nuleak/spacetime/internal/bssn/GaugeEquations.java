package org.nuleak.spacetime.internal.bssn;

import static org.nuleak.spacetime.internal.grid.Indices.sum;
import static org.nuleak.spacetime.internal.grid.Indices.vector;

import org.nuleak.core.internal.rows.Row;
import org.nuleak.spacetime.ShiftCondition;
import org.nuleak.spacetime.ShiftCondition.GammaDriver;
import org.nuleak.spacetime.Slicing;
import org.nuleak.spacetime.internal.grid.Jet;

/** The evolution of the lapse and the shift. */
final class GaugeEquations {
  private final Slice s;

  GaugeEquations(Slice slice) {
    s = slice;
  }

  /** Adds the rates of the gauge fields, given ∂ₜΓ̃ⁱ − βʲ∂ⱼΓ̃ⁱ. */
  void addRates(Slicing slicing, ShiftCondition shiftCondition, Row[] connectionSource) {
    s.cells.addRate(s.variables.lapse, lapseRate(slicing));
    if (shiftCondition instanceof GammaDriver driver) {
      addGammaDriver(driver, connectionSource);
    } else if (shiftCondition instanceof ShiftCondition.Harmonic) {
      s.cells.addRate(s.variables.shift, harmonicShiftRate());
    }
  }

  /** ∂ₜα = βᵏ∂ₖα − α² f K, with f = 2/α or f = 1. */
  private Row lapseRate(Slicing slicing) {
    Row alphaSquaredF =
        switch (slicing) {
          case ONE_PLUS_LOG -> s.alpha.value.times(2);
          case HARMONIC -> s.alpha.value.squared();
        };
    return s.alpha.transport.minus(alphaSquaredF.times(s.traceK.value));
  }

  /** ∂ₜβⁱ = βʲ∂ⱼβⁱ + ¾ Bⁱ and ∂ₜBⁱ = βʲ∂ⱼBⁱ + (∂ₜΓ̃ⁱ − βʲ∂ⱼΓ̃ⁱ) − ηBⁱ. */
  private void addGammaDriver(GammaDriver driver, Row[] connectionSource) {
    Jet[] b = s.derivatives.of(s.variables.driver);
    Row eta = damping(driver);
    s.cells.addRate(
        s.variables.shift, vector(i -> s.beta[i].transport.plus(b[i].value.times(0.75))));
    s.cells.addRate(
        s.variables.driver,
        vector(i -> b[i].transport.plus(connectionSource[i]).minus(eta.times(b[i].value))));
  }

  /** η = min(η₀/(1 + r²/R²), 1/Δt). */
  private Row damping(GammaDriver driver) {
    Row radiusSquared = sum(i -> s.cells.coordinate(i).squared());
    double scale = 1 / (driver.falloffRadius() * driver.falloffRadius());
    Row profile = Row.ONE.plus(radiusSquared.times(scale)).reciprocal();
    return profile.times(driver.damping()).min(s.cells.inverseTimeStep());
  }

  /** ∂ₜβⁱ = βʲ∂ⱼβⁱ + α² γʲᵏΓⁱⱼₖ − α γⁱʲ∂ⱼα, where γʲᵏΓⁱⱼₖ = W²Γ̃ⁱ + W γ̃ⁱʲ∂ⱼW. */
  private Row[] harmonicShiftRate() {
    Row alpha = s.alpha.value;
    Row w = s.w.value;
    Row alphaW = alpha.times(w);
    Row[] gradients =
        s.conformal.raise(vector(j -> alpha.times(s.w.d[j]).minus(w.times(s.alpha.d[j]))));
    return vector(
        i ->
            s.beta[i].transport.plus(
                alphaW.times(alphaW.times(s.connection[i].value).plus(gradients[i]))));
  }
}
