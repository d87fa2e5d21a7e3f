package org.nuleak.core.internal.rows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Flattens formulas into a list of steps on numbered values. Nested sums are merged, like terms are
 * collected, and equal sums are computed once. The order depends on the formulas alone.
 */
final class RowCompiler {
  /** The number of the value that is one everywhere. */
  static final int ONE = 0;

  /** A kernel with the numbers of the values that it reads and writes. */
  static final class Step {
    final RowKernel kernel;
    final int[] arguments;
    final int[] results;

    Step(RowKernel kernel, int[] arguments, int[] results) {
      this.kernel = kernel;
      this.arguments = arguments;
      this.results = results;
    }
  }

  private final Map<Object, Integer> uses = new HashMap<>();
  private final Map<Row, Integer> values = new HashMap<>(Map.of(Row.ONE, ONE));
  private final Map<Row.Call, int[]> callResults = new HashMap<>();
  private final Map<Map<Long, Double>, Integer> sums = new HashMap<>();
  private final List<Step> steps = new ArrayList<>();
  private int valueCount = 1;

  RowCompiler(List<Row.Call> outputs) {
    outputs.forEach(this::countUses);
    outputs.forEach(this::emit);
  }

  List<Step> steps() {
    return steps;
  }

  int valueCount() {
    return valueCount;
  }

  private void countUses(Object node) {
    if (uses.merge(node, 1, Integer::sum) > 1) {
      return;
    }
    if (node instanceof Row.Call call) {
      call.arguments.forEach(this::countUses);
    } else if (node instanceof Row.Result result) {
      countUses(result.call);
    } else if (node instanceof Row.Sum sum) {
      for (Row.Term term : sum.terms) {
        countUses(term.left());
        countUses(term.right());
      }
    }
  }

  private int[] emit(Row.Call call) {
    int[] results = callResults.get(call);
    if (results == null) {
      int[] arguments = call.arguments.stream().mapToInt(this::valueOf).toArray();
      results = addStep(call.kernel, arguments, call.resultCount);
      callResults.put(call, results);
    }
    return results;
  }

  private int valueOf(Row row) {
    Integer value = values.get(row);
    if (value == null) {
      value = row instanceof Row.Result r ? emit(r.call)[r.position] : emitSum((Row.Sum) row);
      values.put(row, value);
    }
    return value;
  }

  private int emitSum(Row.Sum sum) {
    TreeMap<Long, Double> terms = new TreeMap<>();
    collect(sum, 1, terms);
    terms.values().removeIf(coefficient -> coefficient == 0);
    if (terms.isEmpty()) {
      terms.put(pair(ONE, ONE), 0.0);
    }
    return sums.computeIfAbsent(terms, this::addSumOfProducts);
  }

  private int addSumOfProducts(Map<Long, Double> terms) {
    double[] coefficients = terms.values().stream().mapToDouble(c -> c).toArray();
    int[] factors =
        terms.keySet().stream()
            .flatMapToLong(pair -> LongStream.of(pair >> Integer.SIZE, pair))
            .mapToInt(value -> (int) value)
            .toArray();
    return addStep(new SumOfProducts(coefficients), factors, 1)[0];
  }

  /** Adds a multiple of a sum to {@code terms}, opening the inner sums that nothing else uses. */
  private void collect(Row.Sum sum, double scale, Map<Long, Double> terms) {
    for (Row.Term term : sum.terms) {
      double coefficient = scale * term.coefficient();
      if (term.right().equals(Row.ONE)
          && term.left() instanceof Row.Sum inner
          && uses.getOrDefault(inner, 0) == 1) {
        collect(inner, coefficient, terms);
      } else {
        terms.merge(pair(valueOf(term.left()), valueOf(term.right())), coefficient, Double::sum);
      }
    }
  }

  private static long pair(int a, int b) {
    return ((long) Math.max(a, b) << Integer.SIZE) | Math.min(a, b);
  }

  private int[] addStep(RowKernel kernel, int[] arguments, int resultCount) {
    int[] results = IntStream.range(valueCount, valueCount + resultCount).toArray();
    valueCount += resultCount;
    steps.add(new Step(kernel, arguments, results));
    return results;
  }
}
