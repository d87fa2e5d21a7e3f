package org.nuleak.leakage.internal.sources;

import java.util.Arrays;
import org.nuleak.core.Units;
import org.nuleak.eos.Range;
import org.nuleak.leakage.Leakage;
import org.nuleak.leakage.LeakageRows;
import org.nuleak.leakage.Species;
import org.nuleak.leakage.SpeciesRows;
import org.nuleak.leakage.internal.SpeciesIndex;
import org.nuleak.leakage.internal.rates.Coefficients;
import org.nuleak.leakage.internal.rates.RateSource;
import org.nuleak.leakage.internal.rates.StateChunk;

/**
 * Gathers the emitting states of a host's rows into chunks, and writes back their opacities and
 * effective rates in code units. For one thread.
 */
public final class EffectiveRates {
  private static final Species[] SPECIES = Species.values();
  private static final int CAPACITY = StateChunk.CAPACITY;

  private final RateSource source;
  private final Range densities;
  private final Range temperatures;
  private final Range fractions;
  private final double cutoffDensity;
  private final double energyUnit;
  private final StateChunk states = new StateChunk();
  private final double[][] coefficients;
  private final double[][] opacities;
  private final double[] depths = new double[CAPACITY];
  private final double[] result = new double[CAPACITY];

  public EffectiveRates(Leakage leakage, RateSource source) {
    this.source = source;
    densities = leakage.eos().densityRange();
    // An analytic EOS may reach down to T = 0, where degeneracies are undefined.
    Range given = leakage.eos().temperatureRange();
    temperatures = new Range(given.clamp(1e-10), given.max());
    fractions = leakage.eos().electronFractionRange();
    cutoffDensity = leakage.cutoffDensity();
    energyUnit = Units.TIME_S / leakage.eos().baryonMassMev();
    coefficients = Coefficients.rows(leakage.formulas().prescription(), CAPACITY);
    opacities = Coefficients.opacitiesOf(coefficients);
  }

  public void opacities(LeakageRows rows, int offset, int count) {
    for (int start = offset; start < offset + count; ) {
      int end = gather(rows, start, offset + count);
      if (states.count > 0) {
        source.evaluate(states, opacities);
      }
      for (Species species : SPECIES) {
        store(
            opacities[SpeciesIndex.of(species)],
            Units.LENGTH_CM,
            rows.opacities().of(species),
            start,
            end);
      }
      start = end;
    }
  }

  public void rates(LeakageRows rows, int offset, int count) {
    for (int start = offset; start < offset + count; ) {
      int end = gather(rows, start, offset + count);
      if (states.count > 0) {
        source.evaluate(states, coefficients);
      }
      for (Species species : SPECIES) {
        storeRates(rows, species, start, end);
      }
      start = end;
    }
    SpeciesRows numbers = rows.numberLosses();
    double[] fractionRate = rows.electronFractionRate();
    for (int at = offset; at < offset + count; at++) {
      fractionRate[at] = numbers.anue()[at] - numbers.nue()[at];
    }
  }

  /**
   * Takes states above the cutoff until the chunk is full, and returns the index after the last.
   */
  private int gather(LeakageRows rows, int start, int limit) {
    double[] density = rows.density();
    double[] temperature = rows.temperature();
    double[] fraction = rows.electronFraction();
    states.count = 0;
    int at = start;
    for (; at < limit && states.count < CAPACITY; at++) {
      if (density[at] > cutoffDensity) {
        states.add(
            at,
            densities.clamp(density[at]),
            temperatures.clamp(temperature[at]),
            fractions.clamp(fraction[at]));
      }
    }
    return at;
  }

  private void storeRates(LeakageRows rows, Species species, int start, int end) {
    int index = SpeciesIndex.of(species);
    int count = states.count;
    double[] given = rows.opticalDepths().of(species);
    double[] opacity = opacities[index];
    double shieldingCm = rows.shieldingLength() * Units.LENGTH_CM;
    for (int s = 0; s < count; s++) {
      double depth = given[states.origin[s]];
      double least = opacity[s] * shieldingCm;
      depths[s] =
          depth > least ? (depth < Coefficients.OPAQUE ? depth : Coefficients.OPAQUE) : least;
    }
    store(opacity, Units.LENGTH_CM, rows.opacities().of(species), start, end);
    Coefficients.effectiveRates(coefficients, Coefficients.number(index), depths, result, count);
    store(result, Units.TIME_S, rows.numberLosses().of(species), start, end);
    Coefficients.effectiveRates(coefficients, Coefficients.energy(index), depths, result, count);
    store(result, energyUnit, rows.energyLosses().of(species), start, end);
  }

  /** Converts the chunk's values in place and puts them into a row, with zeros in between. */
  private void store(double[] values, double unit, double[] row, int start, int end) {
    int count = states.count;
    for (int s = 0; s < count; s++) {
      values[s] *= unit;
    }
    if (count == end - start) {
      System.arraycopy(values, 0, row, start, count);
      return;
    }
    Arrays.fill(row, start, end, 0);
    for (int s = 0; s < count; s++) {
      row[states.origin[s]] = values[s];
    }
  }
}
