package org.nuleak.eos.internal.format;

import java.util.Optional;
import org.nuleak.core.internal.text.HeaderSearch;
import org.nuleak.core.internal.text.Lines;
import org.nuleak.core.internal.text.Numbers;

/** Reads text that is rows of numbers, between comments and blank lines. */
final class NumberLines {
  private NumberLines() {}

  /** The next row, or empty at the end of the text. Refuses a line that is anything else. */
  static Optional<double[]> next(Lines lines) {
    String line = lines.nextContent();
    if (line == null) {
      return Optional.empty();
    }
    double[] row = Numbers.parseRow(line);
    if (row == null) {
      throw lines.error(
          "the row is truncated or damaged: "
              + Lines.quote(Numbers.firstFault(line))
              + " is not a number");
    }
    return Optional.of(row);
  }

  /** The first row of two or more numbers, after any titles; empty if there is none. */
  static Optional<double[]> first(Lines lines) {
    for (int skipped = 0; skipped < HeaderSearch.MOST_LINES; skipped++) {
      String line = lines.nextContent();
      if (line == null) {
        break;
      }
      double[] row = Numbers.parseRow(line);
      if (row != null && row.length > 1) {
        return Optional.of(row);
      }
    }
    return Optional.empty();
  }
}
