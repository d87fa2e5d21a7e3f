package org.nuleak.eos.internal.processing;

import java.util.Arrays;
import org.nuleak.eos.internal.math.Elementary;
import org.nuleak.eos.internal.math.Slopes;
import org.nuleak.eos.internal.math.TableSlopes;
import org.nuleak.eos.internal.table.GridAxis;
import org.nuleak.eos.internal.table.TableGrid;

/**
 * The biquintic Hermite interpolant (Swesty 1996, J. Comput. Phys. 127, 118; Timmes and Swesty
 * 2000, ApJS 126, 501) of the specific free energy f = ε − Ts/m_b over x = ln ρ and y = ln T,
 * linear in Ye. It matches ∂x^a ∂y^b f at the nodes for a and b up to 2, so it is twice
 * continuously differentiable in ρ and T. Immutable.
 */
public final class FreeEnergySurface {
  private static final int ORDERS = 3;

  /**
   * The quintics on [0, 1] that have one unit derivative, of order 0, 1 or 2, at the lower end and
   * none at the upper, by rising power. Their mirror images serve the upper end.
   */
  private static final double[][] BASIS = {
    {1, 0, 0, -10, 15, -6}, {0, 1, 0, -6, 8, -3}, {0, 0, 0.5, -1.5, 1.5, -0.5}
  };

  private final TableGrid grid;
  private final double baryonMassMev;

  /** ∂x^a ∂y^b f at the nodes, by a and b. */
  private final double[][][] nodes = new double[ORDERS][ORDERS][];

  /** The thermodynamics that follow from f at one point; all are derivatives of the same f. */
  public record Point(
      double pressure, double energy, double entropy, double heating, double soundSpeedSquared) {
    /** Whether the point keeps the guarantees of a {@code ThermalEos}; heating is ∂ε/∂ln T. */
    public boolean isPhysical(double density) {
      return pressure >= 0
          && pressure <= density * (1 + energy)
          && heating > 0
          && soundSpeedSquared >= 0
          && soundSpeedSquared < 1;
    }
  }

  /** The table gives f, f_x = P/ρ and f_y = −Ts/m_b. The other six come from differences. */
  public FreeEnergySurface(
      TableGrid grid, double baryonMassMev, double[] pressure, double[] energy, double[] entropy) {
    this.grid = grid;
    this.baryonMassMev = baryonMassMev;
    double[] densities = grid.densities().nodes();
    double[] temperatures = grid.temperatures().nodes();
    double[] heat = entropy.clone();
    double[] work = pressure.clone();
    double[] free = energy.clone();
    for (int node = 0; node < free.length; node++) {
      heat[node] *= temperatures[node / densities.length % temperatures.length] / baryonMassMev;
      work[node] /= densities[node % densities.length];
      free[node] -= heat[node];
    }
    TableSlopes slopes = new TableSlopes(densities, temperatures);
    Slopes.Rule powerLaws = Slopes.logarithmic(Slopes::fourthOrder);
    nodes[0][0] = free;
    nodes[0][1] = negated(heat);
    nodes[0][2] = negated(slopes.byLogTemperature(heat, powerLaws));
    nodes[1][0] = work;
    nodes[1][1] = slopes.byLogTemperature(work, powerLaws);
    nodes[1][2] = slopes.byLogTemperature(nodes[1][1], powerLaws);
    nodes[2][0] = slopes.byLogDensity(work, powerLaws);
    nodes[2][1] = slopes.byLogDensity(nodes[1][1], powerLaws);
    nodes[2][2] = slopes.byLogDensity(nodes[1][2], powerLaws);
    integrateAlongTemperature(nodes[2]);
  }

  /**
   * Replaces a function above the least temperature by the integral of its two derivatives. In
   * cold, dense matter the errors of differencing each isotherm on its own would swamp the heat
   * capacity.
   */
  private void integrateAlongTemperature(double[][] function) {
    int row = grid.densities().size();
    GridAxis axis = grid.temperatures();
    for (int node = 0; node < grid.nodeCount(); node++) {
      int j = node / row % axis.size();
      if (j > 0) {
        int colder = node - row;
        double step = axis.coordinate(j) - axis.coordinate(j - 1);
        function[0][node] =
            function[0][colder]
                + step / 2 * (function[1][colder] + function[1][node])
                + step * step / 12 * (function[2][colder] - function[2][node]);
      }
    }
  }

