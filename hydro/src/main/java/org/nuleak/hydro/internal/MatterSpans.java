package org.nuleak.hydro.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.internal.rows.Sweep;

/**
 * The parts of a block's lines along x that have work to do: one span a line, from its first cell
 * of matter to its last. Everything outside is atmosphere, which has neither flux nor source.
 */
final class MatterSpans {
  private static final int NONE = Integer.MAX_VALUE / 2;

  /** Extent of the matter along each line, for the interior and one layer of ghost cells. */
  private int[] matterFrom = {};

  private int[] matterTo = {};

  private final int[] lower = new int[3];
  private final int[] upper = new int[3];

  /** The last result of {@link #surroundings} for each block, since it seldom changes. */
  private @Nullable Box[] boxes = {};

  private int blockNumber;

  /** Finds the cells denser than the atmosphere, and returns whether there is one. */
  boolean findMatter(Block block, double[] density, double atmosphere) {
    Box interior = block.interior();
    int lines = (interior.size(1) + 2) * (interior.size(2) + 2);
    if (matterFrom.length < lines) {
      matterFrom = new int[lines];
      matterTo = new int[lines];
    }
    Arrays.fill(matterFrom, 0, lines, NONE);
    Arrays.fill(matterTo, 0, lines, -NONE);
    int marginY = Integer.signum(block.stride(1));
    int marginZ = Integer.signum(block.stride(2));
    Arrays.fill(lower, NONE);
    Arrays.fill(upper, -NONE);
    blockNumber = block.number();
    for (int k = -marginZ; k < interior.size(2) + marginZ; k++) {
      for (int j = -marginY; j < interior.size(1) + marginY; j++) {
        int origin = block.index(0, j, k);
        int from = -1;
        int to = interior.size(0) + 1;
        while (from < to && density[origin + from] <= atmosphere) {
          from++;
        }
        while (from < to && density[origin + to - 1] <= atmosphere) {
          to--;
        }
        if (from < to) {
          matterFrom[line(interior, j, k)] = from;
          matterTo[line(interior, j, k)] = to;
          enclose(interior, 0, from, to);
          enclose(interior, 1, j, j + 1);
          enclose(interior, 2, k, k + 1);
        }
      }
    }
    return lower[0] < upper[0];
  }

  /** Returns a box of interior cells that holds the matter and its neighbours. */
  Box surroundings() {
    if (boxes.length <= blockNumber) {
      boxes = Arrays.copyOf(boxes, 2 * blockNumber + 1);
    }
    Box box = boxes[blockNumber];
    for (int axis = 0; axis < 3; axis++) {
      if (box == null || box.lower(axis) != lower[axis] || box.upper(axis) != upper[axis]) {
        box = Box.of(lower, upper);
        boxes[blockNumber] = box;
      }
    }
    return box;
  }

  private void enclose(Box interior, int axis, int from, int to) {
    lower[axis] = Math.min(lower[axis], Math.max(from - 1, 0));
    upper[axis] = Math.max(upper[axis], Math.min(to + 1, interior.size(axis)));
  }

  /** Gives a sweep the interior cells that hold matter. */
  void addCells(Block block, Sweep sweep) {
    add(block, 0, 0, 0, sweep);
  }

  /** Gives a sweep the faces along an axis that have matter on either side. */
  void addFaces(Block block, int axis, Sweep sweep) {
    add(block, axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0, sweep);
  }

  /** Adds the places with matter in themselves or in the cell (di, dj, dk) behind. */
  private void add(Block block, int di, int dj, int dk, Sweep sweep) {
    Box interior = block.interior();
    for (int k = 0; k < interior.size(2) + dk; k++) {
      for (int j = 0; j < interior.size(1) + dj; j++) {
        int own = line(interior, j, k);
        int behind = line(interior, j - dj, k - dk);
        int from = Math.max(0, Math.min(matterFrom[own], matterFrom[behind]));
        int to = Math.min(interior.size(0), Math.max(matterTo[own], matterTo[behind])) + di;
        if (from < to) {
          sweep.addLine(from, to, j, k);
        }
      }
    }
  }

  private static int line(Box interior, int j, int k) {
    return (k + 1) * (interior.size(1) + 2) + j + 1;
  }
}
