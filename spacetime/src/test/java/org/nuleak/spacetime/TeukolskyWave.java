package org.nuleak.spacetime;

import static java.lang.Math.PI;

import java.util.Arrays;

/**
 * Teukolsky's (1982) linear quadrupole wave about an axis, with F(u) = a u exp(−u²). It starts at
 * rest at the origin, as an outgoing less an ingoing wave.
 */
record TeukolskyWave(Vector3 axis) {
  static final double AMPLITUDE = 1e-7;

  /** The nth derivative of F, which is a Hermite function. */
  private static double f(int n, double u) {
    double previous = 1;
    double hermite = 2 * u;
    for (int k = 1; k <= n; k++) {
      double next = 2 * u * hermite - 2 * k * previous;
      previous = hermite;
      hermite = next;
    }
    return AMPLITUDE * (n % 2 == 0 ? 0.5 : -0.5) * hermite * Math.exp(-u * u);
  }

  InitialData at(double time) {
    return x ->
        new AdmVariables(
            1,
            Vector3.ZERO,
            SymmetricTensor.IDENTITY.plus(perturbation(0, time, x)),
            perturbation(1, time, x).times(-0.5));
  }

  /** A time derivative of hᵢⱼ. */
  private SymmetricTensor perturbation(int order, double time, Vector3 x) {
    double r = x.norm();
    double[] g = new double[5];
    Arrays.setAll(
        g,
        n ->
            (f(n + order, time - r) - (n % 2 == 0 ? 1 : -1) * f(n + order, time + r))
                / Math.pow(r, 5 - n));
    double a = 3 * (g[2] + 3 * g[1] + 3 * g[0]);
    double b = -(g[3] + 3 * g[2] + 6 * g[1] + 6 * g[0]);
    double c = (g[4] + 2 * g[3] + 9 * g[2] + 21 * g[1] + 21 * g[0]) / 4;
    Vector3 n = x.times(1 / r);
    double cos = n.dot(axis);
    double sin2 = 1 - cos * cos;
    // These are sin θ times the unit vectors along θ and φ.
    Vector3 t = n.times(cos).minus(axis);
    Vector3 p = axis.cross(n);
    return SymmetricTensor.of(
        (i, j) -> {
          double nn = n.component(i) * n.component(j);
          double tt = t.component(i) * t.component(j);
          double pp = p.component(i) * p.component(j);
          double nt = n.component(i) * t.component(j) + t.component(i) * n.component(j);
          return a * (2 - 3 * sin2) * nn
              - 3 * b * cos * nt
              + 3 * c * (tt - pp)
              + 3 * a * pp
              - a * ((i == j ? 1 : 0) - nn);
        });
  }

  /** The mode l = 2, m = 0 of Ψ₄ about the wave's own axis, where ₋₂Y₂₀ = √(15/32π) sin²θ. */
  static double psi4(double time, double r) {
    double u = time - r;
    double outgoing =
        f(6, u) + (2 * f(5, u) + (3 * f(4, u) + (3 * f(3, u) + 1.5 * f(2, u) / r) / r) / r) / r;
    return 0.75 * Math.sqrt(32 * PI / 15) * (outgoing - 1.5 * f(2, time + r) / Math.pow(r, 4)) / r;
  }

  /** E = (3/40) ∫ (F⁽⁵⁾)² du, where the integral is a² 11!! √(π/2)/4. */
  static double energy() {
    return 3.0 / 40 * AMPLITUDE * AMPLITUDE * 10395 * Math.sqrt(PI / 2) / 4;
  }
}
