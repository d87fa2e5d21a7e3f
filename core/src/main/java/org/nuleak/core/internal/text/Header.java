package org.nuleak.core.internal.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The header of a table, found among titles and comments: a line of names, perhaps commented out or
 * with a line of units above or below it, or comment lines that number the columns one by one.
 *
 * @param line the number of the line that holds the names
 * @param lastLine the number of the last line before the data
 * @param separator what divides the cells of the data
 * @param merit how surely this is the header: the highest of the candidates wins
 */
record Header(List<Heading> headings, int line, int lastLine, Separator separator, int merit) {
  private static final int SEARCHED_LENGTH = 20_000;
  private static final int FITS_DATA = 1 << 20;
  private static final int SAME_WIDTH = 1 << 10;
  private static final Pattern COMMENT_MARK =
      Pattern.compile("(?i)^\\h*([#!%]+|//) *(columns? *: *)?");
  private static final Pattern BRACKETED = Pattern.compile("\\[\\D.*\\]|\\[1(/.*)?\\]");
  private static final Pattern LEGEND =
      Pattern.compile("(?i)\\h*(?:col(?:umn)?\\.? *)?(\\d{1,3}) *[:.)=] *(\\D.*)");

  /** One way to read a line as names. */
  private record Reading(List<Heading> names, Separator separator) {}

  /** Finds the line that names the most wanted columns and has their numbers below it. */
  static @Nullable Header find(TextFile file, List<Column> wanted) {
    List<String> top = topLines(file);
    List<Header> candidates = new ArrayList<>();
    List<Heading> legend = new ArrayList<>();
    int[] nextContent = nextContents(top);
    int end = top.size();
    for (int i = 0; i < end; i++) {
      String text = COMMENT_MARK.matcher(top.get(i)).replaceFirst("");
      List<Reading> readings = new ArrayList<>();
      for (Separator separator : Separator.values()) {
        readings.add(new Reading(Heading.parseLine(text, separator), separator));
      }
      Matcher entry = LEGEND.matcher(text);
      if (entry.matches() && Integer.parseInt(entry.group(1)) == legend.size() + 1) {
        legend.add(Heading.parse(entry.group(2)));
        readings.add(new Reading(List.copyOf(legend), Separator.SPACES));
      }
      for (Reading reading : readings) {
        Header candidate = candidate(reading, top, nextContent, i, wanted);
        if (candidate != null) {
          candidates.add(candidate);
          end = candidate.merit >= FITS_DATA ? Math.min(end, nextContent[i]) : end;
        }
      }
    }
    return candidates.stream()
        .max(Comparator.comparingInt(Header::merit).thenComparingInt(Header::line))
        .orElse(null);
  }

  /** This header with a nameless first column. */
  Header afterUnnamedColumn() {
    List<Heading> all = new ArrayList<>(List.of(Heading.parse("")));
    all.addAll(headings);
    return new Header(all, line, lastLine, separator, merit);
  }

  /** Whether this is no prose: the row below has as many cells, or every word is a column. */
  boolean headsRows(List<Column> columns) {
    return (merit & SAME_WIDTH) != 0 || countOf(columns) == headings.size();
  }

  /** How many of the columns are named. */
  long countOf(List<Column> columns) {
    return columns.stream().flatMap(c -> indicesOf(c, headings).stream()).distinct().count();
  }

  /** The lines that may hold the header: a bounded number, up to the first few rows of numbers. */
  private static List<String> topLines(TextFile file) {
    List<String> top = new ArrayList<>();
    int characters = 0;
    int numberRows = 0;
    try (Lines lines = file.lines()) {
      while (characters < HeaderSearch.MOST_CHARACTERS
          && top.size() < HeaderSearch.MOST_LINES
          && numberRows < 3) {
        String line = lines.next();
        if (line == null) {
          break;
        }
        String start = line.substring(0, Math.min(line.length(), SEARCHED_LENGTH));
        top.add(start);
        characters += start.length();
        numberRows += Numbers.parseRow(start) == null ? 0 : 1;
      }
    }
    return top;
  }

