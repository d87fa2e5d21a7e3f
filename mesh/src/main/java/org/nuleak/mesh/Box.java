package org.nuleak.mesh;

import java.util.Arrays;
import org.nuleak.core.InputException;

/**
 * A range of cell indices along each of three axes, lower bounds included and upper bounds
 * excluded. Axes are numbered 0, 1, 2 for x, y, z. Immutable and thread-safe.
 */
public final class Box {
  private final int[] lower;
  private final int[] upper;

  private Box(int[] lower, int[] upper) {
    this.lower = lower;
    this.upper = upper;
  }

  /** Returns the box between two corners of three indices each. It may be empty. */
  public static Box of(int[] lower, int[] upper) {
    if (lower.length != 3 || upper.length != 3) {
      throw new InputException(
          "A box's corners need 3 indices each, not %s and %s."
              .formatted(Arrays.toString(lower), Arrays.toString(upper)));
    }
    return new Box(lower.clone(), upper.clone());
  }

  /** Returns the first index along an axis. */
  public int lower(int axis) {
    return lower[axis];
  }

  /** Returns the index after the last along an axis. */
  public int upper(int axis) {
    return upper[axis];
  }

  /** Returns the number of cells along an axis. */
  public int size(int axis) {
    return Math.max(0, upper[axis] - lower[axis]);
  }

  /** Returns the number of cells. */
  public long cellCount() {
    return (long) size(0) * size(1) * size(2);
  }

  /** Returns whether the box has no cell. */
  public boolean isEmpty() {
    return upper[0] <= lower[0] || upper[1] <= lower[1] || upper[2] <= lower[2];
  }

  /** Returns whether the cell is in the box. */
  public boolean contains(int i, int j, int k) {
    return i >= lower[0]
        && i < upper[0]
        && j >= lower[1]
        && j < upper[1]
        && k >= lower[2]
        && k < upper[2];
  }

  /** Returns whether the two boxes share a cell. */
  public boolean intersects(Box other) {
    for (int axis = 0; axis < 3; axis++) {
      if (Math.max(lower[axis], other.lower[axis]) >= Math.min(upper[axis], other.upper[axis])) {
        return false;
      }
    }
    return true;
  }

  /** Returns the cells that are in both boxes, which may be none. */
  public Box intersection(Box other) {
    int[] from = new int[3];
    int[] to = new int[3];
    for (int axis = 0; axis < 3; axis++) {
      from[axis] = Math.max(lower[axis], other.lower[axis]);
      to[axis] = Math.min(upper[axis], other.upper[axis]);
    }
    return new Box(from, to);
  }

  /** Returns this box with its range along one axis replaced. */
  public Box withRange(int axis, int from, int to) {
    Box changed = new Box(lower.clone(), upper.clone());
    changed.lower[axis] = from;
    changed.upper[axis] = to;
    return changed;
  }

  /** Calls the action for every cell, x fastest. */
  public void forEach(CellAction action) {
    for (int k = lower[2]; k < upper[2]; k++) {
      for (int j = lower[1]; j < upper[1]; j++) {
        for (int i = lower[0]; i < upper[0]; i++) {
          action.at(i, j, k);
        }
      }
    }
  }

  /** Work on one cell. */
  @FunctionalInterface
  public interface CellAction {
    /** Does the work at the cell with these indices. */
    void at(int i, int j, int k);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Box box
        && Arrays.equals(lower, box.lower)
        && Arrays.equals(upper, box.upper);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(lower) + Arrays.hashCode(upper);
  }

  @Override
  public String toString() {
    return Arrays.toString(lower) + " to " + Arrays.toString(upper);
  }
}
