package org.nuleak.equilibria.internal.search;

import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.nuleak.core.ComputationException;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.Range;
import org.nuleak.equilibria.internal.rotation.Equilibrium;
import org.nuleak.equilibria.internal.rotation.Matter;
import org.nuleak.equilibria.internal.rotation.Relaxation;
import org.nuleak.equilibria.internal.rotation.RotationProfile;
import org.nuleak.tov.Star;
import org.nuleak.tov.Tov;

/** Finds a star on ever finer grids, and words the refusal where there is none. Immutable. */
public final class StarFinder {
  /** A star that two grids do not agree on to this is no result. */
  private static final double WORST_ERROR = 1e-2;

  /** The maximum is so flat that finer grids than this one change its mass but not its place. */
  private static final int LAST_LEVEL_FOR_PEAK = 1;

  private final Barotrope barotrope;
  private final Relaxation relaxation;
  private final double tolerance;

  public StarFinder(Matter matter, RotationProfile.Family law, double tolerance) {
    barotrope = matter.barotrope();
    relaxation = new Relaxation(matter, law);
    this.tolerance = tolerance;
  }

  /** Returns the star with a static one's centre, or the one that sheds mass if that is slower. */
  public Solution nearest(Star atRest, RotationGoal goal) {
    return refine(atRest, goal, (star, level) -> star, star -> Math.abs(goal.excess(star)));
  }

  /** Returns the star with a static one's centre. */
  public Solution withCentre(Star atRest, RotationGoal goal) {
    return checked(nearest(atRest, goal), goal, "of this central density");
  }

