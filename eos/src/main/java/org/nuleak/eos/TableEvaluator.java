package org.nuleak.eos;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.nuleak.eos.internal.math.Elementary;
import org.nuleak.eos.internal.table.EntropyColumns;
import org.nuleak.eos.internal.table.GridAxis;

/**
 * Interpolates P, ε and cs² in a table. The work on a chunk of states is cut into short loops with
 * independent passes, so that the processor overlaps their logarithms and cache misses.
 */
final class TableEvaluator implements EosEvaluator {
  static final int CHUNK = 128;

  // A packed node holds three numbers. T runs fastest, then ρ, so that a search in T stays local.
  private static final int LOG_PRESSURE = 0;
  private static final int LOG_ENERGY = 1;
  private static final int SOUND = 2;
  private static final int NODE = 3;

  private final TableNodes table;
  private final double[] nodes;
  private final GridAxis densities;
  private final GridAxis temperatures;
  private final GridAxis electronFractions;
  private final double shift;
  private final int densityStride;
  private final int fractionStride;

  /** For each state of a chunk, where the coldest node of its cell's first column is packed. */
  private final int[] column;

  private final int[] densityCell;
  private final int[] temperatureCell;
  private final int[] fractionCell;
  private final double[] densityWeight;
  private final double[] temperatureWeight;
  private final double[] fractionWeight;
  private final double[] logEnergy;

  private @Nullable EntropyColumns entropies;

  /** Keeps the compiler from dropping the loads of {@link #prefetch}. */
  @SuppressWarnings("UnusedVariable") // Only the loads matter.
  private long touched;

  TableEvaluator(TableNodes table, double[] packedNodes, int chunk) {
    this.table = table;
    nodes = packedNodes;
    densities = table.grid().densities();
    temperatures = table.grid().temperatures();
    electronFractions = table.grid().electronFractions();
    shift = table.convention().energyShift();
    densityStride = NODE * temperatures.size();
    fractionStride = densityStride * densities.size();
    column = new int[chunk];
    densityCell = new int[chunk];
    temperatureCell = new int[chunk];
    fractionCell = new int[chunk];
    densityWeight = new double[chunk];
    temperatureWeight = new double[chunk];
    fractionWeight = new double[chunk];
    logEnergy = new double[chunk];
  }

  static double[] pack(TableNodes table) {
    double[] pressure = table.of(Quantity.PRESSURE);
    double[] energy = table.of(Quantity.SPECIFIC_ENERGY);
    double[] sound = table.of(Quantity.SOUND_SPEED_SQUARED);
    double[] packed = new double[NODE * table.grid().nodeCount()];
    int at = 0;
    for (int k = 0; k < table.grid().electronFractions().size(); k++) {
      for (int i = 0; i < table.grid().densities().size(); i++) {
        for (int j = 0; j < table.grid().temperatures().size(); j++, at += NODE) {
          int node = table.grid().index(i, j, k);
          packed[at + LOG_PRESSURE] = Elementary.log(Math.max(pressure[node], 1e-300));
          packed[at + LOG_ENERGY] = Elementary.log(energy[node] + table.convention().energyShift());
          packed[at + SOUND] = sound[node];
        }
      }
    }
    return packed;
  }

  @Override
  public void atTemperature(EosRows rows, int offset, int count) {
    for (int start = offset; start < offset + count; start += column.length) {
      int length = Math.min(column.length, offset + count - start);
      locateColumns(rows, start, length);
      locateTemperatures(rows.temperature(), start, length);
      prefetch(length);
      interpolate(rows, start, length);
      finishEnergy(rows.specificEnergy(), start, length);
      finishPressure(rows, start, length);
    }
  }

  @Override
  public void atSpecificEnergy(EosRows rows, int offset, int count) {
    for (int start = offset; start < offset + count; start += column.length) {
      int length = Math.min(column.length, offset + count - start);
      locateColumns(rows, start, length);
      guessTemperatures(rows, start, length);
      invert(rows, start, length);
      finishTemperature(rows.temperature(), start, length);
      finishPressure(rows, start, length);
    }
  }

  @Override
  public void entropyAtTemperature(EosRows rows, int offset, int count) {
    if (!table.has(Quantity.ENTROPY)) {
      Arrays.fill(rows.entropy(), offset, offset + count, Double.NaN);
      return;
    }
    double[] entropy = rows.entropy();
    for (int start = offset; start < offset + count; start += column.length) {
      int length = Math.min(column.length, offset + count - start);
      locateColumns(rows, start, length);
      locateTemperatures(rows.temperature(), start, length);
      for (int s = 0; s < length; s++) {
        entropy[start + s] = entropiesAt(s).at(temperatureCell[s], temperatureWeight[s]);
      }
    }
  }

