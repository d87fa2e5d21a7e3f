package org.nuleak.eos.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoublePredicate;
import org.nuleak.core.InputException;
import org.nuleak.eos.Quantity;
import org.nuleak.eos.Range;
import org.nuleak.eos.TableReport.Defect;
import org.nuleak.eos.TableReport.Node;
import org.nuleak.eos.TableReport.Repair;

/** Mends the arrays of a table in place, and keeps the record. */
public final class TableRepairs {
  private static final double MAX_SOUND_SPEED_SQUARED = 0.999999;
  private static final int EXAMPLES = 16;

  /** The relative excess over a bound that is put down to rounding, and mended without a record. */
  private static final double ROUNDING = 1e-12;

  private static final Set<Quantity> FRACTIONS =
      EnumSet.range(Quantity.NEUTRON_FRACTION, Quantity.HEAVY_FRACTION);
  private static final Set<Quantity> NUCLEUS =
      EnumSet.of(Quantity.HEAVY_MASS_NUMBER, Quantity.HEAVY_CHARGE_NUMBER);

  private final String name;
  private final TableGrid grid;
  private final Map<Quantity, String> datasets;
  private final List<Repair> done = new ArrayList<>();

  public TableRepairs(String name, TableGrid grid, Map<Quantity, String> datasets) {
    this.name = name;
    this.grid = grid;
    this.datasets = datasets;
  }

  public List<Repair> done() {
    return done;
  }

  public void fillNonFinite(Quantity quantity, double[] values) {
    BitSet bad = new BitSet();
    for (int node = 0; node < values.length; node++) {
      if (!Double.isFinite(values[node])) {
        bad.set(node);
      }
    }
    if (quantity == Quantity.PRESSURE) {
      // Both kinds are filled together, so that neither is filled from the other.
      BitSet nonPositive = find(values, value -> value <= 0 && Double.isFinite(value));
      record(Defect.NON_FINITE, quantity, values, bad);
      record(Defect.NON_POSITIVE_PRESSURE, quantity, values, nonPositive);
      bad.or(nonPositive);
    } else {
      record(Defect.NON_FINITE, quantity, values, bad);
    }
    fill(quantity, values, bad);
  }

  public void makeEnergyRise(double[] energy) {
    int stride = grid.densities().size();
    int length = grid.temperatures().size();
    BitSet columns = new BitSet();
    for (int plane = 0; plane < energy.length; plane += stride * length) {
      for (int row = plane + stride; row < plane + stride * length; row += stride) {
        for (int i = 0; i < stride; i++) {
          if (!RisingColumn.rises(energy[row + i - stride], energy[row + i])) {
            columns.set(plane + i);
          }
        }
      }
    }
    if (columns.isEmpty()) {
      return;
    }
    double[] original = energy.clone();
    BitSet changed = new BitSet();
    double[] column = new double[length];
    for (int start : columns.stream().toArray()) {
      for (int j = 0; j < length; j++) {
        column[j] = energy[start + j * stride];
      }
      RisingColumn.mend(column, grid.temperatures());
      for (int j = 0; j < length; j++) {
        int node = start + j * stride;
        changed.set(node, column[j] != energy[node]);
        energy[node] = column[j];
      }
    }
    record(Defect.NON_MONOTONE_ENERGY, Quantity.SPECIFIC_ENERGY, original, changed);
  }

  public void boundPressure(double[] pressure, double[] energy) {
    double[] densities = grid.densities().nodes();
    BitSet bad = new BitSet();
    for (int row = 0; row < pressure.length; row += densities.length) {
      for (int i = 0; i < densities.length; i++) {
        if (pressure[row + i] > (1 + ROUNDING) * densities[i] * (1 + energy[row + i])) {
          bad.set(row + i);
        }
      }
    }
    record(Defect.EXCESS_PRESSURE, Quantity.PRESSURE, pressure, bad);
    bad.stream()
        .forEach(node -> pressure[node] = densities[grid.densityIndex(node)] * (1 + energy[node]));
  }

