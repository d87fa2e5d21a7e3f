package org.nuleak.leakage;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The arrays that {@link TwoMoments} reads and writes for one species, one state at each index.
 * This is a view: it copies nothing, and any row can be pointed at an array of yours at no cost.
 * The arrays that are written must be distinct. Not thread-safe.
 */
public final class MomentRows {
  private final Map<MomentVariable, double[]> arrays = new EnumMap<>(MomentVariable.class);

  /** Counts the calls of {@link #bind}, so that a workspace knows when to look again. */
  int changes;

  /**
   * Creates rows of the given length that hold flat space and zero otherwise. Pass 0 if you will
   * supply every array.
   */
  public MomentRows(int length) {
    for (MomentVariable variable : MomentVariable.values()) {
      arrays.put(variable, new double[length]);
    }
    Stream.of(
            MomentVariable.LAPSE,
            MomentVariable.METRIC_XX,
            MomentVariable.METRIC_YY,
            MomentVariable.METRIC_ZZ)
        .forEach(variable -> Arrays.fill(get(variable), 1));
  }

  /** Returns the array of a variable. */
  public double[] get(MomentVariable variable) {
    return Objects.requireNonNull(arrays.get(variable));
  }

  /** Uses the array for a variable. */
  public MomentRows bind(MomentVariable variable, double[] values) {
    arrays.put(variable, values);
    changes++;
    return this;
  }
}
