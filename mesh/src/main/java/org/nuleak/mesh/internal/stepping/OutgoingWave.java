package org.nuleak.mesh.internal.stepping;

import static org.nuleak.core.internal.rows.Lanes.load;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jdk.incubator.vector.DoubleVector;
import org.nuleak.core.internal.rows.Lanes;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.Falloff;

/**
 * The rate that a field would have on some cells of a block if it were an outgoing spherical wave:
 * Sommerfeld's −(v/r) nⁱ∂ᵢ[r (u − u∞)], with second-order upwind differences. Differencing the
 * product makes it vanish to rounding on a static 1/r tail.
 */
final class OutgoingWave {
  /** Each cell reads itself and two cells toward the origin along each axis. */
  private static final int STENCIL = 7;

  private static final int WIDTH = Lanes.WIDTH;

  /** Neighbouring cells of a row, at most a vector long, on one side of the plane x = 0. */
  private record Stretch(int i, int j, int k, int length) {}

  private final Block block;
  private final List<Stretch> stretches = new ArrayList<>();

  /** For each stretch and point of the stencil, a position in the block and a vector of weights. */
  private final int[] positions;

  private final double[] coefficients;
  private final double[] result;

  OutgoingWave(Block block, List<Box> boxes) {
    this.block = block;
    for (Box box : boxes) {
      box.withRange(0, 0, 1).forEach((i, j, k) -> splitRow(box, j, k));
    }
    positions = new int[STENCIL * stretches.size()];
    coefficients = new double[WIDTH * positions.length];
    result = new double[WIDTH * stretches.size()];
    for (int n = 0; n < stretches.size(); n++) {
      Stretch stretch = stretches.get(n);
      for (int lane = 0; lane < stretch.length; lane++) {
        planStencil(new int[] {stretch.i + lane, stretch.j, stretch.k}, STENCIL * n, lane);
      }
    }
  }

  private void splitRow(Box box, int j, int k) {
    for (int from = box.lower(0); from < box.upper(0); ) {
      int to = from + 1;
      while (to < Math.min(from + WIDTH, box.upper(0)) && outward(0, to) == outward(0, from)) {
        to++;
      }
      stretches.add(new Stretch(from, j, k, to - from));
      from = to;
    }
  }

  private int outward(int axis, int index) {
    return (int) Math.signum(block.coordinate(axis, index));
  }

  private void planStencil(int[] cell, int centre, int lane) {
    double radius = radius(block, cell);
    positions[centre] = block.index(cell[0], cell[1], cell[2]) - lane;
    for (int axis = 0; axis < 3; axis++) {
      double x = block.coordinate(axis, cell[axis]);
      double scale = x == 0 ? 0 : -Math.abs(x) / (radius * radius * block.spacing());
      coefficients[WIDTH * centre + lane] += 1.5 * scale * radius;
      int[] upwind = cell.clone();
      for (int distance = 1; distance <= 2; distance++) {
        upwind[axis] -= outward(axis, cell[axis]);
        int point = centre + 2 * axis + distance;
        positions[point] = block.index(upwind[0], upwind[1], upwind[2]) - lane;
        coefficients[WIDTH * point + lane] =
            (distance == 1 ? -2 : 0.5) * scale * radius(block, upwind);
      }
    }
  }

  static double radius(Block block, int[] cell) {
    double x = block.coordinate(0, cell[0]);
    double y = block.coordinate(1, cell[1]);
    double z = block.coordinate(2, cell[2]);
    return Math.sqrt(x * x + y * y + z * z);
  }

  /** Returns for each position in the block's arrays its place in the result, or −1. */
  int[] places() {
    int[] places = new int[block.arrayLength()];
    Arrays.fill(places, -1);
    for (int n = 0; n < stretches.size(); n++) {
      for (int lane = 0; lane < stretches.get(n).length; lane++) {
        places[positions[STENCIL * n] + lane] = WIDTH * n + lane;
      }
    }
    return places;
  }

  /** Returns the rates, in an array that the next call reuses. */
  double[] rates(double[] values, Falloff falloff) {
    byStretch(values, falloff.value(), falloff.speed());
    return result;
  }

  /** Lanes past the end of a stretch read on into the next rows, and nothing uses them. */
  private void byStretch(double[] values, double asymptote, double speed) {
    for (int centre = 0, place = 0; place < result.length; centre += STENCIL, place += WIDTH) {
      DoubleVector sum =
          load(values, positions[centre]).sub(asymptote).mul(load(coefficients, WIDTH * centre));
      for (int n = 1; n < STENCIL; n++) {
        DoubleVector excess = load(values, positions[centre + n]).sub(asymptote);
        sum = sum.add(excess.mul(load(coefficients, WIDTH * (centre + n))));
      }
      sum.mul(speed).intoArray(result, place);
    }
  }
}
