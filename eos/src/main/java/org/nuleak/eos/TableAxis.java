package org.nuleak.eos;

import org.nuleak.core.InputException;
import org.nuleak.eos.internal.math.Elementary;

/**
 * The strictly rising nodes along one direction of an {@link EosTable}. They may be unevenly
 * spaced; finding a cell takes constant time all the same. Immutable.
 */
public final class TableAxis {
  private static final int MAX_BINS_PER_CELL = 32;
  private static final double LARGEST_NODE = 1e100;

  private final double[] nodes;
  private final Range range;
  private final boolean logarithmic;

  /** The nodes in the coordinate in which interpolation is linear. */
  private final double[] coordinates;

  private final double[] inverseWidths;

  /** The cell at the middle of each of many equal bins of the coordinate. */
  private final int[] cellOfBin;

  private final double origin;
  private final double binsPerUnit;

  private TableAxis(String label, double[] values, boolean logarithmic) {
    this.logarithmic = logarithmic;
    nodes = values.clone();
    int cells = nodes.length - 1;
    if (cells < 1) {
      throw new InputException(label + " has " + nodes.length + " nodes, but needs at least 2");
    }
    coordinates = new double[nodes.length];
    inverseWidths = new double[cells];
    Range allowed = logarithmic ? new Range(1 / LARGEST_NODE, LARGEST_NODE) : Range.UNIT;
    double narrowest = Double.POSITIVE_INFINITY;
    for (int i = 0; i <= cells; i++) {
      if (!allowed.contains(nodes[i])) {
        throw new InputException(
            label
                + " has "
                + nodes[i]
                + " at index "
                + i
                + ", but must be "
                + (logarithmic ? "positive and finite" : "from 0 to 1"));
      }
      coordinates[i] = logarithmic ? Elementary.log(nodes[i]) : nodes[i];
      if (i > 0) {
        double width = coordinates[i] - coordinates[i - 1];
        if (!(width > 0)) {
          throw new InputException(
              label
                  + " must rise strictly, but has "
                  + nodes[i]
                  + " at index "
                  + i
                  + " after "
                  + nodes[i - 1]);
        }
        inverseWidths[i - 1] = 1 / width;
        narrowest = Math.min(narrowest, width);
      }
    }
    range = new Range(nodes[0], nodes[cells]);
    origin = coordinates[0];
    double span = coordinates[cells] - origin;
    int bins = narrowest * cells > (1 - 1e-4) * span ? cells : cells * MAX_BINS_PER_CELL;
    binsPerUnit = bins / span;
    cellOfBin = new int[bins + 1];
    for (int bin = 0, cell = 0; bin <= bins; bin++) {
      while (cell < cells - 1 && coordinates[cell + 1] <= origin + (bin + 0.5) / binsPerUnit) {
        cell++;
      }
      cellOfBin[bin] = cell;
    }
  }

  static TableAxis logarithmic(String label, double[] values) {
    return new TableAxis(label, values, /* logarithmic= */ true);
  }

  static TableAxis fraction(String label, double[] values) {
    return new TableAxis(label, values, /* logarithmic= */ false);
  }

  /** Returns the number of nodes, at least 2. */
  public int size() {
    return nodes.length;
  }

  /** Returns the value at a node. */
  public double node(int index) {
    return nodes[index];
  }

  /** Returns a copy of all nodes. */
  public double[] nodes() {
    return nodes.clone();
  }

  /** Returns the interval from the first to the last node. */
  public Range range() {
    return range;
  }

  /** Returns the coordinate of the nearest value in range: its logarithm, or for Ye itself. */
  double coordinateOf(double value) {
    double valid = range.clamp(value);
    return logarithmic ? Elementary.log(valid) : valid;
  }

  double coordinate(int index) {
    return coordinates[index];
  }

  /** Returns the lower node of the cell that holds a coordinate in range. */
  int cell(double coordinate) {
    int cell = cellOfBin[(int) ((coordinate - origin) * binsPerUnit)];
    while (coordinate < coordinates[cell] && cell > 0) {
      cell--;
    }
    while (coordinate > coordinates[cell + 1] && cell < inverseWidths.length - 1) {
      cell++;
    }
    return cell;
  }

  /** Returns the weight of the cell's upper node. */
  double weight(int cell, double coordinate) {
    return (coordinate - coordinates[cell]) * inverseWidths[cell];
  }

  /** Returns the value on a logarithmic axis that has this weight in a cell. */
  double valueAt(int cell, double weight) {
    if (weight >= 1) {
      return nodes[cell + 1];
    }
    double value =
        nodes[cell] * Elementary.exp(weight * (coordinates[cell + 1] - coordinates[cell]));
    return range.clamp(value);
  }
}
