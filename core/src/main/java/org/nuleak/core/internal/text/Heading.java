package org.nuleak.core.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One cell of a header: a name as written, and a unit, which is empty if none is given. */
record Heading(String name, String key, String unit) {
  private static final int LONGEST = 200;
  private static final Pattern NUMBERING = Pattern.compile("^(\\d+[:.]|[\\[(]\\d+[\\])]=?)\\h*");

  /** A cell that opens with a bracket, unless that only numbers the name after it. */
  private static final Pattern UNIT_ALONE = Pattern.compile("(?![\\[(]\\d+[\\])].)[\\[(].*");

  private static final Pattern OTHER_SEPARATOR = Pattern.compile("[,;|]");

  private static final Pattern WITH_UNIT =
      Pattern.compile("([^\\[(/]*?)\\h*(?:\\[(.*)\\]|\\((.*)\\)|(?:/| in )(.+))");

  static Heading parse(String cell) {
    String text = cell.length() > LONGEST ? "" : NUMBERING.matcher(cell).replaceFirst("").strip();
    Matcher parts = WITH_UNIT.matcher(text);
    if (parts.matches()) {
      for (int group = 2; group <= 4; group++) {
        if (parts.group(group) != null) {
          return new Heading(parts.group(1), Column.key(parts.group(1)), parts.group(group));
        }
      }
    }
    return new Heading(text, Column.key(text), "");
  }

  /** Parses a header line. Between spaces, a unit in brackets belongs to the name before it. */
  static List<Heading> parseLine(String line, Separator separator) {
    List<String> cells = new ArrayList<>();
    boolean open = false;
    for (String cell : separator.split(line)) {
      if (separator == Separator.SPACES && !open && OTHER_SEPARATOR.matcher(cell).matches()) {
        continue;
      }
      boolean isUnit = UNIT_ALONE.matcher(cell).matches();
      if (separator == Separator.SPACES && !cells.isEmpty() && (open || isUnit)) {
        cells.add(cells.remove(cells.size() - 1) + " " + cell);
      } else {
        cells.add(cell);
      }
      String last = cells.get(cells.size() - 1);
      open = last.length() < LONGEST && depth(last) > 0;
    }
    return cells.stream().map(Heading::parse).toList();
  }

  /** This heading with a unit from a second header line, with or without brackets. */
  Heading withUnit(String cell) {
    return new Heading(name, key, cell.replaceFirst("^[\\[(](.*)[\\])]$", "$1"));
  }

  /** The factor from this heading's unit to the column's; empty if there is none. */
  OptionalDouble factorTo(Column column) {
    return unit.isBlank() || column.kind() == Column.Kind.TEXT
        ? OptionalDouble.of(1)
        : Unit.factor(unit, column.unit());
  }

  /**
   * If this is the column's name with a fitting unit as a suffix (T_MeV, rho_g_cm3), the factor.
   */
  OptionalDouble suffixFactorTo(Column column) {
    if (!unit.isBlank() || column.unit().equals("1")) {
      return OptionalDouble.empty();
    }
    for (int cut = 1; cut < name.length() - 1; cut++) {
      if ("_ ".indexOf(name.charAt(cut)) < 0
          || !column.isNamed(Column.key(name.substring(0, cut)))) {
        continue;
      }
      String suffix = name.substring(cut + 1).replace("per_", "/");
      for (String spelling : List.of(suffix, suffix.replace('_', '/'), "/" + suffix)) {
        OptionalDouble factor = Unit.factor(spelling.replace('_', ' '), column.unit());
        if (factor.isPresent()) {
          return factor;
        }
      }
    }
    return OptionalDouble.empty();
  }

  private static long depth(String text) {
    return text.chars().map(c -> c == '[' || c == '(' ? 1 : c == ']' || c == ')' ? -1 : 0).sum();
  }
}
