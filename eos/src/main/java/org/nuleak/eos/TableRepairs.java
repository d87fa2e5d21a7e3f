package org.nuleak.eos;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import org.nuleak.core.InputException;
import org.nuleak.core.Units;
import org.nuleak.eos.TableReport.Defect;
import org.nuleak.eos.TableReport.Node;
import org.nuleak.eos.TableReport.Repair;
import org.nuleak.eos.internal.table.GridAxis;
import org.nuleak.eos.internal.table.Outliers;
import org.nuleak.eos.internal.table.RisingColumn;
import org.nuleak.eos.internal.table.TableGrid;

/** Mends the arrays of a table in place, and keeps the record. */
final class TableRepairs {
  private static final double MAX_SOUND_SPEED_SQUARED = 0.999999;
  private static final int EXAMPLES = 16;

  /** The relative excess over a bound that is put down to rounding, and mended without a record. */
  private static final double ROUNDING = 1e-12;

  /** A change of ε, about 1 keV a baryon, that the few digits of a file can call for. */
  private static final double SLIGHT_ENERGY = 1e-6;

  /** A mass fraction that leaves [0, 1] by less is the noise of a solver. */
  private static final double SLIGHT_FRACTION = 1e-3;

  /** Above about twice the saturation density, sound models can be acausal. */
  private static final double DENSE = Units.densityFromCgs(5e14);

  private static final Set<Quantity> FRACTIONS =
      EnumSet.range(Quantity.NEUTRON_FRACTION, Quantity.HEAVY_FRACTION);
  private static final Set<Quantity> NUCLEUS =
      EnumSet.of(Quantity.HEAVY_MASS_NUMBER, Quantity.HEAVY_CHARGE_NUMBER);

  /** More than a phase boundary changes them by, in k_B and MeV. */
  private static final Map<Quantity, Double> OUTLIER_MARGINS =
      Map.of(
          Quantity.ENTROPY, 3.0,
          Quantity.ELECTRON_POTENTIAL, 50.0,
          Quantity.NEUTRON_POTENTIAL, 50.0,
          Quantity.PROTON_POTENTIAL, 50.0);

  private final String name;
  private final TableGrid grid;
  private final Map<Quantity, String> datasets;
  private final List<Repair> done = new ArrayList<>();
  private final DamageLimit limit;

  /** The nodes at which an outlier was replaced. */
  private final BitSet replaced = new BitSet();

  TableRepairs(String name, TableGrid grid, Map<Quantity, String> datasets) {
    limit = new DamageLimit(grid.nodeCount());
    this.name = name;
    this.grid = grid;
    this.datasets = datasets;
  }

  List<Repair> done() {
    return done;
  }

  /** Says why the repairs so far are too many for the result to be trusted, if they are. */
  Optional<String> excess() {
    return limit.excess();
  }

