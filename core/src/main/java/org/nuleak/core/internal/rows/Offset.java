package org.nuleak.core.internal.rows;

/** A displacement on a grid, in cells. */
public record Offset(int x, int y, int z) {
  public static final Offset NONE = new Offset(0, 0, 0);

  public static Offset along(int axis, int cells) {
    return NONE.moved(axis, cells);
  }

  public Offset moved(int axis, int cells) {
    return new Offset(
        x + (axis == 0 ? cells : 0), y + (axis == 1 ? cells : 0), z + (axis == 2 ? cells : 0));
  }
}
