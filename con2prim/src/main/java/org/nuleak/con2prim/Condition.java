package org.nuleak.con2prim;

import org.nuleak.con2prim.internal.recovery.StatusCodes;

/**
 * What can be wrong with conserved variables, each with the correction that an {@link ErrorPolicy}
 * may allow. The first six are the cases of Galeazzi et al. (2013), Appendix C.
 */
public enum Condition {
  /** ε is below the range of the EOS, as for any τ &lt; 0. It is raised at fixed ρ and velocity. */
  ENERGY_TOO_LOW(
      StatusCodes.ENERGY_TOO_LOW,
      "the specific energy is below the range of the EOS",
      "raised it to the least"),
  /** ε is above the range of the EOS. It is lowered at fixed ρ and velocity. */
  ENERGY_TOO_HIGH(
      StatusCodes.ENERGY_TOO_HIGH,
      "the specific energy is above the range of the EOS",
      "lowered it to the greatest"),
  /** ρ is below the atmosphere's cut. The state becomes the atmosphere. */
  DENSITY_TOO_LOW(
      StatusCodes.DENSITY_TOO_LOW, "the density is below the atmosphere cut", "set the atmosphere"),
  /** ρ is above the range of the EOS. It is lowered, which destroys mass. */
  DENSITY_TOO_HIGH(
      StatusCodes.DENSITY_TOO_HIGH,
      "the density is above the range of the EOS",
      "lowered it to the greatest"),
  /** W is above its limit, as for any S ≥ τ + D. The velocity is scaled down at fixed D. */
  SPEED_TOO_HIGH(
      StatusCodes.SPEED_TOO_HIGH,
      "the Lorentz factor is above its limit",
      "scaled the velocity down"),
  /** Ye is outside the range of the EOS. It is moved to the nearer end. */
  ELECTRON_FRACTION_OUT_OF_RANGE(
      StatusCodes.ELECTRON_FRACTION_OUT_OF_RANGE,
      "the electron fraction is outside the range of the EOS",
      "moved it to the nearer end"),
  /**
   * An input is NaN, infinite or so large that it would overflow, or the metric is not positive
   * definite. The state becomes the atmosphere.
   */
  INVALID_INPUT(
      StatusCodes.INVALID_INPUT,
      "an input is not finite or the metric is not positive",
      "set the atmosphere"),
  /** No root was found, as when the EOS returns NaN. The state becomes the atmosphere. */
  NO_CONVERGENCE(StatusCodes.NO_CONVERGENCE, "the root was not found", "set the atmosphere");

  private final int bit;
  private final String cause;
  private final String correction;

  Condition(int bit, String cause, String correction) {
    this.bit = bit;
    this.cause = cause;
    this.correction = correction;
  }

  /** Returns what is wrong, in words. */
  public String cause() {
    return cause;
  }

  /** Returns the correction, in words. */
  public String correction() {
    return correction;
  }

  int bit() {
    return bit;
  }
}
