package org.nuleak.mesh.internal.stepping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Boundary;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.Side;
import org.nuleak.mesh.internal.grid.Boxes;
import org.nuleak.mesh.internal.grid.Geometry;
import org.nuleak.mesh.internal.grid.GridBlock;
import org.nuleak.mesh.internal.transfer.ArrayBox;
import org.nuleak.mesh.internal.transfer.Buffers;

/**
 * Replaces the rates of smooth fields in the outermost layers of a block by those of an {@link
 * OutgoingWave}, plus a remainder. The remainder is what the true rate has beyond the wave's at the
 * nearest cell inside, continued outward as 1/r³. That is its falloff for a static 1/r² term, which
 * would otherwise drive a steady drift of the whole solution. This is the radiative condition of
 * Alcubierre et al. (2003, Phys. Rev. D 67, 084023).
 */
final class RadiativeBoundary {
  private final GridBlock block;
  private final OutgoingWave wave;
  private final Box inside;
  private final List<ArrayBox> layers = new ArrayList<>();

  /**
   * For each cell of the layers: its position, its anchor's, and the places of both in the wave.
   */
  private final int[] links;

  private final double[] decays;

  RadiativeBoundary(GridBlock block) {
    this.block = block;
    List<Box> interior =
        block.fields().smooth().count() > 0 ? List.of(block.interior()) : List.of();
    inside =
        interior.isEmpty()
            ? block.interior()
            : inside(block, Block.GHOSTS).intersection(block.interior());
    wave =
        new OutgoingWave(block, Boxes.subtract(interior, List.of(inside(block, Block.GHOSTS + 1))));
    List<int[]> cells = new ArrayList<>();
    for (Box layer : Boxes.subtract(interior, List.of(inside))) {
      layers.add(ArrayBox.into(block, layer));
      layer.forEach((i, j, k) -> cells.add(new int[] {i, j, k}));
    }
    cells.sort(Comparator.comparingInt(cell -> block.index(cell[0], cell[1], cell[2])));
    links = new int[4 * cells.size()];
    decays = new double[cells.size()];
    int[] places = wave.places();
    for (int n = 0; n < cells.size(); n++) {
      link(n, cells.get(n), places);
    }
  }

  /** Returns the level without some layers at its radiative faces, in the block's indices. */
  private static Box inside(GridBlock block, int layers) {
    Geometry geometry = block.geometry();
    Box inside = Boxes.of(axis -> 0, axis -> geometry.pointsAlong(block.level(), axis));
    for (int axis : geometry.axes()) {
      boolean lower = geometry.layout().boundary(axis, Side.LOWER) == Boundary.RADIATIVE;
      boolean upper = geometry.layout().boundary(axis, Side.UPPER) == Boundary.RADIATIVE;
      inside =
          inside.withRange(axis, lower ? layers : 0, inside.upper(axis) - (upper ? layers : 0));
    }
    return block.toLocal(inside);
  }

  /** A block that lies wholly in the layers has no anchors, and its remainder is zero. */
  private void link(int n, int[] cell, int[] places) {
    int[] anchor = cell.clone();
    if (!inside.isEmpty()) {
      for (int axis = 0; axis < 3; axis++) {
        anchor[axis] = Math.max(inside.lower(axis), Math.min(inside.upper(axis) - 1, cell[axis]));
      }
      double inner = OutgoingWave.radius(block, anchor);
      double outer = OutgoingWave.radius(block, cell);
      double ratio = inner < outer ? inner / outer : 0;
      decays[n] = ratio * ratio * ratio;
    }
    links[4 * n] = block.index(cell[0], cell[1], cell[2]);
    links[4 * n + 1] = block.index(anchor[0], anchor[1], anchor[2]);
    links[4 * n + 2] = places[links[4 * n]];
    links[4 * n + 3] = places[links[4 * n + 1]];
  }

  /** Returns the interior cells whose rates the equations give. */
  Box inside() {
    return inside;
  }

  /** Returns the other interior cells. */
  List<ArrayBox> layers() {
    return layers;
  }

  /** Sets the rates of smooth fields in the boundary layers. */
  void apply(Rates rates, Buffers buffers) {
    for (int slot = 0; decays.length > 0 && slot < block.fields().smooth().end(); slot++) {
      double[] outgoing = buffers.get(0, wave.resultLength());
      wave.rates(block.arrays()[slot], block.fields().fields().get(slot).falloff(), outgoing);
      replace(rates.toSetInLayers(slot), outgoing);
    }
  }

  private void replace(double[] rate, double[] outgoing) {
    boolean anchored = !inside.isEmpty();
    for (int n = 0; n < decays.length; n++) {
      double remainder = anchored ? rate[links[4 * n + 1]] - outgoing[links[4 * n + 3]] : 0;
      rate[links[4 * n]] = outgoing[links[4 * n + 2]] + decays[n] * remainder;
    }
  }
}
