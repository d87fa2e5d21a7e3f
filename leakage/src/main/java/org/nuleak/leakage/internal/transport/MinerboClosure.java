package org.nuleak.leakage.internal.transport;

/**
 * The pressure of radiation from its energy E and flux F, by the closure of Minerbo (1978) in the
 * form of Shibata et al. (2011): P = d P_thin + (1 − d) P_thick. Every tensor here is a sum of γ, F
 * and the fluid's velocity v, so only scalars are computed. For one thread.
 *
 * <pre>
 * P_thin  = E F F / F²
 * P_thick = J′ (4W² v v + γ)/3 + W (h v + v h),    h = F/W + h_v v
 * J = W² (E − 2 F·v + v·P·v),    H = W (F − P·v − J v),    ξ = |H| / J
 * </pre>
 */
final class MinerboClosure {
  /** Newton's method stops at this step in ξ, and leaves about its square as the error. */
  private static final double TOLERANCE = 1e-7;

  private static final int MAX_ITERATIONS = 50;

  /** Radiation with F²/E² above this is a beam in every frame. */
  private static final double BEAM = 1 - 1e-13;

  /** Below this F²/E² the flux has no direction. */
  private static final double NO_DIRECTION = 1e-100;

  // The fluid: W, v², and 1/(2W² + 1).
  double lorentz = 1;
  double speedSquared;
  double thickScale = 1.0 / 3;

  /** ξ. */
  double fluxFactor;

  /** d = (3χ − 1)/2, with the Eddington factor χ. */
  double thinShare;

  /** J. */
  double energy;

  /** H = alongFlux F + alongVelocity v. */
  double alongFlux;

  double alongVelocity;

  /** J′ and h_v. */
  private double thickEnergy;

  private double thickDrag;

  /** Sets the fluid from W²v². */
  void setFluid(double scaledSpeedSquared) {
    if (scaledSpeedSquared == 0) {
      lorentz = 1;
      speedSquared = 0;
      thickScale = 1.0 / 3;
      return;
    }
    double lorentzSquared = 1 + scaledSpeedSquared;
    lorentz = Math.sqrt(lorentzSquared);
    speedSquared = scaledSpeedSquared / lorentzSquared;
    thickScale = 1 / (2 * lorentzSquared + 1);
  }

  /** d(ξ), from χ = 1/3 + ξ² (6 − 2ξ + 6ξ²)/15. */
  private static double thinShareAt(double xi) {
    return xi * xi * (0.6 + xi * (0.6 * xi - 0.2));
  }

  /** Closes radiation with E > 0, F² ≤ E² and F·v. */
  void close(double e, double fluxSquared, double fluxDotV) {
    if (speedSquared == 0) {
      fluxFactor = Math.min(1, Math.sqrt(fluxSquared) / e);
      thinShare = thinShareAt(fluxFactor);
      energy = e;
      thickEnergy = e;
      thickDrag = 0;
      alongFlux = 1;
      alongVelocity = 0;
      return;
    }
    // In units of E, so that nothing underflows.
    double perE = 1 / e;
    double ff = fluxSquared * perE * perE;
    double a = fluxDotV * perE;
    double w = lorentz;
    double ww = w * w;
    double projection = a / (ff + NO_DIRECTION);
    double thick = 3 * (2 * ww * (1 - a) - 1) * thickScale;
    double thin = ww * (1 - 2 * a + projection * a);
    double drag = w * ((4 * ww + 1) * a - 4 * ww) * thickScale;
    double thickFlux = 1 / w;
    double fluxRise = w * (1 - projection) - thickFlux;
    double dragRise = -w * thin - drag;
    double h0 = product(ff, a, thickFlux, drag, thickFlux, drag);
    double h1 = 2 * product(ff, a, thickFlux, drag, fluxRise, dragRise);
    double h2 = product(ff, a, fluxRise, dragRise, fluxRise, dragRise);
    fluxFactor = ff > BEAM ? 1 : root(thick, thin - thick, h0, h1, h2);
    thinShare = thinShareAt(fluxFactor);
    energy = e * (thick + thinShare * (thin - thick));
    thickEnergy = e * thick;
    thickDrag = e * drag;
    alongFlux = thickFlux + thinShare * fluxRise;
    alongVelocity = e * (drag + thinShare * dragRise);
  }

  /**
   * The product in spacetime of two vectors pF + qv that are orthogonal to the fluid's 4-velocity.
   */
  private double product(double ff, double a, double p1, double q1, double p2, double q2) {
    double spatial = p1 * p2 * ff + (p1 * q2 + q1 * p2) * a + q1 * q2 * speedSquared;
    return spatial - (p1 * a + q1 * speedSquared) * (p2 * a + q2 * speedSquared);
  }

  /** Solves ξ²J² = H² in [0, 1], where J = j₀ + j₁d and H² = h₀ + h₁d + h₂d². */
  private static double root(double j0, double j1, double h0, double h1, double h2) {
    double low = 0;
    double high = 1;
    double xi = Math.min(1, Math.sqrt(Math.max(0, h0)) / j0);
    for (int iteration = 0; xi > TOLERANCE && iteration < MAX_ITERATIONS; iteration++) {
      double d = thinShareAt(xi);
      double j = j0 + j1 * d;
      double residual = xi * xi * j * j - (h0 + d * (h1 + d * h2));
      double shareSlope = xi * (1.2 + xi * (2.4 * xi - 0.6));
      double slope = 2 * xi * j * j + (2 * xi * xi * j * j1 - h1 - 2 * d * h2) * shareSlope;
      if (residual > 0) {
        high = xi;
      } else {
        low = xi;
      }
      double next = xi - residual / slope;
      if (!(next >= low && next <= high)) {
        next = (low + high) / 2;
      }
      if (Math.abs(next - xi) < TOLERANCE) {
        return next;
      }
      xi = next;
    }
    return xi;
  }

  /** The coefficient of γ in P. */
  double isotropicPressure() {
    return (1 - thinShare) * thickEnergy * (1.0 / 3);
  }

  /** The coefficient of v v in P. That of F v + v F is 1 − d, and that of F F is d E/F². */
  double ramPressure() {
    return (1 - thinShare) * lorentz * (4.0 / 3 * lorentz * thickEnergy + 2 * thickDrag);
  }
}
