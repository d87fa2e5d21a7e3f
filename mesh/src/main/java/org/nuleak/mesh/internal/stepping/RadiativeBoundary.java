package org.nuleak.mesh.internal.stepping;

import java.util.ArrayList;
import java.util.List;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Boundary;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.Falloff;
import org.nuleak.mesh.Side;
import org.nuleak.mesh.internal.grid.Boxes;
import org.nuleak.mesh.internal.grid.Geometry;
import org.nuleak.mesh.internal.grid.GridBlock;

/**
 * Sommerfeld's condition in the outermost layers of a block: ∂ₜu = −(v/r) nⁱ∂ᵢ[r (u − u∞)], with
 * second-order upwind differences. Differencing the product leaves a static 1/r tail exactly still.
 */
final class RadiativeBoundary {
  /** Each cell reads itself and two cells toward the origin along each axis. */
  private static final int STENCIL = 7;

  private final GridBlock block;
  private final int[] positions;
  private final double[] coefficients;

  RadiativeBoundary(GridBlock block) {
    this.block = block;
    List<int[]> cells = new ArrayList<>();
    if (block.fields().smooth().count() > 0) {
      for (Box layer : Boxes.subtract(List.of(block.interior()), List.of(inside(block)))) {
        layer.forEach((i, j, k) -> cells.add(new int[] {i, j, k}));
      }
    }
    positions = new int[STENCIL * cells.size()];
    coefficients = new double[positions.length];
    for (int n = 0; n < cells.size(); n++) {
      planStencil(cells.get(n), STENCIL * n);
    }
  }

  /** Returns the part of the level that keeps its own equations, in the block's indices. */
  private static Box inside(GridBlock block) {
    Geometry geometry = block.geometry();
    Box inside = Boxes.of(axis -> 0, axis -> geometry.pointsAlong(block.level(), axis));
    for (int axis = 0; axis < geometry.dimensions(); axis++) {
      boolean lower = geometry.layout().boundary(axis, Side.LOWER) == Boundary.RADIATIVE;
      boolean upper = geometry.layout().boundary(axis, Side.UPPER) == Boundary.RADIATIVE;
      inside =
          inside.withRange(
              axis, lower ? Block.GHOSTS : 0, inside.upper(axis) - (upper ? Block.GHOSTS : 0));
    }
    return block.toLocal(inside);
  }

  private void planStencil(int[] cell, int first) {
    double radius = radius(cell);
    positions[first] = block.index(cell[0], cell[1], cell[2]);
    for (int axis = 0; axis < 3; axis++) {
      double x = block.coordinate(axis, cell[axis]);
      double scale = x == 0 ? 0 : -Math.abs(x) / (radius * radius * block.spacing());
      coefficients[first] += 1.5 * scale * radius;
      int[] upwind = cell.clone();
      for (int distance = 1; distance <= 2; distance++) {
        upwind[axis] -= (int) Math.signum(x);
        int entry = first + 2 * axis + distance;
        positions[entry] = block.index(upwind[0], upwind[1], upwind[2]);
        coefficients[entry] = (distance == 1 ? -2 : 0.5) * scale * radius(upwind);
      }
    }
  }

  private double radius(int[] cell) {
    double x = block.coordinate(0, cell[0]);
    double y = block.coordinate(1, cell[1]);
    double z = block.coordinate(2, cell[2]);
    return Math.sqrt(x * x + y * y + z * z);
  }

  /** Overwrites the rates of smooth fields, given by slot, in the boundary layers. */
  void apply(double[][] rates) {
    for (int slot = 0; positions.length > 0 && slot < block.fields().smooth().end(); slot++) {
      Falloff falloff = block.fields().fields().get(slot).falloff();
      apply(block.arrays()[slot], falloff.value(), falloff.speed(), rates[slot]);
    }
  }

  private void apply(double[] values, double asymptote, double speed, double[] rate) {
    for (int first = 0; first < positions.length; first += STENCIL) {
      double sum = 0;
      for (int n = 0; n < STENCIL; n++) {
        sum += coefficients[first + n] * (values[positions[first + n]] - asymptote);
      }
      rate[positions[first]] = speed * sum;
    }
  }
}
