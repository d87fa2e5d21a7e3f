package org.nuleak.eos.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class EntropyColumnsTest {
  private static final int TEMPERATURES = 9;
  private static final TableGrid GRID =
      TableGrid.of(
          "test",
          new double[] {1e-6, 1e-5},
          IntStream.rangeClosed(1, TEMPERATURES).asDoubleStream().toArray(),
          new double[] {0.1, 0.5});

  /** The entropy rises by a random amount from each temperature to the next, or may fall. */
  private static EntropyColumns column(Random random, double leastRise) {
    double[] entropy = new double[GRID.nodeCount()];
    for (int node = 0; node < entropy.length; node++) {
      double colder = GRID.temperatureIndex(node) == 0 ? 0 : entropy[node - GRID.index(0, 1, 0)];
      entropy[node] = colder + random.nextDouble(leastRise, 1);
    }
    EntropyColumns columns = new EntropyColumns(GRID, entropy);
    columns.moveTo(0, random.nextDouble(), 0, random.nextDouble());
    return columns;
  }

  @Property(tries = 100, seed = "3")
  void invertsAnEntropyThatRises(@ForAll long seed) {
    Random random = new Random(seed);
    EntropyColumns columns = column(random, 0.1);
    int cell = random.nextInt(TEMPERATURES - 1);
    double weight = random.nextDouble();
    for (int guess = 0; guess < TEMPERATURES - 1; guess++) {
      assertThat(columns.placeOf(columns.at(cell, weight), guess))
          .isCloseTo(cell + weight, within(1e-12));
    }
  }

  @Property(tries = 200, seed = "4")
  void theGuessChangesNoBitEvenIfTheEntropyFalls(@ForAll long seed) {
    Random random = new Random(seed);
    EntropyColumns columns = column(random, -0.8);
    double target = columns.at(random.nextInt(TEMPERATURES - 1), random.nextDouble());
    assertThat(
            IntStream.range(0, TEMPERATURES - 1)
                .mapToDouble(guess -> columns.placeOf(target, guess))
                .distinct())
        .hasSize(1);
  }
}
