package org.nuleak.leakage.internal.tables;

import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.eos.Range;
import org.nuleak.eos.TabulatedEos;
import org.nuleak.eos.ThermalEos;
import org.nuleak.leakage.internal.rates.Coefficient;
import org.nuleak.leakage.internal.rates.DirectRates;
import org.nuleak.leakage.internal.rates.Microphysics;
import org.nuleak.leakage.internal.rates.RateSource;

/**
 * The rate tables of one EOS: a grid at least as fine as the EOS's own, cut into {@link Subtable}s
 * whose cells are filled when first needed. A cell depends on its place alone, so threads that race
 * to fill one get the same. Thread-safe.
 */
public final class RateTable {
  private static final double DENSITY_DECADES = 0.07;
  private static final double TEMPERATURE_DECADES = 0.035;
  private static final double FRACTION_STEP = 0.0125;

  /** Two nodes this close, relatively, take the jump at the degenerate density between them. */
  private static final double JUMP_WIDTH = 1e-12;

  /**
   * With more than these, about 250 MB, a finer table forgets all and fills what it needs again.
   */
  private static final int MOST_FINER_SUBTABLES = 1 << 15;

  final RateAxis densities;
  final RateAxis temperatures;
  final RateAxis fractions;

  /** What the table holds beside ζ. */
  final Set<Coefficient> held;

  private final boolean hasFiner;
  private @Nullable RateTable finer;
  private final int mostSubtables;
  private int subtableCount;
  private final int subtablesInDensity;
  private final int subtablesInTemperature;
  private final AtomicReferenceArray<Subtable> subtables;

  public static RateTable of(ThermalEos eos, Microphysics microphysics, Set<Coefficient> held) {
    double[] density = ends(eos.densityRange());
    double[] temperature = ends(eos.temperatureRange());
    double[] fraction = ends(eos.electronFractionRange());
    if (eos instanceof TabulatedEos tabulated) {
      density = tabulated.table().densities().nodes();
      temperature = tabulated.table().temperatures().nodes();
      fraction = tabulated.table().electronFractions().nodes();
    } else if (!(isBounded(density) && isBounded(temperature) && fraction[0] < fraction[1])) {
      throw new InputException(
          eos.name() + " needs positive, finite ranges for rate tables; use direct rates");
    }
    double jump = Units.densityFromCgs(microphysics.degenerateDensityCgs());
    DoubleStream sides =
        DoubleStream.of(jump * (1 - JUMP_WIDTH), jump * (1 + JUMP_WIDTH))
            .filter(eos.densityRange()::contains);
    density = DoubleStream.concat(Arrays.stream(density), sides).sorted().distinct().toArray();

    return new RateTable(
        held,
        RateAxis.logarithmic(density, DENSITY_DECADES),
        RateAxis.logarithmic(temperature, TEMPERATURE_DECADES),
        RateAxis.fraction(fraction, FRACTION_STEP),
        microphysics.isCostly(),
        Integer.MAX_VALUE);
  }

  private RateTable(
      Set<Coefficient> held,
      RateAxis densities,
      RateAxis temperatures,
      RateAxis fractions,
      boolean hasFiner,
      int mostSubtables) {
    this.held = held;
    this.densities = densities;
    this.temperatures = temperatures;
    this.fractions = fractions;
    this.hasFiner = hasFiner;
    this.mostSubtables = mostSubtables;
    subtablesInDensity = subtablesAlong(densities);
    subtablesInTemperature = subtablesAlong(temperatures);
    subtables =
        new AtomicReferenceArray<>(
            subtablesInDensity * subtablesInTemperature * subtablesAlong(fractions));
  }

  /** Returns one thread's reader, which turns to the given formulas where it must. */
  public RateSource reader(DirectRates direct) {
    return new TabulatedRates(this, direct, hasFiner ? finer().reader(direct) : direct);
  }

  /** The table whose subtables stand in for the cells of this one that are not accurate. */
  private synchronized RateTable finer() {
    if (finer == null) {
      finer =
          new RateTable(
              held,
              densities.quartered(),
              temperatures.quartered(),
              fractions.quartered(),
              false,
              MOST_FINER_SUBTABLES);
    }
    return finer;
  }

  /** The subtable that holds a cell. */
  Subtable subtableOfCell(int i, int j, int k) {
    int shift = Subtable.SHIFT;
    int index =
        ((k >> shift) * subtablesInTemperature + (j >> shift)) * subtablesInDensity + (i >> shift);
    Subtable subtable = subtables.getAcquire(index);
    return subtable == null ? addSubtable(index) : subtable;
  }

  private synchronized Subtable addSubtable(int index) {
    Subtable subtable = subtables.get(index);
    if (subtable == null) {
      if (++subtableCount > mostSubtables) {
        for (int n = 0; n < subtables.length(); n++) {
          subtables.setRelease(n, null);
        }
        subtableCount = 1;
      }
      subtable =
          new Subtable(
              held.stream().mapToInt(Coefficient::rowCount).sum() + Coefficient.OPACITY.rowCount());
      subtables.set(index, subtable);
    }
    return subtable;
  }

  private static int subtablesAlong(RateAxis axis) {
    return (axis.cells() + Subtable.CELLS - 1) / Subtable.CELLS;
  }

  private static double[] ends(Range range) {
    return new double[] {range.min(), range.max()};
  }

  private static boolean isBounded(double[] ends) {
    return ends[0] > 0 && ends[0] < ends[1] && Double.isFinite(ends[1] / ends[0]);
  }
}
