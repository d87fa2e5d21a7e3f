package org.nuleak.simulation.internal.output;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.nuleak.core.Units;
import org.nuleak.core.internal.text.Lines;
import org.nuleak.core.internal.text.Numbers;
import org.nuleak.core.internal.text.TextFile;

/** A quantity against time in ms. Immutable. */
public final class Series {
  private final double[] timesMs;
  private final double[] values;

  public Series(double[] timesMs, double[] values) {
    this.timesMs = timesMs.clone();
    this.values = values.clone();
  }

  /** Reads a file whose rows hold the iteration, the time in code units and the value. */
  public static Series read(Path file) {
    List<double[]> rows = readRows(file);
    return new Series(
        rows.stream().mapToDouble(row -> Units.timeToMs(row[1])).toArray(),
        rows.stream().mapToDouble(row -> row[2]).toArray());
  }

  /** Reads a file with three numbers in each row. */
  static List<double[]> readRows(Path file) {
    List<double[]> rows = new ArrayList<>();
    try (Lines lines = TextFile.stream(file)) {
      for (String line = lines.nextContent(); line != null; line = lines.nextContent()) {
        double[] row = Numbers.parseRow(line);
        if (row == null || row.length != 3) {
          throw lines.error("a row of a time series must hold three numbers");
        }
        rows.add(row);
      }
    }
    return rows;
  }

  public double[] timesMs() {
    return timesMs.clone();
  }

  public double[] values() {
    return values.clone();
  }

  public int size() {
    return values.length;
  }

  public double first() {
    return values[0];
  }

  public double last() {
    return values[values.length - 1];
  }

  public double endMs() {
    return timesMs[timesMs.length - 1];
  }

  public double maximum() {
    return Arrays.stream(values).max().orElse(Double.NaN);
  }

  public double mean() {
    return Arrays.stream(values).average().orElse(Double.NaN);
  }

  public Series map(DoubleUnaryOperator function) {
    return new Series(timesMs, Arrays.stream(values).map(function).toArray());
  }

  public Series times(double factor) {
    return map(value -> value * factor);
  }

  /** Returns the series divided by its first value. */
  public Series normalised() {
    return times(1 / first());
  }

  /** Adds a series with the same times. */
  public Series plus(Series other) {
    double[] sums = new double[Math.min(size(), other.size())];
    Arrays.setAll(sums, n -> values[n] + other.values[n]);
    return new Series(Arrays.copyOf(timesMs, sums.length), sums);
  }

  /** Returns the rows from one time to another, both included. */
  public Series between(double fromMs, double toMs) {
    int from = (int) Arrays.stream(timesMs).filter(time -> time < fromMs).count();
    int to = (int) Arrays.stream(timesMs).filter(time -> time <= toMs).count();
    return new Series(Arrays.copyOfRange(timesMs, from, to), Arrays.copyOfRange(values, from, to));
  }

  /** Interpolates linearly, and holds the end values outside the series. */
  public double at(double timeMs) {
    int found = Arrays.binarySearch(timesMs, timeMs);
    int above = found >= 0 ? found : -found - 1;
    if (above == 0 || above == size()) {
      return above == 0 ? first() : last();
    }
    double weight = (timeMs - timesMs[above - 1]) / (timesMs[above] - timesMs[above - 1]);
    return values[above - 1] + weight * (values[above] - values[above - 1]);
  }
}
