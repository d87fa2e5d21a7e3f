package org.nuleak.mesh.internal.query;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.StringJoiner;
import jdk.incubator.vector.DoubleVector;
import org.nuleak.core.ComputationException;
import org.nuleak.core.internal.rows.Lanes;
import org.nuleak.mesh.Box;
import org.nuleak.mesh.internal.grid.GridBlock;

/** Finds values that are not finite, and describes one. */
public final class FiniteCheck {
  private FiniteCheck() {}

  /** Throws on all ranks for the first such value on the finest level that has one. */
  public static void require(BlockQueries queries, double time) {
    double[] faulty = queries.collect(1, (block, answer) -> answer[0] = find(block).length);
    GridBlock worst = null;
    for (GridBlock block : queries.hierarchy().blocks()) {
      if (faulty[block.number()] > 0 && (worst == null || block.level() > worst.level())) {
        worst = block;
      }
    }
    if (worst != null) {
      byte[] text = (worst.isLocal() ? describe(worst, time) : "").getBytes(StandardCharsets.UTF_8);
      byte[] shared = queries.transport().broadcast(text, worst.owner());
      throw new ComputationException(new String(shared, StandardCharsets.UTF_8));
    }
  }

  /** Returns the slot and the indices of the first faulty value, or nothing. */
  private static int[] find(GridBlock block) {
    Box box = block.interior();
    for (int slot = 0; slot < block.fields().exchanged().end(); slot++) {
      double[] values = block.arrays()[slot];
      for (int k = 0; k < box.upper(2); k++) {
        if (areFinite(
            values, block.index(0, 0, k), block.index(box.upper(0), box.upper(1) - 1, k))) {
          continue;
        }
        for (int j = 0; j < box.upper(1); j++) {
          int row = block.index(0, j, k);
          for (int i = 0; i < box.upper(0); i++) {
            if (!Double.isFinite(values[row + i])) {
              return new int[] {slot, i, j, k};
            }
          }
        }
      }
    }
    return new int[0];
  }

  /** Tests a stretch of an array quickly: x − x is zero only for a finite x. */
  private static boolean areFinite(double[] values, int from, int to) {
    DoubleVector sum = DoubleVector.zero(Lanes.SPECIES);
    for (int at = from; at < to; at += Lanes.WIDTH) {
      DoubleVector x = Lanes.load(values, at);
      sum = sum.add(x.sub(x));
    }
    return sum.eq(0.0).allTrue();
  }

  private static String describe(GridBlock block, double time) {
    int[] fault = find(block);
    int index = block.index(fault[1], fault[2], fault[3]);
    StringJoiner state = new StringJoiner(", ");
    for (int slot = 0; slot < block.fields().exchanged().end(); slot++) {
      state.add(
          String.format(
              Locale.ROOT,
              "%s = %.6g",
              block.fields().fields().get(slot),
              block.arrays()[slot][index]));
    }
    return String.format(
        Locale.ROOT,
        "The field %s is %s at (x, y, z) = (%.6g, %.6g, %.6g) on level %d at time %.6g. There %s.",
        block.fields().fields().get(fault[0]),
        block.arrays()[fault[0]][index],
        block.coordinate(0, fault[1]),
        block.coordinate(1, fault[2]),
        block.coordinate(2, fault[3]),
        block.level(),
        time,
        state);
  }
}
