package org.nuleak.core.internal.rows;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import org.nuleak.core.internal.rows.RowCompiler.Step;

/**
 * Consecutive sums of a program, as one step. They run one after another until they have done
 * enough work to be worth compiling, and then as straight-line code with the same bits.
 */
final class SumSequence implements RowKernel {
  private static final Map<Effect, TieredLoop> LOOPS = new ConcurrentHashMap<>();

  /** The chunks after which a run is likely to last long enough to repay the compiler. */
  private static final long WORTH_COMPILING = 1_500_000;

  /**
   * Sequences share a loop only if they agree in both. The instructions do not name the rows of
   * intermediate sums, which {@link OneByOne} overwrites too.
   */
  private record Effect(List<Instruction> instructions, List<Integer> writtenRows) {}

  private final TieredLoop loop;
  private final VectorLoop.Operands operands;

  /**
   * @param sums steps whose kernels are {@link SumOfProducts}, with the places of their rows
   * @param readLater whether anything after the sequence reads the result of the nth sum
   */
  SumSequence(List<Step> sums, IntPredicate readLater, GridPoints points) {
    List<Instruction> instructions = SumTranslator.translate(sums, readLater);
    loop =
        LOOPS.computeIfAbsent(
            new Effect(instructions, sums.stream().map(sum -> sum.results[0]).toList()),
            first ->
                new TieredLoop(
                    instructions.size(),
                    new OneByOne(sums),
                    () -> SequenceGenerator.generate(instructions),
                    WORTH_COMPILING));
    operands = new VectorLoop.Operands(points, 1, 0, 0);
    operands.arrays[0] = new double[SequenceGenerator.carriedLength(instructions)];
  }

  @Override
  public void apply(double[] rows, int[] arguments, int[] results, int length) {
    loop.best().run(rows, arguments, results, operands);
  }

  private static final class OneByOne extends VectorLoop {
    private final Step[] sums;

    OneByOne(List<Step> sums) {
      this.sums = sums.toArray(Step[]::new);
    }

    @Override
    void run(double[] rows, int[] arguments, int[] results, Operands on) {
      for (Step sum : sums) {
        sum.kernel.apply(rows, sum.arguments, sum.results, on.points.chunks * Lanes.WIDTH);
      }
    }
  }
}
