package org.nuleak.mesh.internal.rows;

import static org.nuleak.core.internal.rows.Lanes.WIDTH;

import java.util.Objects;
import jdk.incubator.vector.DoubleVector;
import org.jspecify.annotations.Nullable;
import org.nuleak.core.internal.rows.GridPoints;
import org.nuleak.core.internal.rows.Lanes;
import org.nuleak.mesh.Block;

/** The cells of a block that make up the current rows, with their places in space. */
final class Batch {

  /** How far beyond the interior a lane can lie. */
  private static final int MARGIN = Block.GHOSTS + WIDTH;

  final GridPoints points;

  /** The indices of each chunk's lane 0, by axis. */
  private final int[][] indices;

  private @Nullable Block block;
  private double timeStep;
  private int latestStart;

  /** The coordinates of the block's cells along each axis, with a margin at both ends. */
  private final double[][] coordinates = new double[3][0];

  private boolean knowsCoordinates;

  Batch(int capacity) {
    points = new GridPoints(capacity);
    indices = new int[3][points.capacity() / WIDTH];
  }

  void moveTo(Block newBlock, double step) {
    block = newBlock;
    knowsCoordinates = false;
    timeStep = step;
    latestStart = newBlock.arrayLength() - WIDTH;
    points.moveTo(newBlock.stride(1), newBlock.stride(2));
  }

  Block block() {
    return Objects.requireNonNull(block);
  }

  double spacing() {
    return block().spacing();
  }

  double timeStep() {
    return timeStep;
  }

  /**
   * Adds up to one vector of cells along x. A chunk of the very last ghosts is moved back to stay
   * in the array; around all other cells there is room for a whole stencil of vectors.
   */
  void add(int index, int i, int j, int k, int cellCount) {
    int moved = Math.max(0, index - latestStart);
    int chunk = points.chunks();
    indices[0][chunk] = i - moved;
    indices[1][chunk] = j;
    indices[2][chunk] = k;
    points.add(index - moved, moved, moved + cellCount);
  }

  void writeCoordinates(int axis, double[] rows, int row) {
    if (!knowsCoordinates) {
      findCoordinates();
    }
    double[] along = coordinates[axis];
    for (int c = 0; c < points.chunks(); c++) {
      int first = MARGIN + indices[axis][c];
      if (axis == 0) {
        Lanes.load(along, first).intoArray(rows, row + c * WIDTH);
      } else {
        DoubleVector.broadcast(Lanes.SPECIES, along[first]).intoArray(rows, row + c * WIDTH);
      }
    }
  }

  private void findCoordinates() {
    knowsCoordinates = true;
    for (int axis = 0; axis < 3; axis++) {
      int count = block().interior().size(axis) + 2 * MARGIN;
      if (coordinates[axis].length < count) {
        coordinates[axis] = new double[count];
      }
      for (int n = 0; n < count; n++) {
        coordinates[axis][n] = block().coordinate(axis, n - MARGIN);
      }
    }
  }
}
