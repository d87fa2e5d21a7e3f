package org.nuleak.mesh.internal.grid;

import java.util.ArrayList;
import java.util.List;
import org.nuleak.mesh.Box;

/**
 * The extent of a level and its division into blocks, which depends on neither threads nor ranks.
 *
 * @param cells the region, as disjoint boxes of cells
 * @param blocks the points of each block; together, those of the region
 */
public record LevelShape(List<Box> cells, List<Box> blocks) {
  /** A box with this many points is worth sharing between two threads. */
  private static final int POINTS_FOR_TWO_BLOCKS = 2000;

  private static final int POINTS_FOR_FOUR_BLOCKS = 8000;
  private static final int NARROWEST_TO_HALVE = 12;

  /** Divides the regions of all levels into blocks. */
  public static List<LevelShape> of(Geometry geometry, List<List<Box>> regions) {
    List<LevelShape> shapes = new ArrayList<>();
    for (List<Box> cells : regions) {
      List<Box> blocks = new ArrayList<>();
      for (Box box : points(geometry, shapes.size(), cells)) {
        int[] parts = parts(geometry, box);
        Box.of(new int[3], parts).forEach((i, j, k) -> blocks.add(part(box, parts, i, j, k)));
      }
      shapes.add(new LevelShape(cells, List.copyOf(blocks)));
    }
    return shapes;
  }

  /** Returns the points of a region of cells, as disjoint boxes. */
  static List<Box> points(Geometry geometry, int level, List<Box> cells) {
    if (!geometry.isVertexCentred()) {
      return cells;
    }
    List<Box> corners = new ArrayList<>();
    for (Box box : cells) {
      corners.addAll(geometry.wrapPoints(level, Boxes.of(box::lower, a -> box.upper(a) + 1)));
    }
    return Boxes.union(corners);
  }

  /** Returns into how many parts a box is cut along each axis. */
  static int[] parts(Geometry geometry, Box box) {
    int[] parts = {1, 1, 1};
    if (geometry.isLine()) {
      return parts;
    }
    for (int axis = 0; axis < 3; axis++) {
      int longest = geometry.layout().blockSize() * (axis == 0 ? 2 : 1);
      parts[axis] = Math.max(1, (box.size(axis) - 2) / longest + 1);
    }
    double points = (double) box.size(0) * box.size(1) * box.size(2);
    int least = points >= POINTS_FOR_FOUR_BLOCKS ? 4 : points >= POINTS_FOR_TWO_BLOCKS ? 2 : 1;
    while ((double) parts[0] * parts[1] * parts[2] < least) {
      int across = box.size(1) / parts[1] > box.size(2) / parts[2] ? 1 : 2;
      parts[box.size(across) / parts[across] >= NARROWEST_TO_HALVE ? across : 0] *= 2;
    }
    return parts;
  }

  private static Box part(Box box, int[] parts, int... position) {
    return Boxes.of(
        a -> cut(box, a, position[a], parts[a]), a -> cut(box, a, position[a] + 1, parts[a]));
  }

  /** Cuts fall on even offsets, so that no coarse cell lies under two fine blocks. */
  private static int cut(Box box, int axis, int number, int parts) {
    return number == parts
        ? box.upper(axis)
        : box.lower(axis) + 2 * (int) ((long) (box.size(axis) / 2) * number / parts);
  }
}
