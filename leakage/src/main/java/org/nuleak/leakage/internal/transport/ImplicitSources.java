package org.nuleak.leakage.internal.transport;

/**
 * One backward Euler step of the sources of E and F in a fluid that does not change, with all
 * velocity terms, as in Radice et al. (2022, Mon. Not. R. Astron. Soc. 512, 1499):
 *
 * <pre>
 * E = E* + Δ [W κ_a (J_eq − J) − κ v·H]
 * F = F* + Δ [W κ_a (J_eq − J) v − κ H]
 * </pre>
 *
 * <p>At a fixed thin share d and direction of F, J and H are linear in E and F, and the new F is a
 * sum of F* and v. So a step is a 2 × 2 system for E and F·v, which is repeated until the closure
 * agrees. For one thread.
 */
final class ImplicitSources {
  /** The relative error of the sources that a stale closure may leave. */
  private static final double TOLERANCE = 1e-5;

  private static final int MAX_ITERATIONS = 30;

  private final MinerboClosure closure;

  /** E. */
  double energy;

  /** F = kept F* + dragged v. */
  double kept;

  double dragged;

  /** F² and F·v. */
  double fluxSquared;

  double fluxDotV;

  // The state before the step.
  private double startEnergy;
  private double startSquared;
  private double startDotV;

  ImplicitSources(MinerboClosure closure) {
    this.closure = closure;
  }

  /** Starts from E* > 0, F*² and F*·v. */
  void start(double e, double ff, double fv) {
    startEnergy = e;
    startSquared = ff;
    startDotV = fv;
    energy = e;
    kept = 1;
    dragged = 0;
    fluxSquared = ff;
    fluxDotV = fv;
  }

  /** Closes the present state, after shortening a flux that exceeds the energy. */
  void close() {
    if (fluxSquared > energy * energy) {
      double factor = energy / Math.sqrt(fluxSquared);
      kept *= factor;
      dragged *= factor;
      fluxDotV *= factor;
      fluxSquared = energy * energy;
    }
    closure.close(energy, fluxSquared, fluxDotV);
  }

  /** Takes the step, given Δκ_a, Δκ and J_eq, and leaves the closure at its end. */
  void relax(double absorbed, double stopped, double target, double leastEnergy) {
    double share = 0;
    if (stopped < 1 && closure.speedSquared > 0) {
      close();
      share = closure.thinShare;
    }
    double reach = 1;
    double lastChange = 0;
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      double speedAlong = share > 0 ? speedAlongFlux() : 0;
      solve(share, absorbed, stopped, target);
      energy = Math.max(energy, leastEnergy);
      close();
      // The closure enters the sources through v alone.
      double change = (closure.thinShare - share) * Math.sqrt(closure.speedSquared);
      double turn = share > 0 ? share * (speedAlongFlux() - speedAlong) : 0;
      if (Math.abs(change) + Math.abs(turn) < TOLERANCE) {
        return;
      }
      // In a fast fluid the share can swing about its solution, which shorter moves stop.
      reach *= change * lastChange < -lastChange * lastChange / 2 ? 0.5 : 1;
      lastChange = change;
      share += reach * (closure.thinShare - share);
    }
  }

  /** F·v/|F|. */
  private double speedAlongFlux() {
    return fluxDotV / Math.sqrt(fluxSquared + Double.MIN_NORMAL);
  }

  private void solve(double thin, double absorbed, double stopped, double target) {
    double thick = 1 - thin;
    double w = closure.lorentz;
    double ww = w * w;
    double vv = closure.speedSquared;
    double scale = thick * closure.thickScale;
    double projection = fluxDotV * fluxDotV / (fluxSquared + Double.MIN_NORMAL);
    // With a = F·v: J = jE E + jA a, and H = hF F + (hE E + hA a) v − d W E (F·v) F/F² of the last
    // F.
    double jE = thin * ww * (1 + projection) + 3 * (2 * ww - 1) * scale;
    double jA = -2 * thin * ww - 6 * ww * scale;
    double hF = thick / w + thin * w;
    double hE = -w * ww * (4 * scale + thin * (1 + projection));
    double hA = w * ((4 * ww + 1) * scale + 2 * thin * ww);
    // The equation of E − a, which scattering leaves alone, and that of a.
    double emitted = absorbed / w;
    double a11 = 1 + emitted * jE;
    double a12 = -1 + emitted * jA;
    double b1 = startEnergy - startDotV + emitted * target;
    double pushed = absorbed * w * vv;
    double a21 = pushed * jE + stopped * (hE * vv - thin * w * projection);
    double a22 = 1 + pushed * jA + stopped * (hF + hA * vv);
    double b2 = startDotV + pushed * target;
    double inverse = 1 / (a11 * a22 - a12 * a21);
    double e = (b1 * a22 - a12 * b2) * inverse;
    double a = (a11 * b2 - a21 * b1) * inverse;

    double damping = 1 / (1 + stopped * hF);
    double alongV = absorbed * w * (target - (jE * e + jA * a)) - stopped * (hE * e + hA * a);
    double alongLast = stopped * thin * w * e * (fluxDotV / (fluxSquared + Double.MIN_NORMAL));
    kept = damping * (1 + alongLast * kept);
    dragged = damping * (alongV + alongLast * dragged);
    energy = e;
    fluxDotV = kept * startDotV + dragged * vv;
    // By its parts along and across v, since F* and v may nearly cancel.
    double perSpeedSquared = 1 / (vv + Double.MIN_NORMAL);
    double across = Math.max(0, startSquared - startDotV * startDotV * perSpeedSquared);
    fluxSquared = fluxDotV * fluxDotV * perSpeedSquared + kept * kept * across;
  }
}
