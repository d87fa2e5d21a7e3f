package org.nuleak.hydro.internal;

import static org.nuleak.hydro.internal.MetricFormulas.contract;
import static org.nuleak.hydro.internal.MetricFormulas.vector;

import org.nuleak.core.internal.rows.Row;

/**
 * A perfect fluid on a batch of cells or on one side of a batch of faces, as formulas: Galeazzi et
 * al. (2013), Sec. II B. The conserved variables include the factor √γ.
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
      MetricFormulas metric, Row density, Row bare, Row internalEnergy, Row[] scaledVelocity) {
    this.metric = metric;
    Row[] lowered = metric.lowerIndex(scaledVelocity);
    Row zSquared = contract(lowered, scaledVelocity);
    Row lorentzSquared = zSquared.plus(Row.ONE);
    Row lorentz = Batch.sqrt(lorentzSquared);
    inverseLorentz = lorentz.reciprocal();
    velocity = vector(i -> scaledVelocity[i].times(inverseLorentz));
    loweredVelocity = vector(i -> lowered[i].times(inverseLorentz));
    speedSquared = zSquared.times(inverseLorentz.squared());

    Row heat = internalEnergy.plus(bare);
    pressure = metric.volume.times(bare);
    inertia = metric.volume.times(density.plus(heat)).times(lorentzSquared);
    mass = metric.volume.times(density).times(lorentz);
    momentum = vector(i -> inertia.times(loweredVelocity[i]));
    // W − 1 = z²/(W + 1) spares a slow, cold fluid the cancellation in the definition of τ.
    Row kinetic = mass.times(zSquared).times(lorentz.plus(Row.ONE).reciprocal());
    energy = kinetic.plus(metric.volume.times(heat.times(zSquared).plus(internalEnergy)));
  }

  /** The coordinate speed of the fluid, w^n = α v^n − β^n. */
  Row advectionSpeed(int n) {
    return metric.lapse.times(velocity[n]).minus(metric.shift[n]);
  }

  /**
   * The slowest and the fastest wave along axis n: λ± = α [v^n (1 − c²) ± c √((1 − v²)(γ^nn (1 −
   * v²c²) − v^n v^n (1 − c²)))] / (1 − v²c²) − β^n.
   */
  Row[] waveSpeeds(int n, Row soundSpeedSquared) {
    Row slack = Row.ONE.minus(speedSquared.times(soundSpeedSquared));
    Row drift = velocity[n].times(Row.ONE.minus(soundSpeedSquared));
    Row radicand = metric.upper[n][n].times(slack).minus(velocity[n].times(drift));
    Row scale = metric.lapse.times(slack.reciprocal());
    Row spread = Batch.sqrt(soundSpeedSquared.times(radicand).abs()).times(inverseLorentz);
    return new Row[] {
      scale.times(drift.minus(spread)).minus(metric.shift[n]),
      scale.times(drift.plus(spread)).minus(metric.shift[n])
    };
  }
}
