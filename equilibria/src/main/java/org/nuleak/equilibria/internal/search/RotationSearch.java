package org.nuleak.equilibria.internal.search;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nuleak.core.ComputationException;
import org.nuleak.equilibria.internal.rotation.Condition;
import org.nuleak.equilibria.internal.rotation.Equilibrium;
import org.nuleak.equilibria.internal.rotation.Relaxation;
import org.nuleak.equilibria.internal.rotation.Unknowns;
import org.nuleak.equilibria.internal.spectral.Grid;
import org.nuleak.tov.Star;

/**
 * Follows the stars of one central H to a given rotation, by secants with bounded steps. Where mass
 * shedding comes first, it returns the star that sheds mass. Where neither is reached, it throws
 * {@link SequenceEnd}.
 *
 * <p>Steps are taken in the axis ratio, which stays monotonic under differential rotation. Near
 * rest and near mass shedding they are taken in Ω/Ω_K, which cannot overshoot either end.
 */
final class RotationSearch {
  private static final double LONGEST_STEP = 0.1;
  private static final double SHORTEST_STEP = 0.004;
  private static final double GREATEST_FLATTENING = 0.8;
  private static final double NEARLY_AT_REST = 0.01;
  private static final double NEARLY_SHEDDING = 0.9;
  private static final int MAX_STEPS = 80;

  /** The tolerance of stars that are only passed on the way. */
  private static final double ROUGH = 1e-3;

  private final Relaxation relaxation;
  private final RotationGoal goal;
  private final double tolerance;

  /** A star's flattening 1 − r_p/r_e, its (Ω/Ω_K)², and its linearised measure of rotation. */
  private record Point(double flattening, double kepler, double measure) {
    static final Point REST = new Point(0, 0, 0);

    Point towards(Point other, double share) {
      return new Point(
          flattening + share * (other.flattening - flattening),
          kepler + share * (other.kepler - kepler),
          measure + share * (other.measure - measure));
    }
  }

  /** Takes the relative tolerance to which the goal is met. */
  RotationSearch(Relaxation relaxation, RotationGoal goal, double tolerance) {
    this.relaxation = relaxation;
    this.goal = goal;
    this.tolerance = tolerance;
  }

  /** Spins a static star up. */
  Equilibrium from(Star star, Grid grid) {
    Equilibrium atRest =
        relaxation
            .solve(
                Unknowns.of(star, grid),
                star.centre().pseudoEnthalpy(),
                new Condition.KeplerFraction(0),
                goal.isRest() ? iterationTolerance() : ROUGH)
            .orElseThrow(() -> new ComputationException("the iteration does not converge at rest"));
    if (goal.isRest()) {
      return atRest;
    }
    boolean direct = isAxisRatio() && goal.linearised() <= LONGEST_STEP;
    Condition first = new Condition.AxisRatio(direct ? goal.value() : 1 - LONGEST_STEP);
    return approach(
        relaxation
            .from(atRest, grid, atRest.centralEnthalpy(), first, iterationTolerance())
            .orElseThrow(() -> new SequenceEnd(goal, atRest)));
  }

  /** Continues a star of about the right rotation to another grid and central H. */
  Equilibrium from(Equilibrium near, Grid grid, double centralEnthalpy) {
    return approach(moved(near, grid, centralEnthalpy, 3));
  }

  private Equilibrium moved(Equilibrium near, Grid grid, double enthalpy, int halvings) {
    Condition condition = goal.isRest() ? new Condition.KeplerFraction(0) : condition(point(near));
    Optional<Equilibrium> star =
        relaxation.from(
            near, Refinement.fineEnough(grid, near), enthalpy, condition, iterationTolerance());
    if (star.isPresent()) {
      return star.get();
    } else if (halvings == 0 || enthalpy == near.centralEnthalpy()) {
      throw new SequenceEnd(goal, near);
    }
    Equilibrium halfway = moved(near, grid, (enthalpy + near.centralEnthalpy()) / 2, halvings - 1);
    return moved(halfway, grid, enthalpy, halvings - 1);
  }

  private Equilibrium approach(Equilibrium start) {
    Equilibrium star = start;
    Point previous = Point.REST;
    Point below = Point.REST;
    Point above = null;
    double longest = LONGEST_STEP;
    boolean rough = false;
    for (int n = 0; n < MAX_STEPS && longest >= SHORTEST_STEP; n++) {
      Point here = point(star);
      double excess = goal.excess(star);
      boolean overflows = here.kepler() > 1 + 2 * tolerance;
      boolean arrived = Math.abs(excess) <= tolerance || (excess < 0 && sheds(star));
      if (goal.isRest() || (arrived && !overflows && !rough)) {
        return star;
      } else if (excess > 0 || overflows) {
        above = here;
      } else if (here.flattening() >= GREATEST_FLATTENING) {
        throw new SequenceEnd(goal, star);
      } else {
        below = here;
      }
      Point next = overflows || arrived ? here : secant(previous, here, below, above);
      double length = Math.abs(next.flattening() - here.flattening());
      boolean shortened = length > longest * (1 + 1e-6);
      if (shortened) {
        next = here.towards(next, longest / length);
      }
      Optional<Equilibrium> found =
          relaxation.from(
              star,
              Refinement.fineEnough(star.grid(), star),
              star.centralEnthalpy(),
              condition(next),
              shortened && isAxisRatio() ? ROUGH : iterationTolerance());
      if (found.isPresent()) {
        previous = here;
        star = found.get();
        rough = shortened && isAxisRatio();
      } else {
        longest = Math.min(longest, length) / 2;
      }
    }
    throw new SequenceEnd(goal, star);
  }

  /** Returns where the line through two stars meets the goal, kept within the bracket. */
  private Point secant(Point previous, Point here, Point below, @Nullable Point above) {
    Point next =
        here.towards(
            previous, (goal.linearised() - here.measure()) / (previous.measure() - here.measure()));
    if (above == null) {
      return next.flattening() > here.flattening() && Double.isFinite(next.flattening())
          ? next
          : Point.REST.towards(here, 1 + 2 * LONGEST_STEP / here.flattening());
    }
    if (here.flattening() < NEARLY_AT_REST
        ? next.kepler() > below.kepler() && next.kepler() < above.kepler()
        : next.flattening() > below.flattening() && next.flattening() < above.flattening()) {
      return next;
    }
    double share = (goal.linearised() - below.measure()) / (above.measure() - below.measure());
    return below.towards(above, below.equals(Point.REST) ? share : 0.5);
  }

  private Condition condition(Point point) {
    boolean slow = point.flattening() < NEARLY_AT_REST && !isAxisRatio();
    return slow || point.kepler() > NEARLY_SHEDDING
        ? new Condition.KeplerFraction(Math.sqrt(Math.min(1, point.kepler())))
        : new Condition.AxisRatio(1 - point.flattening());
  }

  /**
   * Returns whether a star that this search gave has the goal's rotation, and does not shed first.
   */
  boolean meets(Equilibrium star) {
    return Math.abs(goal.excess(star)) <= tolerance;
  }

  private Point point(Equilibrium star) {
    double fraction = star.globals().keplerFraction();
    RotationMeasure measure = goal.measure();
    return new Point(1 - star.axisRatio(), fraction * fraction, goal.linearised(measure.of(star)));
  }

  private boolean isAxisRatio() {
    return goal.measure() == RotationMeasure.AXIS_RATIO;
  }

  static boolean sheds(Equilibrium star) {
    return star.globals().keplerFraction() >= 1 - 1e-12;
  }

  private double iterationTolerance() {
    return tolerance / 10;
  }
}
