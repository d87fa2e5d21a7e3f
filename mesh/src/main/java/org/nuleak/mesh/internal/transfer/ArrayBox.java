package org.nuleak.mesh.internal.transfer;

import java.util.Arrays;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Box;

/** Where the rows of a box lie in a flat array. */
public record ArrayBox(Box box, int start, int strideY, int strideZ) {
  /** Rows up to this long are copied faster by a plain loop. */
  private static final int SHORT_ROW = 4;

  /** Returns the box on a box, given in a block's own indices, in that block's arrays. */
  public static ArrayBox into(Block block, Box box) {
    int start = block.index(box.lower(0), box.lower(1), box.lower(2));
    return new ArrayBox(box, start, block.stride(1), block.stride(2));
  }

  /** Returns the box of an array that holds the box alone. */
  public static ArrayBox packed(Box box) {
    return new ArrayBox(box, 0, box.size(0), box.size(0) * box.size(1));
  }

  public int cells() {
    return (int) box.cellCount();
  }

  /** Returns the start of a row, with j and k counted from the box's corner. */
  public int row(int j, int k) {
    return start + j * strideY + k * strideZ;
  }

  public void clear(double[] values) {
    for (int k = 0; k < box.size(2); k++) {
      for (int j = 0; j < box.size(1); j++) {
        Arrays.fill(values, row(j, k), row(j, k) + box.size(0), 0);
      }
    }
  }

  /** Returns the same cells, with the rows in reverse order along y. */
  ArrayBox reversedAlongY() {
    return new ArrayBox(box, row(box.size(1) - 1, 0), -strideY, strideZ);
  }

  /**
   * Copies what this box shows into another of the same size, times a sign and reversed along x.
   */
  void copyReversed(double[] source, double sign, ArrayBox to, double[] target) {
    int last = box.size(0) - 1;
    for (int k = 0; k < box.size(2); k++) {
      for (int j = 0; j < box.size(1); j++) {
        int read = row(j, k) + last;
        int write = to.row(j, k);
        for (int i = 0; i <= last; i++) {
          target[write + i] = sign * source[read - i];
        }
      }
    }
  }

  /** Copies what this box shows into another of the same size, each moved by an offset. */
  public void copy(
      double[] source, int sourceOffset, ArrayBox to, double[] target, int targetOffset) {
    int length = box.size(0);
    int rows = box.size(1);
    for (int k = 0; k < box.size(2); k++) {
      for (int j = 0; j < rows; j++) {
        int read = sourceOffset + row(j, k);
        int write = targetOffset + to.row(j, k);
        if (length > SHORT_ROW) {
          System.arraycopy(source, read, target, write, length);
        } else {
          for (int i = 0; i < SHORT_ROW && i < length; i++) {
            target[write + i] = source[read + i];
          }
        }
      }
    }
  }
}
