package org.nuleak.eos;

import org.nuleak.core.InputException;

/**
 * A closed interval. Immutable and thread-safe.
 *
 * @param min the least value
 * @param max the greatest value, which may be infinite
 */
public record Range(double min, double max) {
  /** All numbers from zero upwards. */
  public static final Range NON_NEGATIVE = new Range(0, Double.POSITIVE_INFINITY);

  /** The numbers from zero to one. */
  public static final Range UNIT = new Range(0, 1);

  /** Refuses NaN and ends in the wrong order. */
  public Range {
    if (!(min <= max)) {
      throw new InputException("a range needs min <= max, but has " + min + " and " + max);
    }
  }

  /** Returns whether the value lies in the interval, ends included; false for NaN. */
  public boolean contains(double value) {
    return value >= min && value <= max;
  }

  /** Returns the nearest value in the interval; the lower end for NaN. */
  public double clamp(double value) {
    if (value > min) {
      return value < max ? value : max;
    }
    return min;
  }
}
