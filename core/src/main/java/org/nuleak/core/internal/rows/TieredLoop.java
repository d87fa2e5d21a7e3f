package org.nuleak.core.internal.rows;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A loop that is interpreted until it has done enough work to be worth compiling. Short runs so
 * spare Java seconds of compilation. Which of the two runs never shows in a result. Thread-safe.
 */
final class TieredLoop extends VectorLoop {
  /** Until Java has optimised it, the generated loop gets one batch in so many. */
  private static final int TRIAL_INTERVAL = 16;

  /** An instruction on a chunk takes under 1 ns once optimised, and over 10 ns before. */
  private static final long OPTIMISED_NANOSECONDS = 2;

  /**
   * A slow trial of any loop pauses all trials for as long as it took, which leaves the compiler
   * time.
   */
  private static volatile long nextTrial = System.nanoTime();

  private final int size;
  private final VectorLoop interpreted;
  private final Supplier<VectorLoop> generator;
  private final long worthCompiling;

  // Threads may lose each other's counts, which only delays the change.
  private long chunks;
  private int batches;
  private @Nullable VectorLoop generated;
  private volatile @Nullable VectorLoop optimised;

  /**
   * @param size the number of instructions
   * @param worthCompiling the chunks after which the loop is generated
   */
  TieredLoop(
      int size, VectorLoop interpreted, Supplier<VectorLoop> generator, long worthCompiling) {
    this.size = size;
    this.interpreted = interpreted;
    this.generator = generator;
    this.worthCompiling = worthCompiling;
  }

  /** Returns what to run now: the generated loop once it is fast, and this one before. */
  @Override
  VectorLoop best() {
    VectorLoop fast = optimised;
    return fast == null ? this : fast;
  }

  @Override
  void run(double[] rows, int[] arguments, int[] results, Operands operands) {
    chunks += operands.points.chunks;
    if (chunks < worthCompiling
        || ++batches % TRIAL_INTERVAL != 0
        || System.nanoTime() - nextTrial < 0) {
      interpreted.best().run(rows, arguments, results, operands);
      return;
    }
    VectorLoop trial = generated();
    long start = System.nanoTime();
    trial.run(rows, arguments, results, operands);
    long end = System.nanoTime();
    if (end - start < OPTIMISED_NANOSECONDS * size * operands.points.chunks) {
      optimised = trial;
    } else {
      nextTrial = end + (end - start);
    }
  }

  private synchronized VectorLoop generated() {
    if (generated == null) {
      generated = generator.get();
    }
    return generated;
  }
}
