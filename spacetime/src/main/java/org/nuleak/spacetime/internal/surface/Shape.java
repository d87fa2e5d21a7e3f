package org.nuleak.spacetime.internal.surface;

import java.util.Arrays;
import org.nuleak.spacetime.Vector3;

/** A star-shaped surface: its distance from a centre as a series of harmonics. Immutable. */
public final class Shape {
  final double[] coefficients;
  private final Vector3 centre;
  private final double largestDeviation;

  Shape(Vector3 centre, double[] coefficients) {
    this.centre = centre;
    this.coefficients = coefficients;
    // By the addition theorem, the harmonics of degree l have the sum of squares 2l + 1.
    double bound = 0;
    for (int l = 1; Harmonics.count(l) <= coefficients.length; l++) {
      double power = 0;
      for (int mode = l * l; mode < Harmonics.count(l); mode++) {
        power += coefficients[mode] * coefficients[mode];
      }
      bound += Math.sqrt((2 * l + 1) * power);
    }
    largestDeviation = bound;
  }

  public static Shape sphere(Vector3 centre, double radius) {
    return new Shape(centre, new double[] {radius});
  }

  Shape withDegree(int degree) {
    return new Shape(centre, Arrays.copyOf(coefficients, Harmonics.count(degree)));
  }

  public Vector3 centre() {
    return centre;
  }

  public double meanRadius() {
    return coefficients[0];
  }

  /** Returns the distance from the centre along a vector that is not zero. */
  public double radius(Vector3 direction) {
    int degree = Harmonics.degreeOf(coefficients.length - 1);
    return new Harmonics(degree, direction.times(1 / direction.norm())).sum(coefficients);
  }

  public boolean contains(Vector3 position) {
    double distance = position.minus(centre).norm();
    if (Math.abs(distance - meanRadius()) >= largestDeviation || distance == 0) {
      return distance < meanRadius();
    }
    return distance < radius(position.minus(centre));
  }
}
