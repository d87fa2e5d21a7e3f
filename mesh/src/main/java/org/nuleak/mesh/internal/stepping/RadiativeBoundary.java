package org.nuleak.mesh.internal.stepping;

import static org.nuleak.mesh.internal.grid.Lanes.load;

import java.util.ArrayList;
import java.util.List;
import jdk.incubator.vector.DoubleVector;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Boundary;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.Side;
import org.nuleak.mesh.internal.grid.Boxes;
import org.nuleak.mesh.internal.grid.Geometry;
import org.nuleak.mesh.internal.grid.GridBlock;
import org.nuleak.mesh.internal.grid.Lanes;

/**
 * Sommerfeld's condition in the outermost layers of a block: ∂ₜu = −(v/r) nⁱ∂ᵢ[r (u − u∞)], with
 * second-order upwind differences. Differencing the product leaves a static 1/r tail exactly still.
 */
final class RadiativeBoundary {
  /** Each cell reads itself and two cells toward the origin along each axis. */
  private static final int STENCIL = 7;

  private static final int WIDTH = Lanes.WIDTH;

  /** A stretch keeps a vector for each point of the stencil, and one that marks its own cells. */
  private static final int COEFFICIENTS = (STENCIL + 1) * WIDTH;

  /** Neighbouring cells of a row, at most a vector long, on one side of the plane x = 0. */
  private record Stretch(int i, int j, int k, int length) {}

  private final GridBlock block;
  private final double[] asymptotes;
  private final double[] speeds;
  private final int[] positions;
  private final double[] coefficients;

  RadiativeBoundary(GridBlock block) {
    this.block = block;
    List<Field> smooth = block.fields().fields().subList(0, block.fields().smooth().end());
    asymptotes = smooth.stream().mapToDouble(field -> field.falloff().value()).toArray();
    speeds = smooth.stream().mapToDouble(field -> field.falloff().speed()).toArray();
    List<Stretch> stretches = new ArrayList<>();
    if (!smooth.isEmpty()) {
      for (Box layer : Boxes.subtract(List.of(block.interior()), List.of(inside(block)))) {
        layer.withRange(0, 0, 1).forEach((i, j, k) -> splitRow(layer, j, k, stretches));
      }
    }
    positions = new int[STENCIL * stretches.size()];
    coefficients = new double[COEFFICIENTS * stretches.size()];
    for (int n = 0; n < stretches.size(); n++) {
      Stretch stretch = stretches.get(n);
      for (int lane = 0; lane < stretch.length; lane++) {
        planStencil(new int[] {stretch.i + lane, stretch.j, stretch.k}, n, lane);
      }
    }
  }

  private void splitRow(Box layer, int j, int k, List<Stretch> stretches) {
    for (int from = layer.lower(0); from < layer.upper(0); ) {
      int to = from + 1;
      while (to < Math.min(from + WIDTH, layer.upper(0)) && outward(0, to) == outward(0, from)) {
        to++;
      }
      stretches.add(new Stretch(from, j, k, to - from));
      from = to;
    }
  }

  private int outward(int axis, int index) {
    return (int) Math.signum(block.coordinate(axis, index));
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

  private void planStencil(int[] cell, int stretch, int lane) {
    int first = COEFFICIENTS * stretch + lane;
    double radius = radius(cell);
    positions[STENCIL * stretch] = block.index(cell[0], cell[1], cell[2]) - lane;
    coefficients[first + STENCIL * WIDTH] = 1;
    for (int axis = 0; axis < 3; axis++) {
      double x = block.coordinate(axis, cell[axis]);
      double scale = x == 0 ? 0 : -Math.abs(x) / (radius * radius * block.spacing());
      coefficients[first] += 1.5 * scale * radius;
      int[] upwind = cell.clone();
      for (int distance = 1; distance <= 2; distance++) {
        upwind[axis] -= outward(axis, cell[axis]);
        int point = 2 * axis + distance;
        positions[STENCIL * stretch + point] = block.index(upwind[0], upwind[1], upwind[2]) - lane;
        coefficients[first + point * WIDTH] = (distance == 1 ? -2 : 0.5) * scale * radius(upwind);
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
    for (int slot = 0; positions.length > 0 && slot < asymptotes.length; slot++) {
      double[] values = block.arrays()[slot];
      if (block.isSpherical()) {
        applyByCell(values, asymptotes[slot], speeds[slot], rates[slot]);
      } else {
        applyByStretch(values, asymptotes[slot], speeds[slot], rates[slot]);
      }
    }
  }

  /** Lanes past the end of a stretch run on into the next rows, and keep their rates. */
  private void applyByStretch(double[] values, double asymptote, double speed, double[] rate) {
    for (int at = 0, first = 0; at < positions.length; at += STENCIL, first += COEFFICIENTS) {
      int centre = positions[at];
      DoubleVector sum = load(values, centre).sub(asymptote).mul(load(coefficients, first));
      for (int point = 1; point < STENCIL; point++) {
        DoubleVector excess = load(values, positions[at + point]).sub(asymptote);
        sum = sum.add(excess.mul(load(coefficients, first + point * WIDTH)));
      }
      load(rate, centre)
          .blend(sum.mul(speed), load(coefficients, first + STENCIL * WIDTH).eq(1.0))
          .intoArray(rate, centre);
    }
  }

  /** A radial line has no next row for a vector to run into. */
  private void applyByCell(double[] values, double asymptote, double speed, double[] rate) {
    for (int at = 0, first = 0; at < positions.length; at += STENCIL, first += COEFFICIENTS) {
      for (int lane = 0;
          lane < WIDTH && coefficients[first + STENCIL * WIDTH + lane] == 1;
          lane++) {
        double sum = 0;
        for (int point = 0; point < STENCIL; point++) {
          double excess = values[positions[at + point] + lane] - asymptote;
          sum += excess * coefficients[first + point * WIDTH + lane];
        }
        rate[positions[at] + lane] = sum * speed;
      }
    }
  }
}