  @Override
  public void atEntropy(EosRows rows, int offset, int count) {
    if (!table.has(Quantity.ENTROPY)) {
      Arrays.fill(rows.temperature(), offset, offset + count, temperatures.node(0));
      atTemperature(rows, offset, count);
      return;
    }
    for (int start = offset; start < offset + count; start += column.length) {
      int length = Math.min(column.length, offset + count - start);
      locateColumns(rows, start, length);
      invertEntropy(rows, start, length);
      interpolate(rows, start, length);
      finishTemperature(rows.temperature(), start, length);
      finishEnergy(rows.specificEnergy(), start, length);
      finishPressure(rows, start, length);
    }
  }

  private void invertEntropy(EosRows rows, int start, int length) {
    double[] temperature = rows.temperature();
    double[] entropy = rows.entropy();
    for (int s = 0; s < length; s++) {
      double place =
          entropiesAt(s).placeOf(entropy[start + s], temperatures.cellNear(temperature[start + s]));
      temperatureCell[s] = Math.min((int) place, temperatures.size() - 2);
      temperatureWeight[s] = place - temperatureCell[s];
    }
  }

  private EntropyColumns entropiesAt(int s) {
    if (entropies == null) {
      entropies = new EntropyColumns(table.grid(), table.of(Quantity.ENTROPY));
    }
    entropies.moveTo(densityCell[s], densityWeight[s], fractionCell[s], fractionWeight[s]);
    return entropies;
  }

  private void locateColumns(EosRows rows, int start, int length) {
    double[] density = rows.density();
    double[] fraction = rows.electronFraction();
    for (int s = 0; s < length; s++) {
      densityWeight[s] = densities.place(density[start + s]);
    }
    for (int s = 0; s < length; s++) {
      double x = densityWeight[s];
      double z = electronFractions.place(fraction[start + s]);
      int i = (int) x;
      int k = (int) z;
      densityCell[s] = i;
      fractionCell[s] = k;
      column[s] = i * densityStride + k * fractionStride;
      densityWeight[s] = x - Math.floor(x);
      fractionWeight[s] = z - Math.floor(z);
    }
  }

  private void locateTemperatures(double[] temperature, int start, int length) {
    for (int s = 0; s < length; s++) {
      temperatureWeight[s] = temperatures.place(temperature[start + s]);
    }
    for (int s = 0; s < length; s++) {
      temperatureCell[s] = (int) temperatureWeight[s];
      temperatureWeight[s] -= Math.floor(temperatureWeight[s]);
    }
  }

  private void guessTemperatures(EosRows rows, int start, int length) {
    double[] temperature = rows.temperature();
    double[] energy = rows.specificEnergy();
    for (int s = 0; s < length; s++) {
      temperatureCell[s] = temperatures.cellNear(temperature[start + s]);
    }
    prefetch(length);
    for (int s = 0; s < length; s++) {
      double shifted = energy[start + s] + shift;
      logEnergy[s] = shifted > 1e-300 ? Elementary.log(shifted) : -1000;
    }
  }

  /** Touches the nodes of every cell in a loop so short that many cache misses overlap. */
  private void prefetch(int length) {
    long sum = 0;
    int last = -1;
    for (int s = 0; s < length; s++) {
      int at = column[s] + NODE * temperatureCell[s];
      if (Math.abs(at - last) > 2 * fractionStride) {
        sum += touch(at) + touch(at + densityStride);
        sum += touch(at + fractionStride) + touch(at + fractionStride + densityStride);
      }
      last = at;
    }
    touched += sum;
  }

  private long touch(int at) {
    return Double.doubleToRawLongBits(nodes[at])
        + Double.doubleToRawLongBits(nodes[at + 2 * NODE - 1]);
  }

  /** Interpolates in ρ and Ye, at the temperature node and for the quantity at an offset. */
  private double across(int at, int offset, double x, double z) {
    int denser = at + densityStride;
    int richer = at + fractionStride;
    int both = richer + densityStride;
    return ((1 - x) * (1 - z) * nodes[at + offset] + x * (1 - z) * nodes[denser + offset])
        + ((1 - x) * z * nodes[richer + offset] + x * z * nodes[both + offset]);
  }

  private static double blend(double low, double high, double weight) {
    return low + weight * (high - low);
  }

