package org.nuleak.equilibria.internal.rotation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nuleak.equilibria.internal.spectral.Grid;
import org.nuleak.equilibria.internal.spectral.Matrices;
import org.nuleak.tov.Star;
import org.nuleak.tov.StarPoint;

/**
 * What the iteration solves for. The metric is ds² = −N²dt² + A²(dr² + r²dθ²) + B²ϖ²(dφ − ω dt)²,
 * with ϖ = r sin θ, and the surface is at r = r_e exp g(θ). All four potentials vanish at infinity.
 */
public final class Unknowns {
  final Grid grid;

  /** ν = ln N. */
  final double[][] nu;

  /** ω r_e. */
  final double[][] drag;

  /** NB − 1. */
  final double[][] beta;

  /** ζ = ln NA. */
  final double[][] zeta;

  /** g, which is 0 at the equator. */
  final double[] shape;

  /** r_e. */
  final double radius;

  Unknowns(Grid grid, List<double[][]> potentials, double[] shape, double radius) {
    this.grid = grid;
    nu = potentials.get(0);
    drag = potentials.get(1);
    beta = potentials.get(2);
    zeta = potentials.get(3);
    this.shape = shape;
    this.radius = radius;
  }

  /** Samples a static star, whose isotropic coordinates have A = B = ψ². */
  public static Unknowns of(Star star, Grid grid) {
    Unknowns start =
        new Unknowns(
            grid,
            List.of(grid.zeros(), grid.zeros(), grid.zeros(), grid.zeros()),
            new double[grid.angular().size()],
            star.isotropicRadius());
    for (int i = 0; i < grid.radial().size(); i++) {
      StarPoint point = star.atIsotropicRadius(start.radius * grid.radial().node(i));
      double product = point.lapse() * point.conformalFactor() * point.conformalFactor();
      Arrays.fill(start.nu[i], Math.log(point.lapse()));
      Arrays.fill(start.beta[i], product - 1);
      Arrays.fill(start.zeta[i], Math.log(product));
    }
    return start;
  }

  List<double[][]> potentials() {
    return List.of(nu, drag, beta, zeta);
  }

  /** Returns a copy on another grid, or on the same. */
  Unknowns on(Grid other) {
    if (other == grid) {
      return new Unknowns(
          grid, potentials().stream().map(Matrices::copy).toList(), shape.clone(), radius);
    }
    double[][] radial = grid.radial().interpolationTo(other.radial());
    double[][] angular = grid.angular().interpolationTo(other.angular());
    double[] newShape = Matrices.product(shape, angular);
    newShape[other.angular().equator()] = 0;
    return new Unknowns(
        other,
        potentials().stream()
            .map(f -> Matrices.product(radial, Matrices.product(f, angular)))
            .toList(),
        newShape,
        radius);
  }

  /** Adds δg to the shape, and δg Df to each potential, which so stays where it is in space. */
  void moveSurface(double[] change) {
    for (double[][] f : potentials()) {
      double[][] slope = grid.logDerivative(f);
      for (int i = 0; i < f.length; i++) {
        for (int j = 0; j < change.length; j++) {
          f[i][j] += change[j] * slope[i][j];
        }
      }
    }
    Matrices.addMultiple(shape, 1, change);
  }

  /** Returns all in one vector, each potential divided by its given size. */
  double[] packed(double[] sizes) {
    double[] vector = new double[(4 * nu.length + 1) * shape.length + 1];
    int next = 0;
    for (int p = 0; p < sizes.length; p++) {
      double factor = 1 / sizes[p];
      for (double[] row : potentials().get(p)) {
        for (double value : row) {
          vector[next++] = value * factor;
        }
      }
    }
    System.arraycopy(shape, 0, vector, next, shape.length);
    vector[vector.length - 1] = Math.log(radius);
    return vector;
  }

  static Unknowns unpacked(Grid grid, double[] vector, double[] sizes) {
    int width = grid.angular().size();
    List<double[][]> potentials = new ArrayList<>();
    int next = 0;
    for (double size : sizes) {
      double[][] f = new double[grid.radial().size()][];
      for (int i = 0; i < f.length; i++, next += width) {
        f[i] = Arrays.copyOfRange(vector, next, next + width);
        Matrices.scale(f[i], size);
      }
      potentials.add(f);
    }
    return new Unknowns(
        grid,
        potentials,
        Arrays.copyOfRange(vector, next, next + width),
        Math.exp(vector[vector.length - 1]));
  }
}
