package org.nuleak.eos.internal.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.nuleak.core.Constants;
import org.nuleak.core.InputException;
import org.nuleak.core.Progress;
import org.nuleak.core.internal.text.Lines;
import org.nuleak.core.internal.text.TextFile;
import org.nuleak.eos.Quantity;

/**
 * Reads the ASCII tables of G. Shen, Horowitz and Teige. A row has T, Yp, n, F, P, S, μ_n, μ_p,
 * μ_e, A, Z, Xn, Xp, Xa, Xh and M*, in MeV and fm, with n running fastest and T slowest.
 */
final class ShenReader {
  /** The model's one nucleon mass, from which F and the potentials are counted. */
  private static final double NUCLEON_MASS_MEV = 939;

  private static final int COLUMNS = 16;
  private static final int TEMPERATURE = 0;
  private static final int PROTON_FRACTION = 1;
  private static final int DENSITY = 2;
  private static final int FREE_ENERGY = 3;
  private static final int PRESSURE = 4;
  private static final int ENTROPY = 5;
  private static final int NEUTRON_POTENTIAL = 6;
  private static final int PROTON_POTENTIAL = 7;
  private static final Map<Quantity, Integer> UNCONVERTED =
      Map.of(
          Quantity.ENTROPY, ENTROPY,
          Quantity.ELECTRON_POTENTIAL, 8,
          Quantity.HEAVY_MASS_NUMBER, 9,
          Quantity.HEAVY_CHARGE_NUMBER, 10,
          Quantity.NEUTRON_FRACTION, 11,
          Quantity.PROTON_FRACTION, 12,
          Quantity.ALPHA_FRACTION, 13,
          Quantity.HEAVY_FRACTION, 14);
  private static final int ROWS_PER_CHUNK = 1 << 12;

  private final String name;
  private final List<double[]> chunks = new ArrayList<>();
  private int rows;
  private int densityCount;
  private int fractionCount;

  private ShenReader(String name) {
    this.name = name;
  }

  /** Whether a first row can be one of these tables, which start at low T and n. */
  static boolean recognises(double[] row) {
    return row.length == COLUMNS && row[PROTON_FRACTION] <= 1 && row[DENSITY] < 10;
  }

  static ComposeData read(String name, Path file, Progress progress) {
    ShenReader reader = new ShenReader(name);
    reader.readRows(file, progress);
    reader.findGrid();
    return reader.content();
  }

  private void readRows(Path file, Progress progress) {
    String task = "Reading " + file.getFileName();
    double bytes = (double) file.toFile().length();
    try (Lines lines = TextFile.stream(file)) {
      for (Optional<double[]> next = NumberLines.first(lines);
          next.isPresent();
          next = NumberLines.next(lines)) {
        double[] row = next.get();
        if (row.length != COLUMNS) {
          throw lines.error("the row is truncated or damaged: " + row.length + " numbers, not 16");
        }
        if (rows % ROWS_PER_CHUNK == 0) {
          Sizes.requireMemory(name, rows, COLUMNS + Quantity.values().length);
          chunks.add(new double[ROWS_PER_CHUNK * COLUMNS]);
          progress.update(task, Math.min(0.99, lines.charactersRead() / bytes));
        }
        System.arraycopy(
            row, 0, chunks.get(chunks.size() - 1), rows++ % ROWS_PER_CHUNK * COLUMNS, COLUMNS);
      }
    }
    progress.update(task, 1);
  }

  /** The file declares no sizes: they follow from where the coordinates start again. */
  private void findGrid() {
    densityCount = 1;
    while (densityCount < rows && at(densityCount, DENSITY) > at(densityCount - 1, DENSITY)) {
      densityCount++;
    }
    fractionCount = 1;
    while (fractionCount * densityCount < rows
        && isSame(at(fractionCount * densityCount, TEMPERATURE), at(0, TEMPERATURE))) {
      fractionCount++;
    }
    int plane = densityCount * fractionCount;
    for (int row = 0; row < rows; row++) {
      if (!isSame(at(row, DENSITY), at(row % densityCount, DENSITY))
          || !isSame(
              at(row, PROTON_FRACTION), at(row % plane - row % densityCount, PROTON_FRACTION))
          || !isSame(at(row, TEMPERATURE), at(row - row % plane, TEMPERATURE))) {
        throw new InputException(
            (name + ": row " + (row + 1) + " leaves the grid of the first rows; a G. Shen table")
                + " has T, Yp and n in its first columns, with n running fastest and T slowest");
      }
    }
    if (rows % plane != 0) {
      throw new InputException(
          (name + ": the file is truncated: its last temperature has " + rows % plane + " of ")
              + (plane + " rows"));
    }
  }

  private ComposeData content() {
    int plane = densityCount * fractionCount;
    ComposeData data =
        new ComposeData(
            name,
            "G. Shen ASCII",
            axis(DENSITY, densityCount, 1),
            axis(TEMPERATURE, rows / plane, plane),
            axis(PROTON_FRACTION, fractionCount, densityCount),
            NUCLEON_MASS_MEV);
    double[] energy = column(FREE_ENERGY, free -> free / NUCLEON_MASS_MEV);
    double[] entropy = column(ENTROPY, value -> value / NUCLEON_MASS_MEV);
    Arrays.setAll(energy, node -> energy[node] + data.temperature(node) * entropy[node]);
    data.set(Quantity.SPECIFIC_ENERGY, "F + TS", energy);
    data.setPressure("P", column(PRESSURE, value -> value));
    data.set(
        Quantity.NEUTRON_POTENTIAL,
        "mu_n",
        column(NEUTRON_POTENTIAL, value -> value + Constants.NEUTRON_MASS_MEV));
    data.set(
        Quantity.PROTON_POTENTIAL,
        "mu_p",
        column(PROTON_POTENTIAL, value -> value + Constants.PROTON_MASS_MEV));
    UNCONVERTED.forEach(
        (quantity, index) -> data.set(quantity, quantity.symbol(), column(index, value -> value)));
    data.note("the model has one nucleon mass, 939 MeV; mu_n and mu_p were given the real masses");
    data.claim(TableLeptons.Claim.USUALLY_BARYONS);
    chunks.clear();
    return data;
  }

  private double[] axis(int column, int count, int stride) {
    double[] axis = new double[count];
    Arrays.setAll(axis, i -> at(i * stride, column));
    return axis;
  }

  /** A column in the order of a table's nodes, in which Yp runs slower than T. */
  private double[] column(int column, DoubleUnaryOperator conversion) {
    int temperatureCount = rows / (densityCount * fractionCount);
    double[] values = new double[rows];
    for (int node = 0; node < rows; node++) {
      int line = node / densityCount;
      int storedLine = line % temperatureCount * fractionCount + line / temperatureCount;
      values[node] =
          conversion.applyAsDouble(at(storedLine * densityCount + node % densityCount, column));
    }
    return values;
  }

  private double at(int row, int column) {
    return chunks.get(row / ROWS_PER_CHUNK)[row % ROWS_PER_CHUNK * COLUMNS + column];
  }

  private static boolean isSame(double value, double reference) {
    return Math.abs(value - reference) <= 1e-5 * Math.abs(reference);
  }
}
