package org.nuleak.mesh.internal.query;

import org.jspecify.annotations.Nullable;
import org.nuleak.mesh.Boundary;
import org.nuleak.mesh.Layout;
import org.nuleak.mesh.Side;
import org.nuleak.mesh.internal.grid.Geometry;
import org.nuleak.mesh.internal.grid.GridBlock;
import org.nuleak.mesh.internal.grid.Hierarchy;
import org.nuleak.mesh.internal.grid.Level;

/** Maps points anywhere into the evolved domain, and finds the finest block there. */
final class PointLocator {
  /** How far outside the domain, in coarse cells, a point still counts as on its face. */
  private static final double TOLERANCE = 1e-9;

  private final Hierarchy hierarchy;
  private final Geometry geometry;
  private final int[] cell = new int[3];

  /** The image of the last point in the evolved domain, and the axes along which it is mirrored. */
  final double[] image = new double[3];

  int mirrors;

  PointLocator(Hierarchy hierarchy) {
    this.hierarchy = hierarchy;
    geometry = hierarchy.geometry();
  }

  /** Returns the block that holds a point, or null if it lies outside the domain. */
  @Nullable GridBlock locate(double[] point) {
    mirrors = 0;
    for (int axis : geometry.axes()) {
      image[axis] = geometry.symmetry().coordinateOnGrid(point, axis);
    }
    // From z to x, since a fold along y may reverse x.
    for (int axis = 2; axis >= 0; axis--) {
      if (geometry.hasAxis(axis) && !fold(axis)) {
        return null;
      }
    }
    for (int number = hierarchy.levels().size() - 1; number >= 0; number--) {
      for (int axis : geometry.axes()) {
        int index = (int) geometry.inCells(number, axis, image[axis]);
        cell[axis] = Math.max(0, Math.min(index, geometry.cellsAlong(number, axis) - 1));
      }
      Level level = hierarchy.levels().get(number);
      GridBlock block = level.blockAt(cell[0], cell[1], cell[2]);
      if (block != null) {
        return block;
      }
    }
    return null;
  }

  private boolean fold(int axis) {
    Layout layout = geometry.layout();
    double lower = layout.domain().lower(axis);
    double upper = layout.domain().upper(axis);
    double x = image[axis];
    if (geometry.isPeriodic(axis)) {
      x -= (upper - lower) * Math.floor((x - lower) / (upper - lower));
    }
    if (x < lower && layout.boundary(axis, Side.LOWER) == Boundary.REFLECTING) {
      x = 2 * lower - x;
      mirrors ^= 1 << axis;
      for (int other : geometry.reversedAlong(axis)) {
        image[other] = -image[other];
        mirrors ^= 1 << other;
      }
    }
    if (x > upper && layout.boundary(axis, Side.UPPER) == Boundary.REFLECTING) {
      x = 2 * upper - x;
      mirrors ^= 1 << axis;
    }
    image[axis] = x;
    double slack = TOLERANCE * layout.spacing(0);
    return x >= lower - slack && x <= upper + slack;
  }
}