  private static @Nullable Header candidate(
      Reading reading, List<String> top, int[] nextContent, int index, List<Column> wanted) {
    List<Heading> names = reading.names();
    if (wanted.stream().allMatch(column -> indicesOf(column, names).isEmpty())) {
      return null;
    }
    int below = nearestText(top, index, 1);
    List<Heading> headings = withUnitsLine(names, top, below, wanted, false);
    int last = headings == null ? index : below;
    if (headings == null) {
      headings = withUnitsLine(names, top, nearestText(top, index, -1), wanted, true);
    }
    int first = nextContent[last];
    Header best = null;
    for (Separator separator : Separator.values()) {
      List<String> cells = first < top.size() ? separator.split(top.get(first)) : List.of();
      List<Heading> chosen = headings == null ? names : headings;
      int merit = meritOf(chosen, cells, wanted) + (separator == reading.separator() ? 1 : 0);
      if (best == null || merit > best.merit) {
        best = new Header(chosen, index + 1, last + 1, separator, merit);
      }
    }
    return best;
  }

  /** The next line in a direction that is neither blank nor a rule, or a place beyond the lines. */
  private static int nearestText(List<String> top, int index, int step) {
    int line = index + step;
    while (line >= 0
        && line < top.size()
        && top.get(line).chars().noneMatch(Character::isLetterOrDigit)) {
      line += step;
    }
    return line;
  }

  private static int meritOf(List<Heading> headings, List<String> firstRow, List<Column> wanted) {
    int named = 0;
    int numbers = 0;
    boolean fits = true;
    for (Column column : wanted) {
      for (int index : indicesOf(column, headings)) {
        named++;
        if (column.kind() != Column.Kind.TEXT) {
          boolean isNumber =
              index < firstRow.size() && Numbers.parse(firstRow.get(index)).isPresent();
          numbers += isNumber ? 1 : 0;
          fits &= isNumber;
        }
      }
    }
    return (fits && numbers > 0 && named > 1 ? FITS_DATA : 0)
        + (firstRow.size() == headings.size() && named > 1 ? SAME_WIDTH : 0)
        + 4 * named
        + 2 * numbers;
  }

  /**
   * The headings with the units of the given line, or null if that is not a line of units.
   *
   * @param above whether the line is above the names, where a title is likelier; between spaces it
   *     then needs a cell for each name
   */
  private static @Nullable List<Heading> withUnitsLine(
      List<Heading> names, List<String> top, int index, List<Column> wanted, boolean above) {
    if (index < 0 || index >= top.size()) {
      return null;
    }
    String text = COMMENT_MARK.matcher(top.get(index)).replaceFirst("");
    for (Separator separator : Separator.values()) {
      List<String> cells = separator.split(text);
      int fewest = above && separator == Separator.SPACES ? Math.max(2, names.size()) : 2;
      if (cells.size() > names.size() || cells.size() < fewest) {
        continue;
      }
      List<Heading> headings = new ArrayList<>(names);
      for (int i = 0; i < cells.size(); i++) {
        headings.set(
            i, names.get(i).unit().isEmpty() ? names.get(i).withUnit(cells.get(i)) : names.get(i));
      }
      if (cells.size() == names.size() && cells.stream().allMatch(BRACKETED.asMatchPredicate())) {
        return headings;
      }
      for (Column column : wanted) {
        for (int i : indicesOf(column, names)) {
          if (i < cells.size() && isUnitOf(column, names.get(i).withUnit(cells.get(i)))) {
            return headings;
          }
        }
      }
    }
    return null;
  }

  private static boolean isUnitOf(Column column, Heading heading) {
    return !column.unit().equals("1")
        && !heading.unit().isBlank()
        && Numbers.parse(heading.unit()).isEmpty()
        && heading.factorTo(column).isPresent();
  }

  /** For each line, the index of the next that has content, or else the number of lines. */
  private static int[] nextContents(List<String> top) {
    int[] indices = new int[top.size()];
    int next = top.size();
    for (int i = top.size() - 1; i >= 0; i--) {
      indices[i] = next;
      next = Separator.hasContent(top.get(i)) ? i : next;
    }
    return indices;
  }

  /** The headings that name a column, or if none does, those with its name and a unit. */
  static List<Integer> indicesOf(Column column, List<Heading> headings) {
    List<Integer> exact = new ArrayList<>();
    List<Integer> suffixed = new ArrayList<>();
    for (int i = 0; i < headings.size(); i++) {
      if (column.isNamed(headings.get(i).key())) {
        exact.add(i);
      } else if (headings.get(i).suffixFactorTo(column).isPresent()) {
        suffixed.add(i);
      }
    }
    return exact.isEmpty() ? suffixed : exact;
  }
}
