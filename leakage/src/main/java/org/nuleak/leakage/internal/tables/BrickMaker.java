package org.nuleak.leakage.internal.tables;

import static org.nuleak.leakage.internal.tables.RateBrick.CELLS;
import static org.nuleak.leakage.internal.tables.RateBrick.NODES;
import static org.nuleak.leakage.internal.tables.RateBrick.NODE_COUNT;

import org.nuleak.leakage.Prescription;
import org.nuleak.leakage.internal.SpeciesIndex;
import org.nuleak.leakage.internal.rates.Coefficients;
import org.nuleak.leakage.internal.rates.DirectRates;
import org.nuleak.leakage.internal.rates.StateChunk;

/**
 * Fills bricks of the rate tables, and judges each of their cells. The error of trilinear
 * interpolation is the sum of the errors along the three axes, so the formulas are also evaluated
 * in the middle of every edge. A cell that fails, or in which the nucleon blocking jumps, is left
 * to the formulas. For one thread.
 */
final class BrickMaker {
  /** The estimated error allowed, relatively. A kink can double it. */
  private static final double TOLERANCE = 0.01;

  /** exp(−τ) multiplies an error of the mean squared energy by τ. */
  private static final double SQUARED_ENERGY_TOLERANCE = TOLERANCE / 16;

  /** Below this Q, in MeV per second and baryon, a whole star would emit under 1e40 erg/s. */
  private static final double NEGLIGIBLE_EMISSION = StrictMath.pow(1e-12, 1.0 / RateBrick.POWER);

  /**
   * Where nuclei dissolve, the opacity falls in an S whose error vanishes in the middle of an edge.
   * So it may vary by no more than this factor over a cell.
   */
  private static final double WIDEST_OPACITY_RANGE = StrictMath.pow(1.5, 1.0 / RateBrick.POWER);

  private static final int[] STRIDE = {1, NODES, NODES * NODES};

  private final RateTable table;
  private final DirectRates direct;
  private final int[] firstCell = new int[3];
  private final int width;
  private final StateChunk states = new StateChunk();
  private final double[][] exact;
  private final float[] roots;
  private final int[] regions = new int[NODE_COUNT];
  private final boolean[] neutrinoExcess = new boolean[NODE_COUNT];

  /** For each axis, the error in the middle of the edge that leaves each node along it. */
  private final float[][] edgeErrors;

  BrickMaker(RateTable table, DirectRates direct) {
    this.table = table;
    this.direct = direct;
    exact = Coefficients.rows(table.prescription, NODE_COUNT);
    width = exact.length;
    roots = new float[NODE_COUNT * width];
    edgeErrors = new float[3][NODE_COUNT * width];
  }

  RateBrick brickOfCell(int densityCell, int temperatureCell, int fractionCell) {
    firstCell[0] = densityCell / CELLS * CELLS;
    firstCell[1] = temperatureCell / CELLS * CELLS;
    firstCell[2] = fractionCell / CELLS * CELLS;
    sample(-1);
    for (int node = 0; node < NODE_COUNT; node++) {
      regions[node] = direct.region(node);
      neutrinoExcess[node] = direct.hasNeutrinoExcess(node);
      for (int c = 0; c < width; c++) {
        roots[c * NODE_COUNT + node] = (float) exact[c][node];
      }
    }
    for (int axis = 0; axis < 3; axis++) {
      measureEdges(axis);
    }
    long accurate = 0;
    for (int cell = 0; cell < CELLS * CELLS * CELLS; cell++) {
      int i = cell % CELLS;
      int j = cell / CELLS % CELLS;
      int k = cell / (CELLS * CELLS);
      if (isAccurate(RateBrick.lowestNode(i, j, k))) {
        accurate |= RateBrick.cellBit(i, j, k);
      }
    }
    return new RateBrick(accurate == 0 ? new float[0] : roots.clone(), accurate);
  }