  private static double[] negated(double[] values) {
    return Arrays.stream(values).map(value -> -value).toArray();
  }

  /** Evaluates the interpolant at a point within the table's ranges. */
  public Point at(double density, double temperature, double electronFraction) {
    double[][] f = derivatives(density, temperature, electronFraction);
    double work = f[1][0];
    double energy = f[0][0] - f[0][1];
    double heating = f[0][1] - f[0][2];
    // h cs² = ∂P/∂ρ + T (∂P/∂T)² / (ρ² ∂ε/∂T)
    double stiffness = work + f[2][0] + f[1][1] * f[1][1] / heating;
    return new Point(
        density * work,
        energy,
        -f[0][1] * baryonMassMev / temperature,
        heating,
        stiffness / (1 + energy + work));
  }

  /** ∂x^m ∂y^n f by m and n, for m + n up to 2. */
  private double[][] derivatives(double density, double temperature, double electronFraction) {
    Stencil across = new Stencil(grid.densities(), density);
    Stencil along = new Stencil(grid.temperatures(), temperature);
    GridAxis fractions = grid.electronFractions();
    int plane = fractions.cell(electronFraction);
    double upperWeight = fractions.weight(plane, electronFraction);
    int lower = grid.index(across.cell, along.cell, plane);
    int planeStride = grid.index(0, 0, 1);
    // f at one corner is taken out: it would cancel in every derivative, but not in rounding.
    double base = blend(nodes[0][0], lower, planeStride, upperWeight);
    double[][] f = new double[ORDERS][ORDERS];
    for (int p = 0; p < 2 * ORDERS; p++) {
      for (int q = 0; q < 2 * ORDERS; q++) {
        int node = lower + grid.index(p / ORDERS, q / ORDERS, 0);
        double value = blend(nodes[p % ORDERS][q % ORDERS], node, planeStride, upperWeight);
        value -= p % ORDERS == 0 && q % ORDERS == 0 ? base : 0;
        for (int m = 0; m < ORDERS; m++) {
          for (int n = 0; m + n < ORDERS; n++) {
            f[m][n] += value * across.weights[m][p] * along.weights[n][q];
          }
        }
      }
    }
    f[0][0] += base;
    return f;
  }

  private static double blend(double[] values, int node, int stride, double upperWeight) {
    return (1 - upperWeight) * values[node] + upperWeight * values[node + stride];
  }

  /** The cell of a point on one axis, and the weights of that cell's six data. */
  private static final class Stencil {
    final int cell;

    /** By the order of the wanted derivative; then by end of the cell, and order of the datum. */
    final double[][] weights = new double[ORDERS][2 * ORDERS];

    Stencil(GridAxis axis, double value) {
      double coordinate = Elementary.log(value);
      cell = axis.cell(coordinate);
      double width = axis.coordinate(cell + 1) - axis.coordinate(cell);
      double position = axis.weight(cell, coordinate);
      for (int end = 0; end < 2; end++) {
        double step = end == 0 ? width : -width;
        double distance = end == 0 ? position : 1 - position;
        double scale = 1;
        for (int datum = 0; datum < ORDERS; datum++, scale *= step) {
          double factor = scale;
          for (int order = 0; order < ORDERS; order++, factor /= step) {
            weights[order][end * ORDERS + datum] =
                factor * derivative(BASIS[datum], order, distance);
          }
        }
      }
    }

    private static double derivative(double[] coefficients, int order, double z) {
      double sum = 0;
      for (int power = coefficients.length - 1; power >= order; power--) {
        int falling = order == 0 ? 1 : order == 1 ? power : power * (power - 1);
        sum = sum * z + falling * coefficients[power];
      }
      return sum;
    }
  }
}
