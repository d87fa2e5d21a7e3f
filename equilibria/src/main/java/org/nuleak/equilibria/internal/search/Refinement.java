package org.nuleak.equilibria.internal.search;

import org.nuleak.equilibria.internal.rotation.Equilibrium;
import org.nuleak.equilibria.internal.spectral.Grid;

/** The grids on which a star is solved in turn, until two of them agree. */
final class Refinement {
  /** Radial nodes on either side of the surface, and angular intervals. */
  private static final int[][] SIZES = {
    {16, 11}, {20, 15}, {24, 19}, {32, 27}, {40, 39}, {48, 55}, {64, 63}
  };

  /** Below this axis ratio the usual angles leave the surface too rough to converge. */
  private static final double FLAT = 0.45;

  private static final int MORE_ANGLES = 16;

  private Refinement() {}

  static int levels() {
    return SIZES.length;
  }

  static Grid coarsest() {
    return Grid.of(SIZES[0][0], SIZES[0][1], 0.3);
  }

  static boolean isSecond(Grid grid) {
    return grid.radial().innerSize() == SIZES[1][0];
  }

  /** Returns a grid, unless it is the coarsest and a star has become too flat for it. */
  static Grid fineEnough(Grid grid, Equilibrium near) {
    return grid == coarsest() && near.axisRatio() < FLAT
        ? Grid.of(SIZES[0][0], SIZES[0][1] + MORE_ANGLES, 0.85)
        : grid;
  }

  /** Returns a level's grid, whose nodes crowd at the equator as a cusp forms there. */
  static Grid grid(int level, Equilibrium coarser) {
    boolean flat = coarser.axisRatio() < FLAT;
    double crowding = coarser.globals().keplerFraction() > 0.9 ? 0.85 : flat ? 0.5 : 0.3;
    return Grid.of(SIZES[level][0], SIZES[level][1] + (flat ? MORE_ANGLES : 0), crowding);
  }
}
