package org.nuleak.mesh;

import org.nuleak.core.InputException;

/**
 * A request that a region be covered by a level. The mesh rounds it outward to whole cells of the
 * next coarser level, clips it to the evolved domain, and enlarges or adds coarser levels so that
 * each surrounds the next by at least four of its own cells. Immutable and thread-safe.
 *
 * @param level from 1 to {@link #MAXIMUM_LEVEL}; level n has the spacing of level 0 over 2ⁿ
 * @param region the part of space to cover
 */
public record Refinement(int level, Region region) {
  /** The finest level that can be asked for. */
  public static final int MAXIMUM_LEVEL = 20;

  /** Checks the level. */
  public Refinement {
    requireLevel(level);
  }

  static void requireLevel(int level) {
    if (level < 1 || level > MAXIMUM_LEVEL) {
      throw new InputException(
          "Refinement level " + level + " is outside the range 1 to " + MAXIMUM_LEVEL + ".");
    }
  }
}
