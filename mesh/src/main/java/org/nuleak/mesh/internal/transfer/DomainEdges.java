package org.nuleak.mesh.internal.transfer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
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
   * The layers of ghosts beyond one face. Seen along the axis, the array is stacks of layers, each
   * layer {@code run} values long; {@code targets} and {@code sources} are in a stack.
   */
  private static final class Face {
    final int mirrors;
    final int run;
    final int stack;
    final int[] targets;
    final int[] sources;

    Face(int mirrors, int run, int stack, int[] targets, int[] sources) {
      this.mirrors = mirrors;
      this.run = run;
      this.stack = stack;
      this.targets = targets;
      this.sources = sources;
    }
  }

  private record MirrorPlane(int axis, ArrayBox points) {}

  private final GridBlock block;
  private final List<Face> faces = new ArrayList<>();
  private final List<MirrorPlane> planes = new ArrayList<>();

  public DomainEdges(GridBlock block) {
    this.block = block;
    for (int axis : block.geometry().axes()) {
      for (Side side : Side.values()) {
        if (!block.geometry().wrapsAround(axis, side)) {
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
    int[] targets = IntStream.range(from, to).map(index -> (index - first) * run).toArray();
    int[] sources =
        IntStream.range(from, to)
            .map(index -> (geometry.fold(block.level(), axis, index).index() - first) * run)
            .toArray();

    if (targets.length > 0) {
      faces.add(
          new Face(
              geometry.reversedAcross(axis, side),
              run,
              axis == 0 ? block.lines().length() : run * stored.size(axis),
              targets,
              sources));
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

  private void fill(Face face, double[] values, double sign) {
    int end = block.lines().start(block.lineCount());
    if (face.run == 1 && face.targets.length == GridBlock.GHOSTS) {
      fillLineEnds(face, values, sign, end);
      return;
    }
    for (int base = block.lines().first(); base < end; base += face.stack) {
      for (int n = 0; n < face.targets.length; n++) {
        scale(values, base + face.sources[n], base + face.targets[n], face.run, sign);
      }
    }
  }

  /** Sets the three ghosts of each line along x at once, since they share a cache line. */
  private void fillLineEnds(Face face, double[] values, double sign, int end) {
    int target = face.targets[0];
    int first = face.sources[0];
    int second = face.sources[1];
    int third = face.sources[2];
    int stack = face.stack;
    for (int base = block.lines().first(); base < end; base += stack) {
      values[base + target] = sign * values[base + first];
      values[base + target + 1] = sign * values[base + second];
      values[base + target + 2] = sign * values[base + third];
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
