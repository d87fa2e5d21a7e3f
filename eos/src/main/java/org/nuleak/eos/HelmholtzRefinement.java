package org.nuleak.eos;

import java.util.EnumMap;
import java.util.Map;
import org.nuleak.core.InputException;
import org.nuleak.eos.internal.processing.FreeEnergySurface;

/** Samples the Helmholtz interpolant of a table on a finer grid. */
final class HelmholtzRefinement {
  /**
   * The factor by which P or ε may differ from linear interpolation before it counts as a swing.
   */
  private static final double WIDEST_SWING = 2;

  private static final long MOST_NODES = 100_000_000;

  private HelmholtzRefinement() {}

  static EosTable of(EosTable table, int densityParts, int temperatureParts) {
    double[] densities = subdivide(table.densities(), densityParts);
    double[] temperatures = subdivide(table.temperatures(), temperatureParts);
    long count = (long) densities.length * temperatures.length * table.electronFractions().size();
    if (count > MOST_NODES) {
      throw new InputException(
          table.name() + ": refining gives " + count + " nodes, but the limit is " + MOST_NODES);
    }
    FreeEnergySurface surface = table.nodes().freeEnergy();
    TableCursor linear = new TabulatedEos(table).cursor();
    Map<Quantity, double[]> values = new EnumMap<>(Quantity.class);
    table.quantities().forEach(quantity -> values.put(quantity, new double[(int) count]));
    int node = 0;
    int rejected = 0;
    for (double fraction : table.electronFractions().nodes()) {
      for (double temperature : temperatures) {
        for (double density : densities) {
          linear.moveTo(density, temperature, fraction);
          FreeEnergySurface.Point point = surface.at(density, temperature, fraction);
          boolean sound =
              point.isPhysical(density) && staysNear(point, linear, table.energyShift());
          for (Map.Entry<Quantity, double[]> entry : values.entrySet()) {
            Quantity quantity = entry.getKey();
            entry.getValue()[node] =
                sound ? value(quantity, point, linear) : linear.value(quantity);
          }
          rejected += sound ? 0 : 1;
          node++;
        }
      }
    }
    EosTableBuilder builder =
        TablePlanes.derivedFrom(table).densities(densities).temperatures(temperatures);
    values.forEach(builder::set);
    return builder
        .note(
            ("refined by Helmholtz interpolation; at "
                    + rejected
                    + " of "
                    + count
                    + " nodes it was")
                + " unphysical or swung too far, and linear interpolation was used")
        .build();
  }

  private static double value(
      Quantity quantity, FreeEnergySurface.Point point, TableCursor linear) {
    return switch (quantity) {
      case PRESSURE -> point.pressure();
      case SPECIFIC_ENERGY -> point.energy();
      case ENTROPY -> point.entropy();
      case SOUND_SPEED_SQUARED -> point.soundSpeedSquared();
      default -> linear.value(quantity);
    };
  }

  private static boolean staysNear(
      FreeEnergySurface.Point point, TableCursor linear, double shift) {
    Range allowed = new Range(1 / WIDEST_SWING, WIDEST_SWING);
    return point.entropy() >= 0
        && allowed.contains(point.pressure() / linear.value(Quantity.PRESSURE))
        && allowed.contains(
            (point.energy() + shift) / (linear.value(Quantity.SPECIFIC_ENERGY) + shift));
  }

  private static double[] subdivide(TableAxis axis, int parts) {
    double[] nodes = new double[(axis.size() - 1) * parts + 1];
    for (int i = 0; i < nodes.length; i++) {
      int cell = i / parts;
      nodes[i] = axis.node(cell);
      if (i % parts > 0) {
        nodes[i] *=
            StrictMath.pow(axis.node(cell + 1) / axis.node(cell), (double) (i % parts) / parts);
      }
    }
    return nodes;
  }
}
