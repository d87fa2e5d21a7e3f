package org.nuleak.equilibria.internal.matter;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.BarotropeState;
import org.nuleak.equilibria.internal.spectral.Grid;
import org.nuleak.equilibria.internal.spectral.Oversampling;

/**
 * Evaluates a barotrope on the grid, so that its kinks and jumps are integrated and not aliased.
 */
public final class Matter {
  private final Barotrope barotrope;
  private final List<Barotrope.Breakpoint> jumps;
  private final boolean smooth;

  public Matter(Barotrope barotrope) {
    this.barotrope = barotrope;
    jumps = barotrope.breakpoints().stream().filter(Barotrope.Breakpoint::isDensityJump).toList();
    smooth = barotrope.breakpoints().isEmpty();
  }

  public Barotrope barotrope() {
    return barotrope;
  }

  /** Returns the state at H, or at the end of the barotrope's range that is nearest. */
  public BarotropeState at(double enthalpy) {
    return barotrope.atPseudoEnthalpy(
        enthalpy > 0 ? Math.min(enthalpy, barotrope.pseudoEnthalpyRange().max()) : 0);
  }

  /** Returns each quantity at the inner nodes, as its projection on the grid's polynomials. */
  public List<double[][]> project(
      Grid grid, double[][] enthalpy, List<ToDoubleFunction<BarotropeState>> quantities) {
    // Smooth matter gets as far as fine grids if its density has a fractional power at the surface.
    Oversampling quadrature = grid.oversampling(smooth && grid.radial().innerSize() < 32 ? 2 : 8);
    return project(quadrature, enthalpy, quantities, false);
  }

  /**
   * Returns each quantity on rays that leave the star where H falls below 0. The first index counts
   * equal cells along the rays. Next to a kink, a value may be a little below 0.
   */
  public List<double[][]> projectOnRays(
      double[][] enthalpy, List<ToDoubleFunction<BarotropeState>> quantities) {
    return project(new Oversampling(enthalpy.length, smooth ? 2 : 8), enthalpy, quantities, true);
  }

  private List<double[][]> project(
      Oversampling quadrature,
      double[][] coarse,
      List<ToDoubleFunction<BarotropeState>> quantities,
      boolean withVacuum) {
    double[][] enthalpy = quadrature.refine(coarse);
    double[][][] values = new double[quantities.size()][enthalpy.length][enthalpy[0].length];
    for (int k = 0; k < enthalpy.length; k++) {
      for (int j = 0; j < enthalpy[k].length; j++) {
        if (enthalpy[k][j] >= 0 || !withVacuum) {
          BarotropeState state = at(enthalpy[k][j]);
          for (int q = 0; q < values.length; q++) {
            values[q][k][j] = quantities.get(q).applyAsDouble(state);
          }
        }
      }
    }
    for (int q = 0; q < values.length; q++) {
      ToDoubleFunction<BarotropeState> quantity = quantities.get(q);
      for (Barotrope.Breakpoint jump : jumps) {
        double height = quantity.applyAsDouble(jump.above()) - quantity.applyAsDouble(jump.below());
        shareJump(enthalpy, jump.pseudoEnthalpy(), height, values[q]);
      }
      if (withVacuum && at(0).density() > 0) {
        shareJump(enthalpy, 0, quantity.applyAsDouble(at(0)), values[q]);
      }
    }
    return Arrays.stream(values).map(quadrature::project).toList();
  }

  /**
   * Gives a node next to a jump the share of it that falls into the node's cell. The result then
   * varies continuously as the jump moves, without which the iteration could not settle.
   */
  private static void shareJump(double[][] enthalpy, double place, double height, double[][] sum) {
    for (int k = 1; k < enthalpy.length - 1; k++) {
      for (int j = 0; j < enthalpy[k].length; j++) {
        double above = enthalpy[k][j] - place;
        double cell = Math.abs(enthalpy[k + 1][j] - enthalpy[k - 1][j]) / 2;
        if (Math.abs(above) < cell / 2) {
          sum[k][j] += height * (above / cell + (above >= 0 ? -0.5 : 0.5));
        }
      }
    }
  }
}
