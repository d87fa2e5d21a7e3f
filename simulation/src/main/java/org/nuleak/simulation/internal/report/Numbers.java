package org.nuleak.simulation.internal.report;

import java.util.Locale;

/** Numbers as reports print them, whatever the locale. */
public final class Numbers {
  /** Stands for a value that does not exist. */
  public static final String NONE = "–";

  private Numbers() {}

  /** Formats a value to the given number of significant digits; NaN becomes {@link #NONE}. */
  public static String significant(double value, int digits) {
    if (Double.isNaN(value)) {
      return NONE;
    }
    return value == 0
        ? "0"
        : String.format(Locale.ROOT, "%." + digits + "g", value)
            .replaceFirst("e\\+?(-?)0?(\\d)", "e$1$2");
  }

  /** Formats the relative difference of a value from a reference, in per cent with its sign. */
  public static String percentFrom(double value, double reference) {
    double percent = 100 * (value / reference - 1);
    return Double.isFinite(percent) ? String.format(Locale.ROOT, "%+.2f%%", percent) : NONE;
  }
}
