package org.nuleak.mesh.internal.stepping;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.nuleak.core.InputException;
import org.nuleak.mesh.internal.grid.Hierarchy;
import org.nuleak.mesh.internal.grid.Level;

/**
 * What the Runge-Kutta method keeps of each evolved field during a step, for the interior cells of
 * this rank's blocks one after another. A level ends its step before a finer one begins, so all
 * levels share it. Thread-safe.
 */
final class StepStorage {
  private final int cells;
  private final double[][] starts;
  private final AtomicReferenceArray<double @Nullable []> sums;

  StepStorage(Hierarchy hierarchy) {
    long most = 0;
    for (Level level : hierarchy.levels()) {
      most =
          Math.max(
              most, level.localBlocks().stream().mapToLong(b -> b.interior().cellCount()).sum());
    }
    if (most > Integer.MAX_VALUE - Byte.MAX_VALUE) {
      throw new InputException(
          "A level has " + most + " cells on one rank, more than an array holds. Use more ranks.");
    }
    cells = (int) most;
    starts = new double[hierarchy.fields().evolved().count()][cells];
    sums = new AtomicReferenceArray<>(starts.length);
  }

  /** The values at the start of the step. */
  double[] start(int slot) {
    return starts[slot];
  }

  /** The running sum k₁ + 2k₂ + 2k₃ of the rates. A field that never has a rate needs none. */
  double[] sum(int slot) {
    double[] sum = sums.get(slot);
    if (sum == null) {
      sums.compareAndSet(slot, null, new double[cells]);
      return sum(slot);
    }
    return sum;
  }
}
