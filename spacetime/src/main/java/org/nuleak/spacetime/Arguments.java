package org.nuleak.spacetime;

import org.nuleak.core.InputException;

/** Checks of the numbers that users pass. */
final class Arguments {
  private Arguments() {}

  static double positive(String what, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new InputException("The " + what + " is " + value + ": it must be finite and > 0.");
    }
    return value;
  }
}
