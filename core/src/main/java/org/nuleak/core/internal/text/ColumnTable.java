package org.nuleak.core.internal.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nuleak.core.InputException;
import org.nuleak.core.Progress;

/**
 * The wanted columns of a text table with a header, in the wanted units. Cells are divided by
 * commas, semicolons, tabs, bars or spaces. Titles, comments, blank rows and other columns are
 * skipped. A unit in the header is honoured or refused. Immutable.
 */
public final class ColumnTable {
  /** The largest file that is read. */
  public static final int MAXIMUM_BYTES = 64 * TextFile.MEBIBYTE;

  private static final int MAXIMUM_ROWS = 1_000_000;
  private static final int MAXIMUM_VALUES = 6_000_000;
  private static final int MAXIMUM_LINES_IN_CELL = 100;

  private final String name;
  private final Header header;
  private final Map<Column, double[]> numbers = new HashMap<>();
  private final Map<Column, List<String>> texts = new HashMap<>();
  private final Map<Column, String> faults;
  private final int[] lineOfRow;

  private ColumnTable(TextFile file, Header header, List<Column> wanted, Progress progress) {
    this.name = file.name();
    this.header = header;
    ColumnPlaces located = new ColumnPlaces(name, header, wanted);
    located.warnings().forEach(progress::warn);
    faults = located.faults();
    Map<Column, ColumnPlaces.Place> places = located.places();
    SkippedRows skipped = new SkippedRows(name, header, places);
    Map<Column, DoubleStream.Builder> values = new HashMap<>();
    IntStream.Builder rowLines = IntStream.builder();
    int maximumRows = Math.min(MAXIMUM_ROWS, MAXIMUM_VALUES / Math.max(1, places.size()));
    try (Lines lines = file.lines()) {
      DecimalMarks marks = new DecimalMarks(lines, header.separator());
      for (int i = 0; i < header.lastLine(); i++) {
        lines.next();
      }
      int rows = 0;
      for (String line = lines.next(); line != null; line = lines.next()) {
        if (!Separator.hasContent(line)) {
          skipped.see(line, lines.number());
          continue;
        }
        List<String> cells = cells(line, lines);
        if (repeatsHeader(cells)) {
          continue;
        }
        if (++rows > maximumRows) {
          throw lines.error("more than the limit of " + maximumRows + " rows; split the file");
        }
        requireWidth(cells, lines);
        rowLines.add(lines.number());
        places.forEach(
            (column, place) -> {
              String cell = place.index() < cells.size() ? cells.get(place.index()) : "";
              if (column.kind() == Column.Kind.TEXT) {
                texts.computeIfAbsent(column, unused -> new ArrayList<>()).add(cell);
              } else {
                values
                    .computeIfAbsent(column, unused -> DoubleStream.builder())
                    .add(number(column, cell, place.factor(), lines, marks));
              }
            });
      }
      marks.finish();
    }
    skipped.warnings().forEach(progress::warn);
    lineOfRow = rowLines.build().toArray();
    if (lineOfRow.length == 0) {
      throw new InputException(name + ": no rows follow the header in line " + header.line());
    }
    values.forEach((column, builder) -> numbers.put(column, builder.build().toArray()));
  }

  /** Reads those of the wanted columns that the file has. */
  public static ColumnTable read(Path file, List<Column> wanted, Progress progress) {
    return read(TextFile.read(file, MAXIMUM_BYTES), wanted, progress);
  }

  /** Reads those of the wanted columns that the text has. */
  public static ColumnTable read(TextFile file, List<Column> wanted, Progress progress) {
    return read(HeaderSearch.of(file, wanted), progress);
  }

  /** Reads the columns under a header that was already searched for. */
  public static ColumnTable read(HeaderSearch search, Progress progress) {
    TextFile file = search.file();
    Header header = search.header();
    if (header == null) {
      throw new InputException(
          (file.name() + ": no header line names the columns (" + HeaderSearch.LIMITS + ")")
              + "; the known ones are "
              + search.wanted().stream().map(Column::heading).collect(Collectors.joining(", ")));
    }
    ColumnTable table = new ColumnTable(file, header, search.wanted(), progress);
    if (file.encodingIsGuessed() && table.hasLettersOutsideAscii()) {
      progress.warn(
          file.name() + " is not Unicode: its labels were read as Windows-1252; save it as UTF-8");
    }
    return table;
  }

