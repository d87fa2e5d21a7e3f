package org.nuleak.eos.internal.format;

import static org.nuleak.eos.internal.format.ColdColumnReader.BARYON_DENSITY;
import static org.nuleak.eos.internal.format.ColdColumnReader.ENERGY_DENSITY;
import static org.nuleak.eos.internal.format.ColdColumnReader.PRESSURE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.nuleak.core.Constants;
import org.nuleak.core.InputException;
import org.nuleak.core.Progress;
import org.nuleak.core.Units;
import org.nuleak.core.internal.text.Column;
import org.nuleak.core.internal.text.HeaderSearch;
import org.nuleak.core.internal.text.Lines;
import org.nuleak.core.internal.text.Numbers;
import org.nuleak.core.internal.text.TextFile;

/** Tells the text formats of cold tables apart, and reads those whose columns are fixed. */
final class ColdTextReader {
  static final int MAXIMUM_BYTES = 16 * TextFile.MEBIBYTE;

  private static final int MAXIMUM_ROWS = 200_000;

  /** So many rows must count up for their first column to be taken as a row number. */
  private static final int NUMBERED_ROWS = 3;

  private static final Pattern ROW_COUNT =
      Pattern.compile("[\\h\"]*(\\d+)(?:[\\h\",;]*|\\h+(?:[#!<(]|(?i:lines|rows|points|n)).*)");

  /** The code unit of area in m², which converts P and e from 1/m², with G = c = 1. */
  private static final double SQUARE_METRES = Units.LENGTH_CM * Units.LENGTH_CM * 1e-4;

  /** In 1/m² even a collapsing core stays below this, and in other units no table does. */
  private static final double LARGEST_GEOMETRIC_DENSITY = 1e-6;

  /** One row in so many may be damaged without hiding the format. */
  private static final int ROWS_PER_STRAY = 10;

  /** The second column is P in dyn/cm² for RNS, and n in 1/fm³ for LORENE. */
  private static final double LARGEST_BARYONS_PER_FM3 = 1e3;

  /** The formats, with the columns that hold P, e and n. */
  private enum Layout {
    RNS("RNS", 1, 0, 3),
    LORENE("LORENE", 3, 2, 1),
    LAL("LALSimulation", 0, 1, -1),
    LAL_WIDE("LALSimulation", 3, 2, 1);

    private final String format;
    private final int pressure;
    private final int energy;
    private final int baryons;

    Layout(String format, int pressure, int energy, int baryons) {
      this.format = format;
      this.pressure = pressure;
      this.energy = energy;
      this.baryons = baryons;
    }

    /** The factor from the format's unit to that of the column. */
    double factorOf(Column column) {
      if (column.equals(BARYON_DENSITY) || column.equals(ColdColumnReader.RHO_AS_BARYONS)) {
        return this == RNS ? 1e-39 : 1;
      }
      double codeUnit = column.equals(PRESSURE) ? Units.PRESSURE_DYN_CM2 : Units.DENSITY_G_CM3;
      return this == LAL ? SQUARE_METRES * codeUnit : 1;
    }
  }

  private final String name;
  private final TextFile file;
  private final HeaderSearch header;
  private final List<double[]> firstRows = new ArrayList<>();
  private final List<double[]> rows = new ArrayList<>();
  private final List<Integer> lineNumbers = new ArrayList<>();
  private String declaredRows = "";

  private ColdTextReader(String name, TextFile file) {
    this.name = name;
    this.file = file;
    header = HeaderSearch.of(file, ColdColumnReader.COLUMNS);
  }

  static FileContent read(String name, TextFile file, ReadOptions options, Progress progress) {
    ColdTextReader reader = new ColdTextReader(name, file);
    int width = reader.scanTop();
    Optional<HeaderSearch> own = reader.ownHeader(width);
    if (own.isPresent()) {
      ColdColumns columns = ColdColumnReader.read(name, own.get(), progress);
      return new FileContent.Cold(
          "columns with a header", columns.toBarotrope(options.forceRepair()));
    }
    if (width != 2 && width != 4 && width != 5 && width != 9) {
      throw reader.unknown(width);
    }
    reader.readRows(width);
    Layout layout = reader.layout(width);
    return new FileContent.Cold(
        layout.format, reader.columns(layout).toBarotrope(options.forceRepair()));
  }

  /** Notes the first rows and any row count before them, and returns the width of the first. */
  private int scanTop() {
    try (Lines lines = file.lines()) {
      for (String line = lines.nextContent(); line != null; line = lines.nextContent()) {
        if (firstRows.isEmpty() && HeaderSearch.isPastLimits(lines)) {
          break;
        }
        Matcher count = ROW_COUNT.matcher(line);
        double[] row = Numbers.parseRow(line);
        if (row != null && row.length > 1) {
          firstRows.add(row);
        } else if (!firstRows.isEmpty()) {
          break;
        } else if (count.matches()) {
          declaredRows = count.group(1);
        }
        if (firstRows.size() == NUMBERED_ROWS) {
          break;
        }
      }
    }
    return firstRows.isEmpty() ? 0 : firstRows.get(0).length;
  }

