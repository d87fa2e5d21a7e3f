package org.nuleak.core.internal.rows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Flattens formulas into a list of steps on numbered values. Nested sums are merged, like terms are
 * collected, and equal sums are computed once. The order depends on the formulas alone.
 */
final class RowCompiler {
  /** The number of the value that is one everywhere. */
  static final int ONE = 0;

  private static final int UNKNOWN = -1;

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
  private final GridPoints points;

  /**
   * For each fused loop, the parts of its formulas that something reads, and its results' values.
   */
  private final Map<Row.Loop, Map<Row, Integer>> loopParts = new HashMap<>();

  private final Map<Row.Loop, Map<Integer, Integer>> loopResults = new HashMap<>();
  private final Map<GridArray.Place, Integer> loads = new HashMap<>();
  private int valueCount = 1;

  /** An output is a {@link Row.Call} without results, or {@link Stores}. */
  RowCompiler(List<Object> outputs, GridPoints points) {
    this.points = points;
    outputs.forEach(this::countUses);
    for (Object output : outputs) {
      if (output instanceof Stores stores) {
        emitStores(stores.list);
      } else {
        emit((Row.Call) output);
      }
    }
  }

  /** Stores that share a fused loop with their formulas. */
  record Stores(List<Store> list) {}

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
    } else if (node instanceof Row.Function function) {
      function.arguments.forEach(this::countUses);
    } else if (node instanceof Row.Evaluated evaluated) {
      countUses(evaluated.formula);
    } else if (node instanceof Row.LoopResult result) {
      Map<Row, Integer> parts = loopParts.computeIfAbsent(result.loop, loop -> new HashMap<>());
      loopResults
          .computeIfAbsent(result.loop, loop -> new TreeMap<>())
          .put(result.position, UNKNOWN);
      LoopTranslator.forEachInput(
          result.loop.formulas.get(result.position), parts, this::countUses);
    } else if (node instanceof Stores stores) {
      Map<Row, Integer> parts = new HashMap<>();
      stores.list.forEach(
          store -> LoopTranslator.forEachInput(store.value, parts, this::countUses));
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
      value = emitNew(row);
      values.put(row, value);
    }
    return value;
  }

  private int emitNew(Row row) {
    if (row instanceof Row.Sum sum) {
      return emitSum(sum);
    } else if (row instanceof Row.Result result) {
      return emit(result.call)[result.position];
    } else if (row instanceof Row.LoopResult result) {
      return emitLoop(result);
    } else if (row instanceof Row.Evaluated evaluated) {
      return valueOf(evaluated.formula);
    } else if (row instanceof Row.Load load) {
      return loads.computeIfAbsent(load.place, place -> emitAlone(row));
    }
    return emitAlone(row instanceof Row.Function function ? function.ofEvaluatedArguments() : row);
  }

  /** Gives one load or function a loop of its own. */
  private int emitAlone(Row row) {
    LoopTranslator translator = new LoopTranslator(List.of(row), this::valueOf);
    int value = valueCount++;
    translator.output(Operation.WRITE_ROW, row, value);
    addLoops(translator, null);
    return value;
  }

  private int emitLoop(Row.LoopResult result) {
    Map<Integer, Integer> results = Objects.requireNonNull(loopResults.get(result.loop));
    if (results.containsValue(UNKNOWN)) {
      List<Row> formulas = result.loop.formulas;
      LoopTranslator translator =
          new LoopTranslator(results.keySet().stream().map(formulas::get).toList(), this::valueOf);
      results.replaceAll((position, unknown) -> valueCount++);
      results.forEach(
          (position, value) ->
              translator.output(Operation.WRITE_ROW, formulas.get(position), value));
      addLoops(translator, result.loop.mayBeNonZero);
    }
    return Objects.requireNonNull(results.get(result.position));
  }

  private void emitStores(List<Store> stores) {
    LoopTranslator translator =
        new LoopTranslator(stores.stream().map(store -> store.value).toList(), this::valueOf);
    for (Store store : stores) {
      translator.output(
          store.operation, store.value, new GridArray.Place(store.array, Offset.NONE));
    }
    addLoops(translator, null);
  }

  private void addLoops(LoopTranslator translator, @Nullable BooleanSupplier mayBeNonZero) {
    for (List<Instruction> loop :
        LoopSplitter.split(translator.instructions(), () -> valueCount++)) {
      steps.add(new FusedKernel(loop, points, mayBeNonZero).asStep());
    }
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
