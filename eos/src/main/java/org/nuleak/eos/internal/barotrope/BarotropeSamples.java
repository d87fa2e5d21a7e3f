package org.nuleak.eos.internal.barotrope;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.Barotrope.Breakpoint;
import org.nuleak.eos.BarotropeState;
import org.nuleak.eos.Range;

/**
 * States along a barotrope, among which to search: both ends, both sides of every breakpoint, and
 * more in the wide gaps between those.
 */
final class BarotropeSamples {
  /** The densities that are searched in an analytic EOS, 0.006 to 6e20 g/cm³. */
  private static final Range SEARCHED = new Range(1e-20, 1e3);

  /** The greatest ratio of densities between the states that are checked. */
  private static final double SEARCH_STEP = 1.1;

  private static final int BISECTIONS = 100;

  private final Barotrope barotrope;
  private final List<BarotropeState> samples = new ArrayList<>();

  BarotropeSamples(Barotrope barotrope) {
    this.barotrope = barotrope;
    Range densities = barotrope.densityRange();
    samples.add(barotrope.atDensity(densities.min()));
    samples.add(barotrope.atPseudoEnthalpy(0));
    for (Breakpoint joint : barotrope.breakpoints()) {
      sampleUpTo(joint.below());
      samples.add(joint.above());
    }
    double reached = samples.get(samples.size() - 1).density();
    sampleUpTo(
        Double.isInfinite(densities.max())
            ? barotrope.atDensity(Math.max(SEARCHED.max(), SEARCH_STEP * reached))
            : barotrope.atPseudoEnthalpy(barotrope.pseudoEnthalpyRange().max()));
  }

  int size() {
    return samples.size();
  }

  BarotropeState get(int index) {
    return samples.get(index);
  }

  /** Returns the index of the first sample from {@code start} on that passes, or else the count. */
  int firstFrom(int start, Predicate<BarotropeState> test) {
    int index = start;
    while (index < samples.size() && !test.test(samples.get(index))) {
      index++;
    }
    return index;
  }

  /** Bisects for the first state that passes, between one that fails and one that passes. */
  BarotropeState firstBetween(
      BarotropeState failing, BarotropeState passing, Predicate<BarotropeState> test) {
    double low = failing.density();
    BarotropeState high = passing;
    for (int i = 0; i < BISECTIONS && Math.nextUp(low) < high.density(); i++) {
      BarotropeState middle = barotrope.atDensity(low + (high.density() - low) / 2);
      if (test.test(middle)) {
        high = middle;
      } else {
        low = middle.density();
      }
    }
    return high;
  }

  private void sampleUpTo(BarotropeState end) {
    double density = Math.max(samples.get(samples.size() - 1).density(), SEARCHED.min());
    while (density * SEARCH_STEP * SEARCH_STEP < end.density()) {
      density *= SEARCH_STEP;
      samples.add(barotrope.atDensity(density));
    }
    samples.add(end);
  }
}
