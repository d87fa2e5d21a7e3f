package org.nuleak.mesh.internal.query;

import org.nuleak.mesh.Block;
import org.nuleak.mesh.Boundary;
import org.nuleak.mesh.Side;
import org.nuleak.mesh.internal.grid.Geometry;
import org.nuleak.mesh.internal.grid.GridBlock;

/** The Lagrange weights of one point in one block. A thread reuses one from point to point. */
final class PointStencil {
  private final int order;
  private final boolean usesGhosts;
  private final double[][] weights;
  private final int[] first = new int[3];
  private final int[] count = {1, 1, 1};
  private int start;
  private int strideY;
  private int strideZ;

  PointStencil(int order, boolean usesGhosts) {
    this.order = order;
    this.usesGhosts = usesGhosts;
    weights = new double[3][order + 1];
    weights[1][0] = 1;
    weights[2][0] = 1;
  }

  /** Moves to the point whose three coordinates start at an offset in an array. */
  void place(GridBlock block, double[] coordinates, int offset) {
    for (int axis = 0; axis < 3; axis++) {
      if (block.geometry().hasAxis(axis)) {
        placeAlong(block, axis, coordinates[offset + axis]);
      }
    }
    start = block.index(first[0], first[1], first[2]);
    strideY = block.stride(1);
    strideZ = block.stride(2);
  }

  private void placeAlong(GridBlock block, int axis, double coordinate) {
    Geometry geometry = block.geometry();
    int corner = block.placeInLevel().lower(axis);
    int lowest = usesGhosts ? -Block.GHOSTS : 0;
    int highest = block.interior().upper(axis) - 1 - lowest;
    // Ghosts beyond an open boundary are mere copies, so the stencil keeps inside.
    if (isOpen(geometry, axis, Side.LOWER)) {
      lowest = Math.max(lowest, -corner);
    }
    if (isOpen(geometry, axis, Side.UPPER)) {
      highest = Math.min(highest, geometry.pointsAlong(block.level(), axis) - 1 - corner);
    }
    double position = (coordinate - block.coordinate(axis, 0)) / block.spacing();
    if (order == 1) {
      position = Math.max(lowest, Math.min(highest, position));
    }
    int points = Math.min(order + 1, highest - lowest + 1);
    int centred = (int) Math.floor(position + 1 - points / 2.0);
    first[axis] = Math.max(lowest, Math.min(highest - points + 1, centred));
    count[axis] = points;
    double x = position - first[axis];
    for (int node = 0; node < points; node++) {
      double numerator = 1;
      double denominator = 1;
      for (int other = 0; other < points; other++) {
        if (other != node) {
          numerator *= x - other;
          denominator *= node - other;
        }
      }
      weights[axis][node] = numerator / denominator;
    }
  }

  private static boolean isOpen(Geometry geometry, int axis, Side side) {
    Boundary boundary = geometry.layout().boundary(axis, side);
    return boundary == Boundary.OUTFLOW || boundary == Boundary.RADIATIVE;
  }

  double apply(double[] values) {
    double[] alongX = weights[0];
    double total = 0;
    for (int k = 0; k < count[2]; k++) {
      double plane = 0;
      for (int j = 0; j < count[1]; j++) {
        int at = start + j * strideY + k * strideZ;
        double row = 0;
        for (int i = 0; i < count[0]; i++) {
          row += alongX[i] * values[at + i];
        }
        plane += weights[1][j] * row;
      }
      total += weights[2][k] * plane;
    }
    return total;
  }
}
