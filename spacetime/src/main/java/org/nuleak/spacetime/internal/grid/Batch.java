package org.nuleak.spacetime.internal.grid;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Box;

/**
 * The cells of a block that make up the current rows: a list of chunks, each one vector of
 * neighbours along x, from as many grid lines as it takes. Where a line is not a whole number of
 * vectors long, the spare lanes hold other cells and their results are dropped.
 */
final class Batch {
  static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  static final int LANES = SPECIES.length();

  /** The shortest array on which a stencil can be applied to a whole vector. */
  static final int SHORTEST_ARRAY = LANES + 2 * Block.GHOSTS;

  /** Where each chunk starts in the block's arrays. */
  final int[] start;

  /** One at the points of a row whose results are dropped, and zero at the others. */
  final double[] spare;

  /** Whether a chunk has no spare lane. */
  final boolean[] isWhole;

  /** The coordinates of each chunk's lane 0, by axis. */
  final double[][] position;

  final int[] stride = new int[3];
  final int[][] mixedOffsets = new int[3][MixedStencil.POINTS];
  int chunks;
  double spacing;
  double timeStep;
  private int latestStart;

  Batch(int points) {
    start = new int[points / LANES];
    spare = new double[points];
    isWhole = new boolean[start.length];
    position = new double[3][start.length];
  }

  void begin(Block block, Box cells, double step) {
    for (int axis = 0; axis < 3; axis++) {
      stride[axis] = block.stride(axis);
    }
    MixedStencil.locate(stride, mixedOffsets);
    spacing = block.spacing();
    timeStep = step;
    int last = block.index(cells.upper(0) - 1, cells.upper(1) - 1, cells.upper(2) - 1);
    latestStart = Math.max(last + 1 - LANES, Block.GHOSTS);
    chunks = 0;
  }

  /** Adds up to one vector of cells along x. The last chunk is moved back to stay in the array. */
  void add(Block block, int i, int j, int k, int cellCount) {
    int index = block.index(i, j, k);
    int moved = Math.max(0, index - latestStart);
    start[chunks] = index - moved;
    isWhole[chunks] = cellCount == LANES;
    for (int lane = 0; lane < LANES; lane++) {
      spare[chunks * LANES + lane] = lane < moved || lane >= moved + cellCount ? 1 : 0;
    }
    position[0][chunks] = block.coordinate(0, i - moved);
    position[1][chunks] = block.coordinate(1, j);
    position[2][chunks] = block.coordinate(2, k);
    chunks++;
  }

  /** Repeats the last chunk in the unused places, for stencils that take several at a time. */
  void pad() {
    Arrays.fill(start, chunks, start.length, start[chunks - 1]);
  }

  boolean isFull() {
    return chunks == start.length;
  }
}
