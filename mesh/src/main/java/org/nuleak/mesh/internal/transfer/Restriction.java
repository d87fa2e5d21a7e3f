package org.nuleak.mesh.internal.transfer;

import org.nuleak.mesh.Box;
import org.nuleak.mesh.internal.grid.Boxes;
import org.nuleak.mesh.internal.grid.GridBlock;
import org.nuleak.mesh.internal.parallel.Parcel;

/**
 * Replaces the evolved values of a coarse block by those of a fine block above it. Coinciding
 * vertices are copied. At cell centres conserved fields are averaged by volume, and smooth ones,
 * being point values, are interpolated with degree five.
 */
public final class Restriction {
  private final GridBlock fine;
  private final GridBlock coarse;
  private final Window from;
  private final Window to;
  private final Window packed;
  private final Parcel parcel;

  /** Plans the restriction to a box of coarse points, in the coarse level's indices. */
  public Restriction(GridBlock fine, GridBlock coarse, Box points) {
    this.fine = fine;
    this.coarse = coarse;
    from = Window.into(fine, fine.toLocal(fine.geometry().refine(points)));
    to = Window.into(coarse, coarse.toLocal(points));
    packed = Window.packed(points);
    parcel = BoxCopy.parcel(fine, coarse, points.cellCount() * fine.fields().evolved().count());
  }

  /** Returns the coarse points that lie under a fine block. */
  public static Box pointsUnder(GridBlock fine) {
    Box place = fine.placeInLevel();
    return Boxes.of(a -> (place.lower(a) + 1) >> 1, a -> (place.upper(a) + 1) >> 1);
  }

  public Parcel parcel() {
    return parcel;
  }

  /** Computes the coarse values, on the fine block's rank. Its ghosts must be valid. */
  public void send(Buffers buffers) {
    for (int slot = 0; slot < fine.fields().evolved().end(); slot++) {
      double[] values = fine.arrays()[slot];
      int offset = slot * packed.cells();
      for (int k = 0; k < packed.box().size(2); k++) {
        if (slot < fine.fields().smooth().end() && !fine.geometry().isVertexCentred()) {
          interpolatePlane(values, k, offset, buffers);
        } else {
          for (int j = 0; j < packed.box().size(1); j++) {
            averageRow(values, from.row(2 * j, 2 * k), offset + packed.row(j, k));
          }
        }
      }
    }
  }

  private void averageRow(double[] values, int read, int write) {
    double[] data = parcel.data();
    int length = packed.box().size(0);
    if (fine.geometry().isVertexCentred()) {
      for (int i = 0; i < length; i++) {
        data[write + i] = values[read + 2 * i];
      }
    } else if (fine.isSpherical()) {
      for (int i = 0; i < length; i++) {
        double inner = GridBlock.shell(2 * (packed.box().lower(0) + i));
        double outer = GridBlock.shell(2 * (packed.box().lower(0) + i) + 1);
        data[write + i] =
            (inner * values[read + 2 * i] + outer * values[read + 2 * i + 1]) / (inner + outer);
      }
    } else {
      for (int i = 0; i < length; i++) {
        int at = read + 2 * i;
        data[write + i] = (square(values, at) + square(values, at + from.strideZ())) / 8;
      }
    }
  }

  /** Adds four cells in pairs, which gives the same bits as their mirror images do. */
  private double square(double[] values, int at) {
    int next = at + from.strideY();
    return (values[at] + values[at + 1]) + (values[next] + values[next + 1]);
  }

  private void interpolatePlane(double[] values, int k, int offset, Buffers buffers) {
    if (fine.isSpherical()) {
      interpolateRow(values, from.start(), offset);
      return;
    }
    int stride = from.strideY();
    int rowLength = from.box().size(0) + 4;
    int planeLength = (from.box().size(1) + 3) * stride + rowLength;
    double[] plane = buffers.get(0, planeLength);
    double[] row = buffers.get(1, rowLength);
    Lagrange.midpoints(values, from.row(-2, 2 * k) - 2, from.strideZ(), plane, 0, planeLength);
    for (int j = 0; j < packed.box().size(1); j++) {
      Lagrange.midpoints(plane, (2 * j + 2) * stride, stride, row, 0, rowLength);
      interpolateRow(row, 2, offset + packed.row(j, k));
    }
  }

  private void interpolateRow(double[] values, int read, int write) {
    double[] data = parcel.data();
    int length = packed.box().size(0);
    for (int i = 0; i < length; i++) {
      data[write + i] = Lagrange.midpoint(values, read + 2 * i, 1);
    }
  }

  /** Writes the coarse values, on the coarse block's rank, once the parcel has been delivered. */
  public void receive() {
    for (int slot = 0; slot < coarse.fields().evolved().end(); slot++) {
      packed.copy(parcel.data(), slot * packed.cells(), to, coarse.arrays()[slot], 0);
    }
  }
}
