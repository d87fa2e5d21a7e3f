package org.nuleak.mesh;

import org.nuleak.core.InputException;

/**
 * How a smooth field behaves far away, u = value + f(r − speed·t)/r, for {@link
 * Boundary#RADIATIVE}. Immutable and thread-safe.
 *
 * @param value the field's value at infinity, in its own unit
 * @param speed the speed of outgoing waves in units of c, zero or more
 */
public record Falloff(double value, double speed) {
  /** Checks that both numbers are finite and that the speed is not negative. */
  public Falloff {
    if (!Double.isFinite(value) || !Double.isFinite(speed) || speed < 0) {
      throw new InputException(
          "A falloff needs a finite value and a speed >= 0, not " + value + " and " + speed + ".");
    }
  }

  /** Returns a falloff to the given value, with waves at the speed of light. */
  public static Falloff to(double value) {
    return new Falloff(value, 1);
  }

  /** Returns this falloff with another wave speed, in units of c. */
  public Falloff atSpeed(double waveSpeed) {
    return new Falloff(value, waveSpeed);
  }
}
