package org.nuleak.simulation.internal.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;

/** The labels of an axis' ticks, with no trailing zeros and the same in every locale. */
final class TickFormat extends NumberFormat {
  private static final long serialVersionUID = 1;

  private static final int MOST_TICKS = 40;

  private final int decimals;

  /**
   * Rounds to the digits in which the ticks of an axis of this length can differ. That hides
   * rounding errors, and keeps short the labels of the ends, from which the ticks are spaced.
   */
  TickFormat(double span) {
    decimals = (int) -Math.floor(Math.log10(span / MOST_TICKS));
  }

  @Override
  public StringBuffer format(double value, StringBuffer text, FieldPosition field) {
    BigDecimal rounded =
        new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).stripTrailingZeros();
    double size = Math.abs(rounded.doubleValue());
    boolean plain = size == 0 || (size >= 1e-4 && size < 1e5);
    return text.append(
        plain
            ? rounded.toPlainString()
            : Numbers.significant(rounded.doubleValue(), rounded.precision()));
  }

  @Override
  public StringBuffer format(long value, StringBuffer text, FieldPosition field) {
    return format((double) value, text, field);
  }

  @Override
  public Number parse(String text, ParsePosition position) {
    throw new UnsupportedOperationException("tick labels are not read back");
  }
}
