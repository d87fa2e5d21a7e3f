package org.nuleak.equilibria.internal.rotation;

/** What fixes a star's rotation during one iteration. */
public sealed interface Condition {
  /** The ratio of the coordinate radii, r_p/r_e. */
  record AxisRatio(double value) implements Condition {}

  /** Ω/Ω_K at the equator: 0 at rest and 1 at mass shedding. */
  record KeplerFraction(double value) implements Condition {}
}
