package org.nuleak.mesh.internal.grid;

import java.util.ArrayList;
import java.util.List;
import org.nuleak.core.InputException;
import org.nuleak.mesh.Block;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.Footprint;
import org.nuleak.mesh.Layout;

/** Works out the size of a mesh from its regions alone, so that any size is answered at once. */
public final class Footprints {
  /** Coarse values and four rates are kept under fine ghosts, in slabs six cells thick. */
  private static final int HISTORY_PER_COARSE_FACE = 5 * 6;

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
        double stored = 1;
        for (int axis : geometry.axes()) {
          stored *= box.size(axis) + 2.0 * Block.GHOSTS * parts[axis];
        }
        blocks += count;
        cells += (double) box.size(0) * box.size(1) * box.size(2);
        largestBlock = Math.max(largestBlock, stored / count);
        values += stored * fields.all().count();
        values += HISTORY_PER_COARSE_FACE * evolved * coarseFaces(geometry, level, box, parts);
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
