package org.nuleak.eos.internal.math;

import java.util.Arrays;

/** The fewest values to leave out so that the rest rise, found by patience sorting. */
public final class RisingSubsequence {
  private RisingSubsequence() {}

  /**
   * Marks a longest strictly rising subsequence; of several, the one that keeps the earliest
   * values. NaN is never kept.
   */
  public static boolean[] longest(double[] values) {
    // From the right: heads[n] is minus the greatest first value of a subsequence of n + 1.
    double[] heads = new double[values.length];
    int[] lengthFrom = new int[values.length];
    int longest = 0;
    for (int i = values.length - 1; i >= 0; i--) {
      if (!Double.isNaN(values[i])) {
        int found = Arrays.binarySearch(heads, 0, longest, -values[i]);
        int place = found >= 0 ? found : -found - 1;
        heads[place] = -values[i];
        lengthFrom[i] = place + 1;
        longest = Math.max(longest, place + 1);
      }
    }
    boolean[] kept = new boolean[values.length];
    double last = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < values.length && longest > 0; i++) {
      if (lengthFrom[i] == longest && values[i] > last) {
        kept[i] = true;
        last = values[i];
        longest--;
      }
    }
    return kept;
  }
}
