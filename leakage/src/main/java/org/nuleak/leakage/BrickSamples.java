package org.nuleak.leakage;

import static org.nuleak.leakage.RateBrick.CELLS;
import static org.nuleak.leakage.RateBrick.NODES;

/**
 * Fills a brick of the rate tables, and judges each of its cells. The error of trilinear
 * interpolation is the sum of the errors along the three axes, so the formulas are also evaluated
 * in the middle of every edge. A cell that fails, or in which the nucleon blocking jumps, is left
 * to the formulas.
 */
final class BrickSamples {
  /** The estimated error allowed, in the base-2 logarithm. A kink can double it. */
  private static final double TOLERANCE = Math.log1p(0.01) / Math.log(2);

  /** exp(−τ) multiplies an error of the mean squared energy by τ. */
  private static final double SQUARED_ENERGY_TOLERANCE = TOLERANCE / 16;

  /** Below this Q, in MeV per second and baryon, a whole star would emit under 1e42 erg/s. */
  private static final double NEGLIGIBLE_EMISSION = log2(1e-10 / 2);

  private static final double LEAST_VALUE = 1e-300;
  private static final int NODE_COUNT = NODES * NODES * NODES;
  private static final int[] STRIDE = {1, NODES, NODES * NODES};

  private final RateTable table;
  private final DirectRates direct;
  private final int[] firstCell = new int[3];
  private final int width;
  private final double[] scratch;
  private final float[] logarithms;
  private final int[] regions = new int[NODE_COUNT];

  /** For each axis, the error in the middle of the edge that leaves each node along it. */
  private final float[][] edgeErrors;

  BrickSamples(RateTable table, DirectRates direct, int[] cell) {
    this.table = table;
    this.direct = direct;
    for (int axis = 0; axis < 3; axis++) {
      firstCell[axis] = cell[axis] / CELLS * CELLS;
    }
    width = Coefficients.length(table.prescription);
    scratch = new double[width];
    logarithms = new float[NODE_COUNT * width];
    edgeErrors = new float[3][NODE_COUNT * width];
  }

  RateBrick toBrick() {
    for (int node = 0; node < NODE_COUNT; node++) {
      sample(node, -1);
      regions[node] = direct.region();
      for (int c = 0; c < width; c++) {
        logarithms[node * width + c] = (float) scratch[c];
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
    return new RateBrick(accurate == 0 ? new float[0] : logarithms, accurate);
  }

  /** Puts into the scratch the logarithms at a node, or half a step from it along an axis. */
  private void sample(int node, int shiftedAxis) {
    direct.coefficients(
        table.densities.atHalfStep(halfStep(node, 0, shiftedAxis)),
        table.temperatures.atHalfStep(halfStep(node, 1, shiftedAxis)),
        table.fractions.atHalfStep(halfStep(node, 2, shiftedAxis)),
        scratch);
    for (int c = 0; c < width; c++) {
      scratch[c] = log2(scratch[c] > LEAST_VALUE ? scratch[c] : LEAST_VALUE);
    }
  }

  private int halfStep(int node, int axis, int shiftedAxis) {
    return 2 * (firstCell[axis] + node / STRIDE[axis] % NODES) + (axis == shiftedAxis ? 1 : 0);
  }

  private void measureEdges(int axis) {
    for (int node = 0; node < NODE_COUNT; node++) {
      if (node / STRIDE[axis] % NODES < CELLS) {
        sample(node, axis);
        for (int c = 0; c < width; c++) {
          int at = node * width + c;
          double mean = 0.5 * logarithms[at] + 0.5 * logarithms[at + STRIDE[axis] * width];
          edgeErrors[axis][at] = (float) Math.abs(mean - scratch[c]);
        }
      }
    }
  }

  private boolean isAccurate(int lowestNode) {
    for (int corner = 1; corner < 8; corner++) {
      if (regions[corner(lowestNode, corner)] != regions[lowestNode]) {
        return false;
      }
    }
    for (int c = 0; c < width; c++) {
      double tolerance = c < Coefficients.SQUARED_ENERGY ? TOLERANCE : SQUARED_ENERGY_TOLERANCE;
      if (error(lowestNode, c) > tolerance && matters(lowestNode, c)) {
        return false;
      }
    }
    return true;
  }

  /** Sums over the axes the largest error of the cell's four edges along each. */
  private double error(int lowestNode, int coefficient) {
    double sum = 0;
    int at = lowestNode * width + coefficient;
    for (int axis = 0; axis < 3; axis++) {
      float[] errors = edgeErrors[axis];
      int first = STRIDE[(axis + 1) % 3] * width;
      int second = STRIDE[(axis + 2) % 3] * width;
      sum +=
          Math.max(
              Math.max(errors[at], errors[at + first]),
              Math.max(errors[at + second], errors[at + first + second]));
    }
    return sum;
  }

  /** Opacities always matter, and the rest if its species emits at some corner of the cell. */
  private boolean matters(int lowestNode, int coefficient) {
    if (coefficient < Coefficients.FREE) {
      return true;
    }
    int species = (coefficient - Coefficients.FREE) % Coefficients.CHANNELS / 2;
    int strongest =
        table.prescription == Prescription.HARMONIC ? Coefficients.FREE : Coefficients.UNBLOCKED;
    for (int corner = 0; corner < 8; corner++) {
      int at = corner(lowestNode, corner) * width + Coefficients.energy(species);
      if (Math.max(logarithms[at + Coefficients.FREE], logarithms[at + strongest])
          > NEGLIGIBLE_EMISSION) {
        return true;
      }
    }
    return false;
  }

  private static int corner(int lowestNode, int corner) {
    return lowestNode + (corner & 1) + (corner >> 1 & 1) * STRIDE[1] + (corner >> 2) * STRIDE[2];
  }

  private static double log2(double value) {
    return Math.log(value) * 1.4426950408889634;
  }
}
