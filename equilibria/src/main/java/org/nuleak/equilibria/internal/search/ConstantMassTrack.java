package org.nuleak.equilibria.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.nuleak.equilibria.internal.rotation.Equilibrium;
import org.nuleak.equilibria.internal.rotation.Relaxation;
import org.nuleak.tov.Tov;

/**
 * The stars of one mass on the coarsest grid, by rising central H. The track starts at mass
 * shedding, or with the flattest star. It ends near rest, or where J is least: the turning point of
 * Friedman, Ipser and Sorkin (1988). A heavy star spins up as it loses J, so the one that sheds
 * mass need not be the fastest.
 */
final class ConstantMassTrack {
  /** The step in ln H_c. */
  private static final double STEP = 0.05;

  private static final double TOLERANCE = 1e-6;

  private final Relaxation relaxation;
  private final Tov tov;
  private final RotationMeasure kind;
  private final double mass;
  private final List<Equilibrium> stars = new ArrayList<>();
  private boolean fromRest;
  private boolean complete = true;

  /** Traces the track through one of its stars. */
  ConstantMassTrack(
      Relaxation relaxation,
      Tov tov,
      RotationMeasure kind,
      Equilibrium seed,
      double greatestEnthalpy) {
    this.relaxation = relaxation;
    this.tov = tov;
    this.kind = kind;
    mass = kind.of(seed);
    stars.add(seed);
    if (!RotationSearch.sheds(seed)) {
      spinUp();
    }
    try {
      spinDown(greatestEnthalpy);
    } catch (SequenceEnd end) {
      complete = false;
    }
  }

  /** Adds less dense stars, in ever shorter steps once one has gone beyond the end. */
  private void spinUp() {
    boolean ended = true;
    for (double step = 2 * STEP; step > STEP / 20; ) {
      Equilibrium first = stars.get(0);
      try {
        Equilibrium next = at(first, first.centralEnthalpy() * Math.exp(-step));
        if (!RotationSearch.sheds(next)) {
          stars.add(0, next);
          continue;
        }
        ended = true;
      } catch (SequenceEnd end) {
        ended = end.isNearlyARing();
      }
      step /= 2;
    }
    complete = ended;
  }

  private void spinDown(double greatestEnthalpy) {
    Equilibrium last = stars.get(stars.size() - 1);
    while (last.centralEnthalpy() * Math.exp(STEP) <= greatestEnthalpy) {
      double enthalpy = last.centralEnthalpy() * Math.exp(STEP);
      if (massAtRest(enthalpy) > 0.995 * mass) {
        fromRest = true;
        return;
      }
      last = at(last, enthalpy);
      if (momentum(last) >= momentum(stars.get(stars.size() - 1))) {
        endAtTurningPoint(last);
        return;
      }
      stars.add(last);
    }
  }

  /** Ends the track at the vertex of the parabola through the last three J. */
  private void endAtTurningPoint(Equilibrium beyond) {
    if (stars.size() >= 2) {
      Equilibrium least = stars.get(stars.size() - 1);
      Equilibrium previous = stars.get(stars.size() - 2);
      double back = Math.log(least.centralEnthalpy() / previous.centralEnthalpy());
      double fall = (momentum(previous) - momentum(least)) / back;
      double rise = (momentum(beyond) - momentum(least)) / STEP;
      if (fall > 0) {
        double shift = (fall * STEP - rise * back) / (2 * (fall + rise));
        Equilibrium vertex = at(least, least.centralEnthalpy() * Math.exp(shift));
        if (shift < 0) {
          stars.remove(stars.size() - 1);
        }
        stars.add(vertex);
      }
    }
  }

  AttainableRotations attainable() {
    return new AttainableRotations(List.copyOf(stars), fromRest, complete);
  }

  /** Returns the least dense star of a rotation. */
  Optional<Equilibrium> at(RotationGoal goal) {
    for (int n = 1; n < stars.size(); n++) {
      Equilibrium low = stars.get(n - 1);
      Equilibrium high = stars.get(n);
      if (goal.excess(low) * goal.excess(high) <= 0) {
        double from = low.centralEnthalpy();
        double to = high.centralEnthalpy();
        double enthalpy =
            new BrentSolver(1e-4, 0)
                .solve(
                    100,
                    h -> goal.excess(h == from ? low : h == to ? high : at(high, h)),
                    from,
                    to);
        return Optional.of(at(high, enthalpy));
      }
    }
    return Optional.empty();
  }

  private Equilibrium at(Equilibrium near, double enthalpy) {
    RotationGoal goal = new RotationGoal(kind, mass, massAtRest(enthalpy));
    return new RotationSearch(relaxation, goal, TOLERANCE)
        .from(near, Refinement.coarsest(), enthalpy);
  }

  private double massAtRest(double enthalpy) {
    return kind.atRest(tov.atCentralPseudoEnthalpy(enthalpy));
  }

  private static double momentum(Equilibrium star) {
    return star.globals().angularMomentum();
  }
}
