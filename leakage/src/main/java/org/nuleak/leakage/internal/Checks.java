package org.nuleak.leakage.internal;

import org.nuleak.core.InputException;

/** Checks of arguments. Those of a number return it if it passes. */
public final class Checks {
  private Checks() {}

  public static double finite(String name, double value) {
    return require(Double.isFinite(value), name, value, "a finite number");
  }

  public static double positive(String name, double value) {
    return require(value > 0 && Double.isFinite(value), name, value, "a finite number above 0");
  }

  public static double notNegative(String name, double value) {
    return require(value >= 0 && Double.isFinite(value), name, value, "a finite number from 0 up");
  }

  public static double within(String name, double value, double lowest, double highest) {
    return value >= lowest && value <= highest
        ? value
        : require(false, name, value, lowest + " to " + highest);
  }

  public static double require(boolean holds, String name, double value, String allowed) {
    if (!holds) {
      throw new InputException(name + " is " + value + "; allowed: " + allowed);
    }
    return value;
  }

  /** Requires that a row holds a range of indices. */
  public static void reaches(String name, double[] row, int offset, int count) {
    if (offset < 0 || count < 0 || count > row.length - offset) {
      throw new InputException(
          "The row of "
              + name
              + " has "
              + row.length
              + " values, but the call asks for "
              + count
              + " from index "
              + offset);
    }
  }

  public static int between(String name, int value, int lowest, int highest) {
    if (value < lowest || value > highest) {
      throw new InputException(name + " is " + value + "; allowed: " + lowest + " to " + highest);
    }
    return value;
  }
}
