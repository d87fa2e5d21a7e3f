package org.nuleak.eos.internal.nuclear;

import java.util.Arrays;

/** The ends of one axis of a table, and its number of nodes. */
public record Axis(double min, double max, int count) {
  /** Returns evenly spaced nodes. */
  double[] linear() {
    double[] nodes = new double[count];
    Arrays.setAll(nodes, i -> i == count - 1 ? max : min + (max - min) * i / (count - 1));
    return nodes;
  }

  /** Returns nodes that are evenly spaced in the logarithm. */
  double[] logarithmic() {
    double[] nodes = new double[count];
    Arrays.setAll(
        nodes, i -> i == count - 1 ? max : min * StrictMath.pow(max / min, i / (count - 1.0)));
    return nodes;
  }
}
