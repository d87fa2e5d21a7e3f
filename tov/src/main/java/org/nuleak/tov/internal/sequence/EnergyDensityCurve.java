package org.nuleak.tov.internal.sequence;

import java.util.Arrays;
import java.util.List;
import org.nuleak.eos.Barotrope;
import org.nuleak.eos.Barotrope.Breakpoint;
import org.nuleak.eos.BarotropeState;

/**
 * A barotrope's ln e as a function of ln H. Where that is straight, the mass of its stars changes
 * slowly with their central H; a phase transition is a step in it.
 */
final class EnergyDensityCurve {
  /** The first star beyond a density jump has its centre this far above it, relatively, in H. */
  static final double THIN_CORE = 1e-9;

  private static final int PROBES = 8;

  private final Barotrope barotrope;
  private final List<Breakpoint> breakpoints;
  private final double[] places;

  /**
   * How far ln e departs from its chord over an interval.
   *
   * @param inside the greatest departure within the interval
   * @param below the departure from the extended chord, half an interval below it
   * @param split the H at which to divide the interval: a breakpoint that stands out, or the middle
   */
  record Bend(double inside, double below, double split) {}

  EnergyDensityCurve(Barotrope barotrope) {
    this.barotrope = barotrope;
    breakpoints = barotrope.breakpoints();
    places = breakpoints.stream().mapToDouble(Breakpoint::pseudoEnthalpy).toArray();
  }

  /** Returns the state at H; at a density jump, the light side, which is what that star holds. */
  BarotropeState stateAt(double pseudoEnthalpy) {
    int found = Arrays.binarySearch(places, pseudoEnthalpy);
    return found >= 0 && breakpoints.get(found).isDensityJump()
        ? breakpoints.get(found).below()
        : barotrope.atPseudoEnthalpy(pseudoEnthalpy);
  }

  Bend bend(double low, double high) {
    Chord chord = Chord.between(low, stateAt(low), high, stateAt(high));
    double ratio = high / low;
    double inside = 0;
    for (int i = 1; i < PROBES; i++) {
      inside = Math.max(inside, departure(chord, low * Math.pow(ratio, (double) i / PROBES)));
    }
    double split = low * Math.sqrt(ratio);
    double prominent = inside / 2;
    int found = Arrays.binarySearch(places, low);
    for (int i = found >= 0 ? found : -found - 1; i < places.length && places[i] < high; i++) {
      Breakpoint point = breakpoints.get(i);
      double size =
          Math.max(
              chord.departure(places[i], point.below()), chord.departure(places[i], point.above()));
      double place = places[i] > low ? places[i] : low * (1 + THIN_CORE);
      inside = Math.max(inside, size);
      if (size > prominent && (places[i] > low || point.isDensityJump()) && place < high) {
        prominent = size;
        split = place;
      }
    }
    return new Bend(inside, departure(chord, low / Math.sqrt(ratio)), split);
  }

  private double departure(Chord chord, double pseudoEnthalpy) {
    return chord.departure(pseudoEnthalpy, barotrope.atPseudoEnthalpy(pseudoEnthalpy));
  }

  /** The power law e = e₀ (H/H₀)^exponent. */
  private record Chord(double pseudoEnthalpy, double energyDensity, double exponent) {
    static Chord between(double low, BarotropeState first, double high, BarotropeState last) {
      double growth = Math.log(last.energyDensity() / first.energyDensity());
      return new Chord(low, first.energyDensity(), growth / Math.log(high / low));
    }

    double departure(double place, BarotropeState state) {
      return Math.abs(
          Math.log(state.energyDensity() / energyDensity)
              - exponent * Math.log(place / pseudoEnthalpy));
    }
  }
}
