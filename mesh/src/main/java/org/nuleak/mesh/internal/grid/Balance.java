package org.nuleak.mesh.internal.grid;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Shares the blocks of one level among ranks by cost. */
public final class Balance {
  /** Neighbours are scattered over the ranks only if that shortens the longest load by more. */
  private static final double WORTHWHILE_GAIN = 1.05;

  private Balance() {}

  /** Returns the owner of each block. */
  public static int[] owners(double[] costs, int ranks) {
    int[] together = consecutive(costs, ranks);
    int[] scattered = costliestFirst(costs, ranks);
    return longest(costs, together, ranks) > WORTHWHILE_GAIN * longest(costs, scattered, ranks)
        ? scattered
        : together;
  }

  private static int[] consecutive(double[] costs, int ranks) {
    double total = Arrays.stream(costs).sum();
    int[] owners = new int[costs.length];
    double before = 0;
    for (int n = 0; costs.length > 1 && n < costs.length; n++) {
      owners[n] = Math.min(ranks - 1, (int) (ranks * (before + costs[n] / 2) / total));
      before += costs[n];
    }
    return owners;
  }

  private static int[] costliestFirst(double[] costs, int ranks) {
    int[] owners = new int[costs.length];
    double[] loads = new double[ranks];
    IntStream.range(0, costs.length)
        .boxed()
        .sorted(Comparator.comparingDouble(n -> -costs[n]))
        .forEachOrdered(
            n -> {
              for (int rank = 1; rank < ranks; rank++) {
                owners[n] = loads[rank] < loads[owners[n]] ? rank : owners[n];
              }
              loads[owners[n]] += costs[n];
            });
    return owners;
  }

  /** Returns the largest total cost on one rank. */
  public static double longest(double[] costs, int[] owners, int ranks) {
    double[] loads = new double[ranks];
    for (int n = 0; n < costs.length; n++) {
      loads[owners[n]] += costs[n];
    }
    return Arrays.stream(loads).max().orElse(0);
  }
}
