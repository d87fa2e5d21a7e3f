package org.nuleak.leakage.internal.tables;

/**
 * 4 × 4 × 4 cells of the rate tables. Nodes hold the 64th roots of the coefficients, which
 * interpolate nearly as well as their logarithms and are undone by six products. Cells are filled
 * one by one. Thread-safe.
 */
final class Subtable {
  static final int SHIFT = 2;
  static final int CELLS = 1 << SHIFT;
  static final int NODES = CELLS + 1;
  private static final int MASK = CELLS - 1;

  static final int CORNERS = 8;
  private static final int NODE_COUNT = NODES * NODES * NODES;

  /** So many coefficients of a node lie side by side, and fill a cache line. */
  static final int GROUP = 16;

  /** The power that turns a root back into its coefficient. */
  static final int POWER = 64;

  /** Group of coefficients slowest, then Ye, T, ρ and the coefficient within its group. */
  final float[] roots;

  // A bit for each cell. The first is set after the cell's nodes are written, and publishes them.
  private volatile long accepted;
  private volatile long rejected;

  Subtable(int coefficients) {
    roots = new float[(coefficients + GROUP - 1) / GROUP * GROUP * NODE_COUNT];
  }

  /** Replaces coefficients by their roots, and zeros by the root of a negligible number. */
  static void takeRoots(double[] values, int count) {
    for (int s = 0; s < count; s++) {
      values[s] = fourthRoot(fourthRoot(fourthRoot(values[s] + 1e-300)));
    }
  }

  private static double fourthRoot(double value) {
    return Math.sqrt(Math.sqrt(value));
  }

  static void undoRoots(double[] values, int count) {
    for (int s = 0; s < count; s++) {
      values[s] = fourthPower(fourthPower(fourthPower(values[s])));
    }
  }

  private static double fourthPower(double value) {
    double square = value * value;
    return square * square;
  }

  /**
   * Stores the roots of each coefficient at the corners of a cell, in which interpolation is
   * accurate. A neighbour may have stored some of them before, with the same bits.
   */
  synchronized void accept(int i, int j, int k, double[][] corners) {
    for (int corner = 0; corner < CORNERS; corner++) {
      int node =
          lowestNode(i, j, k) + (corner & 1) + ((corner >> 1 & 1) + (corner >> 2) * NODES) * NODES;
      for (int c = 0; c < corners.length; c++) {
        roots[place(c, node)] = (float) corners[c][corner];
      }
    }
    accepted |= cellBit(i, j, k);
  }

  synchronized void reject(int i, int j, int k) {
    rejected |= cellBit(i, j, k);
  }

  /** Returns where a coefficient of a node lies in {@link #roots}. */
  static int place(int coefficient, int node) {
    int inGroup = coefficient & (GROUP - 1);
    return (coefficient - inGroup) * NODE_COUNT + node * GROUP + inGroup;
  }

  boolean isAccepted(int i, int j, int k) {
    return (accepted & cellBit(i, j, k)) != 0;
  }

  boolean isRejected(int i, int j, int k) {
    return (rejected & cellBit(i, j, k)) != 0;
  }

  /** A cell's bit within its subtable, from its indices in the table or in the subtable. */
  private static long cellBit(int i, int j, int k) {
    return 1L << (((k & MASK) * CELLS + (j & MASK)) * CELLS + (i & MASK));
  }

  /** A cell's lowest node within its subtable, from its indices in the table or in the subtable. */
  static int lowestNode(int i, int j, int k) {
    return ((k & MASK) * NODES + (j & MASK)) * NODES + (i & MASK);
  }
}
