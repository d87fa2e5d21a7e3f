package org.nuleak.leakage.internal.tables;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * An axis of the rate tables: the nodes of the EOS, with its wide cells divided. A lookup takes no
 * logarithm: the leading bits of a value find its cell, and a parabola gives the weight. Immutable.
 */
final class RateAxis {
  /** Bins hold the exponent and this many bits of the mantissa. */
  private static final int LOGARITHMIC_BITS = 8;

  private static final int LINEAR_BITS = 11;
  private static final int MANTISSA_BITS = 52;

  /** Rates go like powers of Ye, so small Ye needs steps in proportion to it, down to a floor. */
  private static final double RELATIVE_FRACTION_STEP = 0.12;

  private static final double LEAST_FRACTION_STEP = 1e-3;

  private final double[] nodes;
  private final double[] middles;
  private final double[] slopes;
  private final double[] curvatures;
  private final double keyOffset;
  private final int keyShift;
  private final long firstBin;
  private final int[] cellOfBin;

  private RateAxis(double[] nodes, double[] middles, double keyOffset, int bits) {
    this.nodes = nodes;
    this.middles = middles;
    this.keyOffset = keyOffset;
    keyShift = MANTISSA_BITS - bits;
    slopes = new double[cells()];
    curvatures = new double[cells()];
    for (int cell = 0; cell < cells(); cell++) {
      // The parabola with the weights 0, ½ and 1 at the lower node, the middle and the upper node.
      double width = nodes[cell + 1] - nodes[cell];
      double half = middles[cell] - nodes[cell];
      boolean tooNarrow = width <= 1e-9 * nodes[cell];
      curvatures[cell] = tooNarrow ? 0 : (1 / width - 0.5 / half) / (width - half);
      slopes[cell] = 1 / width - curvatures[cell] * width;
    }
    firstBin = bin(nodes[0]);
    cellOfBin = new int[(int) (bin(nodes[cells()]) - firstBin) + 1];
    for (int bin = 0, cell = 0; bin < cellOfBin.length; bin++) {
      while (cell < cells() - 1 && bin(nodes[cell + 1]) - firstBin < bin) {
        cell++;
      }
      cellOfBin[bin] = cell;
    }
  }

  /** Divides the cells evenly in the logarithm until none is wider than the given decades. */
  static RateAxis logarithmic(double[] given, double widestDecades) {
    DoubleStream.Builder refined = DoubleStream.builder().add(given[0]);
    for (int i = 0; i + 1 < given.length; i++) {
      double ratio = given[i + 1] / given[i];
      int parts = (int) Math.ceil(StrictMath.log10(ratio) / widestDecades);
      for (int part = 1; part < parts; part++) {
        refined.add(given[i] * StrictMath.pow(ratio, (double) part / parts));
      }
      refined.add(given[i + 1]);
    }
    return ofLogarithmicNodes(refined.build().toArray());
  }

  private static RateAxis ofLogarithmicNodes(double[] nodes) {
    double[] middles = new double[nodes.length - 1];
    Arrays.setAll(middles, i -> Math.sqrt(nodes[i] * nodes[i + 1]));
    return new RateAxis(nodes, middles, 0, LOGARITHMIC_BITS);
  }

  /** Divides the cells of a Ye axis until none is wider than the given step. */
  static RateAxis fraction(double[] given, double widest) {
    DoubleStream.Builder refined = DoubleStream.builder().add(given[0]);
    for (int i = 1; i < given.length; i++) {
      double node = given[i - 1];
      while (node < given[i]) {
        double step =
            Math.min(widest, Math.max(LEAST_FRACTION_STEP, RELATIVE_FRACTION_STEP * node));
        double parts = Math.ceil((given[i] - node) / step);
        node = parts > 1 ? node + (given[i] - node) / parts : given[i];
        refined.add(node);
      }
    }
    return ofLinearNodes(refined.build().toArray());
  }

  private static RateAxis ofLinearNodes(double[] nodes) {
    double[] middles = new double[nodes.length - 1];
    Arrays.setAll(middles, i -> (nodes[i] + nodes[i + 1]) / 2);
    return new RateAxis(nodes, middles, 1, LINEAR_BITS);
  }

  /**
   * Returns this axis with each cell halved twice, so that its subtables are the cells of this one.
   */
  RateAxis quartered() {
    return halved().halved();
  }

  private RateAxis halved() {
    double[] finer = new double[2 * cells() + 1];
    Arrays.setAll(finer, this::atHalfStep);
    return keyOffset == 0 ? ofLogarithmicNodes(finer) : ofLinearNodes(finer);
  }

  int cells() {
    return nodes.length - 1;
  }

  /** Even half steps give the nodes and odd ones the middles; past the end, the last node. */
  double atHalfStep(int halfStep) {
    if (halfStep >= 2 * cells()) {
      return nodes[cells()];
    }
    return halfStep % 2 == 0 ? nodes[halfStep / 2] : middles[halfStep / 2];
  }

  /** Finds each value's cell, and the weight of its upper node. A node is in the cell below it. */
  void locate(double[] values, int count, int[] cells, float[] weights) {
    for (int s = 0; s < count; s++) {
      double value = values[s];
      int cell = cellOfBin[(int) (bin(value) - firstBin)];
      while (value > nodes[cell + 1]) {
        cell++;
      }
      double above = value - nodes[cell];
      cells[s] = cell;
      weights[s] = (float) (above * Math.fma(curvatures[cell], above, slopes[cell]));
    }
  }

  private long bin(double value) {
    return Double.doubleToRawLongBits(value + keyOffset) >> keyShift;
  }
}
