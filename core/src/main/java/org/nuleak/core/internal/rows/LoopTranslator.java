package org.nuleak.core.internal.rows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Turns the formulas of one fused loop into instructions, each distinct one once.
 *
 * <p>A sum is added up in the order in which it was written, but for two rules that save
 * operations: terms without a factor come first, and products with the same coefficient are added
 * before they are scaled. A sum in brackets is opened only if it holds products, so differences of
 * neighbouring values stay exact.
 */
final class LoopTranslator {
  private final ToIntFunction<Row> rowNumbers;
  private final Map<Row, Integer> uses = new HashMap<>();
  private final Map<Row, Integer> translated = new HashMap<>();
  private final Map<Instruction, Integer> positions = new HashMap<>();
  private final List<Instruction> instructions = new ArrayList<>();

  /** {@code rowNumbers} gives the program's value for each row that the loop only reads. */
  LoopTranslator(List<Row> formulas, ToIntFunction<Row> rowNumbers) {
    this.rowNumbers = rowNumbers;
    formulas.forEach(formula -> forEachInput(formula, uses, input -> {}));
  }

  /**
   * Counts the uses of every part of a formula, and shows each part that is computed outside its
   * loop to {@code input}.
   */
  static void forEachInput(Row row, Map<Row, Integer> counts, Consumer<Row> input) {
    if (counts.merge(row, 1, Integer::sum) > 1) {
      return;
    }
    if (row instanceof Row.Sum sum) {
      for (Row.Term term : sum.terms) {
        forEachInput(term.left(), counts, input);
        forEachInput(term.right(), counts, input);
      }
    } else if (row instanceof Row.Function function) {
      function.arguments.forEach(argument -> forEachInput(argument, counts, input));
    } else if (isComputedOutside(row)) {
      input.accept(row);
    }
  }

  private static boolean isComputedOutside(Row row) {
    return row instanceof Row.Result
        || row instanceof Row.LoopResult
        || row instanceof Row.Evaluated;
  }

  List<Instruction> instructions() {
    return instructions;
  }

  void output(Operation operation, Row formula, Object subject) {
    instructions.add(new Instruction(operation, List.of(translate(formula)), subject));
  }

  private int translate(Row row) {
    Integer position = translated.get(row);
    if (position == null) {
      position = translateNew(row);
      translated.put(row, position);
    }
    return position;
  }

  private int translateNew(Row row) {
    if (row instanceof Row.Sum sum) {
      return translateSum(sum);
    } else if (row instanceof Row.Function function) {
      int[] operands = function.arguments.stream().mapToInt(this::translate).toArray();
      return function.operation == Operation.ROUND
          ? operands[0]
          : apply(function.operation, operands);
    } else if (row instanceof Row.Load load) {
      return input(Operation.LOAD, load.place);
    } else if (row instanceof Row.Uniform uniform) {
      return input(Operation.UNIFORM, uniform.value);
    }
    return isComputedOutside(row)
        ? input(Operation.READ_ROW, rowNumbers.applyAsInt(row))
        : constant(1);
  }

  /** Two factors, or one and {@link #NONE}, or none for a constant. */
  private record Factors(int first, int second) {}

  private static final int NONE = -1;

  private int translateSum(Row.Sum sum) {
    Map<Factors, Double> terms = new LinkedHashMap<>();
    collect(sum, 1, terms);
    terms.values().removeIf(coefficient -> coefficient == 0);
    Map<Double, List<Factors>> products = new LinkedHashMap<>();
    Map<Integer, Double> scaled = new LinkedHashMap<>();
    int total = NONE;
    for (Map.Entry<Factors, Double> term : terms.entrySet()) {
      Factors factors = term.getKey();
      double coefficient = term.getValue();
      if (factors.second != NONE) {
        products.computeIfAbsent(coefficient, c -> new ArrayList<>()).add(factors);
      } else if (factors.first == NONE) {
        total = addScaled(total, 1, constant(coefficient));
      } else if (coefficient == 1 || (coefficient == -1 && total != NONE)) {
        total = addScaled(total, coefficient, factors.first);
      } else {
        scaled.put(factors.first, coefficient);
      }
    }
    total = addProducts(total, products.getOrDefault(1.0, List.of()));
    products.remove(1.0);
    for (Map.Entry<Double, List<Factors>> group : products.entrySet()) {
      total = addScaled(total, group.getKey(), addProducts(NONE, group.getValue()));
    }
    for (Map.Entry<Integer, Double> term : scaled.entrySet()) {
      total = addScaled(total, term.getValue(), term.getKey());
    }
    return total == NONE ? constant(0) : total;
  }

  private void collect(Row.Sum sum, double sign, Map<Factors, Double> terms) {
    for (int n = 0; n < sum.terms.size(); n++) {
      Row.Term term = sum.terms.get(n);
      double coefficient = sign * term.coefficient();
      if (term.right().equals(Row.ONE)
          && Math.abs(coefficient) == 1
          && term.left() instanceof Row.Sum inner
          && uses.getOrDefault(inner, 0) == 1
          && (n == 0 || hasProduct(inner))) {
        collect(inner, coefficient, terms);
      } else {
        int a = term.left().equals(Row.ONE) ? NONE : translate(term.left());
        int b = term.right().equals(Row.ONE) ? NONE : translate(term.right());
        terms.merge(new Factors(Math.max(a, b), Math.min(a, b)), coefficient, Double::sum);
      }
    }
  }

  private static boolean hasProduct(Row.Sum sum) {
    return sum.terms.stream().anyMatch(term -> !term.right().equals(Row.ONE));
  }

  private int addProducts(int start, List<Factors> products) {
    int total = start;
    for (Factors product : products) {
      total =
          total == NONE
              ? apply(Operation.MULTIPLY, product.first, product.second)
              : apply(Operation.MULTIPLY_ADD, product.first, product.second, total);
    }
    return total;
  }

  private int addScaled(int total, double coefficient, int value) {
    if (total == NONE) {
      return coefficient == 1 ? value : apply(Operation.MULTIPLY, value, constant(coefficient));
    }
    return Math.abs(coefficient) == 1
        ? apply(coefficient > 0 ? Operation.ADD : Operation.SUBTRACT, total, value)
        : apply(Operation.MULTIPLY_ADD, value, constant(coefficient), total);
  }

  private int constant(double value) {
    return input(Operation.CONSTANT, value);
  }

  private int input(Operation operation, Object subject) {
    return positionOf(new Instruction(operation, List.of(), subject));
  }

  private int apply(Operation operation, int... operands) {
    return positionOf(
        new Instruction(
            operation, IntStream.of(operands).boxed().toList(), Instruction.NO_SUBJECT));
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
