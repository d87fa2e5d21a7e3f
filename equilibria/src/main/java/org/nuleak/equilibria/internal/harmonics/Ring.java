package org.nuleak.equilibria.internal.harmonics;

import java.util.List;

/**
 * Some functions on a circle about the x axis, y = ϖ cos φ and z = ϖ sin φ, as Fourier series in φ.
 * Series about different centres on that axis add up here term by term.
 */
final class Ring {
  /** Stands in for ϖ = 0, where φ has no meaning. */
  private static final double NEAR_AXIS = 1e-30;

  final double x;
  final double distance;

  /** The coefficients of f, ∂f/∂x and ∂f/∂ϖ, by function and m. */
  final double[][] values;

  final double[][] along;
  final double[][] across;

  private final List<Parity> parities;

  /** Starts with zeros, for functions like those of a series. */
  Ring(double x, double distance, HarmonicSeries like) {
    this.x = x;
    this.distance = Math.max(distance, NEAR_AXIS);
    parities = like.parities();
    values = new double[parities.size()][];
    along = new double[parities.size()][];
    across = new double[parities.size()][];
    for (int f = 0; f < values.length; f++) {
      values[f] = new double[like.order() + 1];
      along[f] = new double[like.order() + 1];
      across[f] = new double[like.order() + 1];
    }
  }

  /** Returns the functions and their gradients at an angle φ. */
  Gradients at(double cos, double sin) {
    double[] all = new double[4 * values.length];
    for (int f = 0; f < values.length; f++) {
      // The basis function, cos mφ or sin mφ, and its derivative by mφ.
      double basis = parities.get(f) == Parity.EVEN ? 1 : 0;
      double turned = 1 - basis;
      double value = 0;
      double dx = 0;
      double outward = 0;
      double around = 0;
      for (int m = 0; m < values[f].length; m++) {
        value += values[f][m] * basis;
        dx += along[f][m] * basis;
        outward += across[f][m] * basis;
        around += m * values[f][m] * turned;
        double next = basis * cos + turned * sin;
        turned = turned * cos - basis * sin;
        basis = next;
      }
      around /= distance;
      all[4 * f] = value;
      all[4 * f + 1] = dx;
      all[4 * f + 2] = cos * outward - sin * around;
      all[4 * f + 3] = sin * outward + cos * around;
    }
    return new Gradients(all);
  }
}
