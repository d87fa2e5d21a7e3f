package org.nuleak.equilibria.internal.spectral;

import java.util.Arrays;

/**
 * A grid fitted to a surface: r = ξ exp g(θ), with the surface at ξ = 1. With D = ξ∂ξ, r∂r is D,
 * and ∂θ at constant r is ∂θ − g′D.
 */
public final class FittedGrid {
  private final Grid grid;
  private final double[] shape;
  private final double[] shapeSlope;
  private final double[] surfaceRadii;

  /** Takes g at the angular nodes. */
  public FittedGrid(Grid grid, double[] shape) {
    this.grid = grid;
    this.shape = shape.clone();
    shapeSlope = Matrices.product(shape, grid.angular().derivative());
    surfaceRadii = new double[shape.length];
    Arrays.setAll(surfaceRadii, j -> Math.exp(shape[j]));
  }

  public double radius(int i, int j) {
    return grid.radial().node(i) * surfaceRadii[j];
  }

  public Field differentiate(double[][] f) {
    double[][] radial = grid.logDerivative(f);
    double[][] polar = Matrices.product(f, grid.angular().derivative());
    for (int i = 0; i < f.length; i++) {
      for (int j = 0; j < shape.length; j++) {
        polar[i][j] -= shapeSlope[j] * radial[i][j];
      }
    }
    return new Field(f, radial, polar);
  }

  /**
   * Returns f, moved towards the solution of r²Δ_d f = source. The residual is exact, and the
   * operator that is inverted is that of a spherical surface.
   *
   * <p>At the surface f is continuous, and the jump of its flux balances the residuals there, as
   * between spectral elements. The source's integral is thereby kept to the quadrature's order.
   */
  public double[][] improve(int dimensions, Field f, double[][] source) {
    SphericalPoisson poisson = grid.poisson(dimensions);
    double[] stretch = new double[shape.length];
    double[][] residual = laplacian(dimensions, poisson.angular(), f, stretch);
    for (int i = 0; i < residual.length; i++) {
      Matrices.addMultiple(residual[i], -1, source[i]);
    }
    int inner = grid.radial().innerSize() - 1;
    int outer = grid.radial().size() - 1;
    double weight = grid.radial().logWeight(inner);
    double[] justOutside = new double[shape.length];
    for (int j = 0; j < shape.length; j++) {
      justOutside[j] = -residual[outer][j] / stretch[j];
      residual[outer][j] =
          stretch[j] * (f.radial(inner, j) - f.radial(outer, j))
              - weight * (residual[inner][j] + residual[outer][j]);
      residual[inner][j] = f.value(inner, j) - f.value(outer, j);
    }
    // The exact operator is stiffer by about 1 + g′², which would otherwise overshoot.
    for (int i = 0; i < residual.length; i++) {
      for (int j = 0; j < shape.length; j++) {
        residual[i][j] /= i == inner ? -1 : -stretch[j];
      }
    }
    double[][] improved = poisson.solve(residual, justOutside);
    for (int i = 0; i < improved.length; i++) {
      Matrices.addMultiple(improved[i], 1, f.values()[i]);
    }
    return improved;
  }

  /**
   * Returns r²Δ_d f = (1 + g′²) D²f + (d − 2) Df + Lf − (2g′∂θ + Lg) Df, where L is the angular
   * part, and fills in 1 + g′².
   *
   * <p>The terms in g come from L itself, by 2g′h′ = L(gh) − gLh − hLg. Their errors then cancel
   * those of Lf even where the surface has a cusp.
   */
  private double[][] laplacian(int dimensions, double[][] angular, Field f, double[] stretch) {
    double[][] mixed = new double[shape.length][shape.length];
    Arrays.fill(stretch, 1);
    for (int k = 0; k < shape.length; k++) {
      for (int j = 0; j < shape.length; j++) {
        double rise = shape[k] - shape[j];
        mixed[k][j] = angular[k][j] * rise;
        stretch[j] += mixed[k][j] * rise / 2;
      }
    }
    double[][] result = Matrices.product(f.values(), angular);
    double[][] cross = Matrices.product(f.radials(), mixed);
    double[][] second = grid.logDerivative(f.radials());
    for (int i = 0; i < result.length; i++) {
      for (int j = 0; j < shape.length; j++) {
        result[i][j] += stretch[j] * second[i][j] + (dimensions - 2) * f.radial(i, j) - cross[i][j];
      }
    }
    return result;
  }
}