  /** Computes the roots at the nodes, or in the middles of the edges along an axis. */
  private void sample(int edgeAxis) {
    states.count = 0;
    for (int node = 0; node < NODE_COUNT; node++) {
      if (edgeAxis < 0 || node / STRIDE[edgeAxis] % NODES < CELLS) {
        states.add(
            node,
            table.densities.atHalfStep(halfStep(node, 0, edgeAxis)),
            table.temperatures.atHalfStep(halfStep(node, 1, edgeAxis)),
            table.fractions.atHalfStep(halfStep(node, 2, edgeAxis)));
      }
    }
    direct.evaluate(states, exact);
    for (double[] row : exact) {
      RateBrick.takeRoots(row, states.count);
    }
  }

  private int halfStep(int node, int axis, int edgeAxis) {
    return 2 * (firstCell[axis] + node / STRIDE[axis] % NODES) + (axis == edgeAxis ? 1 : 0);
  }

  private void measureEdges(int axis) {
    sample(axis);
    for (int c = 0; c < width; c++) {
      for (int s = 0; s < states.count; s++) {
        int at = c * NODE_COUNT + states.origin[s];
        double mean = 0.5 * roots[at] + 0.5 * roots[at + STRIDE[axis]];
        edgeErrors[axis][at] = (float) Math.abs(mean / exact[c][s] - 1) * RateBrick.POWER;
      }
    }
  }

  private boolean isAccurate(int lowestNode) {
    for (int corner = 1; corner < 8; corner++) {
      if (regions[corner(lowestNode, corner)] != regions[lowestNode]) {
        return false;
      }
    }
    if (scatteringRange(lowestNode) > WIDEST_OPACITY_RANGE) {
      return false;
    }
    for (int c = 0; c < width; c++) {
      double tolerance = c < Coefficients.SQUARED_ENERGY ? TOLERANCE : SQUARED_ENERGY_TOLERANCE;
      if (error(lowestNode, c) > tolerance && matters(lowestNode, c)) {
        return false;
      }
    }
    return true;
  }

  /** The ratio of the greatest to the least root of ζ for ν_x at the corners of a cell. */
  private double scatteringRange(int lowestNode) {
    int first = (Coefficients.OPACITY + SpeciesIndex.NUX) * NODE_COUNT;
    float least = Float.MAX_VALUE;
    float greatest = 0;
    for (int corner = 0; corner < 8; corner++) {
      least = Math.min(least, roots[first + corner(lowestNode, corner)]);
      greatest = Math.max(greatest, roots[first + corner(lowestNode, corner)]);
    }
    return greatest / least;
  }

  /** Sums over the axes the largest error of the cell's four edges along each. */
  private double error(int lowestNode, int coefficient) {
    double sum = 0;
    int at = coefficient * NODE_COUNT + lowestNode;
    for (int axis = 0; axis < 3; axis++) {
      float[] errors = edgeErrors[axis];
      int first = STRIDE[(axis + 1) % 3];
      int second = STRIDE[(axis + 2) % 3];
      sum +=
          Math.max(
              Math.max(errors[at], errors[at + first]),
              Math.max(errors[at + second], errors[at + first + second]));
    }
    return sum;
  }

  /**
   * Opacities always matter, and the rest if its species emits at some corner of the cell. In cold
   * matter, pairs of ν_e and ν̄_e peak so sharply at η_ν = 0 that the corners can miss them.
   */
  private boolean matters(int lowestNode, int coefficient) {
    if (coefficient < Coefficients.FREE) {
      return true;
    }
    int species = (coefficient - Coefficients.FREE) % Coefficients.CHANNELS / 2;
    int strongest =
        table.prescription == Prescription.HARMONIC ? Coefficients.FREE : Coefficients.UNBLOCKED;
    for (int corner = 0; corner < 8; corner++) {
      if (species != SpeciesIndex.NUX
          && neutrinoExcess[corner(lowestNode, corner)] != neutrinoExcess[lowestNode]) {
        return true;
      }
      int at = Coefficients.energy(species) * NODE_COUNT + corner(lowestNode, corner);
      if (Math.max(roots[at + Coefficients.FREE * NODE_COUNT], roots[at + strongest * NODE_COUNT])
          > NEGLIGIBLE_EMISSION) {
        return true;
      }
    }
    return false;
  }

  private static int corner(int lowestNode, int corner) {
    return lowestNode + (corner & 1) + (corner >> 1 & 1) * STRIDE[1] + (corner >> 2) * STRIDE[2];
  }
}