  public int rowCount() {
    return lineOfRow.length;
  }

  public boolean has(Column column) {
    return numbers.containsKey(column) || texts.containsKey(column);
  }

  /** Returns the first of the columns that is present, and refuses the file if none is. */
  public Column requireOneOf(Column... columns) {
    for (Column column : columns) {
      if (has(column)) {
        return column;
      }
    }
    throw missing(columns);
  }

  /** Refuses the file if one of these dispensable columns is there, but in a unit that is unfit. */
  public void requireFitUnits(Column... columns) {
    for (Column column : columns) {
      if (faults.containsKey(column)) {
        throw new InputException(faults.get(column));
      }
    }
  }

  /** Warns of each dispensable column that was skipped for its unit. */
  public void warnOfUnfitUnits(Progress progress) {
    faults.values().forEach(fault -> progress.warn(fault + " to have it used; it is skipped"));
  }

  /** One value, in the column's unit. Refuses the file if the column is missing. */
  public double number(Column column, int row) {
    return present(numbers, column)[row];
  }

  /** A copy of a whole column, in its unit. Refuses the file if the column is missing. */
  public double[] numbers(Column column) {
    return present(numbers, column).clone();
  }

  /** One label. Refuses the file if the column is missing. */
  public String text(Column column, int row) {
    return present(texts, column).get(row);
  }

  /** The file and line of a row, to begin a message with. */
  public String place(int row) {
    return name + ", line " + lineOfRow[row];
  }

  /** The line of each row. */
  public int[] lineNumbers() {
    return lineOfRow.clone();
  }

  private <T> T present(Map<Column, T> columns, Column column) {
    T values = columns.get(column);
    if (values == null) {
      throw missing(column);
    }
    return values;
  }

  private InputException missing(Column... columns) {
    requireFitUnits(columns);
    List<String> needed = List.of(columns).stream().map(Column::heading).toList();
    List<String> found = header.headings().stream().map(Heading::name).toList();
    return new InputException(
        (name + ", line " + header.line() + ": the header has no column ")
            + (String.join(" or ", needed) + "; it has " + Lines.quote(String.join(", ", found))));
  }

  private boolean hasLettersOutsideAscii() {
    return texts.values().stream()
        .flatMap(List::stream)
        .anyMatch(text -> text.chars().anyMatch(c -> c > 127));
  }

  private List<String> cells(String firstLine, Lines lines) {
    String row = firstLine;
    int start = lines.number();
    while (header.separator().endsInQuote(row)) {
      String more = lines.next();
      if (more == null || lines.number() - start > MAXIMUM_LINES_IN_CELL) {
        throw new InputException(name + ", line " + start + ": a quotation mark is never closed");
      }
      row = row + "\n" + more;
    }
    return header.separator().split(row);
  }

  /** Files that were joined end to end repeat their header. */
  private boolean repeatsHeader(List<String> cells) {
    return cells.size() == header.headings().size()
        && Numbers.parse(cells.get(cells.size() - 1)).isEmpty()
        && cells.stream().map(Heading::parse).toList().equals(header.headings());
  }

  /** With too many cells, or too few between spaces, values would land in the wrong columns. */
  private void requireWidth(List<String> cells, Lines lines) {
    int width = header.headings().size();
    if (cells.size() > width || (cells.size() < width && header.separator() == Separator.SPACES)) {
      throw lines.error(
          (cells.size() + " cells, but the header in line " + header.line() + " has " + width)
              + (cells.size() > width && header.separator() == Separator.COMMA
                  ? "; decimal commas need semicolons between the cells"
                  : "; start a line of text with #"));
    }
  }

  private static double number(
      Column column, String cell, double factor, Lines lines, DecimalMarks marks) {
    int comment = cell.indexOf('#');
    String text = comment > 0 ? cell.substring(0, comment).strip() : cell;
    OptionalDouble parsed = Numbers.parse(text);
    double value = factor * parsed.orElse(Double.NaN);
    if (parsed.isEmpty()
        || (column.kind() == Column.Kind.FINITE_NUMBER && !Double.isFinite(value))) {
      throw lines.error(
          (column.name() + " is " + (cell.isEmpty() ? "empty" : Lines.quote(cell)))
              + "; a finite number such as 1.5e12 is needed");
    }
    marks.see(text);
    return value;
  }
}
