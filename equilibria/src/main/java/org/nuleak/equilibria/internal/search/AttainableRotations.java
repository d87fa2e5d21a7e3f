package org.nuleak.equilibria.internal.search;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.nuleak.eos.Range;
import org.nuleak.equilibria.internal.rotation.Equilibrium;
import org.nuleak.equilibria.internal.rotation.Relaxation;
import org.nuleak.tov.Star;

/**
 * A sample of all the stars that share a centre or a mass, from which a refusal takes its range. It
 * needs the whole sample, since the spin need not be greatest where mass is shed.
 *
 * @param stars the stars, on the coarsest grid
 * @param fromRest whether a static star belongs to them
 * @param complete whether the stars end where the sample does, and not just the iteration
 */
record AttainableRotations(List<Equilibrium> stars, boolean fromRest, boolean complete) {
  private static final double STEP = 0.025;

  /** The coarsest grid's values are good to this. */
  private static final double ROUGH = 3e-3;

  /** Flattens a static star at its central H until it sheds mass or the search ends. */
  static AttainableRotations withCentre(Relaxation relaxation, Star atRest) {
    List<Equilibrium> stars = new ArrayList<>();
    try {
      Equilibrium star = flattening(relaxation, 1 - STEP).from(atRest, Refinement.coarsest());
      while (!RotationSearch.sheds(star)) {
        stars.add(star);
        star =
            flattening(relaxation, star.axisRatio() - STEP)
                .from(star, star.grid(), star.centralEnthalpy());
      }
      stars.add(star);
      return new AttainableRotations(stars, true, true);
    } catch (SequenceEnd end) {
      stars.add(end.last());
      return new AttainableRotations(stars, true, end.isNearlyARing());
    }
  }

  private static RotationSearch flattening(Relaxation relaxation, double axisRatio) {
    return new RotationSearch(
        relaxation, new RotationGoal(RotationMeasure.AXIS_RATIO, axisRatio), 1e-5);
  }

  Range of(RotationMeasure measure) {
    DoubleSummaryStatistics values = stars.stream().mapToDouble(measure::of).summaryStatistics();
    if (fromRest) {
      values.accept(measure == RotationMeasure.AXIS_RATIO ? 1 : 0);
    }
    return new Range(values.getMin(), values.getMax());
  }

  /** Returns the range, in which the value of a better resolved star replaces an end near it. */
  Range of(RotationMeasure measure, Equilibrium resolved) {
    Range rough = of(measure);
    double value = measure.of(resolved);
    if (measure == RotationMeasure.AXIS_RATIO) {
      return new Range(Math.min(value, rough.max()), rough.max());
    }
    boolean atShedding =
        stars.stream()
            .filter(RotationSearch::sheds)
            .anyMatch(star -> measure.of(star) > rough.max() * (1 - ROUGH));
    return atShedding ? new Range(Math.min(value, rough.min()), value) : rough;
  }
}