  /** The header, unless it is only a comment above the fixed columns of a known format. */
  private Optional<HeaderSearch> ownHeader(int width) {
    if (!header.namesColumns() || (width == 4 && !declaredRows.isEmpty())) {
      return Optional.empty();
    }
    if (rowsAreNumbered()) {
      // LALSuite's comment leaves out the row number, and its later names have several words.
      if (width == 9
          && header.positionOf(BARYON_DENSITY).orElse(-1) == 0
          && header.positionOf(PRESSURE).orElse(-1) == 2) {
        return Optional.empty();
      }
      if (header.width() == width - 1) {
        return Optional.of(header.afterRowNumbers());
      }
    }
    // LALSimulation's two columns keep their unit under a header that states none.
    if (width == 2 && header.statedUnits().isEmpty()) {
      readRows(width);
      return isGeometric() ? Optional.empty() : Optional.of(header);
    }
    boolean partlyNamedRns = width == 5 && header.width() < width && !declaredRows.isEmpty();
    return partlyNamedRns ? Optional.empty() : Optional.of(header);
  }

  private boolean rowsAreNumbered() {
    return firstRows.size() == NUMBERED_ROWS
        && (firstRows.get(0)[0] == 0 || firstRows.get(0)[0] == 1)
        && IntStream.range(1, NUMBERED_ROWS)
            .allMatch(row -> firstRows.get(row)[0] == firstRows.get(0)[0] + row);
  }

  private void readRows(int width) {
    rows.clear();
    lineNumbers.clear();
    try (Lines lines = file.lines()) {
      for (var row = NumberLines.first(lines); row.isPresent(); row = NumberLines.next(lines)) {
        if (row.get().length != width) {
          throw lines.error(
              "the row is truncated or damaged: " + row.get().length + " numbers, not " + width);
        }
        if (rows.size() == MAXIMUM_ROWS) {
          throw lines.error("more than the limit of " + MAXIMUM_ROWS + " rows");
        }
        rows.add(row.get());
        lineNumbers.add(lines.number());
      }
    }
    if ((width == 4 || width == 5)
        && !declaredRows.isEmpty()
        && Double.parseDouble(declaredRows) != rows.size()
        && !isPaddedAfter(Double.parseDouble(declaredRows))) {
      throw new InputException(
          (name + ": the file declares " + Lines.quote(declaredRows) + " rows, but has ")
              + (rows.size() + "; it is truncated, or the count is wrong"));
    }
  }

  /** Whether there are more rows than declared, and each of those is zeros or a repeat. */
  private boolean isPaddedAfter(double count) {
    return count > 0
        && count < rows.size()
        && IntStream.range((int) count, rows.size())
            .allMatch(
                row ->
                    Arrays.equals(rows.get(row), rows.get(row - 1))
                        || Arrays.stream(rows.get(row)).allMatch(value -> value == 0));
  }

  private ColdColumns columns(Layout layout) {
    requireUnits(layout);
    boolean placeholder = layout == Layout.RNS && rows.size() > 1 && rows.get(0)[1] == 1;
    if (placeholder) {
      rows.remove(0);
      lineNumbers.remove(0);
    }
    double[] pressures =
        column(layout.pressure, layout.factorOf(PRESSURE) / Units.PRESSURE_DYN_CM2);
    double[] energies =
        column(layout.energy, layout.factorOf(ENERGY_DENSITY) / Units.DENSITY_G_CM3);
    ColdColumns columns = new ColdColumns(name, pressures, energies);
    if (layout != Layout.LAL) {
      columns.baryonDensities(
          column(layout.baryons, layout.factorOf(BARYON_DENSITY)), Constants.ATOMIC_MASS_UNIT_MEV);
    }
    if (placeholder) {
      columns.note("the first row, whose pressure is the placeholder 1, is left out");
    }
    columns.lineNumbers(lineNumbers.stream().mapToInt(Integer::intValue).toArray());
    return columns;
  }

  /** A comment above fixed columns must not promise other units than the format's. */
  private void requireUnits(Layout layout) {
    header
        .statedUnits()
        .forEach(
            (column, factor) -> {
              if (Math.abs(factor / layout.factorOf(column) - 1) > 1e-6) {
                throw new InputException(
                    (name + ": the header gives " + column.name() + " in another unit than the ")
                        + (layout.format + " format has; to have it honoured, name every column")
                        + " and leave out any row count");
              }
            });
  }

  private Layout layout(int width) {
    double[] middle = rows.get(rows.size() / 2);
    if (width == 2 && isGeometric()) {
      return Layout.LAL;
    } else if ((width == 4 || width == 5)
        && rows.stream().anyMatch(row -> row[1] > LARGEST_BARYONS_PER_FM3)
        && !rowsAreNumbered()) {
      return Layout.RNS;
    } else if ((width == 4 || width == 9)
        && middle[0] == Math.rint(middle[0])
        && middle[0] <= MAXIMUM_ROWS) {
      return width == 4 ? Layout.LORENE : Layout.LAL_WIDE;
    }
    throw unknown(width);
  }

  private boolean isGeometric() {
    long strays =
        rows.stream()
            .filter(row -> !(row[1] < LARGEST_GEOMETRIC_DENSITY && row[0] <= 2 * row[1]))
            .count();
    return strays <= rows.size() / ROWS_PER_STRAY;
  }

  private double[] column(int index, double factor) {
    return rows.stream().mapToDouble(row -> row[index] * factor).toArray();
  }

  private InputException unknown(int width) {
    return new InputException(
        (name + ": this is no EOS table of a known format: ")
            + (width == 0
                ? "it has no rows of numbers (" + HeaderSearch.LIMITS + ")"
                : "its " + width + " columns are not those")
            + (width == 0 ? "" : " of RNS, LORENE, LALSimulation or G. Shen")
            + "; a cold table of your own needs a header such as e[g/cm^3], P[dyn/cm^2], nb[1/fm^3]");
  }
}
