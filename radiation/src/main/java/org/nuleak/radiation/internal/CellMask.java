package org.nuleak.radiation.internal;

import org.nuleak.mesh.Block;

/** A set of cells. Several threads ask it at once. */
@FunctionalInterface
public interface CellMask {
  CellMask EMPTY = (block, i, j, k) -> false;

  boolean contains(Block block, int i, int j, int k);
}
