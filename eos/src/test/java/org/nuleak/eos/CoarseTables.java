package org.nuleak.eos;

import java.util.stream.IntStream;

/** Small tables of real matter, made of nodes of the built-in ones. */
final class CoarseTables {
  private CoarseTables() {}

  static EosTable ls220() {
    return thinned(BuiltInTables.named("ls220").table(), 8, 10, 7);
  }

  /** Keeps every so many nodes along each axis. */
  static EosTable thinned(EosTable table, int densityStep, int temperatureStep, int fractionStep) {
    return part(
        table,
        every(densityStep, 0, table.densities().size()),
        every(temperatureStep, 0, table.temperatures().size()),
        every(fractionStep, 0, table.electronFractions().size()));
  }

  static int[] every(int step, int from, int to) {
    return IntStream.iterate(from, i -> i < to, i -> i + step).toArray();
  }

  /** Keeps the nodes with these indices. */
  static EosTable part(EosTable table, int[] densities, int[] temperatures, int[] fractions) {
    int[] nodes =
        IntStream.of(fractions)
            .flatMap(
                k ->
                    IntStream.of(temperatures)
                        .flatMap(j -> IntStream.of(densities).map(i -> table.index(i, j, k))))
            .toArray();
    EosTableBuilder builder =
        EosTable.builder("part of " + table.name())
            .baryonMassMev(table.baryonMassMev())
            .densities(at(table.densities(), densities))
            .temperatures(at(table.temperatures(), temperatures))
            .electronFractions(at(table.electronFractions(), fractions));
    for (Quantity quantity : table.quantities()) {
      builder.set(
          quantity, IntStream.of(nodes).mapToDouble(node -> table.value(quantity, node)).toArray());
    }
    return builder.build();
  }

  private static double[] at(TableAxis axis, int[] indices) {
    return IntStream.of(indices).mapToDouble(axis::node).toArray();
  }
}
