package org.nuleak.core.internal.rows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.nuleak.core.internal.rows.RowCompiler.Step;

/** Turns sums into the instructions of {@link SumOfProducts}, without those that change no bit. */
final class SumTranslator {
  private final List<Instruction> instructions = new ArrayList<>();
  private final Map<Instruction, Integer> positions = new HashMap<>();

  /** The instruction whose value each row holds by now. */
  private final Map<Integer, Integer> contents = new HashMap<>();

  /** The arguments are those of a {@link SumSequence}. */
  static List<Instruction> translate(List<Step> sums, IntPredicate readLater) {
    return new SumTranslator(sums, readLater).instructions;
  }

  private SumTranslator(List<Step> sums, IntPredicate readLater) {
    for (int n = 0; n < sums.size(); n++) {
      Step sum = sums.get(n);
      double[] coefficients = ((SumOfProducts) sum.kernel).coefficients;
      int total = term(coefficients[0], sum.arguments[0], sum.arguments[1]);
      for (int t = 1; t < coefficients.length; t++) {
        total = add(total, coefficients[t], sum.arguments[2 * t], sum.arguments[2 * t + 1]);
      }
      // A mere copy must not be read again from its source, whose row may be reused.
      total = instructions.get(total).operation().isInput() ? apply(Operation.ROUND, total) : total;
      contents.put(sum.results[0], total);
      if (readLater.test(n)) {
        instructions.add(
            new Instruction(
                Operation.WRITE_ROW, List.of(total), new SequenceGenerator.RowAt(sum.results[0])));
      }
    }
  }

  private int term(double coefficient, int a, int b) {
    int scaled = scaled(coefficient, a);
    return b == RowProgram.FIRST_ROW ? scaled : apply(Operation.MULTIPLY, scaled, read(b));
  }

  private int add(int total, double coefficient, int a, int b) {
    if (b != RowProgram.FIRST_ROW) {
      return apply(Operation.MULTIPLY_ADD, scaled(coefficient, a), read(b), total);
    }
    return coefficient == -1
        ? apply(Operation.SUBTRACT, total, read(a))
        : apply(Operation.ADD, total, scaled(coefficient, a));
  }

  private int scaled(double coefficient, int row) {
    return coefficient == 1
        ? read(row)
        : apply(
            Operation.MULTIPLY,
            read(row),
            positionOf(new Instruction(Operation.CONSTANT, List.of(), coefficient)));
  }

  private int read(int row) {
    return contents.computeIfAbsent(
        row,
        first ->
            positionOf(
                new Instruction(Operation.READ_ROW, List.of(), new SequenceGenerator.RowAt(row))));
  }

  private int apply(Operation operation, Integer... operands) {
    return positionOf(new Instruction(operation, List.of(operands), Instruction.NO_SUBJECT));
  }

  private int positionOf(Instruction instruction) {
    return positions.computeIfAbsent(
        instruction,
        added -> {
          instructions.add(added);
          return instructions.size() - 1;
        });
  }
}
