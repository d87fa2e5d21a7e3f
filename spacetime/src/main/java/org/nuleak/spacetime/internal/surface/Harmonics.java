package org.nuleak.spacetime.internal.surface;

import org.nuleak.spacetime.Vector3;

/**
 * The real spherical harmonics up to some degree in one direction, with their gradients on the unit
 * sphere. Their mean square is one, and mode (l, m) has the number l(l + 1) + m.
 */
final class Harmonics {
  final double[] values;

  /** The gradients as Cartesian vectors. They are not defined at the poles. */
  final Vector3[] gradients;

  Harmonics(int maximumDegree, Vector3 direction) {
    values = new double[count(maximumDegree)];
    gradients = new Vector3[values.length];
    double cos = direction.z();
    double sin = Math.sqrt(direction.x() * direction.x() + direction.y() * direction.y());
    double phi = StrictMath.atan2(direction.y(), direction.x());
    Vector3 east = new Vector3(-StrictMath.sin(phi), StrictMath.cos(phi), 0);
    Vector3 south = east.cross(direction);
    double diagonal = 1;
    for (int m = 0; m <= maximumDegree; m++) {
      double norm = m == 0 ? 1 : Math.sqrt(2);
      double even = norm * StrictMath.cos(m * phi);
      double odd = norm * StrictMath.sin(m * phi);
      double previous = 0;
      double legendre = diagonal;
      for (int l = m; l <= maximumDegree; l++) {
        double slope = (l * cos * legendre - (2 * l + 1) * coupling(l, m) * previous) / sin;
        double turn = m * legendre / sin;
        int zonal = l * (l + 1);
        values[zonal - m] = legendre * odd;
        gradients[zonal - m] = south.times(slope * odd).plus(east.times(turn * even));
        values[zonal + m] = legendre * even;
        gradients[zonal + m] = south.times(slope * even).minus(east.times(turn * odd));
        double next = (cos * legendre - coupling(l, m) * previous) / coupling(l + 1, m);
        previous = legendre;
        legendre = next;
      }
      diagonal *= sin * Math.sqrt((2 * m + 3.0) / (2 * m + 2));
    }
  }

  static int count(int maximumDegree) {
    return (maximumDegree + 1) * (maximumDegree + 1);
  }

  static int degreeOf(int mode) {
    return (int) Math.sqrt(mode);
  }

  /** Returns the value of the series with these coefficients. */
  double sum(double[] coefficients) {
    double sum = 0;
    for (int mode = 0; mode < coefficients.length; mode++) {
      sum += coefficients[mode] * values[mode];
    }
    return sum;
  }

  Vector3 gradient(double[] coefficients) {
    Vector3 sum = Vector3.ZERO;
    for (int mode = 1; mode < coefficients.length; mode++) {
      sum = sum.plus(gradients[mode].times(coefficients[mode]));
    }
    return sum;
  }

  /** The coefficient cₗ in the recurrence cos θ Pₗ = cₗ₊₁Pₗ₊₁ + cₗPₗ₋₁. */
  private static double coupling(int l, int m) {
    return Math.sqrt((l * l - m * m) / (4.0 * l * l - 1));
  }
}
