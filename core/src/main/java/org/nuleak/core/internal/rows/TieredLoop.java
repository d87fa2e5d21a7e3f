package org.nuleak.core.internal.rows;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A fused loop that is interpreted until it has done enough work to be worth compiling. Short runs
 * so spare Java seconds of compilation. Which of the two runs never shows in a result. Thread-safe.
 */
final class TieredLoop extends VectorLoop {
  private static final Map<List<Instruction>, TieredLoop> LOOPS = new ConcurrentHashMap<>();

  /** The chunks after which a loop is generated. */
  private static final long WORTH_COMPILING = 200_000;

  /** Until Java has optimised it, the generated loop gets one batch in so many. */
  private static final int TRIAL_INTERVAL = 16;

  /** An instruction on a chunk takes under 1 ns once optimised, and over 10 ns before. */
  private static final long OPTIMISED_NANOSECONDS = 2;

  private final List<Instruction> instructions;
  private final VectorLoop interpreted;

  // Threads may lose each other's counts, which only delays the change.
  private long chunks;
  private int batches;
  private @Nullable VectorLoop generated;
  private volatile @Nullable VectorLoop optimised;

  private TieredLoop(List<Instruction> instructions) {
    this.instructions = instructions;
    interpreted = new InterpretedLoop(instructions);
  }

  /** Returns the loop of instructions whose subjects are slots. Equal ones get the same loop. */
  static TieredLoop of(List<Instruction> instructions) {
    return LOOPS.computeIfAbsent(instructions, TieredLoop::new);
  }

  /** Returns what to run now: the generated loop once it is fast, and this one before. */
  VectorLoop best() {
    VectorLoop fast = optimised;
    return fast == null ? this : fast;
  }

  @Override
  void run(double[] rows, int[] arguments, int[] results, Operands operands) {
    chunks += operands.points.chunks;
    if (chunks < WORTH_COMPILING || ++batches % TRIAL_INTERVAL != 0) {
      interpreted.run(rows, arguments, results, operands);
      return;
    }
    VectorLoop trial = generated();
    long start = System.nanoTime();
    trial.run(rows, arguments, results, operands);
    if (System.nanoTime() - start
        < OPTIMISED_NANOSECONDS * instructions.size() * operands.points.chunks) {
      optimised = trial;
    }
  }

  private synchronized VectorLoop generated() {
    if (generated == null) {
      generated = LoopGenerator.generate(instructions);
    }
    return generated;
  }
}
