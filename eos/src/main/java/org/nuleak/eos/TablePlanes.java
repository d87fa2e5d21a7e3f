package org.nuleak.eos;

import java.util.ArrayList;
import java.util.List;

/**
 * A table as a stack of planes along T or Ye, perhaps with a slice below its first one. New planes
 * are polynomials through old ones. The weights are the same for every quantity, so linear
 * relations between them, such as fractions that add up to one, carry over.
 */
final class TablePlanes {
  private final EosTable table;
  private final int stride;
  private final double[] axis;

  private TablePlanes(EosTable table, int stride, double[] axis) {
    this.table = table;
    this.stride = stride;
    this.axis = axis;
  }

  static TablePlanes alongTemperature(EosTable table) {
    return new TablePlanes(table, table.densities().size(), table.temperatures().nodes());
  }

  static TablePlanes alongElectronFraction(EosTable table) {
    int plane = table.densities().size() * table.temperatures().size();
    return new TablePlanes(table, plane, table.electronFractions().nodes());
  }

  /**
   * Starts a table whose values will be computed from this one. As this one was accepted, no number
   * of repairs gets the new one refused.
   */
  static EosTableBuilder derivedFrom(EosTable table) {
    return emptyLike(table).forceRepair();
  }

  /** Starts a table with the name, axes and history of this one, and no values. */
  static EosTableBuilder emptyLike(EosTable table) {
    return EosTable.builder(table.name())
        .densities(table.densities().nodes())
        .temperatures(table.temperatures().nodes())
        .electronFractions(table.electronFractions().nodes())
        .baryonMassMev(table.baryonMassMev())
        .sourceBaryonMassMev(table.sourceBaryonMassMev())
        .energyShift(table.energyShift())
        .report(table.report());
  }

  /** The planes of a quantity, in a list that may be changed. */
  List<double[]> of(Quantity quantity) {
    double[] values = table.values(quantity);
    List<double[]> planes = new ArrayList<>();
    for (int index = 0; index < axis.length; index++) {
      double[] plane = new double[values.length / axis.length];
      for (int start = 0; start < plane.length; start += stride) {
        System.arraycopy(values, start * axis.length + index * stride, plane, start, stride);
      }
      planes.add(plane);
    }
    return planes;
  }

  /**
   * Evaluates, at each new coordinate, the polynomial through the nearest planes, and joins the
   * results into node values.
   */
  double[] resample(double[] known, List<double[]> planes, double[] wanted, int degree) {
    int size = planes.get(0).length;
    double[] values = new double[size * wanted.length];
    int count = Math.min(degree + 1, known.length);
    int cell = 0;
    for (int index = 0; index < wanted.length; index++) {
      while (cell < known.length - 2 && known[cell + 1] <= wanted[index]) {
        cell++;
      }
      int first = Math.max(0, Math.min(cell - (count - 1) / 2, known.length - count));
      for (int j = first; j < first + count; j++) {
        double weight = 1;
        for (int k = first; k < first + count; k++) {
          weight *= k == j ? 1 : (wanted[index] - known[k]) / (known[j] - known[k]);
        }
        if (weight != 0) {
          addPlane(weight, planes.get(j), values, index * stride, wanted.length);
        }
      }
    }
    return values;
  }

  private void addPlane(double weight, double[] plane, double[] values, int offset, int planes) {
    for (int start = 0; start < plane.length; start += stride) {
      for (int i = 0; i < stride; i++) {
        values[start * planes + offset + i] += weight * plane[start + i];
      }
    }
  }
}
