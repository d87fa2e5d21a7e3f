package org.nuleak.equilibria.internal.search;

import org.nuleak.equilibria.internal.rotation.Equilibrium;
import org.nuleak.equilibria.internal.spectral.Grid;

/** The grids on which a star is solved in turn, until two of them agree. */
final class Refinement {
  /** Radial nodes on either side of the surface, and angular intervals. */
  private static final int[][] SIZES = {
    {16, 11}, {20, 15}, {24, 19}, {32, 27}, {40, 39}, {48, 55}, {64, 63}
  };

  private Refinement() {}

  static int levels() {
    return SIZES.length;
  }

  static Grid coarsest() {
    return Grid.of(SIZES[0][0], SIZES[0][1], 0.3);
  }

  /** Returns a level's grid, whose nodes crowd at the equator as a cusp forms there. */
  static Grid grid(int level, Equilibrium coarser) {
    double fraction = coarser.globals().keplerFraction();
    double crowding = fraction > 0.9 ? 0.85 : 0.3;
    return Grid.of(SIZES[level][0], SIZES[level][1], crowding);
  }
}
