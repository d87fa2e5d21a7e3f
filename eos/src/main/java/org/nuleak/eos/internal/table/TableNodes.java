package org.nuleak.eos.internal.table;

import java.util.Map;
import org.nuleak.core.InputException;
import org.nuleak.eos.Quantity;

/** The repaired arrays of a table, with their grid. They are shared, and must not be changed. */
public record TableNodes(
    String name, TableGrid grid, EnergyConvention convention, Map<Quantity, double[]> arrays) {
  public boolean has(Quantity quantity) {
    return arrays.containsKey(quantity);
  }

  public double[] of(Quantity quantity) {
    double[] array = arrays.get(quantity);
    if (array == null) {
      throw new InputException(name + " has no " + quantity.symbol());
    }
    return array;
  }
}
