package org.nuleak.equilibria.internal.search;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.nuleak.core.ComputationException;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.Range;
import org.nuleak.equilibria.internal.matter.Matter;
import org.nuleak.equilibria.internal.rotation.Equilibrium;
import org.nuleak.equilibria.internal.rotation.Relaxation;
import org.nuleak.equilibria.internal.rotation.RotationProfile;
import org.nuleak.tov.Star;
import org.nuleak.tov.Tov;

/** Finds the star that was asked for, or else the range of those that exist. Immutable. */
public final class StarFinder {
  private static final RotationGoal SHEDDING = new RotationGoal(RotationMeasure.KEPLER_FRACTION, 1);

  /** Multiples of a first guess at H_c, at which a star is spun up to gain a mass. */
  private static final double[] SEED_CENTRES = {1, 1.25, 0.8, 1.5, 0.6, 0.45};

  private final Barotrope barotrope;
  private final Tov tov;
  private final Relaxation relaxation;
  private final RefinedSearch grids;
  private final Refusals refusals;
  private final double searchTolerance;
  private final double massTolerance;

  public StarFinder(Matter matter, Tov tov, RotationProfile.Family law, double tolerance) {
    barotrope = matter.barotrope();
    this.tov = tov;
    relaxation = new Relaxation(matter, law);
    grids = new RefinedSearch(barotrope, tolerance);
    refusals = new Refusals(barotrope.name());
    searchTolerance = Math.min(tolerance / 10, 1e-6);
    massTolerance = 3 * searchTolerance;
  }

  /** Returns the star with a static one's centre, unless it would shed mass or be a ring. */
  public Optional<Solution> ifAttainable(Star atRest, RotationGoal goal) {
    try {
      return Optional.of(nearest(atRest, goal)).filter(found -> meets(found, goal));
    } catch (SequenceEnd end) {
      if (end.isNearlyARing()) {
        return Optional.empty();
      }
      throw end.asFailure(barotrope.name());
    }
  }

  /** Returns the star with a static one's centre. */
  public Solution withCentre(Star atRest, RotationGoal goal) {
    String which = "of this central density";
    try {
      Solution found = nearest(atRest, goal);
      if (meets(found, goal)) {
        return found;
      }
      throw refusals.beyondShedding(
          goal, which, AttainableRotations.withCentre(relaxation, atRest), found.star());
    } catch (SequenceEnd end) {
      if (!end.isNearlyARing()) {
        throw end.asFailure(barotrope.name());
      }
      throw refusals.notAmong(goal, which, AttainableRotations.withCentre(relaxation, atRest));
    }
  }

  /** Returns the star with a static one's centre, or the one that sheds mass if that is slower. */
  private Solution nearest(Star atRest, RotationGoal goal) {
    return grids.refine(
        coarse(atRest, goal), search(goal), star -> star, star -> Math.abs(goal.excess(star)));
  }

  /**
   * Returns the star of a mass of either kind, searching from a static one within a range of H_c.
   * The search keeps the rotation and moves the centre. Where that leaves the stars that exist, it
   * keeps the mass instead.
   */
  public Solution withMass(
      Star start, Range enthalpies, RotationMeasure kind, double wanted, RotationGoal goal) {
    ToDoubleFunction<Equilibrium> miss = star -> Math.abs(kind.of(star) / wanted - 1);
    Solution found;
    try {
      found =
          grids.refine(
              masses(goal, kind, enthalpies, coarse(start, goal)).at(wanted, massTolerance),
              search(goal),
              star -> masses(goal, kind, enthalpies, star).at(wanted, massTolerance),
              star -> Math.max(miss.applyAsDouble(star), Math.abs(goal.excess(star))));
    } catch (SequenceEnd end) {
      return orFailure(
          () ->
              onTrack(seed(start, enthalpies, kind, wanted, end), enthalpies, kind, wanted, goal));
    }
    if (miss.applyAsDouble(found.star()) > 2 * massTolerance) {
      throw massOutOfReach(enthalpies, kind, wanted, goal);
    }
    return meets(found, goal)
        ? found
        : orFailure(() -> onTrack(found.star(), enthalpies, kind, wanted, goal));
  }

  /** Returns some star of a mass. */
  private Equilibrium seed(
      Star start, Range enthalpies, RotationMeasure kind, double wanted, SequenceEnd firstEnd) {
    double heaviest = 0;
    for (double factor : SEED_CENTRES) {
      Star atRest =
          tov.atCentralPseudoEnthalpy(enthalpies.clamp(factor * start.centre().pseudoEnthalpy()));
      if (kind.atRest(atRest) < wanted) {
        RotationGoal goal = new RotationGoal(kind, wanted, kind.atRest(atRest));
        try {
          Equilibrium star = coarse(atRest, goal);
          if (search(goal).meets(star)) {
            return star;
          }
          heaviest = Math.max(heaviest, kind.of(star));
        } catch (SequenceEnd end) {
          heaviest = Math.max(heaviest, end.isNearlyARing() ? kind.of(end.last()) : 0);
        }
      }
    }
    if (heaviest == 0 || !firstEnd.isNearlyARing()) {
      throw firstEnd;
    }
    throw refusals.mass(
        kind,
        wanted,
        "with this law, as far as a coarse search shows,",
        new Range(lightestAtRest(kind, enthalpies), heaviest));
  }

