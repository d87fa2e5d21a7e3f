package org.nuleak.mesh;

import java.util.List;

/**
 * The size and cost of a mesh, summed over all ranks. Immutable and thread-safe.
 *
 * @param cellsByLevel the interior cells of each level, coarsest first, covered ones included
 * @param blocks the number of blocks
 * @param cellUpdatesPerStep the cells of each level times its steps in one coarse step, summed; an
 *     update is a whole step of four stages
 * @param bytes the memory for fields, Runge-Kutta storage, scratch space and transfers
 */
public record Footprint(List<Long> cellsByLevel, int blocks, long cellUpdatesPerStep, long bytes) {
  /** Copies the list. */
  public Footprint {
    cellsByLevel = List.copyOf(cellsByLevel);
  }

  /** Returns the interior cells of all levels. */
  public long cells() {
    return cellsByLevel.stream().mapToLong(Long::longValue).sum();
  }
}
