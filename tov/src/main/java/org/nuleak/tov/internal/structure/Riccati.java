package org.nuleak.tov.internal.structure;

import static org.nuleak.tov.internal.structure.Collocation.NODES;

import java.util.Optional;
import java.util.function.Function;

/**
 * The coefficients of r dy/dr = constant + linear·y + quadratic·y² at one radius. The baryon mass,
 * the isotropic radius, frame dragging and tides all obey equations of this form on a known star.
 */
record Riccati(double constant, double linear, double quadratic) {
  private static final int MAX_SWEEPS = 200;

  /** The change of y in a sweep, relative to y, at which rounding ends the iteration. */
  private static final double SETTLED = 1e-14;

  /**
   * Solves an equation across a step by collocation, with Gauss-Seidel sweeps of Newton steps.
   * Returns nothing if they do not converge.
   */
  static Optional<Curve> across(Step step, double start, Function<Node, Riccati> equation) {
    Riccati[] terms = new Riccati[NODES];
    double[] values = new double[NODES];
    double[] rates = new double[NODES];
    for (int i = 0; i < NODES; i++) {
      Node node = step.nodes().get(i);
      terms[i] = equation.apply(node).times(step.halfWidth() / node.lapseSlope());
      values[i] = start;
    }
    for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
      double change = 0;
      double size = 0;
      for (int i = 0; i < NODES; i++) {
        double weight = Collocation.ownWeight(i);
        double known = start + Collocation.fromOthers(i, rates);
        double residual = known + weight * terms[i].rate(values[i]) - values[i];
        double correction = residual / (1 - weight * terms[i].rateSlope(values[i]));
        values[i] += correction;
        rates[i] = terms[i].rate(values[i]);
        change += Math.abs(correction);
        size += Math.abs(values[i]) + Math.abs(terms[i].constant);
      }
      if (change <= SETTLED * size) {
        return Optional.of(Collocation.integrate(start, rates));
      }
    }
    return Optional.empty();
  }

  private Riccati times(double factor) {
    return new Riccati(factor * constant, factor * linear, factor * quadratic);
  }

  private double rate(double y) {
    return constant + y * (linear + y * quadratic);
  }

  private double rateSlope(double y) {
    return linear + 2 * y * quadratic;
  }
}
