package org.nuleak.tov.internal.sequence;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.nuleak.core.ComputationException;
import org.nuleak.core.Units;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.BarotropeState;
import org.nuleak.tov.internal.structure.StarModel;

/**
 * All stars of one barotrope, as a function of the central pseudo-enthalpy H, with searches within
 * a bracket. H has no gap at a phase transition, and no scale: whatever the EOS, stars turn
 * unstable below H ≈ 1.
 */
public record StarFamily(Barotrope barotrope, double tolerance) {
  static final int MAX_EVALUATIONS = 200;

  /** A looser tolerance would hide narrow branches, or show some that are not there. */
  private static final double SEARCH_TOLERANCE = 1e-10;

  /** A mass that misses its target by more, relatively, lies in a gap of the sequence. */
  private static final double GREATEST_MISS = 1e-6;

  public StarModel around(BarotropeState centre) {
    return new StarModel(barotrope, centre, tolerance);
  }

  StarModel at(double pseudoEnthalpy) {
    return around(barotrope.atPseudoEnthalpy(pseudoEnthalpy));
  }

  /** Returns the family at an accuracy that suits searches. */
  public StarFamily forSearches() {
    return new StarFamily(barotrope, Math.min(tolerance, SEARCH_TOLERANCE));
  }

  /** Finds the maximum of a mass between three stars, of which the second is the heaviest. */
  StarModel peak(List<StarModel> bracket, MassKind kind) {
    Map<Double, StarModel> tried = byCentre(bracket);
    DoubleSupplier search =
        () ->
            new BrentOptimizer(0.1 * Math.sqrt(tolerance), Double.MIN_NORMAL)
                .optimize(
                    new MaxEval(MAX_EVALUATIONS),
                    new UnivariateObjectiveFunction(h -> kind.of(solvedOnce(tried, h))),
                    GoalType.MAXIMIZE,
                    new SearchInterval(
                        bracket.get(0).centralEnthalpy(),
                        bracket.get(2).centralEnthalpy(),
                        bracket.get(1).centralEnthalpy()))
                .getPoint();
    return solvedOnce(tried, converged(search, bracket.get(1)));
  }

  /** Finds the star of a mass that lies between those of two stars. */
  StarModel between(StarModel lighter, StarModel heavier, MassKind kind, double mass) {
    Map<Double, StarModel> tried = byCentre(List.of(lighter, heavier));
    DoubleSupplier search =
        () ->
            new BrentSolver(1e-15, Double.MIN_NORMAL, 0.1 * tolerance)
                .solve(
                    MAX_EVALUATIONS,
                    h -> kind.of(solvedOnce(tried, h)) / mass - 1,
                    lighter.centralEnthalpy(),
                    heavier.centralEnthalpy());
    StarModel found = solvedOnce(tried, converged(search, lighter));
    if (!(Math.abs(kind.of(found) / mass - 1) <= GREATEST_MISS)) {
      throw tooRough("the " + kind.label() + " jumps", found);
    }
    return found;
  }

  /** Runs one of Brent's methods, and words its failure. */
  double converged(DoubleSupplier search, StarModel near) {
    try {
      return search.getAsDouble();
    } catch (TooManyEvaluationsException e) {
      throw tooRough("a search does not converge in " + e.getMax() + " stars", near);
    }
  }

  ComputationException tooRough(String symptom, StarModel near) {
    return new ComputationException(
        String.format(
            Locale.ROOT,
            "%s: %s near a central density of %.6g g/cm3, so the matter is noisy or has kinks"
                + " that it does not list as breakpoints",
            barotrope.name(),
            symptom,
            Units.densityToCgs(near.centre().density())));
  }

  private StarModel solvedOnce(Map<Double, StarModel> tried, double pseudoEnthalpy) {
    StarModel star = tried.computeIfAbsent(pseudoEnthalpy, this::at);
    star.releaseInterior();
    return star;
  }

  private static Map<Double, StarModel> byCentre(List<StarModel> stars) {
    Map<Double, StarModel> map = new HashMap<>();
    stars.forEach(star -> map.put(star.centralEnthalpy(), star));
    return map;
  }
}
