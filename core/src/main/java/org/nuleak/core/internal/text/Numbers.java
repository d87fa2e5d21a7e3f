package org.nuleak.core.internal.text;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers as C, Fortran and spreadsheets print them. */
public final class Numbers {
  private static final int LONGEST = 400;

  /** Fortran drops the letter of an exponent that needs three digits: 1.0-100. */
  private static final Pattern DECIMAL =
      Pattern.compile("([+-]?(?:\\d+\\.?\\d*|\\.\\d+))(?:[eEdDqQ]([+-]?\\d+)|([+-]\\d{3}))?");

  private static final Pattern GROUPED =
      Pattern.compile("([+-]?[1-9]\\d{0,2}([.,'\\h])\\d{3}(?:\\2\\d{3})*)(?:(?!\\2)[.,](\\d+))?");
  private static final Pattern ONE_GROUP = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

  private Numbers() {}

  /**
   * Parses one number, or returns empty if the text is none. A lone point or comma is the decimal
   * mark. NaN and the infinities are numbers here: the caller decides whether they may occur.
   */
  public static OptionalDouble parse(String text) {
    if (text.isEmpty() || text.length() > LONGEST) {
      return OptionalDouble.empty();
    }
    if (isPlain(text)) {
      try {
        return OptionalDouble.of(Double.parseDouble(text));
      } catch (NumberFormatException unusual) {
        return parseUnusual(text);
      }
    }
    return parseUnusual(text);
  }

  /**
   * Parses a line of a table that has no header, finding the separator from the line itself.
   * Returns null unless the line holds numbers and nothing else but a trailing comment.
   */
  public static double @Nullable [] parseRow(String line) {
    List<String> cells = Separator.ofNumbers(line).split(line);
    double[] row = new double[cells.size()];
    for (int i = 0; i < row.length; i++) {
      OptionalDouble value = parse(cells.get(i));
      if (value.isEmpty()) {
        return null;
      }
      row[i] = value.getAsDouble();
    }
    return row.length == 0 ? null : row;
  }

  /** The first cell of a line that keeps {@link #parseRow} from reading it. */
  public static String firstFault(String line) {
    List<String> cells = Separator.ofNumbers(line).split(line);
    return cells.stream().filter(cell -> parse(cell).isEmpty()).findFirst().orElse(line);
  }

  /** The decimal mark that a number shows or its grouping implies, or 0 if there is none. */
  static char decimalMark(String number) {
    int last = Math.max(number.lastIndexOf('.'), number.lastIndexOf(','));
    if (last < 0) {
      return 0;
    }
    char mark = number.charAt(last);
    boolean groupsDigits = number.indexOf(mark) < last;
    return groupsDigits == (mark == '.') ? ',' : '.';
  }

  /** Whether the lone mark might as well separate thousands, as in 1,234. */
  static boolean mayBeGrouped(String number) {
    return ONE_GROUP.matcher(number).matches();
  }

  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c < '0' || c > '9') && c != '.' && c != '-' && c != '+' && c != 'e' && c != 'E') {
        return false;
      }
    }
    return true;
  }

  private static OptionalDouble parseUnusual(String original) {
    String text = original.strip().replace('−', '-');
    Matcher decimal = DECIMAL.matcher(text.replace(',', '.'));
    if (decimal.matches() && (decimal.group(3) == null || decimal.group(1).contains("."))) {
      String exponent = decimal.group(2) != null ? decimal.group(2) : decimal.group(3);
      return OptionalDouble.of(
          Double.parseDouble(decimal.group(1) + (exponent == null ? "" : "e" + exponent)));
    }
    Matcher grouped = GROUPED.matcher(text);
    if (grouped.matches()) {
      String whole = grouped.group(1).replace(grouped.group(2), "");
      return OptionalDouble.of(
          Double.parseDouble(grouped.group(3) == null ? whole : whole + "." + grouped.group(3)));
    }
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "nan", "+nan", "-nan" -> OptionalDouble.of(Double.NaN);
      case "inf", "+inf", "infinity", "+infinity" -> OptionalDouble.of(Double.POSITIVE_INFINITY);
      case "-inf", "-infinity" -> OptionalDouble.of(Double.NEGATIVE_INFINITY);
      default -> OptionalDouble.empty();
    };
  }
}
