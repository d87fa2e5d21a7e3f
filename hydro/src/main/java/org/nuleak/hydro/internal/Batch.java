package org.nuleak.hydro.internal;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.nuleak.core.InputException;
import org.nuleak.core.internal.rows.Row;
import org.nuleak.mesh.Block;

/**
 * The cells or faces that a row program works on next: a list of chunks, each one vector of
 * consecutive places in a block's arrays. A face has the index of the cell to its right.
 *
 * <p>Chunk {@code c} is loaded from the block at {@code start(c)} and sits in a row at {@code c *
 * LANES}. Short spans of matter from many lines so fill one long row, and no kernel has a scalar
 * tail. Lanes outside a span compute on whatever lies there, and are dropped: {@link #from} and
 * {@link #to} bound the lanes that count.
 */
final class Batch {
  static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  static final int LANES = SPECIES.length();

  /** Length of a row: the few dozen rows of one program then fit the first-level cache. */
  static final int CAPACITY = 128;

  private final int[] starts = new int[CAPACITY / LANES];
  private final int[] froms = new int[CAPACITY / LANES];
  private final int[] tos = new int[CAPACITY / LANES];
  private final int[] strides = new int[3];
  private int chunks;

  /**
   * Feeds the places of {@code spans} to {@code work} batch by batch.
   *
   * @param axis the axis with the longest stride along which stencils are read
   */
  void sweep(Block block, MatterSpans spans, int axis, Runnable work) {
    for (int a = 0; a < strides.length; a++) {
      strides[a] = block.stride(a);
    }
    int lastStart = block.arrayLength() - LANES - 2 * strides[axis];
    if (lastStart < Block.GHOSTS * strides[axis]) {
      throw new InputException(
          "Level %d has a line of %d cells: the fluid needs at least %d."
              .formatted(block.level(), block.interior().size(0), LANES));
    }
    chunks = 0;
    for (int s = 0; s < spans.count(); s++) {
      int end = spans.end(s);
      for (int first = spans.first(s); first < end; first += LANES) {
        int start = Math.min(first, lastStart);
        starts[chunks] = start;
        froms[chunks] = first - start;
        tos[chunks] = Math.min(end - start, LANES);
        if (++chunks == starts.length) {
          work.run();
          chunks = 0;
        }
      }
    }
    if (chunks > 0) {
      work.run();
    }
  }

  int chunks() {
    return chunks;
  }

  /** The used length of a row. */
  int length() {
    return chunks * LANES;
  }

  int start(int chunk) {
    return starts[chunk];
  }

  int from(int chunk) {
    return froms[chunk];
  }

  int to(int chunk) {
    return tos[chunk];
  }

  int stride(int axis) {
    return strides[axis];
  }

  /** The variable at each place. */
  Row at(Variable variable) {
    return at(variable, 0, 0);
  }

  /** The variable so many cells further along an axis. */
  Row at(Variable variable, int axis, int cells) {
    return Row.computedBy(
        (rows, in, out, length) -> gather(variable.values, cells * strides[axis], rows, out[0]));
  }

  /** The mean of the two cells at each face. */
  Row meanAtFace(Variable variable, int axis) {
    return Row.computedBy(
        (rows, in, out, length) -> mean(variable.values, strides[axis], rows, out[0]));
  }

  /** The fourth-order centred derivative along an axis, times the cell's width. */
  Row change(Variable variable, int axis) {
    return Row.computedBy(
        (rows, in, out, length) -> difference(variable.values, strides[axis], rows, out[0]));
  }

  static Row sqrt(Row argument) {
    return Row.computedBy(Batch::squareRoot, argument);
  }

  /** Small enough that the JIT always inlines it, which keeps the vector in a register. */
  static DoubleVector load(double[] values, int index) {
    return DoubleVector.fromArray(SPECIES, values, index);
  }

  private static void squareRoot(double[] rows, int[] in, int[] out, int length) {
    int argument = in[0];
    int result = out[0];
    for (int n = 0; n < length; n += LANES) {
      load(rows, argument + n).sqrt().intoArray(rows, result + n);
    }
  }

  private void gather(double[] values, int offset, double[] rows, int result) {
    for (int c = 0; c < chunks; c++) {
      load(values, starts[c] + offset).intoArray(rows, result + c * LANES);
    }
  }

  private void mean(double[] values, int stride, double[] rows, int result) {
    for (int c = 0; c < chunks; c++) {
      int at = starts[c];
      load(values, at).add(load(values, at - stride)).mul(0.5).intoArray(rows, result + c * LANES);
    }
  }

  private void difference(double[] values, int stride, double[] rows, int result) {
    for (int c = 0; c < chunks; c++) {
      int at = starts[c];
      DoubleVector near = load(values, at + stride).sub(load(values, at - stride));
      DoubleVector far = load(values, at + 2 * stride).sub(load(values, at - 2 * stride));
      near.mul(2.0 / 3).sub(far.mul(1.0 / 12)).intoArray(rows, result + c * LANES);
    }
  }
}
