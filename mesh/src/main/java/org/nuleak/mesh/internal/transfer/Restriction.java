package org.nuleak.mesh.internal.transfer;

import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.internal.grid.Boxes;
import org.nuleak.mesh.internal.grid.GridBlock;
import org.nuleak.mesh.internal.parallel.MessagePart;
import org.nuleak.mesh.internal.symmetry.CellWeights;

/**
 * Replaces the evolved values of a coarse block by those of a fine block above it. Coinciding
 * vertices are copied. At cell centres conserved fields are averaged by volume, and smooth ones,
 * being point values, are interpolated with degree five.
 */
public final class Restriction {
  private final GridBlock fine;
  private final GridBlock coarse;
  private final ArrayBox from;
  private final ArrayBox to;
  private final ArrayBox packed;
  private final MessagePart messagePart;

  /** The weights of the fine cells of a row, and their relative volumes. */
  private static final class RowWeights {
    final double[] inParent;
    final double[] volumes;

    RowWeights(CellWeights weights, int first, int end) {
      inParent = IntStream.range(first, end).mapToDouble(weights::weightInParent).toArray();
      volumes = IntStream.range(first, end).mapToDouble(weights::relativeVolume).toArray();
    }
  }

  /** By slot. */
  private final RowWeights[] rowWeights;

  /** Plans the restriction to a box of coarse points, in the coarse level's indices. */
  public Restriction(GridBlock fine, GridBlock coarse, Box points) {
    this.fine = fine;
    this.coarse = coarse;
    from = ArrayBox.into(fine, fine.toLocal(fine.geometry().refine(points)));
    to = ArrayBox.into(coarse, coarse.toLocal(points));
    packed = ArrayBox.packed(points);
    Map<CellWeights, RowWeights> known = new EnumMap<>(CellWeights.class);
    rowWeights =
        fine.fields().fields().stream()
            .limit(fine.fields().evolved().end())
            .map(fine.geometry().symmetry()::weights)
            .map(
                kind ->
                    known.computeIfAbsent(
                        kind,
                        first -> new RowWeights(first, 2 * points.lower(0), 2 * points.upper(0))))
            .toArray(RowWeights[]::new);
    messagePart =
        BoxCopy.messagePart(fine, coarse, points.cellCount() * fine.fields().evolved().count());
  }

  /** Returns the coarse points that lie under a fine block. */
  public static Box pointsUnder(GridBlock fine) {
    Box place = fine.placeInLevel();
    return Boxes.of(a -> (place.lower(a) + 1) >> 1, a -> (place.upper(a) + 1) >> 1);
  }

  public MessagePart messagePart() {
    return messagePart;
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
            averageRow(rowWeights[slot], values, from.row(2 * j, 2 * k), offset + packed.row(j, k));
          }
        }
      }
    }
  }

  private void averageRow(RowWeights weights, double[] values, int read, int write) {
    double[] data = messagePart.data();
    int length = packed.box().size(0);
    if (fine.geometry().isVertexCentred()) {
      for (int i = 0; i < length; i++) {
        data[write + i] = values[read + 2 * i];
      }
    } else {
      // Along an axis that the grid lacks the stride is zero, so a cell is averaged with itself.
      for (int i = 0; i < length; i++) {
        int at = read + 2 * i;
        double inner = weights.inParent[2 * i];
        double outer = weights.inParent[2 * i + 1];
        data[write + i] =
            (square(values, at, inner, outer) + square(values, at + from.strideZ(), inner, outer))
                / (4 * (weights.volumes[2 * i] + weights.volumes[2 * i + 1]));
      }
    }
  }

  /** Adds four cells in pairs, which gives the same bits as their mirror images do. */
  private double square(double[] values, int at, double inner, double outer) {
    int next = at + from.strideY();
    return (inner * values[at] + outer * values[at + 1])
        + (inner * values[next] + outer * values[next + 1]);
  }

  /** Interpolates to the middle of two fine planes along z, then along y, then along x. */
  private void interpolatePlane(double[] values, int k, int offset, Buffers buffers) {
    int stride = from.strideY();
    int rowLength = from.box().size(0) + 4;
    double[] plane = values;
    int corner = from.row(-2, 2 * k) - 2;
    if (fine.geometry().hasAxis(2)) {
      int planeLength = (from.box().size(1) + 3) * stride + rowLength;
      plane = buffers.get(0, planeLength);
      Lagrange.midpoints(values, corner, from.strideZ(), plane, 0, planeLength);
      corner = 0;
    }
    if (!fine.geometry().hasAxis(1)) {
      interpolateRow(plane, corner + 2, offset + packed.row(0, k));
      return;
    }
    double[] row = buffers.get(1, rowLength);
    for (int j = 0; j < packed.box().size(1); j++) {
      Lagrange.midpoints(plane, corner + (2 * j + 2) * stride, stride, row, 0, rowLength);
      interpolateRow(row, 2, offset + packed.row(j, k));
    }
  }

  private void interpolateRow(double[] values, int read, int write) {
    double[] data = messagePart.data();
    int length = packed.box().size(0);
    for (int i = 0; i < length; i++) {
      data[write + i] = Lagrange.midpoint(values, read + 2 * i, 1);
    }
  }

  /**
   * Writes the coarse values, on the coarse block's rank, once the message part has been delivered.
   */
  public void receive() {
    for (int slot = 0; slot < coarse.fields().evolved().end(); slot++) {
      packed.copy(messagePart.data(), slot * packed.cells(), to, coarse.arrays()[slot], 0);
    }
  }
}
