package org.nuleak.mesh.internal.grid;

import org.nuleak.mesh.Block;

/**
 * Where a block's lines along x, ghosts included, lie in its arrays. They follow each other with y
 * fastest.
 *
 * @param first where the first line starts
 * @param length the distance from each line to the next
 */
public record LineLayout(int first, int length) {
  /** In doubles. */
  private static final int CACHE_LINE = 8;

  /** The first element on a cache line, if the JVM runs with -XX:ObjectAlignmentInBytes=64. */
  private static final int FIRST_ALIGNED = 6;

  /** Returns lines without gaps. */
  public static LineLayout dense(int cellsWithGhosts) {
    return new LineLayout(0, cellsWithGhosts);
  }

  /**
   * Starts the interior of every line on a cache line, unless that takes over an eighth more
   * memory. A stage is then up to a tenth faster.
   */
  static LineLayout of(Geometry geometry, int cellsWithGhosts) {
    int gap = Math.floorMod(-cellsWithGhosts, CACHE_LINE);
    return geometry.axes().size() > 1 && gap <= cellsWithGhosts / 8
        ? new LineLayout(FIRST_ALIGNED - Block.GHOSTS, cellsWithGhosts + gap)
        : dense(cellsWithGhosts);
  }

  /** Returns where the nth line starts. */
  public int start(int line) {
    return first + line * length;
  }
}
