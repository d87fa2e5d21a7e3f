package org.nuleak.mesh.internal.transfer;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.internal.grid.Boxes;
import org.nuleak.mesh.internal.grid.Geometry;
import org.nuleak.mesh.internal.grid.GridBlock;
import org.nuleak.mesh.internal.grid.Level;
import org.nuleak.mesh.internal.grid.Slots;

/**
 * Fills a box of a fine block from the coarser level, for fields of one role: first in time on a
 * patch of coarse points, then in space along x, y and z in turn.
 */
public final class Prolongation {
  /** The weights that select the coarse values as they were recorded. */
  public static final double[] NO_RATES = {};

  private final GridBlock block;
  private final Box target;
  private final Box patch;
  private final Slots slots;
  private final Interpolant interpolant;
  private final List<CoarseSample> samples = new ArrayList<>();
  private final int[] positions;

  /**
   * Plans the filling of a box, given in the fine level's indices.
   *
   * @param snapshots 1 for values alone, or {@link CoarseSample#STEP_SNAPSHOTS}
   */
  public Prolongation(Level coarse, GridBlock block, Box target, Slots slots, int snapshots) {
    this.block = block;
    this.target = target;
    this.slots = slots;
    Geometry geometry = block.geometry();
    boolean vertex = geometry.isVertexCentred();
    if (slots.equals(block.fields().conserved())) {
      interpolant = new LimitedLinear(geometry, block.fields());
    } else {
      interpolant = vertex ? Lagrange.VERTEX_CENTRED : Lagrange.CELL_CENTRED;
    }
    Box parents =
        geometry.coarsen(Boxes.of(target::lower, a -> target.upper(a) + (vertex ? 1 : 0)));
    patch = geometry.grow(parents, interpolant.reach());
    List<Box> missing =
        coarse.findSources(
            patch,
            (source, image) -> {
              if (source.isLocal() || block.isLocal()) {
                samples.add(new CoarseSample(source, block, image, slots, snapshots));
              }
            });
    if (!missing.isEmpty()) {
      throw new IllegalStateException("Level " + block.level() + " is not nested at " + missing);
    }
    IntStream.Builder found = IntStream.builder();
    if (block.isLocal()) {
      block.toLocal(target).forEach((i, j, k) -> found.add(block.index(i, j, k)));
    }
    positions = found.build().toArray();
  }

  /** Plans the filling of a box with all evolved fields. */
  public static List<Prolongation> ofEvolved(
      Level coarse, GridBlock block, Box target, int snapshots) {
    List<Prolongation> plans = new ArrayList<>();
    for (Slots slots : List.of(block.fields().smooth(), block.fields().conserved())) {
      if (slots.count() > 0) {
        plans.add(new Prolongation(coarse, block, target, slots, snapshots));
      }
    }
    return plans;
  }

  public GridBlock block() {
    return block;
  }

  /** Returns the samples that this rank records or needs. */
  public List<CoarseSample> samples() {
    return samples;
  }

  /** Fills the box, on the fine block's rank, once the samples have been delivered. */
  public void fill(double[] rateWeights, Buffers buffers) {
    int run = slots.count();
    int stacks = (int) patch.cellCount();
    double[] values = buffers.get(0, stacks * run);
    for (int n = 0; n < samples.size(); n++) {
      samples.get(n).evaluate(rateWeights, patch, values);
    }
    interpolant.begin(values, stacks * run);
    List<Integer> axes = block.geometry().axes();
    for (int n = 0; n < axes.size(); n++) {
      int axis = axes.get(n);
      stacks /= patch.size(axis);
      double[] refined = buffers.get((n + 1) % 2, stacks * target.size(axis) * run);
      refineAlong(axis, stacks, run, values, refined);
      values = refined;
      run *= target.size(axis);
    }
    interpolant.finish(values, run);
    scatter(values);
  }

  private void refineAlong(int axis, int stacks, int run, double[] coarse, double[] fine) {
    int start = 0;
    for (int stack = 0; stack < stacks; stack++) {
      int first = stack * patch.size(axis) - patch.lower(axis);
      for (int index = target.lower(axis); index < target.upper(axis); index++) {
        interpolant.refine(axis, index, coarse, (first + (index >> 1)) * run, run, fine, start);
        start += run;
      }
    }
  }

  private void scatter(double[] values) {
    int count = slots.count();
    // A stretch of points stays in the first-level cache while each field picks its values.
    int stretch = 96;
    for (int from = 0; from < positions.length; from += stretch) {
      int to = Math.min(from + stretch, positions.length);
      for (int n = 0; n < count; n++) {
        double[] field = block.arrays()[slots.first() + n];
        for (int point = from; point < to; point++) {
          field[positions[point]] = values[point * count + n];
        }
      }
    }
  }
}
