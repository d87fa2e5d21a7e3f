package org.nuleak.eos.internal.barotrope;

import java.util.List;
import org.nuleak.core.Units;

/** Tells, at the thin end of a table, placeholders from the surface of self-bound matter. */
final class FirstRows {
  /** P = 0 below this density ends ordinary matter, such as iron, or fills a placeholder. */
  private static final double LEAST_SELF_BOUND_DENSITY = Units.densityFromCgs(1e10);

  /** Below this density, matter with a smaller cs² than {@link #CRUST_SLOPE} is a crust. */
  private static final double DENSEST_CRUST = Units.densityFromCgs(1e14);

  private static final double CRUST_SLOPE = 0.01;

  private FirstRows() {}

  /**
   * A row without pressure, or one whose energy per baryon is absurd while the next one's is not.
   */
  static boolean isPlaceholder(List<BarotropeRow> rows, int index) {
    BarotropeRow row = rows.get(index);
    if (row.pressure() <= 0 || row.energyDensity() <= 0 || row.density() <= 0) {
      return true;
    }
    return index + 1 < rows.size() && excess(row) > 0.5 && excess(rows.get(index + 1)) < 0.1;
  }

  private static double excess(BarotropeRow row) {
    return Math.abs(Math.log(row.energyDensity() / row.density()));
  }

  /** Whether dense matter reaches P = 0 just below a row. One interval alone must be causal. */
  static boolean risesThroughZero(List<BarotropeRow> rows, int index) {
    BarotropeRow low = rows.get(index - 1);
    double slope = new LinearInterpolant(low, rows.get(index)).slope();
    // A crust printed with a fixed number of decimals has P = 0 in its first rows.
    boolean isRoundedCrust =
        low.pressure() == 0 && slope < CRUST_SLOPE && low.energyDensity() < DENSEST_CRUST;
    return low.pressure() <= 0
        && !isRoundedCrust
        && slope > 0
        && slope < (index + 1 < rows.size() ? Double.POSITIVE_INFINITY : 1)
        && low.density() != 0
        && low.energyDensity() - low.pressure() / slope > LEAST_SELF_BOUND_DENSITY;
  }

  /** With P linear in e, the first law gives ρ ∝ (e + P)^(1/(1 + cs²)). */
  static BarotropeRow atZeroPressure(BarotropeRow low, BarotropeRow high) {
    if (low.pressure() == 0) {
      return low;
    }
    double slope = new LinearInterpolant(low, high).slope();
    double energy = low.energyDensity() - low.pressure() / slope;
    double ratio = energy / (high.energyDensity() + high.pressure());
    return new BarotropeRow(
        high.density() * StrictMath.pow(ratio, 1 / (1 + slope)),
        energy,
        0,
        high.temperature(),
        high.electronFraction(),
        high.frozenSoundSpeedSquared());
  }
}