  private double within(int at, int quantity, double x, double y, double z) {
    return blend(across(at, quantity, x, z), across(at, NODE + quantity, x, z), y);
  }

  private void interpolate(EosRows rows, int start, int length) {
    double[] pressure = rows.pressure();
    double[] sound = rows.soundSpeedSquared();
    for (int s = 0; s < length; s++) {
      int at = column[s] + NODE * temperatureCell[s];
      double x = densityWeight[s];
      double y = temperatureWeight[s];
      double z = fractionWeight[s];
      double logPressure = within(at, LOG_PRESSURE, x, y, z);
      double logShifted = within(at, LOG_ENERGY, x, y, z);
      sound[start + s] = within(at, SOUND, x, y, z);
      pressure[start + s] = logPressure;
      logEnergy[s] = logShifted;
    }
  }

  /** Finds the temperature cell and weight of ε, clamps ε, and interpolates ln P and cs² there. */
  private void invert(EosRows rows, int start, int length) {
    double[] energy = rows.specificEnergy();
    double[] pressure = rows.pressure();
    double[] sound = rows.soundSpeedSquared();
    for (int s = 0; s < length; s++) {
      int at = column[s] + NODE * temperatureCell[s];
      double x = densityWeight[s];
      double z = fractionWeight[s];
      double low = across(at, LOG_ENERGY, x, z);
      double high = across(at, NODE + LOG_ENERGY, x, z);
      double target = logEnergy[s];
      double y = (target - low) / (high - low);
      if (!(target > low && target < high)) {
        y = leaveCell(s, y, energy, start + s);
        at = column[s] + NODE * temperatureCell[s];
      }
      double logPressure = within(at, LOG_PRESSURE, x, y, z);
      sound[start + s] = within(at, SOUND, x, y, z);
      pressure[start + s] = logPressure;
      temperatureWeight[s] = y;
    }
  }

  /**
   * Moves a state whose ε is not inside the guessed cell, and returns its weight in the new one.
   */
  private double leaveCell(int s, double extrapolatedWeight, double[] energy, int index) {
    double x = densityWeight[s];
    double z = fractionWeight[s];
    double target = logEnergy[s];
    int j = temperatureCell[s];
    if (j > 0 || !(extrapolatedWeight <= 0)) {
      j = search(column[s], x, z, target, j + extrapolatedWeight);
      temperatureCell[s] = j;
    }
    double low = across(column[s] + NODE * j, LOG_ENERGY, x, z);
    if (target <= low && j == 0) {
      energy[index] = energyOf(low);
      return 0;
    }
    double high = across(column[s] + NODE * j, NODE + LOG_ENERGY, x, z);
    if (target >= high) {
      energy[index] = energyOf(high);
      return 1;
    }
    return (target - low) / (high - low);
  }

  /** Returns the last cell whose colder node is not above the target, or else the first cell. */
  private int search(int first, double x, double z, double target, double guess) {
    // Gallop away from the guess until the step overshoots the bracket, then bisect.
    int low = 0;
    int high = temperatures.size() - 1;
    int probe = Math.max(1, Math.min((int) guess, high - 1));
    for (int step = 1; high - low > 1; step *= 2) {
      if (probe <= low || probe >= high) {
        probe = (low + high) >>> 1;
        step = 0;
      }
      if (across(first + NODE * probe, LOG_ENERGY, x, z) <= target) {
        low = probe;
        probe += step;
      } else {
        high = probe;
        probe -= step;
      }
    }
    return low;
  }

  private double energyOf(double logarithm) {
    double energy = Elementary.exp(logarithm) - shift;
    return energy > 0 ? energy : 0;
  }

  private void finishEnergy(double[] energy, int start, int length) {
    for (int s = 0; s < length; s++) {
      energy[start + s] = energyOf(logEnergy[s]);
    }
  }

  private void finishTemperature(double[] temperature, int start, int length) {
    for (int s = 0; s < length; s++) {
      temperature[start + s] = temperatures.valueAt(temperatureCell[s], temperatureWeight[s]);
    }
  }

  /** Between nodes at P = ρ(1 + ε) the interpolant can exceed that bound, so it is applied here. */
  private void finishPressure(EosRows rows, int start, int length) {
    double[] density = rows.density();
    double[] energy = rows.specificEnergy();
    double[] pressure = rows.pressure();
    for (int i = start; i < start + length; i++) {
      double value = Elementary.exp(pressure[i]);
      double limit = densities.clamp(density[i]) * (1 + energy[i]);
      pressure[i] = value < limit ? value : limit;
    }
  }
}
