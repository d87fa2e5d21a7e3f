package org.nuleak.equilibria.internal.search;

import java.util.Locale;
import org.nuleak.core.ComputationException;
import org.nuleak.equilibria.internal.rotation.Equilibrium;

/** The search for a rotation has stopped short of it, at a star that does not shed mass. */
final class SequenceEnd extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Flatter stars that are densest off the centre are on their way to a ring. */
  private static final double NEARLY_A_RING = 0.36;

  private final transient Equilibrium last;

  SequenceEnd(RotationGoal goal, Equilibrium last) {
    super(
        String.format(
            Locale.ROOT,
            "the iteration does not converge on the way to %s; the last star had %.4g Msun, the"
                + " axis ratio %.3f and %.3f of the Kepler frequency at its equator",
            goal,
            last.globals().mass(),
            last.axisRatio(),
            last.globals().keplerFraction()));
    this.last = last;
  }

  Equilibrium last() {
    return last;
  }

  /** Returns whether the stars end here, as opposed to an iteration that has merely failed. */
  boolean isNearlyARing() {
    return last.axisRatio() < NEARLY_A_RING && last.greatestEnthalpy() > last.centralEnthalpy();
  }

  ComputationException asFailure(String matter) {
    return new ComputationException(matter + ": " + getMessage(), this);
  }
}
