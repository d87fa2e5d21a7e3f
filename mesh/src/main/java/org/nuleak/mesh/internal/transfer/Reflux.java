package org.nuleak.mesh.internal.transfer;

import java.util.ArrayList;
import java.util.List;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.Side;
import org.nuleak.mesh.internal.grid.BoxIndex;
import org.nuleak.mesh.internal.grid.Geometry;
import org.nuleak.mesh.internal.grid.GridBlock;
import org.nuleak.mesh.internal.grid.Image;
import org.nuleak.mesh.internal.grid.Level;
import org.nuleak.mesh.internal.parallel.MessagePart;
import org.nuleak.mesh.internal.symmetry.CellWeights;

/**
 * Corrects the coarse cells beside a fine block, so that they have exchanged with it what the fine
 * fluxes carried and not what their own did (the refluxing of Berger and Colella 1989, J. Comput.
 * Phys. 82, 64).
 */
public final class Reflux {
  private final GridBlock fine;
  private final GridBlock coarse;
  private final int axis;
  private final Image layer;

  /** The side of the corrected cells on which the fine block lies. */
  private final Side facing;

  private final FluxRegister fineRegister;
  private final FluxRegister coarseRegister;
  private final MessagePart messagePart;

  private Reflux(GridBlock fine, GridBlock coarse, int axis, Side side, Image layer) {
    this.fine = fine;
    this.coarse = coarse;
    this.axis = axis;
    this.layer = layer;
    int last = side == Side.LOWER ? 0 : fine.interior().upper(axis) - 1;
    Box inside =
        fine.toLocal(fine.geometry().refine(layer.target())).withRange(axis, last, last + 1);
    facing = (side == Side.LOWER) == layer.isMirrored(axis) ? Side.LOWER : Side.UPPER;
    fineRegister = new FluxRegister(fine, axis, side, inside);
    coarseRegister = new FluxRegister(coarse, axis, facing, coarse.toLocal(layer.source()));
    messagePart =
        BoxCopy.messagePart(
            fine, coarse, layer.source().cellCount() * fine.fields().conserved().count());
  }

  /** Plans the corrections around a fine block, given the coarse cells under its whole level. */
  public static List<Reflux> around(GridBlock fine, Level coarse, BoxIndex covered) {
    Geometry geometry = fine.geometry();
    Box under = geometry.coarsen(fine.placeInLevel());
    List<Reflux> plans = new ArrayList<>();
    for (int axis : geometry.axes()) {
      for (Side side : Side.values()) {
        int index = side == Side.LOWER ? under.lower(axis) - 1 : under.upper(axis);
        coarse.findSources(
            geometry.clipPoints(coarse.number(), under.withRange(axis, index, index + 1)),
            (block, image) -> {
              if (block.isLocal() || fine.isLocal()) {
                for (Box open : covered.outside(image.source())) {
                  plans.add(new Reflux(fine, block, axis, side, image.within(open)));
                }
              }
            });
      }
    }
    return plans;
  }

  public GridBlock coarse() {
    return coarse;
  }

  /** Returns the corrected cells, in the coarse block's own indices. */
  public Box correctedCells() {
    return coarseRegister.cells();
  }

  public FluxRegister fineRegister() {
    return fineRegister;
  }

  public FluxRegister coarseRegister() {
    return coarseRegister;
  }

  public MessagePart messagePart() {
    return messagePart;
  }

  /** Averages the fine register over each coarse face and clears it, on the fine block's rank. */
  public void send() {
    Box cells = coarseRegister.cells();
    int next = 0;
    for (int field = 0; field < fine.fields().conserved().count(); field++) {
      // Across a turned face the flux runs the other way, and so do the cells along x.
      double sign =
          fine.fields().sign(fine.fields().conserved().first() + field, layer.mirrors())
              * (layer.isMirrored(axis) ? -1 : 1);
      for (int k = 0; k < cells.size(2); k++) {
        for (int j = 0; j < cells.size(1); j++) {
          for (int i = 0; i < cells.size(0); i++) {
            int along = layer.isMirrored(0) ? cells.size(0) - 1 - i : i;
            messagePart.data()[next++] = sign * fineMean(field, 2 * along, 2 * j, 2 * k);
          }
        }
      }
    }
    fineRegister.clear();
  }

  /** The mean by area of the fine faces that make up a coarse one, from the lowest of them. */
  private double fineMean(int field, int i, int j, int k) {
    int across = axis == 2 ? 1 : 2;
    double lower = pairMean(field, i, j, k);
    return fine.geometry().hasAxis(across)
        ? (lower + pairMean(field, i, across == 1 ? j + 1 : j, across == 2 ? k + 1 : k)) / 2
        : lower;
  }

  /** The mean of two neighbours along x, or along y for faces normal to x. */
  private double pairMean(int field, int i, int j, int k) {
    double first = fineRegister.sum(field, i, j, k);
    if (axis == 0) {
      return fine.geometry().hasAxis(1)
          ? (first + fineRegister.sum(field, i, j + 1, k)) / 2
          : first;
    }
    int n = fine.placeInLevel().lower(0) + fineRegister.cells().lower(0) + i;
    CellWeights weights = fine.weights(field);
    return (weights.weightInParent(n) * first
            + weights.weightInParent(n + 1) * fineRegister.sum(field, i + 1, j, k))
        / (weights.relativeVolume(n) + weights.relativeVolume(n + 1));
  }

  /** Applies the correction and clears the coarse register, on the coarse block's rank. */
  public void receive() {
    Box cells = coarseRegister.cells();

    int start = coarse.start(cells);
    int next = 0;
    for (int field = 0; field < coarse.fields().conserved().count(); field++) {
      double inflow = inflowPerFlux(coarse.weights(field));
      double[] values = coarse.arrays()[coarse.fields().conserved().first() + field];
      for (int k = 0; k < cells.size(2); k++) {
        for (int j = 0; j < cells.size(1); j++) {
          int row = start + j * coarse.stride(1) + k * coarse.stride(2);
          for (int i = 0; i < cells.size(0); i++) {
            values[row + i] +=
                inflow * (messagePart.data()[next++] - coarseRegister.sum(field, i, j, k));
          }
        }
      }
    }
    coarseRegister.clear();
  }

  /** Returns by how much a flux of 1 along the axis changes a corrected cell. */
  private double inflowPerFlux(CellWeights weights) {
    int n = coarse.placeInLevel().lower(0) + coarseRegister.cells().lower(0);
    double spacing = coarse.spacing();
    double area =
        facing == Side.LOWER
            ? weights.faceArea(axis, n, spacing)
            : -weights.faceArea(axis, axis == 0 ? n + 1 : n, spacing);
    return area / weights.cellVolume(n, spacing);
  }
}
