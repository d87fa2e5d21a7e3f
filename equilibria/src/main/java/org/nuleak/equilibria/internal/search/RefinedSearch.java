package org.nuleak.equilibria.internal.search;

import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.nuleak.core.InputException;
import org.nuleak.eos.Barotrope;
import org.nuleak.equilibria.internal.matter.Accuracy;
import org.nuleak.equilibria.internal.rotation.Equilibrium;

/**
 * Carries a star to ever finer grids, until two of them agree.
 *
 * @param barotrope the star's matter
 * @param tolerance the relative accuracy to aim at
 */
record RefinedSearch(Barotrope barotrope, double tolerance) {
  /**
   * Solves on each finer grid, where an adjustment may move the centre. A star that misses what was
   * asked by far more than its error is refined no further, since it only words a refusal.
   */
  Solution refine(
      Equilibrium coarsest,
      RotationSearch search,
      UnaryOperator<Equilibrium> adjustment,
      ToDoubleFunction<Equilibrium> miss) {
    Equilibrium star = coarsest;
    double error = Double.POSITIVE_INFINITY;
    for (int level = 1; level < Refinement.levels() && error > tolerance; level++) {
      Equilibrium coarser = star;
      star = search.from(coarser, Refinement.grid(level, coarser), coarser.centralEnthalpy());
      star = adjustment.apply(star);
      error = star.globals().differenceFrom(coarser.globals());
      error = Math.max(error, Math.max(star.virialError2(), star.virialError3()));
      if (level >= 2
          && error < Accuracy.WORST_ERROR
          && miss.applyAsDouble(star) > 10 * Math.max(error, tolerance)) {
        break;
      }
    }
    return resolved(star, error);
  }

  private Solution resolved(Equilibrium star, double error) {
    Accuracy.require(barotrope, star.centralEnthalpy(), error);
    if (star.greatestEnthalpy() > barotrope.pseudoEnthalpyRange().max() * (1 + 1e-3)) {
      throw new InputException(
          barotrope.name() + ": away from its centre this star is denser than the table's end");
    }
    return new Solution(star, error);
  }
}
