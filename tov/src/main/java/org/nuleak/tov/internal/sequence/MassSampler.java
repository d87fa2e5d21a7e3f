package org.nuleak.tov.internal.sequence;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.nuleak.tov.internal.sequence.EnergyDensityCurve.Bend;
import org.nuleak.tov.internal.structure.Interior;
import org.nuleak.tov.internal.structure.SequenceTangent;
import org.nuleak.tov.internal.structure.StarModel;

/**
 * Samples the stars of a family so densely that each extremum of the mass shows as a change of sign
 * of σ = d ln M/d ln H between two neighbours. An interval is divided for as long as σ could vanish
 * in it, unless a dip that it might hide would be shallower than the tolerance. Not thread-safe.
 */
final class MassSampler {
  /** The ratio of neighbouring central pseudo-enthalpies before any interval is divided. */
  static final double COARSE_RATIO = 1.2;

  /** A greater bend of ln e is beyond the reach of {@link #slopeUncertainty}. */
  private static final double GREATEST_BEND = 0.05;

  private static final double NARROWEST = 2 * EnergyDensityCurve.THIN_CORE;

  /** The search gives up once it has spent both so many stars and so many of their steps. */
  private static final int STAR_BUDGET = 400;

  private static final long STEP_BUDGET = 1_500_000;

  /** It also gives up after so many steps beyond one for each breakpoint of each star. */
  private static final long EXTRA_STEP_BUDGET = 300_000;

  private final StarFamily family;
  private final EnergyDensityCurve matter;
  private int stars;
  private long steps;
  private long extraSteps;

  record Sample(StarModel star, double slope, int unstableModes) {
    double place() {
      return star.centralEnthalpy();
    }

    boolean rises() {
      return slope > 0;
    }

    boolean isStable() {
      return unstableModes == 0;
    }
  }

  MassSampler(StarFamily family) {
    this.family = family;
    matter = new EnergyDensityCurve(family.barotrope());
  }

  Sample at(double pseudoEnthalpy) {
    StarModel star = family.around(matter.stateAt(pseudoEnthalpy));
    Interior interior = star.interior();
    star.releaseInterior();
    stars++;
    steps += interior.steps().size();
    extraSteps += Math.max(0, interior.steps().size() - family.barotrope().breakpoints().size());
    if ((stars > STAR_BUDGET && steps > STEP_BUDGET) || extraSteps > EXTRA_STEP_BUDGET) {
      throw family.tooRough("the search for branches gives up after " + stars + " stars", star);
    }
    SequenceTangent tangent = SequenceTangent.of(interior);
    return new Sample(star, tangent.massSlope(), tangent.unstableModes());
  }

  /** Returns the samples from {@code high}, which is left out, down to {@code low}. */
  List<Sample> descend(Sample high, Sample low) {
    List<Sample> done = new ArrayList<>();
    Deque<Sample> pending = new ArrayDeque<>(List.of(low));
    Sample upper = high;
    while (!pending.isEmpty()) {
      Sample lower = pending.element();
      Bend bend = matter.bend(lower.place(), upper.place());
      if (mayHideExtremum(lower, upper, bend)) {
        pending.push(at(bend.split()));
      } else {
        upper = pending.pop();
        done.add(upper);
      }
    }
    return done;
  }

  private boolean mayHideExtremum(Sample low, Sample high, Bend bend) {
    double width = Math.log(high.place() / low.place());
    if (!(width > NARROWEST)) {
      return false;
    }
    if (bend.inside() > GREATEST_BEND || Math.abs(high.unstableModes - low.unstableModes) > 1) {
      return true;
    }
    double uncertainty = slopeUncertainty(low, high, width, bend);
    double margin =
        low.rises() == high.rises() ? Math.min(Math.abs(low.slope), Math.abs(high.slope)) : 0;
    return margin < uncertainty && uncertainty * width > family.tolerance();
  }

  /**
   * Estimates generously how far σ may depart from its chord over Δ = Δ ln H. The first term is
   * what the masses show: a parabola departs by 3/2 of the error of the trapezoidal rule. The
   * second is what the matter may hide: a core denser by δ ln e fills a share Δ^(3/2) of the star,
   * and so moves σ by about δ ln e √Δ. The third stands for a cubic, which the first cannot see.
   */
  private static double slopeUncertainty(Sample low, Sample high, double width, Bend bend) {
    double meanSlope = Math.log(high.star.mass() / low.star.mass()) / width;
    return 4 * Math.abs(meanSlope - (low.slope + high.slope) / 2)
        + 6 * Math.max(bend.inside(), bend.below()) * Math.sqrt(width)
        + width * width * width;
  }

  /** Returns the extremum between neighbours of which one rises; it may be a cusp at either. */
  StarModel extremum(Sample low, Sample high) {
    if (Math.log(high.place() / low.place()) <= NARROWEST) {
      return low.star;
    }
    Map<Double, Sample> tried = new HashMap<>(Map.of(low.place(), low, high.place(), high));
    DoubleSupplier search =
        () ->
            new BrentSolver(EnergyDensityCurve.THIN_CORE, Double.MIN_NORMAL, 0)
                .solve(
                    StarFamily.MAX_EVALUATIONS,
                    h -> tried.computeIfAbsent(h, this::at).slope,
                    low.place(),
                    high.place());
    return tried.computeIfAbsent(family.converged(search, low.star), this::at).star;
  }
}
