package org.nuleak.leakage;

import org.nuleak.leakage.internal.Checks;

/**
 * One of several nearly equal, consecutive parts of a grid's rays: the work of one rank. A share is
 * empty where there are more ranks than rays. Immutable and thread-safe.
 *
 * @param rank which part, from 0 to {@code ranks - 1}
 * @param ranks how many parts there are, at least 1
 */
public record RayShare(int rank, int ranks) {
  /** All rays. */
  public static final RayShare ALL = new RayShare(0, 1);

  /** Checks the numbers. */
  public RayShare {
    Checks.between("The number of ranks", ranks, 1, Integer.MAX_VALUE);
    Checks.between("The rank", rank, 0, ranks - 1);
  }

  /** Returns the first ray of this share. */
  public int firstRay(RayGrid grid) {
    return (int) ((long) grid.rayCount() * rank / ranks);
  }

  /** Returns the ray after the last of this share. */
  public int endRay(RayGrid grid) {
    return (int) (grid.rayCount() * (rank + 1L) / ranks);
  }
}