  /** Returns the star of a rotation among those with the mass of another. */
  private Solution onTrack(
      Equilibrium seed, Range enthalpies, RotationMeasure kind, double wanted, RotationGoal goal) {
    ConstantMassTrack track = new ConstantMassTrack(relaxation, tov, kind, seed, enthalpies.max());
    Optional<Solution> found =
        track
            .at(goal)
            .map(
                rough ->
                    grids.refine(
                        rough,
                        search(goal),
                        star -> masses(goal, kind, enthalpies, star).nearby(wanted, massTolerance),
                        star -> 0))
            .filter(solution -> meets(solution, goal));
    return found.orElseThrow(
        () ->
            RotationSearch.sheds(seed)
                ? refusals.beyondShedding(goal, "of this mass", track.attainable(), seed)
                : refusals.notAmong(goal, "of this mass", track.attainable()));
  }

  /**
   * Returns the refusal of a mass. If no star at all has the rotation, it gives the masses of those
   * that shed mass.
   */
  public InputException massOutOfReach(
      Range enthalpies, RotationMeasure kind, double wanted, RotationGoal goal) {
    Solution top = peakOrRefusal(enthalpies, kind, goal);
    boolean reached = meets(top, goal) && goal.measure() != RotationMeasure.KEPLER_FRACTION;
    double lightest = lightestAtRest(kind, enthalpies);
    if (reached && goal.atRest() == 0 && !goal.isRest()) {
      lightest = Math.max(lightest, lightestBound(top.star(), enthalpies, kind, goal));
    }
    double heaviest = kind.of(top.star());
    return refusals.mass(
        kind,
        wanted,
        reached ? "with " + goal : "at mass shedding",
        new Range(Math.min(lightest, heaviest), heaviest));
  }

  /** Returns the mass below which stars of a spin or a J shed mass, or 0 if none is found to. */
  private double lightestBound(
      Equilibrium heavy, Range enthalpies, RotationMeasure kind, RotationGoal goal) {
    try {
      Equilibrium shedding = coarse(tov.atCentralPseudoEnthalpy(heavy.centralEnthalpy()), SHEDDING);
      return kind.of(masses(SHEDDING, goal.measure(), enthalpies, shedding).at(goal.value(), 1e-3));
    } catch (SequenceEnd | ComputationException e) {
      return 0;
    }
  }

  private double lightestAtRest(RotationMeasure kind, Range enthalpies) {
    return kind.atRest(tov.atCentralPseudoEnthalpy(enthalpies.min()));
  }

  /** Returns the heaviest star of a rotation within a range of H_c. */
  public Solution heaviest(Range enthalpies, RotationGoal goal) {
    Solution found = peakOrRefusal(enthalpies, RotationMeasure.MASS, goal);
    Equilibrium star = found.star();
    if (star.centralEnthalpy() > 0.995 * enthalpies.max()) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s: at %s the mass still rises at %.5g Msun, where the search ends at %.6g g/cm3",
              barotrope.name(),
              goal,
              star.globals().mass(),
              Units.densityToCgs(barotrope.atPseudoEnthalpy(enthalpies.max()).density())));
    } else if (!meets(found, goal)) {
      Star atRest = tov.atCentralPseudoEnthalpy(star.centralEnthalpy());
      throw refusals.beyondShedding(
          goal, "of maximum mass", AttainableRotations.withCentre(relaxation, atRest), star);
    }
    return found;
  }

  private Solution peakOrRefusal(Range enthalpies, RotationMeasure kind, RotationGoal goal) {
    try {
      return peak(enthalpies, kind, goal);
    } catch (SequenceEnd end) {
      if (!end.isNearlyARing()) {
        throw end.asFailure(barotrope.name());
      }
      Star atRest = tov.atCentralPseudoEnthalpy(end.last().centralEnthalpy());
      throw refusals.notAmong(
          goal, "near the maximum mass", AttainableRotations.withCentre(relaxation, atRest));
    }
  }

  /** The maximum is so flat that only the first finer grid changes its place. */
  private Solution peak(Range enthalpies, RotationMeasure kind, RotationGoal goal) {
    Star start = tov.atCentralPseudoEnthalpy(enthalpies.clamp(0.8 * enthalpies.max()));
    MassSearch rough = masses(goal, kind, enthalpies, coarse(start, goal));
    rough.maximum();
    return grids.refine(
        rough.justBound(),
        search(goal),
        star -> {
          MassSearch masses = masses(goal, kind, enthalpies, star);
          if (Refinement.isSecond(star.grid())) {
            masses.nearbyMaximum();
          }
          return masses.justBound();
        },
        star -> Math.abs(goal.excess(star)));
  }

  private Solution orFailure(Supplier<Solution> search) {
    try {
      return search.get();
    } catch (SequenceEnd end) {
      throw end.asFailure(barotrope.name());
    }
  }

  private boolean meets(Solution solution, RotationGoal goal) {
    return search(goal).meets(solution.star());
  }

  private Equilibrium coarse(Star atRest, RotationGoal goal) {
    return search(goal).from(atRest, Refinement.coarsest());
  }

  private RotationSearch search(RotationGoal goal) {
    return new RotationSearch(relaxation, goal, searchTolerance);
  }

  private MassSearch masses(
      RotationGoal goal, RotationMeasure kind, Range enthalpies, Equilibrium start) {
    return new MassSearch(search(goal), kind::of, enthalpies, start);
  }
}
