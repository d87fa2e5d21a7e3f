package org.nuleak.core.internal.rows;

import static org.nuleak.core.internal.rows.Lanes.WIDTH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where the points of the current batch lie in the {@link GridArray}s: a list of chunks, each one
 * vector of consecutive places. Chunk c sits in a row at c times the vector's width.
 *
 * <p>Pieces of many grid lines so fill one long row, and no loop has a scalar tail. The spare lanes
 * of a chunk, outside {@link #from} and {@link #to}, compute on whatever lies there and are
 * dropped.
 */
public final class GridPoints {
  /** For each range of lanes, a vector that is −1 inside it and 0 outside. */
  static final double[] MASKS = masks();

  final int[] starts;

  /** Where each chunk's mask starts in {@link #MASKS}. */
  final int[] masks;

  /**
   * Where each chunk starts in a row. Read from here, it spares the compiler a search for patterns.
   */
  final int[] inRows;

  int chunks;

  /** Counts the moves, so that loops know when to look up their arrays again. */
  int moves;

  /** Numbers the distinct pairs of strides in the order of their first use. */
  int shape;

  private final List<int[]> shapes = new ArrayList<>();
  private double[] workspace = {};
  private int strideY;
  private int strideZ;

  /** Makes room for a number of points, which is rounded up to whole vectors. */
  public GridPoints(int capacity) {
    starts = new int[(capacity + WIDTH - 1) / WIDTH];
    masks = new int[starts.length];
    inRows = IntStream.range(0, starts.length).map(chunk -> chunk * WIDTH).toArray();
  }

  /** Empties the batch, and tells the program that its arrays and uniform values have changed. */
  public void moveTo(int newStrideY, int newStrideZ) {
    strideY = newStrideY;
    strideZ = newStrideZ;
    shape = 0;
    while (shape < shapes.size()
        && (shapes.get(shape)[0] != strideY || shapes.get(shape)[1] != strideZ)) {
      shape++;
    }
    if (shape == shapes.size()) {
      shapes.add(new int[] {strideY, strideZ});
    }
    moves++;
    clear();
  }

  public void clear() {
    chunks = 0;
  }

  /** Adds the vector at a place in the arrays, of which the given lanes count. */
  public void add(int start, int from, int to) {
    starts[chunks] = start;
    masks[chunks++] = maskOf(from, to);
  }

  public boolean isFull() {
    return chunks == starts.length;
  }

  public int capacity() {
    return starts.length * WIDTH;
  }

  public int chunks() {
    return chunks;
  }

  public int start(int chunk) {
    return starts[chunk];
  }

  /** Returns a chunk's first lane that counts. */
  public int from(int chunk) {
    return masks[chunk] / WIDTH / WIDTH;
  }

  /** Returns the lane after the last that counts. */
  public int to(int chunk) {
    return masks[chunk] / WIDTH % WIDTH + 1;
  }

  /** Returns the distance in the arrays that a displacement makes. */
  public int distance(Offset offset) {
    return offset.x() + offset.y() * strideY + offset.z() * strideZ;
  }

  /** Returns scratch space for a loop on these points, with arbitrary content. */
  double[] workspace(int length) {
    if (workspace.length < length) {
      workspace = new double[length];
    }
    return workspace;
  }

  private static int maskOf(int from, int to) {
    return (from * WIDTH + to - 1) * WIDTH;
  }

  private static double[] masks() {
    double[] masks = new double[WIDTH * WIDTH * WIDTH];
    for (int from = 0; from < WIDTH; from++) {
      for (int to = from + 1; to <= WIDTH; to++) {
        Arrays.fill(masks, maskOf(from, to) + from, maskOf(from, to) + to, -1);
      }
    }
    return masks;
  }
}
