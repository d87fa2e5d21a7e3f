package org.nuleak.eos.internal.table;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Finds finite values that cannot belong to the matter around them. The margins are so wide that
 * neither a phase transition nor a coarse grid reaches them.
 */
public final class Outliers {
  /** No matter is bound by 140 MeV a baryon. */
  public static final double IMPOSSIBLE_ENERGY = -0.15;

  /** Nuclear matter has ε above −0.02 whichever nucleon mass it is counted from. */
  private static final double LEAST_NUCLEAR_ENERGY = -0.03;

  /** An interval of ε, about 20 MeV a baryon, in which a table of real matter has some node. */
  private static final double ENERGY_GAP = 0.02;

  /** The least depth in ε of a dip, about 0.5 MeV a baryon. */
  private static final double LEAST_DIP = 5e-4;

  /** A peak is this many times its greatest neighbour. */
  private static final double FACTOR = 3;

  /** Nodes are outliers only if they are no more than this share of the table. */
  private static final double GREATEST_SHARE = 0.1;

  private final TableGrid grid;
  private final double[] values;
  private final int[] sizes;
  private final int[] strides;

  private Outliers(TableGrid grid, double[] values) {
    this.grid = grid;
    this.values = values;
    int row = grid.densities().size();
    sizes = new int[] {row, grid.temperatures().size(), grid.electronFractions().size()};
    strides = new int[] {1, row, row * sizes[1]};
  }

  /**
   * The nodes whose positive P is over three times, or under a third of, that of all neighbours.
   */
  public static BitSet ofPressure(TableGrid grid, double[] pressure) {
    Outliers table = new Outliers(grid, pressure);
    BitSet found = new BitSet();
    for (int node = 0; node < pressure.length; node++) {
      // Along the density, one of the two nodes beside it in the array is a neighbour.
      double before = pressure[Math.max(node - 1, 0)];
      double after = pressure[Math.min(node + 1, pressure.length - 1)];
      double value = pressure[node];
      boolean high =
          value > FACTOR * Math.min(before, after) && value > FACTOR * table.greatestNear(node);
      boolean low =
          FACTOR * value < Math.max(before, after) && FACTOR * value < table.leastNear(node);
      if ((high || low) && !table.isCorner(node)) {
        found.set(node);
      }
    }
    return found;
  }

  /** The nodes whose ε is a lone peak or dip, or lies far below that of the rest of the table. */
  public static BitSet ofEnergy(TableGrid grid, double[] energy) {
    Outliers table = new Outliers(grid, energy);
    double floor = floorOfSoundEnergies(energy);
    BitSet found = new BitSet();
    for (int node = 0; node < energy.length; node++) {
      double before = energy[Math.max(node - 1, 0)];
      double after = energy[Math.min(node + 1, energy.length - 1)];
      double value = energy[node];
      if (value < floor
          || (value < Math.max(before, after) - LEAST_DIP && table.isEnergyDip(node))
          || (value > Math.min(before, after) + ENERGY_GAP && table.isEnergyPeak(node))) {
        found.set(node);
      }
    }
    return found;
  }

  /** The nodes beyond all neighbours by a margin, and by three times the spread between those. */
  public static BitSet beyondNeighbours(TableGrid grid, double[] values, double margin) {
    Outliers table = new Outliers(grid, values);
    BitSet found = new BitSet();
    int row = table.sizes[0];
    for (int node = 0, i = 0; node < values.length; node++, i = i + 1 == row ? 0 : i + 1) {
      double value = values[node];
      if (i == 0
          || i == row - 1
          || (value - values[node - 1]) * (value - values[node + 1]) > margin * margin) {
        double least = table.leastNear(node);
        double greatest = table.greatestNear(node);
        double distance = Math.max(least - value, value - greatest);
        if (distance > margin + FACTOR * (greatest - least) && !table.isCorner(node)) {
          found.set(node);
        }
      }
    }
    return found;
  }

  /** The ε below which a few nodes lie that are impossible, or cut off from the rest by a gap. */
  private static double floorOfSoundEnergies(double[] energy) {
    double[] low = Arrays.stream(energy).filter(e -> e < LEAST_NUCLEAR_ENERGY).sorted().toArray();
    if (low.length == 0) {
      return Double.NEGATIVE_INFINITY;
    }
    double leastOther =
        Arrays.stream(energy).filter(e -> e >= LEAST_NUCLEAR_ENERGY).min().orElse(low[0]);
    int most = (int) Math.max(1, GREATEST_SHARE * energy.length);
    for (int count = Math.min(low.length, most); count > 0; count--) {
      double next = count < low.length ? low[count] : leastOther;
      if (next >= IMPOSSIBLE_ENERGY
          && (next - low[count - 1] > ENERGY_GAP || low[count - 1] < IMPOSSIBLE_ENERGY)) {
        return next;
      }
    }
    return Double.NEGATIVE_INFINITY;
  }

  private boolean isEnergyPeak(int node) {
    return !isCorner(node) && values[node] > FACTOR * Math.abs(greatestNear(node)) + ENERGY_GAP;
  }

  /** Below all neighbours, and along the density by twice what the slopes beside it explain. */
  private boolean isEnergyDip(int node) {
    if (sizes[0] < 3 || values[node] > leastNear(node) - LEAST_DIP) {
      return false;
    }
    int i = grid.densityIndex(node);
    GridAxis axis = grid.densities();
    for (int side = -1; side <= 1; side += 2) {
      int near = i + side;
      int far = isOnDensityAxis(near + side) ? near + side : i - side;
      if (isOnDensityAxis(near) && isOnDensityAxis(far)) {
        double slope =
            (values[node + far - i] - values[node + side])
                / (axis.coordinate(far) - axis.coordinate(near));
        double explained = Math.abs(slope * (axis.coordinate(near) - axis.coordinate(i)));
        if (values[node + side] - values[node] > 2 * explained + LEAST_DIP) {
          continue;
        }
        return false;
      }
    }
    return true;
  }

  private boolean isOnDensityAxis(int index) {
    return index >= 0 && index < sizes[0];
  }

  /** Sound values that rise along every axis have their extremes at the corners. */
  private boolean isCorner(int node) {
    for (int axis = 0; axis < sizes.length; axis++) {
      int index = node / strides[axis] % sizes[axis];
      if (index > 0 && index < sizes[axis] - 1) {
        return false;
      }
    }
    return true;
  }

  private double greatestNear(int node) {
    return extremeNear(node, 1);
  }

  private double leastNear(int node) {
    return -extremeNear(node, -1);
  }

  /** The greatest of sign × value over the six nearest nodes, or as many as there are. */
  private double extremeNear(int node, int sign) {
    double extreme = Double.NEGATIVE_INFINITY;
    for (int axis = 0; axis < sizes.length; axis++) {
      int index = node / strides[axis] % sizes[axis];
      if (index > 0) {
        extreme = Math.max(extreme, sign * values[node - strides[axis]]);
      }
      if (index < sizes[axis] - 1) {
        extreme = Math.max(extreme, sign * values[node + strides[axis]]);
      }
    }
    return extreme;
  }
}
