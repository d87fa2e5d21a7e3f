package org.nuleak.eos.internal.barotrope;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** How P and e run from one row of a barotrope to the next, as a parameter t goes from 0 to 1. */
public sealed interface Interpolant permits PowerLawInterpolant, LinearInterpolant {
  /** How many times better a straight line must continue the neighbours than a power law does. */
  double LINEAR_ADVANTAGE = 10;

  /** Softer matter is a crust, in which two slopes agree only by chance. */
  double SOFTEST_LINE = 0.05;

  double pressure(double t);

  double energyDensity(double t);

  /** Returns dP/de at a point of the interpolant. */
  double soundSpeedSquared(double pressure, double energyDensity);

  /** Returns ∫ dP/(e + P) from 0 to t. */
  double enthalpyGain(double t);

  /** The inverse of {@link #enthalpyGain}. */
  double placeOfGain(double gain);

  /** Returns the power law for each interval of monotone rows. */
  static List<Interpolant> powerLaws(List<BarotropeRow> rows) {
    return IntStream.range(1, rows.size())
        .<Interpolant>mapToObj(i -> new PowerLawInterpolant(rows.get(i - 1), rows.get(i)))
        .toList();
  }

  /**
   * Picks the interpolant of each interval of monotone rows. It is the power law, which suits
   * nuclear matter and crusts, unless one of these holds:
   *
   * <ul>
   *   <li>the interval starts at P = 0, or is a density jump;
   *   <li>the power law reaches cs² = 1, though ΔP/Δe is below that;
   *   <li>ΔP/Δe is above 0.05 and agrees with a neighbour's far better than Δln P/Δln e does, as in
   *       quark matter.
   * </ul>
   */
  static List<Interpolant> fitting(List<BarotropeRow> rows) {
    int count = rows.size() - 1;
    List<LinearInterpolant> lines = new ArrayList<>();
    List<PowerLawInterpolant> powers = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      lines.add(new LinearInterpolant(rows.get(i), rows.get(i + 1)));
      powers.add(new PowerLawInterpolant(rows.get(i), rows.get(i + 1)));
    }
    List<Interpolant> chosen = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      boolean overshoots = lines.get(i).slope() < 1 && powers.get(i).peakSoundSpeedSquared() >= 1;
      boolean straight =
          lines.get(i).slope() > SOFTEST_LINE
              && LINEAR_ADVANTAGE * leastChange(j -> lines.get(j).slope(), i, count)
                  < leastChange(j -> powers.get(j).exponent(), i, count);
      boolean hasNoPower = rows.get(i).pressure() == 0 || lines.get(i).slope() == 0;
      chosen.add(hasNoPower || overshoots || straight ? lines.get(i) : powers.get(i));
    }
    return chosen;
  }

  /** Returns H at each of some monotone rows, along the {@linkplain #fitting fitting} curve. */
  static double[] pseudoEnthalpies(List<BarotropeRow> rows) {
    List<Interpolant> interpolants = fitting(rows);
    double[] enthalpies = new double[rows.size()];
    for (int i = 1; i < rows.size(); i++) {
      enthalpies[i] = enthalpies[i - 1] + interpolants.get(i - 1).enthalpyGain(1);
    }
    return enthalpies;
  }

  /** The smaller |Δ ln slope| from an interval to its neighbours; infinite if none compares. */
  private static double leastChange(IntToDoubleFunction slope, int interval, int count) {
    double least = Double.POSITIVE_INFINITY;
    for (int other : new int[] {interval - 1, interval + 1}) {
      if (other >= 0 && other < count) {
        double change =
            Math.abs(StrictMath.log(slope.applyAsDouble(other) / slope.applyAsDouble(interval)));
        least = change < least ? change : least;
      }
    }
    return least;
  }
}
