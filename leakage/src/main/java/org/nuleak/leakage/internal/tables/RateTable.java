package org.nuleak.leakage.internal.tables;

import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.DoubleStream;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.eos.Range;
import org.nuleak.eos.TabulatedEos;
import org.nuleak.eos.ThermalEos;
import org.nuleak.leakage.internal.rates.Coefficient;
import org.nuleak.leakage.internal.rates.Microphysics;

/**
 * The rate tables of one EOS: a grid at least as fine as the EOS's own, cut into {@link Subtable}s
 * that are filled when first needed. A subtable depends on its place alone, so threads that race to
 * fill one get the same. Thread-safe.
 */
public final class RateTable {
  private static final double DENSITY_DECADES = 0.07;
  private static final double TEMPERATURE_DECADES = 0.035;
  private static final double FRACTION_STEP = 0.0125;

  /** Two nodes this close, relatively, take the jump at the degenerate density between them. */
  private static final double JUMP_WIDTH = 1e-12;

  final RateAxis densities;
  final RateAxis temperatures;
  final RateAxis fractions;

  /** What the table holds beside ζ. */
  final Set<Coefficient> held;

  private final int subtablesInDensity;
  private final int subtablesInTemperature;
  private final AtomicReferenceArray<Subtable> subtables;

  public RateTable(ThermalEos eos, Microphysics microphysics, Set<Coefficient> held) {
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

    this.held = held;
    densities = RateAxis.logarithmic(density, DENSITY_DECADES);
    temperatures = RateAxis.logarithmic(temperature, TEMPERATURE_DECADES);
    fractions = RateAxis.fraction(fraction, FRACTION_STEP);
    subtablesInDensity = subtablesAlong(densities);
    subtablesInTemperature = subtablesAlong(temperatures);
    subtables =
        new AtomicReferenceArray<>(
            subtablesInDensity * subtablesInTemperature * subtablesAlong(fractions));
  }

  /** The subtable that holds a cell, filled with the calling thread's builder if it is new. */
  Subtable subtableOfCell(int i, int j, int k, SubtableBuilder builder) {
    int shift = Subtable.SHIFT;
    int index =
        ((k >> shift) * subtablesInTemperature + (j >> shift)) * subtablesInDensity + (i >> shift);
    Subtable subtable = subtables.getAcquire(index);
    if (subtable == null) {
      subtable = builder.subtableOfCell(i, j, k);
      subtables.setRelease(index, subtable);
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
