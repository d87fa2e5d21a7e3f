package org.nuleak.radiation.internal.depth;

import org.nuleak.hydro.Geometry;
import org.nuleak.leakage.internal.OpacityMean;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Side;
import org.nuleak.radiation.internal.OpenFaces;

/**
 * The upwind solution of |∇χ| = ζ in one cell, from its neighbours (Rouy and Tourin 1992):
 *
 * <pre>
 * Σ [max(χ − χₐ, 0) / (ζ̄ₐ √γₐₐ Δ)]² = 1
 * </pre>
 *
 * <p>The sum is over the grid's axes. χₐ is the lesser of the two neighbours along an axis, and ζ̄ₐ
 * the mean opacity on the way to it. Beyond an open boundary χ = 0. One per thread.
 */
final class EikonalUpdate {
  /** The least depth of a step, which keeps the weights finite in a vacuum. */
  private static final double LEAST_STEP = 1e-60;

  private final Geometry geometry;
  private int axes;

  // By the place of an axis among those of the grid.
  private final int[] axisAt = new int[3];
  private final int[] strides = new int[3];
  private final double[][] metric = new double[3][];

  /** The index of the cells beside an open boundary, or one that no cell has. */
  private final int[] lowerEdge = new int[3];

  private final int[] upperEdge = new int[3];
  private double spacing;

  // The lesser neighbour on each axis: its χ, and its offset in the arrays, or 0 beyond the domain.
  private final double[] upwind = new double[3];
  private final int[] offsets = new int[3];
  private final int[] order = new int[3];

  EikonalUpdate(Geometry geometry) {
    this.geometry = geometry;
  }

  void bind(Block block) {
    spacing = block.spacing();
    axes = 0;
    for (int axis : block.symmetry().axes()) {
      axisAt[axes] = axis;
      strides[axes] = block.stride(axis);
      metric[axes] = block.values(geometry.metric().component(axis, axis));
      lowerEdge[axes] = OpenFaces.isOpen(block, axis, Side.LOWER) ? 0 : -1;
      upperEdge[axes] =
          OpenFaces.isOpen(block, axis, Side.UPPER) ? block.interior().upper(axis) - 1 : -1;
      axes++;
    }
  }

  /** Returns χ of the cell at a place in the arrays, which has the given indices. */
  double depth(double[] chi, double[] zeta, int cell, int i, int j, int k) {
    findUpwind(chi, cell, i, j, k);
    double least = upwind[order[0]];
    double rise = step(zeta, cell, order[0]);
    if (axes == 1 || upwind[order[1]] - least >= rise) {
      return least + rise;
    }
    // Σ w (rise − d)² = 1 over the axes admitted so far, with d = χₐ − least.
    double weights = 1 / (rise * rise);
    double mean = 0;
    double spread = 0;
    for (int n = 1; n < axes && upwind[order[n]] - least < rise; n++) {
      double d = upwind[order[n]] - least;
      double step = step(zeta, cell, order[n]);
      double weight = 1 / (step * step);
      double share = weight / (weights + weight);
      spread += weights * share * (d - mean) * (d - mean);
      mean += share * (d - mean);
      weights += weight;
      rise = mean + Math.sqrt(Math.max(0, 1 - spread) / weights);
    }
    return least + rise;
  }

  private void findUpwind(double[] chi, int cell, int i, int j, int k) {
    for (int n = 0; n < axes; n++) {
      int index = axisAt[n] == 0 ? i : axisAt[n] == 1 ? j : k;
      if (index == lowerEdge[n] || index == upperEdge[n]) {
        offsets[n] = 0;
        upwind[n] = 0;
      } else {
        offsets[n] = chi[cell - strides[n]] < chi[cell + strides[n]] ? -strides[n] : strides[n];
        upwind[n] = chi[cell + offsets[n]] > 0 ? chi[cell + offsets[n]] : 0;
      }
      int place = n;
      for (; place > 0 && upwind[order[place - 1]] > upwind[n]; place--) {
        order[place] = order[place - 1];
      }
      order[place] = n;
    }
  }

  /** ζ̄ₐ √γₐₐ Δ; an open boundary is half a cell away. */
  private double step(double[] zeta, int cell, int n) {
    int offset = offsets[n];
    double opacity =
        offset == 0
            ? zeta[cell] / 2
            : OpacityMean.overStep(
                zeta[cell - offset], zeta[cell], zeta[cell + offset], zeta[cell + 2 * offset]);
    return opacity * spacing * Math.sqrt((metric[n][cell] + metric[n][cell + offset]) / 2)
        + LEAST_STEP;
  }
}
