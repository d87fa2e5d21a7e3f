package org.nuleak.tov;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.BarotropeState;
import org.nuleak.tov.internal.structure.StarModel;

/**
 * All stars of one barotrope, as a function of the central pseudo-enthalpy H, with searches along
 * them. H has no gap at a phase transition, and no scale: whatever the EOS, stars turn unstable
 * below H ≈ 1.
 */
record Family(Barotrope barotrope, double tolerance) {
  static final Comparator<Star> BY_CENTRE = Comparator.comparingDouble(Family::parameter);

  private static final double SURVEY_TOP = 1.5;
  private static final double SURVEY_RATIO = 1.15;
  private static final double SURVEY_DEPTH_BELOW_PEAK = 100;
  private static final double SURVEY_DEPTH = 1e5;
  private static final int MAX_EVALUATIONS = 500;

  static double parameter(Star star) {
    return star.centre().pseudoEnthalpy();
  }

  Star around(BarotropeState centre) {
    return new Star(new StarModel(barotrope, centre, tolerance));
  }

  Star at(double pseudoEnthalpy) {
    return around(barotrope.atPseudoEnthalpy(pseudoEnthalpy));
  }

  /**
   * Samples the compact stars, in order of rising H. It goes down from the densest and stops where
   * they have swollen and the mass rises again: beyond lie white dwarfs or, in hot matter, balls of
   * radiation that can outweigh any neutron star.
   */
  List<Star> survey() {
    double top = Math.min(SURVEY_TOP, new Centres(barotrope).greatestPseudoEnthalpy());
    double bottom = top / SURVEY_DEPTH;
    List<Star> stars = new ArrayList<>(List.of(at(top)));
    double compactRadius = Double.POSITIVE_INFINITY;
    double heaviest = 0;
    boolean wasHeavier = true;
    for (double h = top / 1.01; h > bottom; h /= SURVEY_RATIO) {
      Star denser = stars.get(stars.size() - 1);
      Star star = at(h);
      stars.add(star);
      boolean heavier = star.mass() > denser.mass();
      if (wasHeavier && !heavier && denser.mass() > heaviest) {
        heaviest = denser.mass();
        compactRadius = denser.radius();
        bottom = parameter(denser) / SURVEY_DEPTH_BELOW_PEAK;
      }
      if (heavier && star.radius() > 2 * compactRadius) {
        break;
      }
      wasHeavier = heavier;
    }
    stars.sort(BY_CENTRE);
    return stars;
  }

  /** Finds the extrema of a mass that lie between stars in order of rising H. */
  List<TurningPoint> turningPoints(List<Star> stars, MassKind kind) {
    List<TurningPoint> found = new ArrayList<>();
    for (int i = 1; i + 1 < stars.size(); i++) {
      double rise = kind.of(stars.get(i)) - kind.of(stars.get(i - 1));
      double nextRise = kind.of(stars.get(i + 1)) - kind.of(stars.get(i));
      if ((rise > 0) != (nextRise > 0)) {
        GoalType goal = rise > 0 ? GoalType.MAXIMIZE : GoalType.MINIMIZE;
        found.add(new TurningPoint(extremum(stars.subList(i - 1, i + 2), kind, goal), rise > 0));
      }
    }
    return found;
  }

  private Star extremum(List<Star> bracket, MassKind kind, GoalType goal) {
    Map<Double, Star> tried = memoryOf(bracket);
    double best =
        new BrentOptimizer(0.1 * Math.sqrt(tolerance), Double.MIN_NORMAL)
            .optimize(
                new MaxEval(MAX_EVALUATIONS),
                new UnivariateObjectiveFunction(h -> kind.of(tried.computeIfAbsent(h, this::at))),
                goal,
                new SearchInterval(
                    parameter(bracket.get(0)),
                    parameter(bracket.get(2)),
                    parameter(bracket.get(1))))
            .getPoint();
    return tried.computeIfAbsent(best, this::at);
  }

  /** Finds the star of a mass that lies between those of two stars. */
  Star between(Star lighter, Star heavier, MassKind kind, double mass) {
    Map<Double, Star> tried = memoryOf(List.of(lighter, heavier));
    double root =
        new BrentSolver(1e-15, Double.MIN_NORMAL, 0.1 * tolerance)
            .solve(
                MAX_EVALUATIONS,
                h -> kind.of(tried.computeIfAbsent(h, this::at)) / mass - 1,
                parameter(lighter),
                parameter(heavier));
    return tried.computeIfAbsent(root, this::at);
  }

  private static Map<Double, Star> memoryOf(List<Star> stars) {
    Map<Double, Star> memory = new HashMap<>();
    stars.forEach(star -> memory.put(parameter(star), star));
    return memory;
  }

  record TurningPoint(Star star, boolean isMaximum) {}
}
