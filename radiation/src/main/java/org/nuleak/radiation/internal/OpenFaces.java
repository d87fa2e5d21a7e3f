package org.nuleak.radiation.internal;

import org.nuleak.mesh.Block;
import org.nuleak.mesh.Boundary;
import org.nuleak.mesh.Side;

/** The faces of a block through which neutrinos leave the domain. */
public final class OpenFaces {
  private OpenFaces() {}

  /** Work on one such face. */
  @FunctionalInterface
  public interface Action {
    /**
     * Gets the places in the block's arrays of the face and of the cell inside it.
     *
     * @param outward 1 on the upper side of the domain, and −1 on the lower
     * @param area that for which the face stands in the whole domain; 0 under a finer level
     */
    void at(int face, int cell, double outward, double area);
  }

  public static boolean isOpen(Block block, int axis, Side side) {
    Boundary boundary = block.boundary(axis, side).orElse(Boundary.PERIODIC);
    return boundary == Boundary.OUTFLOW || boundary == Boundary.RADIATIVE;
  }

  public static void forEach(Block block, int axis, Action action) {
    for (Side side : Side.values()) {
      if (isOpen(block, axis, side)) {
        int above = side == Side.UPPER ? 1 : 0;
        int layer = above * (block.interior().upper(axis) - 1);
        block
            .interior()
            .withRange(axis, layer, layer + 1)
            .forEach(
                (i, j, k) -> {
                  double perVolume =
                      axis == 0
                          ? block.faceArea(i + above) / block.cellVolume(i)
                          : 1 / block.spacing();
                  int cell = block.index(i, j, k);
                  action.at(
                      cell + above * block.stride(axis),
                      cell,
                      2 * above - 1,
                      perVolume * block.integrationWeight(i, j, k));
                });
      }
    }
  }
}