  public void boundSoundSpeed(double[] values) {
    BitSet acausal = find(values, value -> value >= 1);
    record(Defect.ACAUSAL, Quantity.SOUND_SPEED_SQUARED, values, acausal);
    acausal.stream().forEach(node -> values[node] = MAX_SOUND_SPEED_SQUARED);
    BitSet negative = find(values, value -> value < 0);
    record(Defect.IMAGINARY_SOUND_SPEED, Quantity.SOUND_SPEED_SQUARED, values, negative);
    fill(Quantity.SOUND_SPEED_SQUARED, values, negative);
  }

  public void clipIfFraction(Quantity quantity, double[] values) {
    if (FRACTIONS.contains(quantity)) {
      BitSet outside = find(values, value -> value < 0 || value > 1);
      BitSet clearly = new BitSet();
      outside.stream()
          .filter(n -> Math.abs(values[n] - 0.5) > 0.5 + ROUNDING)
          .forEach(clearly::set);
      record(Defect.FRACTION_OUT_OF_RANGE, quantity, values, clearly);
      outside.stream().forEach(node -> values[node] = Range.UNIT.clamp(values[node]));
    }
  }

  private static BitSet find(double[] values, DoublePredicate isBad) {
    BitSet bad = new BitSet();
    for (int node = 0; node < values.length; node++) {
      if (isBad.test(values[node])) {
        bad.set(node);
      }
    }
    return bad;
  }

  private void record(Defect defect, Quantity quantity, double[] values, BitSet nodes) {
    if (!nodes.isEmpty()) {
      List<Node> examples =
          nodes.stream().limit(EXAMPLES).mapToObj(node -> describe(node, values[node])).toList();
      done.add(new Repair(defect, quantity, dataset(quantity), nodes.cardinality(), examples));
    }
  }

  private Node describe(int node, double value) {
    return new Node(
        grid.densityIndex(node),
        grid.temperatureIndex(node),
        grid.electronFractionIndex(node),
        value);
  }

  private String dataset(Quantity quantity) {
    return datasets.getOrDefault(quantity, quantity.symbol());
  }

  /** Fills holes along T; where a whole column is missing, along ρ, and then along Ye. */
  private void fill(Quantity quantity, double[] values, BitSet holes) {
    if (holes.cardinality() == values.length) {
      if (!NUCLEUS.contains(quantity)) {
        throw new InputException(
            name + ": " + dataset(quantity) + " has no usable value; the first is " + values[0]);
      }
      holes.stream().forEach(node -> values[node] = 0);
      return;
    }
    int row = grid.densities().size();
    fillAlong(grid.temperatures(), row, values, holes);
    fillAlong(grid.densities(), 1, values, holes);
    fillAlong(grid.electronFractions(), row * grid.temperatures().size(), values, holes);
  }

  private static void fillAlong(GridAxis axis, int stride, double[] values, BitSet holes) {
    for (int node = holes.nextSetBit(0); node >= 0; node = holes.nextSetBit(node + 1)) {
      int first = node / stride % axis.size();
      int start = node - first * stride;
      // Holes are met in order, so a run is either filled from its first node or has no ends.
      if (first > 0 && holes.get(node - stride)) {
        continue;
      }
      int end = first;
      while (end < axis.size() && holes.get(start + end * stride)) {
        end++;
      }
      if (first == 0 && end == axis.size()) {
        continue;
      }
      int low = first > 0 ? first - 1 : end;
      int high = end < axis.size() ? end : low;
      for (int i = first; i < end; i++) {
        double weight =
            low == high
                ? 0
                : (axis.coordinate(i) - axis.coordinate(low))
                    / (axis.coordinate(high) - axis.coordinate(low));
        values[start + i * stride] =
            between(values[start + low * stride], values[start + high * stride], weight);
        holes.clear(start + i * stride);
      }
    }
  }

  /** Interpolates as a power law where the signs allow it. */
  private static double between(double low, double high, double weight) {
    return low > 0 && high > 0
        ? low * StrictMath.pow(high / low, weight)
        : low + weight * (high - low);
  }
}
