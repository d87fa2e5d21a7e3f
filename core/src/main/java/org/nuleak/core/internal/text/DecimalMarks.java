package org.nuleak.core.internal.text;

import org.jspecify.annotations.Nullable;
import org.nuleak.core.InputException;

/** Checks that the numbers of a file agree on the decimal mark, so that none is misread. */
final class DecimalMarks {
  private final Lines lines;
  private char mark;
  private String example = "";
  private boolean certain;
  private @Nullable InputException doubt;

  DecimalMarks(Lines lines, Separator separator) {
    this.lines = lines;
    this.certain = separator == Separator.SEMICOLON;
  }

  /** Notes a number of the current line. */
  void see(String number) {
    char seen = Numbers.decimalMark(number);
    if (seen == 0) {
      return;
    }
    if (mark == 0) {
      mark = seen;
      example = Lines.quote(number) + " in line " + lines.number();
      if (seen == ',') {
        doubt =
            lines.error(
                "the comma in "
                    + Lines.quote(number)
                    + " may mark decimals or thousands; use a decimal point and no grouping");
      }
    } else if (seen != mark) {
      throw lines.error(
          Lines.quote(number) + " and " + example + " differ in their decimal mark; use one mark");
    }
    certain = certain || !Numbers.mayBeGrouped(number);
  }

  /** Refuses a file whose commas could all be separating thousands. */
  void finish() {
    if (doubt != null && !certain) {
      throw doubt;
    }
  }
}
