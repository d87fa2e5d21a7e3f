package org.nuleak.mesh.internal.transfer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nuleak.core.internal.rows.Lanes;
import org.nuleak.mesh.Boundary;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.Side;
import org.nuleak.mesh.internal.grid.Geometry;
import org.nuleak.mesh.internal.grid.GridBlock;
import org.nuleak.mesh.internal.grid.Slots;

/**
 * Fills the ghost cells of a block that lie outside the domain, from cells of the same block. The
 * axes are done in turn, each over the whole extent of the others, which also fills the corners.
 */
public final class DomainEdges {
  /**
   * The layers of ghosts beyond one face. Seen along the axis, the array up to {@code end} is
   * stacks of layers, each layer {@code run} values long; {@code targets} and {@code sources} are
   * in a stack.
   */
  private record Face(int mirrors, int run, int stack, int end, List<Layer> layers) {}

  private record Layer(int target, int source) {}

  private record MirrorPlane(int axis, ArrayBox points) {}

  private final GridBlock block;
  private final List<Face> faces = new ArrayList<>();
  private final List<MirrorPlane> planes = new ArrayList<>();

  public DomainEdges(GridBlock block) {
    this.block = block;
    for (int axis : block.geometry().axes()) {
      if (!block.geometry().isPeriodic(axis)) {
        for (Side side : Side.values()) {
          planFace(axis, side);
        }
      }
    }
  }

  private void planFace(int axis, Side side) {
    Geometry geometry = block.geometry();
    Box stored = geometry.grow(block.placeInLevel(), GridBlock.GHOSTS);
    int first = stored.lower(axis);
    int from = side == Side.LOWER ? first : geometry.pointsAlong(block.level(), axis);
    int to = side == Side.LOWER ? 0 : stored.upper(axis);
    int run = block.stride(axis);
    List<Layer> layers = new ArrayList<>();
    for (int index = from; index < to; index++) {
      int source = geometry.fold(block.level(), axis, index).index();
      layers.add(new Layer((index - first) * run, (source - first) * run));
    }
    boolean mirror = geometry.layout().boundary(axis, side) == Boundary.REFLECTING;
    if (!layers.isEmpty()) {
      faces.add(
          new Face(
              mirror ? 1 << axis : 0, run, run * stored.size(axis), block.storedCells(), layers));
    }
    if (geometry.isVertexCentred()
        && block.boundary(axis, side).equals(Optional.of(Boundary.REFLECTING))) {
      int index = side == Side.LOWER ? 0 : block.interior().upper(axis) - 1;
      Box plane = block.interior().withRange(axis, index, index + 1);
      planes.add(new MirrorPlane(axis, ArrayBox.into(block, plane)));
    }
  }

  public void fill(Slots slots) {
    for (int slot = slots.first(); slot < slots.end(); slot++) {
      fill(slot);
    }
  }

  public void fill(int slot) {
    for (int n = 0; n < faces.size(); n++) {
      Face face = faces.get(n);
      fill(face, block.arrays()[slot], block.fields().sign(slot, face.mirrors));
    }
  }

  private static void fill(Face face, double[] values, double sign) {
    int stack = face.stack;
    int end = face.end;
    for (int n = 0; n < face.layers.size(); n++) {
      int target = face.layers.get(n).target;
      int source = face.layers.get(n).source;
      if (face.run == 1) {
        for (int base = 0; base < end; base += stack) {
          values[base + target] = sign * values[base + source];
        }
      } else {
        for (int base = 0; base < end; base += stack) {
          scale(values, base + source, base + target, face.run, sign);
        }
      }
    }
  }

  private static void scale(double[] values, int source, int target, int length, double factor) {
    if (factor == 1) {
      System.arraycopy(values, source, values, target, length);
      return;
    }
    int i = 0;
    for (; i <= length - Lanes.WIDTH; i += Lanes.WIDTH) {
      Lanes.load(values, source + i).mul(factor).intoArray(values, target + i);
    }
    for (; i < length; i++) {
      values[target + i] = values[source + i] * factor;
    }
  }

  /** Zeroes odd evolved fields at the points of a vertex-centred block that lie on a mirror. */
  public void pinOddFields() {
    for (int n = 0; n < planes.size(); n++) {
      ArrayBox points = planes.get(n).points;
      for (int slot = 0; slot < block.fields().evolved().end(); slot++) {
        if (block.fields().sign(slot, 1 << planes.get(n).axis) < 0) {
          points.clear(block.arrays()[slot]);
        }
      }
    }
  }
}
