package org.nuleak.eos.internal.table;

import java.util.stream.IntStream;
import org.nuleak.eos.internal.math.RisingSubsequence;

/**
 * Makes ε rise strictly with T along one column of a table, by changing as few nodes as it can. It
 * keeps the longest rising subsequence and, of several, the one with the lowest values. The other
 * nodes are interpolated linearly in ln T, or at an end are put just beyond the last node kept.
 */
public final class RisingColumn {
  /**
   * The least rise between nodes, relative to 1 + |ε|: well above the rounding of ln(ε + shift).
   */
  private static final double LEAST_RISE = 2e-14;

  private RisingColumn() {}

  public static boolean rises(double colder, double hotter) {
    return hotter - colder >= 0.5 * leastRise(colder);
  }

  public static void mend(double[] energy, GridAxis temperatures) {
    int[] kept = longestRise(energy);
    for (int j = kept[0] - 1; j >= 0; j--) {
      energy[j] = energy[j + 1] - leastRise(energy[j + 1]);
    }
    for (int k = 1; k < kept.length; k++) {
      int low = kept[k - 1];
      int high = kept[k];
      double slope =
          (energy[high] - energy[low])
              / (temperatures.coordinate(high) - temperatures.coordinate(low));
      for (int j = low + 1; j < high; j++) {
        energy[j] =
            energy[low] + slope * (temperatures.coordinate(j) - temperatures.coordinate(low));
      }
    }
    for (int j = 1; j < energy.length; j++) {
      if (j > kept[kept.length - 1] || !rises(energy[j - 1], energy[j])) {
        energy[j] = energy[j - 1] + leastRise(energy[j - 1]);
      }
    }
  }

  private static double leastRise(double energy) {
    return LEAST_RISE * (1 + Math.abs(energy));
  }

  /** Read backwards and negated, the latest values, which are the lowest, become the earliest. */
  private static int[] longestRise(double[] energy) {
    int last = energy.length - 1;
    boolean[] kept =
        RisingSubsequence.longest(
            IntStream.rangeClosed(0, last).mapToDouble(j -> -energy[last - j]).toArray());
    return IntStream.rangeClosed(0, last).filter(j -> kept[last - j]).toArray();
  }
}
