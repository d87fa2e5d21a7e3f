package org.nuleak.eos;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.nuleak.core.InputException;

/**
 * Values on one plane beyond the edge of a table, such as T = 0 or Ye = 0, for {@link
 * TableProcessing}. They lie at the baryon number densities of the table's nodes, with the density
 * running fastest, in the units of each {@link Quantity}. Immutable and thread-safe.
 */
public final class TableSlice {
  private final double baryonMassMev;
  private final Map<Quantity, double[]> values;

  private TableSlice(double baryonMassMev, Map<Quantity, double[]> values) {
    this.baryonMassMev = baryonMassMev;
    this.values = values;
  }

  /** Starts an empty slice whose ε is counted from this baryon mass in MeV. */
  public static TableSlice forBaryonMassMev(double baryonMassMev) {
    Validity.above("a slice", "the baryon mass in MeV", baryonMassMev, 0);
    return new TableSlice(baryonMassMev, new EnumMap<>(Quantity.class));
  }

  /** Returns this slice with a copy of one more quantity. A slice needs at least P and ε. */
  public TableSlice with(Quantity quantity, double[] nodeValues) {
    Map<Quantity, double[]> more = new EnumMap<>(Quantity.class);
    more.putAll(values);
    more.put(quantity, nodeValues.clone());
    return new TableSlice(baryonMassMev, more);
  }

  /** The values of a quantity, if there are any, as a plane of a table across the given axis. */
  Optional<double[]> plane(Quantity quantity, EosTable table, TableAxis across) {
    Optional<double[]> plane = converted(quantity, table.baryonMassMev());
    int size = table.nodeCount() / across.size();
    boolean required = quantity == Quantity.PRESSURE || quantity == Quantity.SPECIFIC_ENERGY;
    int length = plane.map(array -> array.length).orElse(required ? 0 : size);
    if (length != size) {
      throw new InputException(
          (table.name() + ": the slice has " + length + " values of " + quantity.symbol())
              + (", but needs " + size));
    }
    return plane;
  }

  /** A copy of a quantity, with ε converted to the given baryon mass. */
  private Optional<double[]> converted(Quantity quantity, double wantedMassMev) {
    Optional<double[]> copy = Optional.ofNullable(values.get(quantity)).map(double[]::clone);
    if (quantity == Quantity.SPECIFIC_ENERGY && copy.isPresent()) {
      double[] energy = copy.get();
      for (int i = 0; i < energy.length; i++) {
        energy[i] = (energy[i] * baryonMassMev + (baryonMassMev - wantedMassMev)) / wantedMassMev;
      }
    }
    return copy;
  }
}
