package org.nuleak.equilibria.internal.search;

import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.nuleak.core.ComputationException;
import org.nuleak.eos.Range;
import org.nuleak.equilibria.internal.rotation.Equilibrium;

/**
 * Follows the stars of one rotation along x = ln H_c, on one grid, to a mass or to its maximum.
 * Where no star of some H_c rotates that fast, the one that sheds mass takes its place.
 */
final class MassSearch {
  private static final double LONGEST_STEP = 0.2;
  private static final double PEAK_TOLERANCE = 1e-3;
  private static final int MAX_STEPS = 100;

  private final RotationSearch rotation;
  private final ToDoubleFunction<Equilibrium> mass;
  private final Range enthalpies;
  private Equilibrium star;

  /** Starts from a star of the right rotation, and stays on its grid and within a range of H_c. */
  MassSearch(
      RotationSearch rotation,
      ToDoubleFunction<Equilibrium> mass,
      Range enthalpies,
      Equilibrium start) {
    this.rotation = rotation;
    this.mass = mass;
    this.enthalpies = enthalpies;
    star = start;
  }

  /** Returns the star of a mass below the maximum's density, or else the one that comes nearest. */
  Equilibrium at(double wanted, double tolerance) {
    double below = Double.NEGATIVE_INFINITY;
    double above = Double.POSITIVE_INFINITY;
    double slope = 0.7;
    for (int n = 0; n < MAX_STEPS; n++) {
      double x = place();
      double excess = Math.log(mass.applyAsDouble(star) / wanted);
      if (Math.abs(excess) <= tolerance
          || (excess > 0 && star.centralEnthalpy() <= enthalpies.min())) {
        return star;
      } else if (excess < 0 && star.centralEnthalpy() >= enthalpies.max()) {
        if (mass.applyAsDouble(maximum()) <= wanted) {
          return star;
        }
        below = Double.NEGATIVE_INFINITY;
        slope = 0.1;
        continue;
      } else if (excess > 0) {
        above = x;
      } else {
        below = x;
      }
      double step = slope > 0 ? Math.min(Math.abs(excess) / slope, LONGEST_STEP) : LONGEST_STEP;
      double next = x - Math.copySign(step, excess);
      moveTo(next > below && next < above ? next : (below + above) / 2);
      slope = (Math.log(mass.applyAsDouble(star) / wanted) - excess) / (place() - x);
    }
    throw failure(wanted);
  }

  /** Returns the star of a mass next to the first one, whether the mass rises there or falls. */
  Equilibrium nearby(double wanted, double tolerance) {
    double step = PEAK_TOLERANCE;
    for (int n = 0; n < MAX_STEPS && Math.abs(step) < LONGEST_STEP; n++) {
      double excess = mass.applyAsDouble(star) / wanted - 1;
      if (Math.abs(excess) <= tolerance) {
        return star;
      }
      double next = mass.applyAsDouble(moveTo(place() + step)) / wanted - 1;
      step *= next / (excess - next);
    }
    throw failure(wanted);
  }

  /**
   * Steps just past the density at which the first star stops shedding mass, if that is near. At a
   * high spin the heaviest star lies there.
   */
  Equilibrium justBound() {
    Equilibrium first = star;
    for (int n = 0; n < 8 && !rotation.meets(star); n++) {
      moveTo(place() + PEAK_TOLERANCE / 2);
    }
    return rotation.meets(star) ? star : first;
  }

  private static ComputationException failure(double wanted) {
    return new ComputationException(
        "the search for the mass " + wanted + " Msun does not converge");
  }

  /** Returns the heaviest star, which lies within a factor of 2 of the greatest H_c. */
  Equilibrium maximum() {
    double top = Math.log(enthalpies.max());
    return maximumBetween(top - Math.log(2), top);
  }

  /** Returns the heaviest star, given that the first one was that of a coarser grid. */
  Equilibrium nearbyMaximum() {
    return maximumBetween(place() - 0.05, place() + 0.05);
  }

  private Equilibrium maximumBetween(double from, double to) {
    double bottom = Math.max(Math.log(enthalpies.min()), from);
    double top = Math.min(Math.log(enthalpies.max()), to);
    double peak =
        new BrentOptimizer(1e-12, PEAK_TOLERANCE)
            .optimize(
                new MaxEval(MAX_STEPS),
                new UnivariateObjectiveFunction(x -> mass.applyAsDouble(moveTo(x))),
                GoalType.MAXIMIZE,
                new SearchInterval(bottom, top, Math.max(bottom, Math.min(top, place()))))
            .getPoint();
    return moveTo(peak);
  }

  private double place() {
    return Math.log(star.centralEnthalpy());
  }

  private Equilibrium moveTo(double x) {
    while (Math.abs(x - place()) > 1.01 * LONGEST_STEP) {
      double between = place() + Math.copySign(LONGEST_STEP, x - place());
      star = rotation.from(star, star.grid(), Math.exp(between));
    }
    star = rotation.from(star, star.grid(), enthalpies.clamp(Math.exp(x)));
    return star;
  }
}
