package org.nuleak.tov;

import static org.nuleak.tov.Collocation.NODES;
import static org.nuleak.tov.Node.FOUR_PI;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.nuleak.core.ComputationException;
import org.nuleak.core.Units;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.Barotrope.Breakpoint;
import org.nuleak.eos.BarotropeState;

/**
 * One integration of the TOV equations from the centre to the surface. With the pseudo-enthalpy H
 * as the independent variable the surface and every phase transition lie at known places, and steps
 * end on them. For x = r² and q = m/r³:
 *
 * <pre>
 * −dx/dH = 2(1 − 2qx)/(q + 4πP),      dq/d(ln r) = 4πe − 3q.
 * </pre>
 */
final class StructureIntegrator {
  /** The first step to try, as a fraction of the central pseudo-enthalpy. */
  static final double FIRST_STEP = 0.25;

  /** A core thinner than this fraction of H holds no mass that a double could show. */
  private static final double NEGLIGIBLE_CORE = 1e-11;

  /** The share of the tolerance for one step; at a stiff star's surface many steps' errors add. */
  private static final double STEP_SHARE = 0.1;

  /** A star 1e12 times the size of its core, r² q_c = 1e24, counts as endless. */
  private static final double ENDLESS = 1e24;

  private static final double LEAST_STEP = 1e-14;
  private static final int MAX_SWEEPS = 40;
  private static final int MAX_REJECTIONS = 100_000;

  private final Barotrope barotrope;
  private final BarotropeState centre;
  private final double tolerance;
  private final List<Step> steps = new ArrayList<>();

  private final BarotropeState[] matter = new BarotropeState[NODES];
  private final double[] x = new double[NODES];
  private final double[] q = new double[NODES];
  private final double[] rateOfX = new double[NODES];
  private final double[] rateOfQ = new double[NODES];

  private double inner;
  private double innerX;
  private double innerQ;
  private double width;
  private int rejections;

  StructureIntegrator(Barotrope barotrope, BarotropeState centre, double tolerance) {
    this.barotrope = barotrope;
    this.centre = centre;
    this.tolerance = STEP_SHARE * tolerance;
  }

  /** Integrates, trying first a step of the given fraction of the central pseudo-enthalpy. */
  Interior integrate(double firstStep) {
    List<Breakpoint> breakpoints = barotrope.breakpoints();
    inner = centre.pseudoEnthalpy();
    BarotropeState core = centre;
    int next = breakpoints.size() - 1;
    while (next >= 0 && breakpoints.get(next).pseudoEnthalpy() > inner * (1 - NEGLIGIBLE_CORE)) {
      if (breakpoints.get(next).pseudoEnthalpy() <= inner) {
        core = breakpoints.get(next).below();
        inner = breakpoints.get(next).pseudoEnthalpy();
      }
      next--;
    }
    innerQ = FOUR_PI / 3 * core.energyDensity();
    Node origin = new Node(core, 0, innerQ);
    width = firstStep * inner;
    for (; next >= 0; next--) {
      advanceTo(breakpoints.get(next).pseudoEnthalpy());
    }
    advanceTo(0);
    return new Interior(barotrope, origin, List.copyOf(steps));
  }

  private void advanceTo(double end) {
    while (inner > end) {
      double parts = Math.ceil((inner - end) / width);
      double outer = parts <= 1 ? end : inner - (inner - end) / parts;
      double tried = inner - outer;
      double error = collocate(outer) ? error() / tolerance : Double.POSITIVE_INFINITY;
      double factor = Math.max(0.2, Math.min(4, 0.85 * Math.pow(error, -1.0 / (NODES - 1))));
      if (error <= 1) {
        accept(outer);
        width = factor >= 1 ? Math.max(width, tried * factor) : tried * factor;
      } else {
        width = tried * factor;
        rejections++;
      }
      boolean stalled = !(width > LEAST_STEP * inner) || rejections > MAX_REJECTIONS;
      if ((inner > 0 && stalled) || innerX * centre.energyDensity() > ENDLESS) {
        throw failure();
      }
    }
  }

  /** Solves the collocation equations by Gauss-Seidel sweeps, and says whether they converged. */
  private boolean collocate(double outer) {
    double halfWidth = (inner - outer) / 2;
    for (int i = 0; i < NODES; i++) {
      matter[i] = barotrope.atPseudoEnthalpy(outer + (1 - Collocation.point(i)) * halfWidth);
    }
    Arrays.fill(x, innerX);
    Arrays.fill(q, innerQ);
    Arrays.fill(rateOfX, 0);
    Arrays.fill(rateOfQ, 0);
    double settled = Math.max(0.1 * tolerance, 2e-15);
    for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
      double change = 0;
      for (int i = 0; i < NODES; i++) {
        change += relax(i, halfWidth);
      }
      if (!(change > NODES * settled)) {
        return change >= 0;
      }
    }
    return false;
  }

  /**
   * Solves one node's equations, each of which is linear in its own unknown. Returns the relative
   * change, or NaN if the iteration has left the physical range.
   */
  private double relax(int i, double halfWidth) {
    double weight = Collocation.ownWeight(i);
    double speed = 2 * halfWidth / (q[i] + FOUR_PI * matter[i].pressure());
    double knownX = innerX + Collocation.fromOthers(i, rateOfX);
    double newX = (knownX + weight * speed) / (1 + 2 * weight * speed * q[i]);
    rateOfX[i] = speed * (1 - 2 * q[i] * newX);

    double rateOfLogRadius = rateOfX[i] / (2 * newX);
    double source = FOUR_PI * matter[i].energyDensity();
    double knownQ = innerQ + Collocation.fromOthers(i, rateOfQ);
    double newQ = (knownQ + weight * rateOfLogRadius * source) / (1 + 3 * weight * rateOfLogRadius);
    rateOfQ[i] = rateOfLogRadius * (source - 3 * newQ);

    double change = Math.abs(newX - x[i]) / newX + Math.abs(newQ - q[i]) / newQ;
    x[i] = newX;
    q[i] = newQ;
    return newX > 0 && newQ > 0 && rateOfX[i] > 0 ? change : Double.NaN;
  }

  /** Returns the relative error of the enclosed mass, q x^(3/2). */
  private double error() {
    return 1.5 * Collocation.error(rateOfX) / x[NODES - 1]
        + Collocation.error(rateOfQ) / q[NODES - 1];
  }

  private void accept(double outer) {
    Node[] nodes = new Node[NODES];
    for (int i = 0; i < NODES; i++) {
      nodes[i] = new Node(matter[i], x[i], q[i]);
    }
    Step step =
        new Step(
            inner,
            outer,
            List.of(nodes),
            Collocation.integrate(innerX, rateOfX),
            Collocation.integrate(innerQ, rateOfQ));
    steps.add(step);
    inner = outer;
    innerX = step.radiusSquared().end();
    innerQ = step.massOverCube().end();
  }

  private ComputationException failure() {
    return new ComputationException(
        String.format(
            Locale.ROOT,
            "%s: the star of central density %.6g g/cm3 reaches no surface; the integration gives up"
                + " at a radius of %.4g km, where the density is %.4g g/cm3",
            barotrope.name(),
            Units.densityToCgs(centre.density()),
            Units.lengthToKm(Math.sqrt(innerX)),
            Units.densityToCgs(barotrope.atPseudoEnthalpy(inner).density())));
  }
}
