package org.nuleak.leakage;

/** 4 × 4 × 4 cells of the rate tables. Immutable. */
final class RateBrick {
  static final int SHIFT = 2;
  static final int CELLS = 1 << SHIFT;
  static final int NODES = CELLS + 1;
  private static final int MASK = CELLS - 1;

  /** The base-2 logarithms of the coefficients: coefficient fastest, then ρ, T and Ye. */
  final float[] logarithms;

  /** A bit for each cell in which interpolation is accurate. */
  private final long accurateCells;

  RateBrick(float[] logarithms, long accurateCells) {
    this.logarithms = logarithms;
    this.accurateCells = accurateCells;
  }

  boolean isAccurate(int i, int j, int k) {
    return (accurateCells & cellBit(i, j, k)) != 0;
  }

  /** A cell's bit within its brick, from its indices in the table or in the brick. */
  static long cellBit(int i, int j, int k) {
    return 1L << (((k & MASK) * CELLS + (j & MASK)) * CELLS + (i & MASK));
  }

  /** A cell's lowest node within its brick, from its indices in the table or in the brick. */
  static int lowestNode(int i, int j, int k) {
    return ((k & MASK) * NODES + (j & MASK)) * NODES + (i & MASK);
  }
}
