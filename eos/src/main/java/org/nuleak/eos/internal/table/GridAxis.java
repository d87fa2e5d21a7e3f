package org.nuleak.eos.internal.table;

import java.util.stream.IntStream;
import org.nuleak.core.InputException;
import org.nuleak.eos.internal.math.Elementary;

/**
 * The nodes of an axis, with the means to find a cell in constant time, even if they are uneven.
 */
public final class GridAxis {
  private static final int BINS_PER_CELL = 16;

  /** An axis counts as even if no node is off by this share of a cell. */
  private static final double EVENNESS = 1e-12;

  private static final double LARGEST_NODE = 1e100;

  /** What is left of a double after these bits resolves 256 steps in each factor of two. */
  private static final int DROPPED_BITS = 44;

  private final double[] nodes;
  private final double min;
  private final double max;
  private final boolean logarithmic;

  /** The nodes in the coordinate in which interpolation is linear. */
  private final double[] coordinates;

  private final double[] inverseWidths;

  /** The cell at the middle of each of many equal bins of the coordinate. */
  private final int[] cellOfBin;

  /**
   * The cell at the middle of each value of the leading bits of a number; logarithmic axes only.
   */
  private final int[] cellOfBits;

  private final int firstBits;
  private final boolean even;
  private final double evenWidth;
  private final double lastPlace;
  private final double origin;
  private final double binsPerUnit;

  private GridAxis(String label, double[] values, boolean logarithmic) {
    this.logarithmic = logarithmic;
    nodes = values.clone();
    int cells = nodes.length - 1;
    if (cells < 1) {
      throw new InputException(label + " has " + nodes.length + " nodes, but needs at least 2");
    }
    coordinates = new double[nodes.length];
    inverseWidths = new double[cells];
    double least = logarithmic ? 1 / LARGEST_NODE : 0;
    double greatest = logarithmic ? LARGEST_NODE : 1;
    for (int i = 0; i <= cells; i++) {
      if (!(nodes[i] >= least && nodes[i] <= greatest)) {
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
      }
    }
    min = nodes[0];
    max = nodes[cells];
    origin = coordinates[0];
    double span = coordinates[cells] - origin;
    even =
        IntStream.range(0, cells)
            .allMatch(i -> Math.abs((coordinates[i] - origin) * cells / span - i) < EVENNESS);
    evenWidth = span / cells;
    lastPlace = Math.nextDown((double) cells);
    int bins = even ? cells : cells * BINS_PER_CELL;
    binsPerUnit = bins / span;
    cellOfBin = new int[bins + 1];
    for (int bin = 0, cell = 0; bin <= bins; bin++) {
      while (cell < cells - 1 && coordinates[cell + 1] <= origin + (bin + 0.5) / binsPerUnit) {
        cell++;
      }
      cellOfBin[bin] = cell;
    }
    firstBits = leadingBits(min);
    cellOfBits = new int[logarithmic ? leadingBits(max) - firstBits + 1 : 1];
    for (int key = 0; key < cellOfBits.length; key++) {
      long middle = (2L * (firstBits + key) + 1) << (DROPPED_BITS - 1);
      cellOfBits[key] = (int) place(Double.longBitsToDouble(middle));
    }
  }

  public static GridAxis logarithmic(String label, double[] values) {
    return new GridAxis(label, values, /* logarithmic= */ true);
  }

  public static GridAxis fraction(String label, double[] values) {
    return new GridAxis(label, values, /* logarithmic= */ false);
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

  /** Returns the nearest value between the first and the last node; the first for NaN. */
  public double clamp(double value) {
    if (value > min) {
      return value < max ? value : max;
    }
    return min;
  }

  public double coordinate(int index) {
    return coordinates[index];
  }

  /**
   * Returns the place of the nearest value in range. Its whole part is the lower node of the cell,
   * and its fraction the weight of the upper node.
   */
  public double place(double value) {
    double valid = clamp(value);
    double coordinate = logarithmic ? Elementary.log(valid) : valid;
    double place = even ? (coordinate - origin) * binsPerUnit : unevenPlace(coordinate);
    return place < lastPlace ? place : lastPlace;
  }

  private double unevenPlace(double coordinate) {
    int cell = cell(coordinate);
    return cell + weight(cell, coordinate);
  }

  /** Returns the lower node of the cell that holds a coordinate in range. */
  public int cell(double coordinate) {
    int cell = cellOfBin[(int) ((coordinate - origin) * binsPerUnit)];
    boolean inside = coordinate >= coordinates[cell] && coordinate <= coordinates[cell + 1];
    return inside ? cell : walk(cell, coordinate);
  }

  private int walk(int start, double coordinate) {
    int cell = start;
    while (coordinate < coordinates[cell] && cell > 0) {
      cell--;
    }
    while (coordinate > coordinates[cell + 1] && cell < inverseWidths.length - 1) {
      cell++;
    }
    return cell;
  }

  /** Returns the weight of the cell's upper node. */
  public double weight(int cell, double coordinate) {
    return (coordinate - coordinates[cell]) * inverseWidths[cell];
  }

  /** Returns the cell of any value to within 0.2% of it, without the cost of a logarithm. */
  public int cellNear(double value) {
    int key = leadingBits(value) - firstBits;
    if (key >= 0 && key < cellOfBits.length) {
      return cellOfBits[key];
    }
    return key < 0 ? 0 : nodes.length - 2;
  }

  private static int leadingBits(double value) {
    return (int) (Double.doubleToRawLongBits(value) >> DROPPED_BITS);
  }

  /** Returns the value on a logarithmic axis that has this weight in a cell. */
  public double valueAt(int cell, double weight) {
    double width = even ? evenWidth : coordinates[cell + 1] - coordinates[cell];
    double value = nodes[cell] * Elementary.exp(weight * width);
    return weight < 1 && value < max ? value : nodes[cell + 1];
  }
}
