package org.nuleak.equilibria.internal.binary;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nuleak.equilibria.internal.harmonics.HarmonicGrid;
import org.nuleak.equilibria.internal.spectral.Matrices;

/**
 * The potential of one star's flow, as a polynomial in the offset from its centre that is even in
 * z. Its unit of length is half the radius, in which a coefficient is about as large as the
 * velocity that it causes. Immutable.
 */
final class VelocityPotential {
  private static final int DEGREE = 7;

  /** The powers of x, y and z in each monomial. The first two are y and x. */
  private static final int[][] POWERS = monomials();

  static final int SIZE = POWERS.length;

  private final double unit;
  private final double[] coefficients;

  private VelocityPotential(double unit, double[] coefficients) {
    this.unit = unit;
    this.coefficients = coefficients;
  }

  private static int[][] monomials() {
    List<int[]> powers = new ArrayList<>();
    for (int degree = 1; degree <= DEGREE; degree++) {
      for (int c = 0; c <= degree; c += 2) {
        for (int a = 0; a + c <= degree; a++) {
          powers.add(new int[] {a, degree - a - c, c});
        }
      }
    }
    return powers.toArray(int[][]::new);
  }

  /** Returns the potential of a uniform velocity in the orbital plane. */
  static VelocityPotential uniform(double radius, double[] velocity) {
    double[] coefficients = new double[SIZE];
    coefficients[0] = velocity[1];
    coefficients[1] = velocity[0];
    return new VelocityPotential(radius / 2, coefficients);
  }

  /** Returns the image under a half turn about z. */
  VelocityPotential halfTurned() {
    double[] turned = new double[SIZE];
    Arrays.setAll(
        turned, n -> (POWERS[n][0] + POWERS[n][1]) % 2 == 0 ? coefficients[n] : -coefficients[n]);
    return new VelocityPotential(unit, turned);
  }

  void write(DoubleBuffer buffer) {
    buffer.put(coefficients);
  }

  VelocityPotential read(DoubleBuffer buffer) {
    double[] next = new double[SIZE];
    buffer.get(next);
    return new VelocityPotential(unit, next);
  }

  double[] gradient(double[] offset) {
    double[] x = powers(offset[0] / unit, DEGREE);
    double[] y = powers(offset[1] / unit, DEGREE);
    double[] z = powers(offset[2] / unit, DEGREE);
    double dx = 0;
    double dy = 0;
    double dz = 0;
    for (int n = 0; n < SIZE; n++) {
      int a = POWERS[n][0];
      int b = POWERS[n][1];
      int c = POWERS[n][2];
      dx += coefficients[n] * a * x[a] * y[b + 1] * z[c + 1];
      dy += coefficients[n] * b * x[a + 1] * y[b] * z[c + 1];
      dz += coefficients[n] * c * x[a + 1] * y[b + 1] * z[c];
    }
    return new double[] {dx, dy, dz};
  }

  /** Returns 0, and then the powers of x from 0 to a degree. */
  private static double[] powers(double x, int degree) {
    double[] powers = new double[degree + 2];
    powers[1] = 1;
    for (int n = 2; n < powers.length; n++) {
      powers[n] = powers[n - 1] * x;
    }
    return powers;
  }

  /**
   * Returns the Φ with ∇·(κ∇Φ − f) = 0 in the star and no flux through its surface, from Galerkin's
   * conditions ∫ (κ∇Φ − f)·∇χ d³x = 0 for each monomial χ.
   *
   * @param conductivity κ at a grid's first nodes, and 0 outside the star
   * @param flux f there, by component
   */
  VelocityPotential solve(HarmonicGrid grid, double[] conductivity, double[][] flux) {
    double[][][] weight = moments(grid, conductivity, 2 * DEGREE - 2, 0);
    double[][] matrix = new double[SIZE][SIZE];
    double[] load = new double[SIZE];
    for (int axis = 0; axis < 3; axis++) {
      double[][][] driving = moments(grid, flux[axis], DEGREE - 1, axis == 2 ? 1 : 0);
      for (int i = 0; i < SIZE; i++) {
        int[] p = POWERS[i].clone();
        int factor = p[axis]--;
        if (factor > 0) {
          load[i] += factor * driving[p[0]][p[1]][p[2]];
          for (int j = 0; j < SIZE; j++) {
            int[] q = POWERS[j].clone();
            int otherFactor = q[axis]--;
            if (otherFactor > 0) {
              matrix[i][j] += factor * otherFactor * weight[p[0] + q[0]][p[1] + q[1]][p[2] + q[2]];
            }
          }
        }
      }
    }
    return new VelocityPotential(unit, Matrices.product(load, Matrices.inverse(matrix)));
  }

  /** Returns ∫ f xᵃyᵇzᶜ d³x up to a degree, for those c that have the parity of f. */
  private double[][][] moments(HarmonicGrid grid, double[] f, int degree, int parity) {
    double[][][] moments = new double[degree + 1][degree + 1][degree + 1];
    for (int first = 0; first < f.length; first += grid.nodesPerRing()) {
      double[][] ring = null;
      for (int node = first; node < first + grid.nodesPerRing(); node++) {
        if (f[node] != 0) {
          ring = ring == null ? new double[degree + 1][degree + 1] : ring;
          double[] offset = grid.offset(node);
          double[] z = powers(offset[2] / unit, degree);
          double term = f[node] * grid.volume(node);
          for (int b = 0; b <= degree; b++, term *= offset[1] / unit) {
            for (int c = parity; b + c <= degree; c += 2) {
              ring[b][c] += term * z[c + 1];
            }
          }
        }
      }
      double[] x = powers(grid.offset(first)[0] / unit, degree);
      for (int a = 0; ring != null && a <= degree; a++) {
        for (int b = 0; a + b <= degree; b++) {
          for (int c = parity; a + b + c <= degree; c += 2) {
            moments[a][b][c] += x[a + 1] * ring[b][c];
          }
        }
      }
    }
    return moments;
  }
}
