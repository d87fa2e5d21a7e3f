package org.nuleak.leakage;

/**
 * Weights that turn local losses into luminosities, Eq. (69) of Galeazzi et al. (2013): L = ∫
 * weight · √γ ρ W · loss d³x, where the loss is the energy emitted per rest mass and proper time.
 * All in code units. Thread-safe.
 *
 * <pre>{@code
 * double weight = Luminosity.infinityWeight(lapse, shiftDotVelocity);
 * luminosity += weight * densitizedD * rows.energyLosses().at(cell).sum() * cellVolume;
 * }</pre>
 */
public final class Luminosity {
  private Luminosity() {}

  /**
   * Returns α (α − βⁱv_i) / √(α² − β_iβⁱ), the weight of the luminosity at the source: the energy
   * that observers at fixed coordinates measure, per coordinate time. Without a shift it is α,
   * which gives exactly what the fluid's energy variable loses. Where α² ≤ β_iβⁱ no such observer
   * exists, and the normal observer's weight α is returned.
   *
   * @param lapse α
   * @param shiftDotVelocity βⁱv_i
   * @param shiftSquared β_iβⁱ
   */
  public static double sourceWeight(double lapse, double shiftDotVelocity, double shiftSquared) {
    double redshiftSquared = lapse * lapse - shiftSquared;
    if (redshiftSquared <= 0) {
      return lapse;
    }
    return lapse * ((lapse - shiftDotVelocity) / Math.sqrt(redshiftSquared));
  }

  /**
   * Returns α (α − βⁱv_i), the weight of the luminosity at infinity. It is exact on a stationary
   * spacetime if every neutrino escapes.
   *
   * @param lapse α
   * @param shiftDotVelocity βⁱv_i
   */
  public static double infinityWeight(double lapse, double shiftDotVelocity) {
    return lapse * (lapse - shiftDotVelocity);
  }
}
