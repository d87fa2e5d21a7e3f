package org.nuleak.mesh.internal.stepping;

import static org.nuleak.core.internal.rows.Lanes.load;

import java.util.Arrays;
import org.nuleak.core.internal.rows.Lanes;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.internal.grid.GridBlock;
import org.nuleak.mesh.internal.symmetry.CellWeights;

/** The finite-volume divergence on one block: the net outflow of each cell over its volume. */
final class FluxDivergence {
  private final GridBlock block;
  private final boolean equalCells;

  /** For each conserved field, the weights of the faces and cells along x. */
  private final double[][] areasByField;

  private final double[][] inverseVolumesByField;

  FluxDivergence(GridBlock block) {
    this.block = block;
    equalCells = block.geometry().symmetry().hasEqualCells();
    int faces = equalCells ? 0 : block.interior().size(0) + 1;
    int first = block.placeInLevel().lower(0);
    areasByField = new double[block.fields().conserved().count()][faces];
    inverseVolumesByField = new double[areasByField.length][faces];
    for (int field = 0; field < areasByField.length; field++) {
      CellWeights weights = block.weights(field);
      Arrays.setAll(areasByField[field], i -> weights.faceArea(0, first + i, block.spacing()));
      Arrays.setAll(
          inverseVolumesByField[field], i -> 1 / weights.cellVolume(first + i, block.spacing()));
    }
  }

  void subtract(int field, int axis, double[] flux, Box cells, double[] rate) {
    double inverseSpacing = 1 / block.spacing();
    for (int k = cells.lower(2); k < cells.upper(2); k++) {
      for (int j = cells.lower(1); j < cells.upper(1); j++) {
        int row = block.index(0, j, k);
        if (axis == 0 && !equalCells) {
          unequalFaces(field, flux, row, cells.lower(0), cells.upper(0), rate);
        } else {
          equalFaces(
              flux,
              row + cells.lower(0),
              row + cells.upper(0),
              block.stride(axis),
              inverseSpacing,
              rate);
        }
      }
    }
  }

  private static void equalFaces(
      double[] flux, int from, int to, int stride, double scale, double[] rate) {
    int i = from;
    for (; i <= to - Lanes.WIDTH; i += Lanes.WIDTH) {
      load(flux, i).sub(load(flux, i + stride)).mul(scale).add(load(rate, i)).intoArray(rate, i);
    }
    for (; i < to; i++) {
      rate[i] += (flux[i] - flux[i + stride]) * scale;
    }
  }

  private void unequalFaces(int field, double[] flux, int row, int from, int to, double[] rate) {
    double[] areas = areasByField[field];
    double[] inverseVolumes = inverseVolumesByField[field];
    int i = from;
    for (; i <= to - Lanes.WIDTH; i += Lanes.WIDTH) {
      load(flux, row + i)
          .mul(load(areas, i))
          .sub(load(flux, row + i + 1).mul(load(areas, i + 1)))
          .mul(load(inverseVolumes, i))
          .add(load(rate, row + i))
          .intoArray(rate, row + i);
    }
    for (; i < to; i++) {
      rate[row + i] +=
          (flux[row + i] * areas[i] - flux[row + i + 1] * areas[i + 1]) * inverseVolumes[i];
    }
  }
}
