package org.nuleak.core.internal.rows;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.nuleak.core.internal.rows.RowCompiler.Step;

/** Generated algebra beside the same sums run one by one, with rows that are used again. */
class SumSequenceTest {
  private static final int LENGTH = SumOfProducts.VECTORS * Lanes.WIDTH;
  private static final int ROWS = 12;
  private static final double[] COEFFICIENTS = {1, 1, -1, -1, 0.5, 2.0 / 3};

  private static int row(int number) {
    return RowProgram.FIRST_ROW + number * LENGTH;
  }

  private static Step randomSum(Random random) {
    int terms = 1 + random.nextInt(4);
    int result = 1 + random.nextInt(ROWS - 1);
    int[] factors =
        random
            .ints(0, ROWS)
            .filter(n -> n != result)
            .limit(2L * terms)
            .map(n -> row(n < 3 ? 0 : n))
            .toArray();
    double[] coefficients =
        random.ints(terms, 0, COEFFICIENTS.length).mapToDouble(n -> COEFFICIENTS[n]).toArray();
    return new Step(new SumOfProducts(coefficients), factors, new int[] {row(result)});
  }

  /** Some values are zeros of either sign. */
  private static double[] randomRows(Random random) {
    double[] rows =
        random.doubles(row(ROWS), -0.7, 0.7).map(x -> Math.abs(x) < 0.2 ? 0 * x : x).toArray();
    Arrays.fill(rows, row(0), row(1), 1);
    return rows;
  }

  private static GridPoints fullBatch() {
    GridPoints points = new GridPoints(LENGTH);
    while (!points.isFull()) {
      points.add(0, 0, Lanes.WIDTH);
    }
    return points;
  }

  @Property(tries = 25, seed = "6")
  void generatedAlgebraGivesTheSameBits(@ForAll long seed) {
    Random random = new Random(seed);
    List<Step> sums = Stream.generate(() -> randomSum(random)).limit(90).toList();
    double[] expected = randomRows(random);
    double[] actual = expected.clone();
    sums.forEach(sum -> sum.kernel.apply(expected, sum.arguments, sum.results, LENGTH));

    List<Instruction> instructions = SumTranslator.translate(sums, n -> true);
    VectorLoop.Operands operands = new VectorLoop.Operands(fullBatch(), 1, 0, 0);
    operands.arrays[0] = new double[SequenceGenerator.carriedLength(instructions)];
    SequenceGenerator.generate(instructions).run(actual, new int[0], new int[0], operands);

    assertThat(Arrays.toString(actual)).isEqualTo(Arrays.toString(expected));
  }

  /** Puts (3ab)² in row 1, from a and b in rows 1 and 2, by way of another row. */
  private static SumSequence squareThrough(int scratch) {
    Step product =
        new Step(
            new SumOfProducts(new double[] {3}),
            new int[] {row(1), row(2)},
            new int[] {row(scratch)});
    Step square =
        new Step(
            new SumOfProducts(new double[] {1}),
            new int[] {row(scratch), row(scratch)},
            new int[] {row(1)});
    return new SumSequence(List.of(product, square), n -> n == 1, fullBatch());
  }

  @Test
  void aSequenceLeavesAloneTheScratchRowOfALikeOne() {
    for (int scratch : new int[] {3, 4}) {
      double[] rows = new double[row(ROWS)];
      Arrays.fill(rows, row(1), row(ROWS), 2);
      squareThrough(scratch).apply(rows, new int[0], new int[0], LENGTH);
      assertThat(rows[row(1)]).isEqualTo(144);
      assertThat(rows[row(scratch == 3 ? 4 : 3)]).isEqualTo(2);
    }
  }
}
