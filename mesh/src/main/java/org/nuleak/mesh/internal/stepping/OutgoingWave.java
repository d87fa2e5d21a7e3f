package org.nuleak.mesh.internal.stepping;

import static org.nuleak.core.internal.rows.Lanes.WIDTH;
import static org.nuleak.core.internal.rows.Lanes.load;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import jdk.incubator.vector.DoubleVector;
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

  /** Neighbouring cells of a line, at most a vector long, on one side of the plane x = 0. */
  private record Run(int i, int j, int k, int length) {}

  private final Block block;
  private final List<Run> runs = new ArrayList<>();

  /** For each run and point of the stencil, a position in the block and a vector of weights. */
  private final int[] positions;

  private final double[] coefficients;

  OutgoingWave(Block block, List<Box> boxes) {
    this.block = block;
    for (Box box : boxes) {
      box.withRange(0, 0, 1).forEach((i, j, k) -> splitLine(box, j, k));
    }
    runs.sort(Comparator.comparingInt(run -> block.index(run.i, run.j, run.k)));
    positions = new int[STENCIL * runs.size()];
    coefficients = new double[WIDTH * positions.length];
    for (int n = 0; n < runs.size(); n++) {
      Run run = runs.get(n);
      for (int lane = 0; lane < run.length; lane++) {
        planStencil(new int[] {run.i + lane, run.j, run.k}, STENCIL * n, lane);
      }
    }
  }

  /** Returns the length of the results, in which each run takes a whole vector. */
  int resultLength() {
    return WIDTH * runs.size();
  }

  /** Returns for each position in the block's arrays its place in the results, or −1. */
  int[] places() {
    int[] places = new int[block.arrayLength()];
    Arrays.fill(places, -1);
    for (int n = 0; n < runs.size(); n++) {
      for (int lane = 0; lane < runs.get(n).length; lane++) {
        places[positions[STENCIL * n] + lane] = WIDTH * n + lane;
      }
    }
    return places;
  }

  private void splitLine(Box box, int j, int k) {
    for (int from = box.lower(0); from < box.upper(0); ) {
      int to = from + 1;
      while (to < Math.min(from + WIDTH, box.upper(0)) && outward(0, to) == outward(0, from)) {
        to++;
      }
      runs.add(new Run(from, j, k, to - from));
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

  /**
   * Computes the rates. Lanes past the end of a run read on into the next lines, and nothing uses
   * them.
   */
  void rates(double[] values, Falloff falloff, double[] result) {
    double asymptote = falloff.value();
    double speed = falloff.speed();
    for (int n = 0, point = 0; point < positions.length; n += WIDTH, point += STENCIL) {
      DoubleVector sum =
          load(values, positions[point]).sub(asymptote).mul(load(coefficients, WIDTH * point));
      sum =
          load(values, positions[point + 1])
              .sub(asymptote)
              .fma(load(coefficients, WIDTH * (point + 1)), sum);
      sum =
          load(values, positions[point + 2])
              .sub(asymptote)
              .fma(load(coefficients, WIDTH * (point + 2)), sum);
      sum =
          load(values, positions[point + 3])
              .sub(asymptote)
              .fma(load(coefficients, WIDTH * (point + 3)), sum);
      sum =
          load(values, positions[point + 4])
              .sub(asymptote)
              .fma(load(coefficients, WIDTH * (point + 4)), sum);
      sum =
          load(values, positions[point + 5])
              .sub(asymptote)
              .fma(load(coefficients, WIDTH * (point + 5)), sum);
      sum =
          load(values, positions[point + 6])
              .sub(asymptote)
              .fma(load(coefficients, WIDTH * (point + 6)), sum);
      sum.mul(speed).intoArray(result, n);
    }
  }
}
