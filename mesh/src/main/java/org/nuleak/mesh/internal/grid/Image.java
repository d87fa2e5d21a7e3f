package org.nuleak.mesh.internal.grid;

import org.nuleak.mesh.Box;

/**
 * A box of cells anywhere, and the cells of the domain that hold its values.
 *
 * @param mirrors has bit n set if the target runs against the source along axis n
 */
public record Image(Box target, Box source, int mirrors) {
  public boolean isMirrored(int axis) {
    return (mirrors >> axis & 1) == 1;
  }

  /** Returns the part of this image whose source lies in a box. */
  public Image within(Box box) {
    Box part = source.intersection(box);
    Box matching = target;
    for (int axis = 0; axis < 3; axis++) {
      int skipped =
          isMirrored(axis)
              ? source.upper(axis) - part.upper(axis)
              : part.lower(axis) - source.lower(axis);
      int from = target.lower(axis) + skipped;
      matching = matching.withRange(axis, from, from + part.size(axis));
    }
    return new Image(matching, part, mirrors);
  }

  /** Returns the source index of a target index along an axis. */
  public int sourceIndex(int axis, int index) {
    int offset = index - target.lower(axis);
    return isMirrored(axis) ? source.upper(axis) - 1 - offset : source.lower(axis) + offset;
  }
}
