package org.nuleak.mesh.internal.transfer;

import java.util.Arrays;
import org.nuleak.core.internal.rows.Lanes;

/** One thread's numbered scratch arrays, which grow to the longest length asked for. */
public final class Buffers {
  private static final double[] NONE = {};

  private double[][] arrays = {};

  /** Returns an array with room for the given length and for one vector beyond it. */
  public double[] get(int number, int length) {
    if (number >= arrays.length) {
      int known = arrays.length;
      arrays = Arrays.copyOf(arrays, number + 1);
      Arrays.fill(arrays, known, number + 1, NONE);
    }
    if (arrays[number].length < length + Lanes.WIDTH) {
      arrays[number] = new double[length + Lanes.WIDTH];
    }
    return arrays[number];
  }
}
