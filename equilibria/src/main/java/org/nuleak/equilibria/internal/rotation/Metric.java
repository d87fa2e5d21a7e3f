package org.nuleak.equilibria.internal.rotation;

import org.nuleak.equilibria.internal.spectral.Field;
import org.nuleak.equilibria.internal.spectral.FittedGrid;
import org.nuleak.equilibria.internal.spectral.Grid;

/** The metric of some {@link Unknowns} at the nodes. Lengths are in units of r_e. */
final class Metric {
  final Grid grid;
  final FittedGrid fitted;
  final double equatorialRadius;
  final Field nu;
  final Field drag;
  final Field beta;
  final Field zeta;
  private final double[][] lapse;

  Metric(Unknowns unknowns) {
    grid = unknowns.grid;
    equatorialRadius = unknowns.radius;
    fitted = new FittedGrid(grid, unknowns.shape);
    nu = fitted.differentiate(unknowns.nu);
    drag = fitted.differentiate(unknowns.drag);
    beta = fitted.differentiate(unknowns.beta);
    zeta = fitted.differentiate(unknowns.zeta);
    lapse = grid.zeros();
    for (int i = 0; i < lapse.length; i++) {
      for (int j = 0; j < lapse[i].length; j++) {
        lapse[i][j] = Math.exp(nu.value(i, j));
      }
    }
  }

  /** Returns the radial index of the surface. */
  int surface() {
    return grid.radial().innerSize() - 1;
  }

  double lapse(int i, int j) {
    return lapse[i][j];
  }

  double aSquared(int i, int j) {
    return Math.exp(2 * (zeta.value(i, j) - nu.value(i, j)));
  }

  double b(int i, int j) {
    return (1 + beta.value(i, j)) / lapse[i][j];
  }

  /** Returns k = Bϖ/N. */
  double k(int i, int j) {
    return b(i, j) * fitted.radius(i, j) * grid.angular().sin(j) / lapse[i][j];
  }

  /** Returns r ∂(ln B)/∂r. */
  double radialLogB(int i, int j) {
    return beta.radial(i, j) / (1 + beta.value(i, j)) - nu.radial(i, j);
  }

  /** Returns r² ∂f·∂h, with flat gradients. */
  static double dot(Field f, Field h, int i, int j) {
    return f.radial(i, j) * h.radial(i, j) + f.polar(i, j) * h.polar(i, j);
  }

  /** Returns r² ∂f·∂(ln NB). */
  double dotLogNb(Field f, int i, int j) {
    return dot(f, beta, i, j) / (1 + beta.value(i, j));
  }

  /** Returns r² k² ∂ω·∂ω. */
  double shear(int i, int j) {
    double k = k(i, j);
    return k * k * dot(drag, drag, i, j);
  }

  /**
   * Returns Ω_K r_e of the prograde circular geodesic at the surface's equator: Ω_K = ω + [u + √(u²
   * + rν′/w)]/k, with w = 1 + r(ln B)′ and u = krω′/(2w).
   */
  double keplerAngularVelocity() {
    int i = surface();
    int j = grid.angular().equator();
    double w = 1 + radialLogB(i, j);
    double u = k(i, j) * drag.radial(i, j) / (2 * w);
    return drag.value(i, j) + (u + Math.sqrt(u * u + nu.radial(i, j) / w)) / k(i, j);
  }
}
