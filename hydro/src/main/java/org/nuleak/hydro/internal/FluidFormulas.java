package org.nuleak.hydro.internal;

import static org.nuleak.core.internal.rows.Indices.dot;
import static org.nuleak.core.internal.rows.Indices.vector;

import org.nuleak.core.internal.rows.Indices;
import org.nuleak.core.internal.rows.Row;

/**
 * A perfect fluid on a batch of cells or on one side of a batch of faces, as formulas: Galeazzi et
 * al. (2013), Eqs. (30) to (32). The conserved variables include the factor √γ.
 */
final class FluidFormulas {
  /** v^i. */
  final Row[] velocity;

  /** v_i. */
  final Row[] loweredVelocity;

  /** 1/W. */
  final Row inverseLorentz;

  /** √γ p. */
  final Row pressure;

  /** √γ ρ h W². */
  final Row inertia;

  /** √γ D = √γ ρ W. */
  final Row mass;

  /** √γ S_i = √γ ρ h W² v_i. */
  final Row[] momentum;

  /** √γ τ = √γ (ρ h W² − p − D). */
  final Row energy;

  private final MetricFormulas metric;
  private final Row speedSquared;

  /** From ρ, p, ρε and z^i = W v^i. */
  FluidFormulas(
      MetricFormulas metric, Row density, Row p, Row internalEnergy, Row[] scaledVelocity) {
    this.metric = metric;
    Row[] lowered = Indices.times(metric.lower, scaledVelocity);
    Row zSquared = dot(lowered, scaledVelocity);
    Row lorentzSquared = zSquared.plus(Row.ONE);
    Row lorentz = lorentzSquared.sqrt();
    inverseLorentz = lorentz.reciprocal();
    velocity = vector(i -> scaledVelocity[i].times(inverseLorentz));
    loweredVelocity = vector(i -> lowered[i].times(inverseLorentz));
    speedSquared = zSquared.times(inverseLorentz.squared());

    Row energyPlusPressure = internalEnergy.plus(p);
    pressure = metric.volume.times(p);
    inertia = metric.volume.times(density.plus(energyPlusPressure)).times(lorentzSquared);
    mass = metric.volume.times(density).times(lorentz);
    momentum = vector(i -> inertia.times(loweredVelocity[i]));
    // W − 1 = z²/(W + 1) spares a slow, cold fluid the cancellation in the definition of τ.
    Row kinetic = mass.times(zSquared).over(lorentz.plus(1));
    energy =
        kinetic.plus(metric.volume.times(energyPlusPressure.times(zSquared).plus(internalEnergy)));
  }

  /** The coordinate speed of the fluid, w^n = α v^n − β^n. */
  Row advectionSpeed(int n) {
    return metric.lapse.times(velocity[n]).minus(metric.shift[n]);
  }

  /** The speeds of the slowest and the fastest wave along an axis. */
  record Waves(Row slowest, Row fastest) {}

  /**
   * λ± = α [vⁿ (1 − c²) ± c √((1 − v²)(γⁿⁿ (1 − v²c²) − vⁿvⁿ (1 − c²)))] / (1 − v²c²) − βⁿ, with
   * the sound speed c: Banyuls et al. (1997, ApJ 476, 221).
   */
  Waves waves(int n, Row soundSpeedSquared) {
    Row denominator = Row.ONE.minus(speedSquared.times(soundSpeedSquared));
    Row drift = velocity[n].times(Row.ONE.minus(soundSpeedSquared));
    Row radicand = metric.upper[n][n].times(denominator).minus(velocity[n].times(drift));
    Row scale = metric.lapse.over(denominator);
    Row spread = soundSpeedSquared.times(radicand).abs().sqrt().times(inverseLorentz).rounded();
    return new Waves(
        scale.times(drift.rounded().minus(spread)).minus(metric.shift[n]),
        scale.times(drift.rounded().plus(spread)).minus(metric.shift[n]));
  }
}
