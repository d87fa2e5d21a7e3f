package org.nuleak.leakage.internal.tables;

import org.nuleak.leakage.internal.Channel;
import org.nuleak.leakage.internal.SpeciesIndex;
import org.nuleak.leakage.internal.rates.Coefficient;
import org.nuleak.leakage.internal.rates.Coefficients;
import org.nuleak.leakage.internal.rates.DirectRates;
import org.nuleak.leakage.internal.rates.StateBatch;

/**
 * Fills the cells of the rate tables, and judges each. The error of trilinear interpolation is the
 * sum of the errors along the three axes, so the formulas are also evaluated in the middle of every
 * edge. A cell that fails, or in which the nucleon blocking jumps, is not interpolated. For one
 * thread.
 */
final class CellBuilder {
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

  private static final int CORNERS = Subtable.CORNERS;
  private static final int EDGES_ALONG_AXIS = 4;
  private static final int SAMPLES = CORNERS + 3 * EDGES_ALONG_AXIS;

  private final RateTable table;
  private final DirectRates direct;
  private final Coefficients coefficients;

  /** The corners, and then the middles of the edges. A bit of a corner's number is an axis. */
  private final StateBatch states = new StateBatch();

  /** The roots of each coefficient at those states. */
  private final double[][] roots;

  CellBuilder(RateTable table, DirectRates direct) {
    this.table = table;
    this.direct = direct;
    coefficients = new Coefficients(table.held, SAMPLES);
    roots = coefficients.rows();
  }

  /** Fills the cell of the table with these indices, which lies in the subtable. */
  void fill(Subtable subtable, int i, int j, int k) {
    states.count = 0;
    for (int corner = 0; corner < CORNERS; corner++) {
      addMiddle(i, j, k, corner, corner);
    }
    for (int axis = 0; axis < 3; axis++) {
      for (int edge = 0; edge < EDGES_ALONG_AXIS; edge++) {
        int start = startOfEdge(axis, edge);
        addMiddle(i, j, k, start, start | (1 << axis));
      }
    }
    direct.evaluate(states, coefficients);
    for (double[] row : roots) {
      Subtable.takeRoots(row, SAMPLES);
    }
    if (isAccurate()) {
      subtable.accept(i, j, k, roots);
    } else {
      subtable.reject(i, j, k);
    }
  }

  /** Returns the lower corner of one of the edges along an axis. */
  private static int startOfEdge(int axis, int edge) {
    return ((edge & 1) << ((axis + 1) % 3)) | ((edge >> 1) << ((axis + 2) % 3));
  }

  /** Adds the state half way between two corners of a cell. */
  private void addMiddle(int i, int j, int k, int from, int to) {
    states.add(
        states.count,
        table.densities.atHalfStep(2 * i + (from & 1) + (to & 1)),
        table.temperatures.atHalfStep(2 * j + (from >> 1 & 1) + (to >> 1 & 1)),
        table.fractions.atHalfStep(2 * k + (from >> 2) + (to >> 2)));
  }

  private boolean isAccurate() {
    for (int corner = 1; corner < CORNERS; corner++) {
      if (direct.region(corner) != direct.region(0)) {
        return false;
      }
    }
    if (scatteringRange() > WIDEST_OPACITY_RANGE) {
      return false;
    }
    for (Coefficient kind : coefficients.kinds()) {
      double tolerance =
          kind == Coefficient.MEAN_SQUARED_ENERGY ? SQUARED_ENERGY_TOLERANCE : TOLERANCE;
      for (int row = 0; row < kind.rowCount(); row++) {
        if (error(coefficients.of(kind)[row]) > tolerance && matters(kind, row)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether a row is large enough in the cell for its error to count. */
  private boolean matters(Coefficient kind, int row) {
    return switch (kind) {
      case OPACITY, SCATTERING -> true;
      case ABSORPTION -> greatest(kind, row) > NEGLIGIBLE_ABSORPTION;
      case HOTTER_ABSORPTION ->
          greatest(kind, row) > NEGLIGIBLE_SHARE * greatest(Coefficient.SCATTERING, 0);
      default -> emits(Channel.species(row));
    };
  }

  private float greatest(Coefficient kind, int row) {
    float greatest = 0;
    for (int corner = 0; corner < CORNERS; corner++) {
      greatest = Math.max(greatest, (float) coefficients.of(kind)[row][corner]);
    }
    return greatest;
  }

  /** The ratio of the greatest to the least root of ζ for ν_x at the corners. */
  private double scatteringRange() {
    float least = Float.MAX_VALUE;
    for (int corner = 0; corner < CORNERS; corner++) {
      least =
          Math.min(least, (float) coefficients.of(Coefficient.OPACITY)[SpeciesIndex.NUX][corner]);
    }
    return greatest(Coefficient.OPACITY, SpeciesIndex.NUX) / least;
  }

  /** Sums over the axes the largest error of the four edges along each. */
  private static double error(double[] row) {
    double sum = 0;
    for (int axis = 0; axis < 3; axis++) {
      float largest = 0;
      for (int edge = 0; edge < EDGES_ALONG_AXIS; edge++) {
        int start = startOfEdge(axis, edge);
        double mean = 0.5 * (float) row[start] + 0.5 * (float) row[start | (1 << axis)];
        double exact = row[CORNERS + axis * EDGES_ALONG_AXIS + edge];
        largest = Math.max(largest, (float) Math.abs(mean / exact - 1) * Subtable.POWER);
      }
      sum += largest;
    }
    return sum;
  }

  /**
   * Whether a species emits enough in the cell for its rates to matter. In cold matter, pairs of
   * ν_e and ν̄_e peak so sharply at η_ν = 0 that the corners can miss them.
   */
  private boolean emits(int species) {
    for (int corner = 1; species != SpeciesIndex.NUX && corner < CORNERS; corner++) {
      if (direct.hasNeutrinoExcess(corner) != direct.hasNeutrinoExcess(0)) {
        return true;
      }
    }
    for (Coefficient kind : coefficients.kinds()) {
      boolean isRate = kind == Coefficient.FREE_RATE || kind == Coefficient.NON_DEGENERATE_RATE;
      if (isRate && greatest(kind, Channel.energy(species)) > NEGLIGIBLE_EMISSION) {
        return true;
      }
    }
    return false;
  }
}
