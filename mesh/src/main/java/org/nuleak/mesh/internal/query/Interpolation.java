package org.nuleak.mesh.internal.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.nuleak.mesh.Field;
import org.nuleak.mesh.internal.grid.FieldTable;
import org.nuleak.mesh.internal.grid.GridBlock;
import org.nuleak.mesh.internal.parallel.Exchange;

/**
 * Interpolates fields to points. Each rank sends its points to the owners of their blocks and gets
 * the values back. The values are those where the symmetry's rotations carry the point onto the
 * grid.
 */
public final class Interpolation {
  /** A request is a block's number and three coordinates. */
  private static final int REQUEST = 4;

  private static final int POINTS_PER_TASK = 512;

  private final BlockQueries queries;
  private final FieldTable table;
  private final int[] slots;
  private final int order;

  public Interpolation(BlockQueries queries, List<Field> fields, int order) {
    this.queries = queries;
    this.order = order;
    table = queries.hierarchy().fields();
    slots = fields.stream().mapToInt(table::slot).toArray();
  }

  /** Returns the values as [field][point]. Collective. */
  public double[][] at(double[][] points) {
    int ranks = queries.transport().size();
    List<DoubleStream.Builder> requests =
        Stream.generate(DoubleStream::builder).limit(ranks).toList();
    int[] owners = new int[points.length];
    int[] mirrors = new int[points.length];
    PointLocator locator = new PointLocator(queries.hierarchy());
    for (int p = 0; p < points.length; p++) {
      GridBlock block = locator.locate(points[p]);
      owners[p] = block == null ? -1 : block.owner();
      mirrors[p] = locator.mirrors;
      if (block != null) {
        double[] image = locator.image;
        requests.get(owners[p]).add(block.number()).add(image[0]).add(image[1]).add(image[2]);
      }
    }
    List<double[]> replies = new ArrayList<>();
    List<double[]> asked =
        Exchange.allToAll(
            queries.transport(), requests.stream().map(r -> r.build().toArray()).toList());
    for (int rank = 0; rank < ranks; rank++) {
      // Diagnostics ask for the same points on every rank.
      boolean repeated = rank > 0 && Arrays.equals(asked.get(rank), asked.get(rank - 1));
      replies.add(repeated ? replies.get(rank - 1) : answer(asked.get(rank)));
    }
    List<double[]> answers = Exchange.allToAll(queries.transport(), replies);
    double[][] values = new double[slots.length][points.length];
    int[] next = new int[ranks];
    for (int p = 0; p < points.length; p++) {
      for (int n = 0; n < slots.length; n++) {
        values[n][p] =
            owners[p] < 0
                ? Double.NaN
                : table.sign(slots[n], mirrors[p]) * answers.get(owners[p])[next[owners[p]]++];
      }
    }
    return values;
  }

  private double[] answer(double[] requests) {
    int count = requests.length / REQUEST;
    double[] values = new double[count * slots.length];
    int tasks = (count + POINTS_PER_TASK - 1) / POINTS_PER_TASK;
    queries
        .pool()
        .run(
            tasks,
            (task, worker) -> {
              int from = task * POINTS_PER_TASK;
              answer(requests, from, Math.min(count, from + POINTS_PER_TASK), values);
            });
    return values;
  }

  private void answer(double[] requests, int from, int to, double[] values) {
    int firstLocal = table.given().end();
    boolean anyLocal = Arrays.stream(slots).anyMatch(slot -> slot >= firstLocal);
    PointStencil withGhosts = new PointStencil(order, true);
    PointStencil interiorOnly = new PointStencil(order, false);
    for (int p = from; p < to; p++) {
      GridBlock block = queries.hierarchy().blocks().get((int) requests[REQUEST * p]);
      withGhosts.place(block, requests, REQUEST * p + 1);
      if (anyLocal) {
        interiorOnly.place(block, requests, REQUEST * p + 1);
      }
      for (int n = 0; n < slots.length; n++) {
        PointStencil stencil = slots[n] < firstLocal ? withGhosts : interiorOnly;
        values[p * slots.length + n] = stencil.apply(block.arrays()[slots[n]]);
      }
    }
  }
}
