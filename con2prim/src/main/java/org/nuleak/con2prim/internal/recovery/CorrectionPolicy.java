package org.nuleak.con2prim.internal.recovery;

/** The error policy, in terms of {@link StatusCodes}. */
public interface CorrectionPolicy {
  /** Returns whether one condition may be corrected, at D without the factor √γ. */
  boolean allows(int condition, double conservedDensity, double lapse);

  /** Returns whether too low a density is corrected everywhere, so that there is no need to ask. */
  boolean alwaysAllowsAtmosphere();
}
