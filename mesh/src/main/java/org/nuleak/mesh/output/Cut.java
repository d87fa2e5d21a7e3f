package org.nuleak.mesh.output;

import java.util.List;
import java.util.Locale;

/**
 * The part of a mesh that a file holds. A line or plane passes through the origin: on each level it
 * takes the cells nearest to coordinate 0, those on the positive side in a tie. Where the domain
 * does not reach 0, it takes the nearest layer.
 */
public enum Cut {
  /**
   * The line along x. A cut loses the axes that its mesh lacks; if none is left, it is this line.
   */
  X,
  /** The line along y. */
  Y,
  /** The line along z. */
  Z,
  /** The plane z = 0. */
  XY,
  /** The plane y = 0. */
  XZ,
  /** The plane x = 0. */
  YZ,
  /** The whole volume. */
  XYZ;

  /** Returns the cut's part of a file name, such as {@code xy}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the part of this cut along the axes of a grid, or the line along x if it has none. */
  Cut within(List<Integer> axes) {
    StringBuilder kept = new StringBuilder();
    axes.stream().filter(this::spans).forEach(axis -> kept.append("XYZ".charAt(axis)));
    return kept.isEmpty() ? X : valueOf(kept.toString());
  }

  boolean spans(int axis) {
    return name().indexOf('X' + axis) >= 0;
  }
}
