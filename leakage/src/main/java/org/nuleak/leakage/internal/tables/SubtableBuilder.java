package org.nuleak.leakage.internal.tables;

import static org.nuleak.leakage.internal.tables.Subtable.CELLS;
import static org.nuleak.leakage.internal.tables.Subtable.NODES;
import static org.nuleak.leakage.internal.tables.Subtable.NODE_COUNT;

import org.nuleak.leakage.internal.Channel;
import org.nuleak.leakage.internal.SpeciesIndex;
import org.nuleak.leakage.internal.rates.Coefficient;
import org.nuleak.leakage.internal.rates.Coefficients;
import org.nuleak.leakage.internal.rates.DirectRates;
import org.nuleak.leakage.internal.rates.StateBatch;

/**
 * Fills subtables of the rate tables, and judges each of their cells. The error of trilinear
 * interpolation is the sum of the errors along the three axes, so the formulas are also evaluated
 * in the middle of every edge. A cell that fails, or in which the nucleon blocking jumps, is left
 * to the formulas. For one thread.
 */
final class SubtableBuilder {
  /** The estimated error allowed, relatively. A kink can double it. */
  private static final double TOLERANCE = 0.01;

  /** exp(−τ) multiplies an error of the mean squared energy by τ. */
  private static final double SQUARED_ENERGY_TOLERANCE = TOLERANCE / 16;

  /** Below this Q, in MeV per second and baryon, a whole star would emit under 1e40 erg/s. */
  private static final double NEGLIGIBLE_EMISSION = StrictMath.pow(1e-12, 1.0 / Subtable.POWER);

  /**
   * Where nuclei dissolve, the opacity falls in an S whose error vanishes in the middle of an edge.
   * So it may vary by no more than this factor over a cell.
   */
  private static final double WIDEST_OPACITY_RANGE = StrictMath.pow(1.5, 1.0 / Subtable.POWER);

  /** Below this κ, in 1/cm, neutrinos take over a day to reach equilibrium. */
  private static final double NEGLIGIBLE_ABSORPTION = StrictMath.pow(1e-16, 1.0 / Subtable.POWER);

  /** Captures with less than this share of the scattering opacity absorb nothing of note. */
  private static final double NEGLIGIBLE_SHARE = StrictMath.pow(1e-4, 1.0 / Subtable.POWER);

  private static final int[] STRIDE = {1, NODES, NODES * NODES};

  private final RateTable table;
  private final DirectRates direct;
  private final int[] firstCell = new int[3];
  private final int width;
  private final StateBatch states = new StateBatch();
  private final Coefficients coefficients;
  private final double[][] exact;
  private final float[] roots;
  private final int[] regions = new int[NODE_COUNT];
  private final boolean[] neutrinoExcess = new boolean[NODE_COUNT];

  /** For each axis, the error in the middle of the edge that leaves each node along it. */
  private final float[][] edgeErrors;

  SubtableBuilder(RateTable table, DirectRates direct) {
    this.table = table;
    this.direct = direct;
    coefficients = new Coefficients(table.held, NODE_COUNT);
    exact = coefficients.rows();
    width = exact.length;
    roots = new float[NODE_COUNT * width];
    edgeErrors = new float[3][NODE_COUNT * width];
  }

  Subtable subtableOfCell(int densityCell, int temperatureCell, int fractionCell) {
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
      if (isAccurate(Subtable.lowestNode(i, j, k))) {
        accurate |= Subtable.cellBit(i, j, k);
      }
    }
    return new Subtable(accurate == 0 ? new float[0] : Subtable.byNode(roots), accurate);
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
    direct.evaluate(states, coefficients);
    for (double[] row : exact) {
      Subtable.takeRoots(row, states.count);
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
        edgeErrors[axis][at] = (float) Math.abs(mean / exact[c][s] - 1) * Subtable.POWER;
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
    for (Coefficient kind : coefficients.kinds()) {
      double tolerance =
          kind == Coefficient.MEAN_SQUARED_ENERGY ? SQUARED_ENERGY_TOLERANCE : TOLERANCE;
      for (int row = 0; row < kind.rowCount(); row++) {
        if (error(lowestNode, coefficients.firstRow(kind) + row) > tolerance
            && matters(lowestNode, kind, row)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether a row is large enough in a cell for its error to count. */
  private boolean matters(int lowestNode, Coefficient kind, int row) {
    return switch (kind) {
      case OPACITY, SCATTERING -> true;
      case ABSORPTION -> greatest(lowestNode, kind, row) > NEGLIGIBLE_ABSORPTION;
      case HOTTER_ABSORPTION ->
          greatest(lowestNode, kind, row)
              > NEGLIGIBLE_SHARE * greatest(lowestNode, Coefficient.SCATTERING, 0);
      default -> emits(lowestNode, Channel.species(row));
    };
  }

  private float greatest(int lowestNode, Coefficient kind, int row) {
    int first = (coefficients.firstRow(kind) + row) * NODE_COUNT;
    float greatest = 0;
    for (int corner = 0; corner < 8; corner++) {
      greatest = Math.max(greatest, roots[first + corner(lowestNode, corner)]);
    }
    return greatest;
  }

  /** The ratio of the greatest to the least root of ζ for ν_x at the corners of a cell. */
  private double scatteringRange(int lowestNode) {
    int first = (coefficients.firstRow(Coefficient.OPACITY) + SpeciesIndex.NUX) * NODE_COUNT;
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
   * Whether a species emits enough in a cell for its rates to matter. In cold matter, pairs of ν_e
   * and ν̄_e peak so sharply at η_ν = 0 that the corners can miss them.
   */
  private boolean emits(int lowestNode, int species) {
    for (int corner = 0; corner < 8; corner++) {
      int node = corner(lowestNode, corner);
      boolean crossesPeak =
          species != SpeciesIndex.NUX && neutrinoExcess[node] != neutrinoExcess[lowestNode];
      if (crossesPeak || greatestEmission(node, species) > NEGLIGIBLE_EMISSION) {
        return true;
      }
    }
    return false;
  }

  /** The root of the greatest free energy rate of a species that the table holds at a node. */
  private float greatestEmission(int node, int species) {
    float greatest = 0;
    for (Coefficient kind : coefficients.kinds()) {
      if (kind == Coefficient.FREE_RATE || kind == Coefficient.NON_DEGENERATE_RATE) {
        int row = coefficients.firstRow(kind) + Channel.energy(species);
        greatest = Math.max(greatest, roots[row * NODE_COUNT + node]);
      }
    }
    return greatest;
  }

  private static int corner(int lowestNode, int corner) {
    return lowestNode + (corner & 1) + (corner >> 1 & 1) * STRIDE[1] + (corner >> 2) * STRIDE[2];
  }
}
