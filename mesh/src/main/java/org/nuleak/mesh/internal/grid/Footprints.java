package org.nuleak.mesh.internal.grid;

import java.util.ArrayList;
import java.util.List;
import org.nuleak.core.InputException;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.Footprint;
import org.nuleak.mesh.Layout;
import org.nuleak.mesh.internal.transfer.CoarseSample;

/** Works out the size of a mesh from its regions alone, so that any size is answered at once. */
public final class Footprints {
  /** Under fine ghosts, coarse values are kept in slabs so many cells thick. */
  private static final int SMOOTH_SLAB = 6;

  private static final int CONSERVED_SLAB = 4;

  private Footprints() {}

  public static Footprint of(Geometry geometry, FieldTable fields, List<List<Box>> regions) {
    Layout layout = geometry.layout();
    int evolved = fields.evolved().count();
    List<Long> cellsByLevel = new ArrayList<>();
    double blocks = 0;
    double updates = 0;
    double values = 0;
    double largestBlock = 0;
    double largestLevel = 0;
    for (int level = 0; level < regions.size(); level++) {
      double cells = 0;
      for (Box box : LevelShape.points(geometry, level, regions.get(level))) {
        int[] parts = LevelShape.parts(geometry, box);
        double count = (double) parts[0] * parts[1] * parts[2];
        double stored =
            (double) parts[0]
                * LineLayout.of(geometry, box.size(0) / parts[0] + 2 * Block.GHOSTS).length();
        for (int axis : geometry.axes()) {
          stored *= axis == 0 ? 1 : box.size(axis) + 2.0 * Block.GHOSTS * parts[axis];
        }
        blocks += count;
        cells += (double) box.size(0) * box.size(1) * box.size(2);
        largestBlock = Math.max(largestBlock, stored / count);
        values += stored * fields.all().count();
        double slabs =
            SMOOTH_SLAB * fields.smooth().count() + CONSERVED_SLAB * fields.conserved().count();
        values += CoarseSample.STEP_SNAPSHOTS * slabs * coarseFaces(geometry, level, box, parts);
      }
      // What restriction sends.
      values += level == 0 ? 0 : cells * evolved / 8;
      largestLevel = Math.max(largestLevel, cells);
      updates += cells * Math.rint(layout.timeStep(0) / layout.timeStep(level));
      cellsByLevel.add((long) cells);
    }
    // The start of the step and the sum of the rates.
    values += 2 * largestLevel * evolved;
    double workers = Math.min(blocks, (double) layout.threads() * layout.communicator().size());
    values += workers * largestBlock * (evolved + fields.conserved().count());
    return new Footprint(
        cellsByLevel, (int) blocks, (long) updates, (long) (Double.BYTES * values));
  }

  /** Counts the coarse cells that face the refinement boundaries of a box, stencils included. */
  private static double coarseFaces(Geometry geometry, int level, Box box, int[] parts) {
    double faces = 0;
    for (int axis : geometry.axes()) {
      double area =
          (box.lower(axis) > 0 ? 1 : 0)
              + (box.upper(axis) < geometry.pointsAlong(level, axis) ? 1 : 0);
      for (int other : geometry.axes()) {
        area *= other == axis ? 1 : box.size(other) / 2.0 + 6 * parts[other];
      }
      faces += area;
    }
    return faces;
  }

  /** Refuses a mesh whose share on each rank is more than the Java heap can ever hold. */
  public static void requireRoom(Footprint footprint, int ranks) {
    long needed = footprint.bytes() / ranks;
    long heap = Runtime.getRuntime().maxMemory();
    if (needed > heap) {
      throw new InputException(
          "A grid of %s cells needs %s MB on each of %s rank(s), but the Java heap is limited to %s MB. Use a coarser grid, more ranks or a larger -Xmx."
              .formatted(footprint.cells(), needed / 1_000_000, ranks, heap / 1_000_000));
    }
  }
}