  /**
   * Returns the star of a mass of either kind, searching from a static one within a range of H_c.
   */
  public Solution withMass(
      Star start, Range enthalpies, RotationMeasure kind, double wanted, RotationGoal goal) {
    ToDoubleFunction<Equilibrium> miss = star -> Math.abs(kind.of(star) / wanted - 1);
    Solution solution =
        refine(
            start,
            goal,
            (star, level) -> masses(goal, kind, enthalpies, star).at(wanted, massTolerance()),
            star -> Math.max(miss.applyAsDouble(star), Math.abs(goal.excess(star))));
    if (miss.applyAsDouble(solution.star()) > 2 * massTolerance()) {
      double limit = kind.of(solution.star());
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s: the %s is %.6g Msun, but %s the attainable range %s at %.5g Msun",
              barotrope.name(),
              kind.label(),
              wanted,
              meets(solution, goal) && goal.measure() != RotationMeasure.KEPLER_FRACTION
                  ? "with " + goal
                  : "at mass shedding",
              limit < wanted ? "ends" : "starts",
              limit));
    } else if (meets(solution, goal) || goal.measure() != RotationMeasure.ANGULAR_VELOCITY) {
      return checked(solution, goal, "of this mass");
    }
    SpinDownTrack track =
        new SpinDownTrack(relaxation, Tov.of(barotrope), kind, solution.star(), enthalpies.max());
    Equilibrium rough =
        track
            .at(goal.value())
            .orElseThrow(() -> tooFast(goal, solution.star(), track.greatestSpin()));
    Solution denser =
        refine(
            start,
            goal,
            (star, level) ->
                masses(goal, kind, enthalpies, level == 0 ? rough : star)
                    .nearby(wanted, massTolerance()),
            star -> 0);
    return checked(denser, goal, "of this mass");
  }

  private InputException tooFast(RotationGoal goal, Equilibrium shedding, double greatestSpin) {
    double spin = shedding.globals().axisAngularVelocity();
    if (greatestSpin < spin * (1 + 1e-3)) {
      return beyondShedding(goal, shedding, "of this mass");
    }
    return new InputException(
        "%s: %s is out of reach; a star of this mass sheds mass at %s, and for denser ones the attainable range ends near %s"
            .formatted(
                barotrope.name(),
                goal,
                goal.measure().format(spin),
                goal.measure().format(greatestSpin)));
  }

  /** Returns the heaviest star of a rotation, searching from a static one within a range of H_c. */
  public Solution heaviest(Star start, Range enthalpies, RotationGoal goal) {
    Solution solution =
        refine(
            start,
            goal,
            (star, level) -> {
              MassSearch masses = masses(goal, RotationMeasure.MASS, enthalpies, star);
              if (level == 0) {
                masses.maximum();
              } else if (level <= LAST_LEVEL_FOR_PEAK) {
                masses.nearbyMaximum();
              }
              return masses.justBound();
            },
            star -> Math.abs(goal.excess(star)));
    if (solution.star().centralEnthalpy() > 0.995 * enthalpies.max()) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s: at %s the mass still rises at %.5g Msun, where the search ends at %.6g g/cm3",
              barotrope.name(),
              goal,
              solution.star().globals().mass(),
              Units.densityToCgs(barotrope.atPseudoEnthalpy(enthalpies.max()).density())));
    }
    return checked(solution, goal, "of maximum mass");
  }

  /** Returns whether a star has the rotation that was asked for. */
  public boolean meets(Solution solution, RotationGoal goal) {
    return search(goal).meets(solution.star());
  }

  private Solution checked(Solution solution, RotationGoal goal, String which) {
    if (meets(solution, goal)) {
      return solution;
    }
    throw beyondShedding(goal, solution.star(), which);
  }

  private InputException beyondShedding(RotationGoal goal, Equilibrium shedding, String which) {
    RotationMeasure measure = goal.measure();
    return new InputException(
        "%s: %s is beyond mass shedding; for a star %s the attainable range ends at %s"
            .formatted(barotrope.name(), goal, which, measure.format(measure.of(shedding))));
  }

  /**
   * Solves on each grid, where an adjustment may move the centre. A star that misses what was asked
   * by far more than its error is refined no further, since it only words a refusal.
   */
  private Solution refine(
      Star start,
      RotationGoal goal,
      BiFunction<Equilibrium, Integer, Equilibrium> adjustment,
      ToDoubleFunction<Equilibrium> miss) {
    RotationSearch search = search(goal);
    try {
      Equilibrium star = adjustment.apply(search.from(start, Refinement.coarsest()), 0);
      double error = Double.POSITIVE_INFINITY;
      for (int level = 1; level < Refinement.levels() && error > tolerance; level++) {
        Equilibrium coarser = star;
        star = search.from(coarser, Refinement.grid(level, coarser), coarser.centralEnthalpy());
        star = adjustment.apply(star, level);
        error = star.globals().differenceFrom(coarser.globals());
        error = Math.max(error, Math.max(star.virialError2(), star.virialError3()));
        if (level >= 2
            && error < WORST_ERROR
            && miss.applyAsDouble(star) > 10 * Math.max(error, tolerance)) {
          break;
        }
      }
      return resolved(star, error);
    } catch (ComputationException e) {
      throw new ComputationException(barotrope.name() + ": " + e.getMessage(), e);
    }
  }

  private Solution resolved(Equilibrium star, double error) {
    double surfacePressure =
        barotrope.atPseudoEnthalpy(0).pressure()
            / barotrope.atPseudoEnthalpy(star.centralEnthalpy()).pressure();
    if (error > WORST_ERROR && surfacePressure > WORST_ERROR / 100) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s: the table starts at %.2g of the central pressure, so the surface is out of balance and the error is %.1e; extend it to lower densities",
              barotrope.name(),
              surfacePressure,
              error));
    } else if (!(error <= WORST_ERROR)) {
      throw new ComputationException(
          String.format(
              Locale.ROOT, "the finest grid does not resolve this star: its error is %.1e", error));
    }
    if (star.greatestEnthalpy() > barotrope.pseudoEnthalpyRange().max() * (1 + 1e-3)) {
      throw new InputException(
          barotrope.name() + ": away from its centre this star is denser than the table's end");
    }
    return new Solution(star, error);
  }

  private RotationSearch search(RotationGoal goal) {
    return new RotationSearch(relaxation, goal, searchTolerance());
  }

  private MassSearch masses(
      RotationGoal goal, RotationMeasure kind, Range enthalpies, Equilibrium start) {
    return new MassSearch(search(goal), kind::of, enthalpies, start);
  }

  private double massTolerance() {
    return 3 * searchTolerance();
  }

  private double searchTolerance() {
    return Math.min(tolerance / 10, 1e-6);
  }
}
