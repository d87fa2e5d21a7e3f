package org.nuleak.eos;

import java.util.Map;
import org.nuleak.core.InputException;
import org.nuleak.eos.internal.processing.FreeEnergySurface;
import org.nuleak.eos.internal.table.EnergyConvention;
import org.nuleak.eos.internal.table.TableGrid;

/** The repaired arrays of a table, with their grid. They are shared, and must not be changed. */
record TableNodes(
    String name, TableGrid grid, EnergyConvention convention, Map<Quantity, double[]> arrays) {
  boolean has(Quantity quantity) {
    return arrays.containsKey(quantity);
  }

  FreeEnergySurface freeEnergy() {
    return new FreeEnergySurface(
        grid,
        convention.baryonMassMev(),
        of(Quantity.PRESSURE),
        of(Quantity.SPECIFIC_ENERGY),
        of(Quantity.ENTROPY));
  }

  double[] of(Quantity quantity) {
    double[] array = arrays.get(quantity);
    if (array == null) {
      throw new InputException(name + " has no " + quantity.symbol());
    }
    return array;
  }
}
