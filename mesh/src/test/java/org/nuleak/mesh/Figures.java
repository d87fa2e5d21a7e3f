package org.nuleak.mesh;

import java.util.Locale;

/** Prints the measured figures that the manual quotes. */
final class Figures {
  private Figures() {}

  static double show(String what, double value) {
    System.out.printf(Locale.ROOT, "mesh: %s: %.3g%n", what, value);
    return value;
  }

  static double order(String what, double coarseError, double fineError) {
    return show("order, " + what, Math.log(coarseError / fineError) / Math.log(2));
  }
}
