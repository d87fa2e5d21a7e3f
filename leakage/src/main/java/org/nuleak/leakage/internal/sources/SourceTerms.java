package org.nuleak.leakage.internal.sources;

import static org.nuleak.leakage.internal.SpeciesIndex.ANUE;
import static org.nuleak.leakage.internal.SpeciesIndex.NUE;
import static org.nuleak.leakage.internal.rates.EffectiveRate.LARGEST_DEPTH;
import static org.nuleak.leakage.internal.rates.StateBatch.CAPACITY;

import java.util.Arrays;
import org.nuleak.core.Units;
import org.nuleak.eos.ThermalEos;
import org.nuleak.leakage.internal.Channel;
import org.nuleak.leakage.internal.SpeciesIndex;
import org.nuleak.leakage.internal.rates.Coefficient;
import org.nuleak.leakage.internal.rates.Coefficients;
import org.nuleak.leakage.internal.rates.EffectiveRate;
import org.nuleak.leakage.internal.rates.Microphysics;
import org.nuleak.leakage.internal.rates.RateSource;
import org.nuleak.leakage.internal.rates.StateBatch;
import org.nuleak.leakage.internal.rates.StateRanges;

/**
 * Gathers the emitting states of a host's rows into batches, and writes back their opacities and
 * effective rates in code units. For one thread.
 */
public final class SourceTerms {
  private final RateSource source;
  private final EffectiveRate effectiveRate;
  private final StateRanges ranges;
  private final double cutoffDensity;
  private final double energyUnit;
  private final StateBatch states = new StateBatch();
  private final Coefficients coefficients;
  private final double[][] opacities;
  private final double[] depths = new double[CAPACITY];
  private final double[] losses = new double[CAPACITY];

  public SourceTerms(
      ThermalEos eos, double cutoffDensity, Microphysics microphysics, RateSource source) {
    this.source = source;
    this.cutoffDensity = cutoffDensity;
    effectiveRate = microphysics.effectiveRate();
    ranges = StateRanges.of(eos);
    energyUnit = Units.TIME_S / eos.baryonMassMev();
    coefficients = microphysics.newCoefficients(CAPACITY);
    opacities = coefficients.of(Coefficient.OPACITY);
  }

  public void opacities(HostRows rows, int offset, int count) {
    for (int start = offset; start < offset + count; ) {
      int end = gather(rows, start, offset + count);
      if (states.count > 0) {
        source.opacities(states, opacities);
      }
      for (int species = 0; species < SpeciesIndex.COUNT; species++) {
        store(opacities[species], Units.LENGTH_CM, rows.opacities[species], start, end);
      }
      start = end;
    }
  }

  public void rates(HostRows rows, int offset, int count) {
    for (int start = offset; start < offset + count; ) {
      int end = gather(rows, start, offset + count);
      if (states.count > 0) {
        source.evaluate(states, coefficients);
      }
      for (int species = 0; species < SpeciesIndex.COUNT; species++) {
        storeRates(rows, species, start, end);
      }
      start = end;
    }
    electronFractionRate(rows, offset, count);
  }

  /** dYe/dτ = R(ν̄_e) − R(ν_e), Eq. (27) of Galeazzi et al. (2013). */
  private static void electronFractionRate(HostRows rows, int offset, int count) {
    double[] nue = rows.numberLosses[NUE];
    double[] anue = rows.numberLosses[ANUE];
    double[] result = rows.electronFractionRate;
    for (int at = offset; at < offset + count; at++) {
      result[at] = anue[at] - nue[at];
    }
  }

  /**
   * Takes states above the cutoff until the batch is full, and returns the index after the last.
   */
  private int gather(HostRows rows, int start, int limit) {
    double[] density = rows.density;
    double[] temperature = rows.temperature;
    double[] fraction = rows.electronFraction;
    states.count = 0;
    int at = start;
    for (; at < limit && states.count < CAPACITY; at++) {
      if (density[at] > cutoffDensity) {
        ranges.addNearest(states, at, density[at], temperature[at], fraction[at]);
      }
    }
    return at;
  }

  private void storeRates(HostRows rows, int species, int start, int end) {
    gatherDepths(rows, species);
    store(opacities[species], Units.LENGTH_CM, rows.opacities[species], start, end);
    effectiveRate.evaluate(coefficients, Channel.number(species), depths, losses, states.count);
    store(losses, Units.TIME_S, rows.numberLosses[species], start, end);
    effectiveRate.evaluate(coefficients, Channel.energy(species), depths, losses, states.count);
    store(losses, energyUnit, rows.energyLosses[species], start, end);
  }

  /** χ = max(the host's χ, ζℓ), with the shielding length ℓ. */
  private void gatherDepths(HostRows rows, int species) {
    int count = states.count;
    double[] given = rows.opticalDepths[species];
    double[] opacity = opacities[species];
    double shieldingCm = rows.shieldingLength * Units.LENGTH_CM;
    for (int s = 0; s < count; s++) {
      double depth = given[states.origin[s]];
      double least = opacity[s] * shieldingCm;
      depths[s] = depth > least ? (depth < LARGEST_DEPTH ? depth : LARGEST_DEPTH) : least;
    }
  }

  /** Converts the batch's values in place and puts them into a row, with zeros in between. */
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
