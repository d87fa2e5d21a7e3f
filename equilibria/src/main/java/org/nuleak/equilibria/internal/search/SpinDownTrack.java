package org.nuleak.equilibria.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.nuleak.equilibria.internal.rotation.Equilibrium;
import org.nuleak.equilibria.internal.rotation.Relaxation;
import org.nuleak.tov.Tov;

/**
 * The stars of one mass on the coarsest grid, from mass shedding towards higher densities. The
 * track ends near rest, or where J is least: the turning point of Friedman, Ipser and Sorkin
 * (1988). A heavy star spins up as it loses J, so the one that sheds mass need not be the fastest.
 */
final class SpinDownTrack {
  /** The step in ln H_c. */
  private static final double STEP = 0.05;

  private static final double TOLERANCE = 1e-6;

  private final Relaxation relaxation;
  private final Tov tov;
  private final RotationMeasure kind;
  private final double mass;
  private final List<Equilibrium> stars = new ArrayList<>();

  SpinDownTrack(
      Relaxation relaxation,
      Tov tov,
      RotationMeasure kind,
      Equilibrium shedding,
      double greatestEnthalpy) {
    this.relaxation = relaxation;
    this.tov = tov;
    this.kind = kind;
    mass = kind.of(shedding);
    stars.add(shedding);
    Equilibrium last = shedding;
    while (last.centralEnthalpy() * Math.exp(STEP) <= greatestEnthalpy) {
      double enthalpy = last.centralEnthalpy() * Math.exp(STEP);
      if (massAtRest(enthalpy) > 0.995 * mass) {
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
      double before = momentum(stars.get(stars.size() - 2)) - momentum(least);
      double after = momentum(beyond) - momentum(least);
      double shift = STEP * (before - after) / (2 * (before + after));
      if (shift < 0) {
        stars.remove(stars.size() - 1);
      }
      stars.add(at(least, least.centralEnthalpy() * Math.exp(shift)));
    }
  }

  double greatestSpin() {
    return stars.stream().mapToDouble(SpinDownTrack::spin).max().orElseThrow();
  }

  /** Returns the least dense star of an angular velocity above that of the first. */
  Optional<Equilibrium> at(double angularVelocity) {
    for (int n = 1; n < stars.size(); n++) {
      Equilibrium fast = stars.get(n);
      if (spin(fast) >= angularVelocity) {
        double low = stars.get(n - 1).centralEnthalpy();
        double slowest = spin(stars.get(n - 1));
        double enthalpy =
            new BrentSolver(1e-4, 0)
                .solve(
                    100,
                    h ->
                        (h == low
                                ? slowest
                                : h == fast.centralEnthalpy() ? spin(fast) : spin(at(fast, h)))
                            - angularVelocity,
                    low,
                    fast.centralEnthalpy());
        return Optional.of(at(fast, enthalpy));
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

  private static double spin(Equilibrium star) {
    return star.globals().axisAngularVelocity();
  }
}
