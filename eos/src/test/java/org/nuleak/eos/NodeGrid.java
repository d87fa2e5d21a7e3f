package org.nuleak.eos;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The axes of a table that a test writes, and its node at each triple of indices (n, T, Ye). */
record NodeGrid(
    List<Double> baryons,
    List<Double> temperatures,
    List<Double> fractions,
    Function<int[], TableNode> nodeAt) {

  /** The nodes, with the axes named from slowest to fastest by the letters n, t and y. */
  List<TableNode> nodes(String order) {
    int[] sizes = sizes(order);
    List<TableNode> nodes = new ArrayList<>();
    for (int node = 0; node < sizes[0] * sizes[1] * sizes[2]; node++) {
      int[] at = {node / sizes[2] / sizes[1], node / sizes[2] % sizes[1], node % sizes[2]};
      nodes.add(nodeAt.apply("nty".chars().map(axis -> at[order.indexOf(axis)]).toArray()));
    }
    return nodes;
  }

  double[][][] cube(String order, ToDoubleFunction<TableNode> field) {
    int[] sizes = sizes(order);
    double[][][] cube = new double[sizes[0]][sizes[1]][sizes[2]];
    int node = 0;
    for (TableNode matter : nodes(order)) {
      cube[node / sizes[2] / sizes[1]][node / sizes[2] % sizes[1]][node % sizes[2]] =
          field.applyAsDouble(matter);
      node++;
    }
    return cube;
  }

  private int[] sizes(String order) {
    List<List<Double>> axes = List.of(baryons, temperatures, fractions);
    return order.chars().map(axis -> axes.get("nty".indexOf(axis)).size()).toArray();
  }
}
