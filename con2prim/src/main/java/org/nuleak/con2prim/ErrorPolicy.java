package org.nuleak.con2prim;

/**
 * Decides which corrections are acceptable; a refusal makes the recovery of that state fail. It is
 * asked only about states that need a correction. Implementations must be thread-safe.
 */
@FunctionalInterface
public interface ErrorPolicy {
  /**
   * Returns whether a condition may be corrected.
   *
   * @param condition what is wrong
   * @param density D = ρW without the factor √γ, in code units: unlike ρ it is known when the
   *     velocity is not. It may be NaN for {@link Condition#INVALID_INPUT}.
   * @param lapse the lapse at that place
   */
  boolean allows(Condition condition, double density, double lapse);

  /**
   * Returns the policy of Galeazzi et al. (2013), Appendix C. Too low an energy or density is
   * always corrected. Too high an energy or speed, and Ye out of range, are corrected only at low
   * density or deep inside a black hole. Anything else fails.
   *
   * @param strictDensity the density, in code units, below which the policy is lenient
   * @param blackHoleLapse the lapse below which the policy is lenient; 0 for nowhere
   */
  static ErrorPolicy standard(double strictDensity, double blackHoleLapse) {
    return new StandardPolicy(strictDensity, blackHoleLapse);
  }

  /** Returns the standard policy with no lenient region. */
  static ErrorPolicy strict() {
    return standard(0, 0);
  }

  /** Returns the standard policy, lenient everywhere. */
  static ErrorPolicy lenient() {
    return standard(Double.POSITIVE_INFINITY, 0);
  }
}