  /** Says why the repaired energies cannot be those of matter, if they cannot. */
  Optional<String> impossibleEnergy(double[] energy, double baryonMassMev) {
    int least = 0;
    for (int node = 1; node < energy.length; node++) {
      least = energy[node] < energy[least] ? node : least;
    }
    if (energy[least] >= Outliers.IMPOSSIBLE_ENERGY) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "the least energy per baryon is %.1f MeV, which no matter has, and many nodes lie that"
                + " low: %s gives eps = %s. The likely cause: a wrong energy shift, unit or zero"
                + " of the energy",
            baryonMassMev * (1 + energy[least]),
            dataset(Quantity.SPECIFIC_ENERGY),
            describe(least, energy[least])));
  }

  void fillNonFinite(Quantity quantity, double[] values) {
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
      // Many files leave A and Z undefined where there are no nuclei.
      record(Defect.NON_FINITE, quantity, values, bad, node -> !NUCLEUS.contains(quantity));
    }
    fill(quantity, values, bad);
  }

  /** Replaces outliers, and then makes ε rise with T. */
  void mendEnergy(double[] energy) {
    BitSet outliers = Outliers.ofEnergy(grid, energy);
    if (outliers.isEmpty() && columnsThatDoNotRise(energy).isEmpty()) {
      return;
    }
    double[] original = energy.clone();
    // Between two other temperatures, an outlier shows as an energy that does not rise.
    BitSet atEnds = select(outliers, node -> nextTowardsMiddle(node) != node);
    record(Defect.OUTLIER, Quantity.SPECIFIC_ENERGY, original, atEnds);
    replace(Quantity.SPECIFIC_ENERGY, energy, outliers);

    int stride = grid.densities().size();
    double[] column = new double[grid.temperatures().size()];
    for (int start : columnsThatDoNotRise(energy).stream().toArray()) {
      Arrays.setAll(column, j -> energy[start + j * stride]);
      RisingColumn.mend(column, grid.temperatures());
      for (int j = 0; j < column.length; j++) {
        energy[start + j * stride] = column[j];
      }
    }
    BitSet changed = new BitSet();
    for (int node = 0; node < energy.length; node++) {
      if (energy[node] != original[node] && !atEnds.get(node)) {
        changed.set(node);
      }
    }
    record(
        Defect.NON_MONOTONE_ENERGY,
        Quantity.SPECIFIC_ENERGY,
        original,
        changed,
        node -> Math.abs(energy[node] - original[node]) > SLIGHT_ENERGY || isFlat(original, node));
  }

  /** Whether the column of a node has one value at every T, as where zeros were never replaced. */
  private boolean isFlat(double[] energy, int node) {
    int i = grid.densityIndex(node);
    int k = grid.electronFractionIndex(node);
    return energy[grid.index(i, 0, k)] == energy[grid.index(i, grid.temperatures().size() - 1, k)];
  }

  /** The coldest node of each column along T in which ε does not rise. */
  private BitSet columnsThatDoNotRise(double[] energy) {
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
    return columns;
  }

  /** Replaces outliers, and keeps P within the energy density. */
  void mendPressure(double[] pressure, double[] energy) {
    double[] densities = grid.densities().nodes();
    BitSet excessive = new BitSet();
    for (int row = 0; row < pressure.length; row += densities.length) {
      for (int i = 0; i < densities.length; i++) {
        if (pressure[row + i] > (1 + ROUNDING) * densities[i] * (1 + energy[row + i])) {
          excessive.set(row + i);
        }
      }
    }
    BitSet outliers = Outliers.ofPressure(grid, pressure);
    record(Defect.OUTLIER, Quantity.PRESSURE, pressure, select(outliers, n -> !excessive.get(n)));
    record(Defect.EXCESS_PRESSURE, Quantity.PRESSURE, pressure, excessive, n -> density(n) < DENSE);
    replace(Quantity.PRESSURE, pressure, outliers);
    excessive.or(outliers);
    excessive.stream()
        .forEach(n -> pressure[n] = Math.min(pressure[n], density(n) * (1 + energy[n])));
  }

  /** Replaces outliers of the entropy or of a chemical potential. */
  void mendIfEntropyOrPotential(Quantity quantity, double[] values) {
    Double margin = OUTLIER_MARGINS.get(quantity);
    if (margin != null) {
      BitSet outliers = Outliers.beyondNeighbours(grid, values, margin);
      record(Defect.OUTLIER, quantity, values, outliers);
      replace(quantity, values, outliers);
    }
  }

  /**
   * Fills outliers in along T. At an end of that axis, where this only copies the next value, the
   * step in T that the neighbours in density have is added.
   */
  private void replace(Quantity quantity, double[] values, BitSet outliers) {
    replaced.or(outliers);
    fill(quantity, values, (BitSet) outliers.clone());
    for (int node : outliers.stream().toArray()) {
      int inner = nextTowardsMiddle(node);
      int i = grid.densityIndex(node);
      int before = i > 0 ? -1 : 1;
      int after = i < grid.densities().size() - 1 ? 1 : -1;
      if (inner != node && !outliers.get(node + before) && !outliers.get(node + after)) {
        double one = values[node + before] - values[inner + before];
        double other = values[node + after] - values[inner + after];
        double step = Math.signum(one) * between(Math.abs(one), Math.abs(other), 0.5);
        double value = values[inner] + step;
        values[node] = quantity == Quantity.PRESSURE && value <= 0 ? values[inner] : value;
      }
    }
  }

  /** For a node at the least or greatest T, its neighbour along T; otherwise the node itself. */
  private int nextTowardsMiddle(int node) {
    int j = grid.temperatureIndex(node);
    int stride = grid.densities().size();
    return j == 0 ? node + stride : j == grid.temperatures().size() - 1 ? node - stride : node;
  }

  /**
   * Keeps cs² within [0, 1). A stored cs² may have been computed from an outlier, and follows it.
   */
  void boundSoundSpeed(double[] values) {
    fill(Quantity.SOUND_SPEED_SQUARED, values, replaced);
    BitSet acausal = find(values, value -> value >= 1);
    record(
        Defect.ACAUSAL,
        Quantity.SOUND_SPEED_SQUARED,
        values,
        acausal,
        node -> density(node) < DENSE);
    acausal.stream().forEach(node -> values[node] = MAX_SOUND_SPEED_SQUARED);
    BitSet negative = find(values, value -> value < 0);
    record(Defect.IMAGINARY_SOUND_SPEED, Quantity.SOUND_SPEED_SQUARED, values, negative);
    fill(Quantity.SOUND_SPEED_SQUARED, values, negative);
  }

  void clipIfFraction(Quantity quantity, double[] values) {
    if (FRACTIONS.contains(quantity)) {
      BitSet outside = find(values, value -> value < 0 || value > 1);
      BitSet clearly = select(outside, node -> Math.abs(values[node] - 0.5) > 0.5 + ROUNDING);
      record(
          Defect.FRACTION_OUT_OF_RANGE,
          quantity,
          values,
          clearly,
          node -> Math.abs(values[node] - 0.5) > 0.5 + SLIGHT_FRACTION);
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
    record(defect, quantity, values, nodes, node -> true);
  }

  /** Records a repair, of whose nodes some may be ordinary in a sound table, and no damage. */
  private void record(
      Defect defect, Quantity quantity, double[] values, BitSet nodes, IntPredicate isDamage) {
    if (!nodes.isEmpty()) {
      List<Node> examples =
          nodes.stream().limit(EXAMPLES).mapToObj(node -> describe(node, values[node])).toList();
      Repair repair =
          new Repair(defect, quantity, dataset(quantity), nodes.cardinality(), examples);
      done.add(repair);
      limit.add(repair, select(nodes, isDamage));
    }
  }

  private static BitSet select(BitSet nodes, IntPredicate condition) {
    BitSet selected = new BitSet();
    nodes.stream().filter(condition).forEach(selected::set);
    return selected;
  }

  private double density(int node) {
    return grid.densities().node(grid.densityIndex(node));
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
