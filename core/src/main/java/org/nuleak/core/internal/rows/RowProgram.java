package org.nuleak.core.internal.rows;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import org.nuleak.core.internal.rows.RowCompiler.Step;

/**
 * Evaluates a set of {@link Row} formulas on batch after batch of points, without allocating. A
 * row's storage is reused as soon as nothing needs it, so the working set stays in cache. A point's
 * results do not depend on its place in the batch or on the vector width. One thread at a time.
 */
public final class RowProgram {
  /**
   * An array's elements start 16 bytes into it, so this offset puts every row on a cache line when
   * the JVM runs with -XX:ObjectAlignmentInBytes=64. Any other alignment is only slower.
   */
  static final int FIRST_ROW = 6;

  /** One cache line between rows, so that their addresses do not alias in the cache. */
  private static final int STAGGER = 8;

  private final GridPoints points;
  private final Step[] steps;
  private final double[] rows;
  private final int rowLength;
  private int rowCount = 1;
  private int operations;

  private RowProgram(RowCompiler compiled, GridPoints points) {
    this.points = points;
    int capacity = points.capacity();
    int granule = Simd.lanes() * SumOfProducts.VECTORS;
    rowLength = (capacity + granule - 1) / granule * granule + STAGGER;
    steps = assignRows(withSumsTogether(compiled.steps()), compiled.valueCount());
    rows = new double[FIRST_ROW + rowCount * rowLength];
    Arrays.fill(rows, FIRST_ROW, FIRST_ROW + rowLength, 1);
  }

  /** Evaluates the present batch of points, which must not be empty. */
  public void run() {
    int length = points.chunks() * Lanes.WIDTH;
    for (Step step : steps) {
      step.kernel.apply(rows, step.arguments, step.results, length);
    }
  }

  /** Returns the additions and multiplications a point. */
  public int operationsPerPoint() {
    return operations;
  }

  /** Returns the number of rows of scratch storage. */
  public int rowCount() {
    return rowCount;
  }

  /** Puts each sum off until another kind of step needs it, so that sums follow each other. */
  private static List<Step> withSumsTogether(List<Step> steps) {
    List<Step> ordered = new ArrayList<>();
    List<Step> waiting = new ArrayList<>();
    for (Step step : steps) {
      if (step.kernel instanceof SumOfProducts) {
        waiting.add(step);
        continue;
      }
      BitSet needed = new BitSet();
      Arrays.stream(step.arguments).forEach(needed::set);
      int place = ordered.size();
      for (int n = waiting.size() - 1; n >= 0; n--) {
        if (needed.get(waiting.get(n).results[0])) {
          Arrays.stream(waiting.get(n).arguments).forEach(needed::set);
          ordered.add(place, waiting.remove(n));
        }
      }
      ordered.add(step);
    }
    return ordered;
  }

  /** Replaces the numbers of values by the offsets of the rows that hold them. */
  private Step[] assignRows(List<Step> numbered, int valueCount) {
    int[] readers = new int[valueCount];
    readers[RowCompiler.ONE] = 1;
    numbered.forEach(step -> Arrays.stream(step.arguments).forEach(value -> readers[value]++));
    int[] offsets = new int[valueCount];
    offsets[RowCompiler.ONE] = FIRST_ROW;
    Deque<Integer> free = new ArrayDeque<>();
    List<Step> placed = new ArrayList<>();
    List<Step> sums = new ArrayList<>();
    List<Integer> sumValues = new ArrayList<>();
    for (Step step : numbered) {
      if (!(step.kernel instanceof SumOfProducts) && !sums.isEmpty()) {
        RowKernel sequence = new SumSequence(sums, n -> readers[sumValues.get(n)] > 0, points);
        placed.add(new Step(sequence, new int[0], new int[0]));
        sums.clear();
        sumValues.clear();
      }
      boolean isRead = Arrays.stream(step.results).anyMatch(value -> readers[value] > 0);
      for (int value : step.results) {
        offsets[value] = takeRow(free);
      }
      Arrays.stream(step.results)
          .filter(value -> readers[value] == 0)
          .forEach(value -> free.push(offsets[value]));
      for (int value : step.arguments) {
        if (--readers[value] == 0) {
          free.push(offsets[value]);
        }
      }
      if (step.results.length == 0 || isRead) {
        int[] results = lookUp(offsets, step.results);
        Step onRows = new Step(step.kernel, lookUp(offsets, step.arguments), results);
        if (step.kernel instanceof SumOfProducts) {
          sums.add(onRows);
          sumValues.add(step.results[0]);
        } else {
          placed.add(onRows);
        }
        operations += step.kernel.operations(step.arguments, results);
      }
    }
    return placed.toArray(Step[]::new);
  }

  private int takeRow(Deque<Integer> free) {
    return free.isEmpty() ? FIRST_ROW + rowLength * rowCount++ : free.pop();
  }

  private static int[] lookUp(int[] offsets, int[] values) {
    return Arrays.stream(values).map(value -> offsets[value]).toArray();
  }

  /** Collects the outputs of a program. Only what they depend on is ever computed. */
  public static final class Builder {
    private final List<Object> outputs = new ArrayList<>();

    /** Adds a kernel that consumes rows. Outputs run in the order in which they were added. */
    public Builder output(RowKernel consumer, Row... arguments) {
      outputs.add(new Row.Call(consumer, 0, arguments));
      return this;
    }

    /** Adds stores, which are {@link Row#fused} with their formulas into one loop. */
    public Builder store(List<Store> stores) {
      outputs.add(new RowCompiler.Stores(List.copyOf(stores)));
      return this;
    }

    /** Adds stores that follow all of their formulas, each in a loop of its own. */
    public Builder storeOneByOne(List<Store> stores) {
      List<Row> inputs = new ArrayList<>();
      stores.forEach(
          store -> LoopTranslator.forEachInput(store.value, new HashMap<>(), inputs::add));
      output((rows, in, out, length) -> {}, inputs.toArray(Row[]::new));
      stores.forEach(store -> store(List.of(store)));
      return this;
    }

    /** Returns the program for the batches that these points will hold. */
    public RowProgram build(GridPoints points) {
      return new RowProgram(new RowCompiler(outputs, points), points);
    }
  }
}
