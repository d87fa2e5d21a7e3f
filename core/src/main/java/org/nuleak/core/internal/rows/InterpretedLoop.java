package org.nuleak.core.internal.rows;

import static org.nuleak.core.internal.rows.Lanes.WIDTH;
import static org.nuleak.core.internal.rows.Lanes.load;

import java.util.Arrays;
import java.util.List;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;

/**
 * Runs the instructions of a fused loop one after another, each over the whole batch. It gives the
 * bits of the generated loop at about a third of its speed, and has nothing of its own to compile.
 */
final class InterpretedLoop extends VectorLoop {
  private final Operation[] operations;

  /** For each instruction, its operands' positions or its slots. */
  private final int[][] operands;

  private final int[][] slots;
  private final double[] constants;

  InterpretedLoop(List<Instruction> instructions) {
    operations = instructions.stream().map(Instruction::operation).toArray(Operation[]::new);
    operands =
        instructions.stream()
            .map(step -> step.operands().stream().mapToInt(n -> n).toArray())
            .toArray(int[][]::new);
    slots = instructions.stream().map(step -> slotsOf(step.subject())).toArray(int[][]::new);
    constants =
        instructions.stream()
            .mapToDouble(step -> step.subject() instanceof Double value ? value : 0)
            .toArray();
  }

  private static int[] slotsOf(Object subject) {
    if (subject instanceof GridSlots grid) {
      return new int[] {grid.array(), grid.distance()};
    }
    return subject instanceof Integer slot ? new int[] {slot} : new int[0];
  }

  @Override
  void run(double[] rows, int[] arguments, int[] results, Operands on) {
    int length = on.points.chunks * WIDTH;
    double[] v = on.points.workspace(operations.length * length);
    for (int n = 0; n < operations.length; n++) {
      int to = n * length;
      int[] of = operands[n];
      int a = of.length > 0 ? of[0] * length : 0;
      int b = of.length > 1 ? of[1] * length : 0;
      int[] slot = slots[n];
      switch (operations[n]) {
        case CONSTANT -> fill(v, to, length, constants[n]);
        case UNIFORM -> fill(v, to, length, on.uniforms[slot[0]]);
        case READ_ROW -> System.arraycopy(rows, arguments[slot[0]], v, to, length);
        case LOAD ->
            gather(on.arrays[slot[0]], slot[1] < 0 ? 0 : on.distances[slot[1]], on.points, v, to);
        case ADD -> add(v, to, length, a, b);
        case SUBTRACT -> subtract(v, to, length, a, b);
        case MULTIPLY -> multiply(v, to, length, a, b);
        case MULTIPLY_ADD -> multiplyAdd(v, to, length, a, b, of[2] * length);
        case DIVIDE -> divide(v, to, length, a, b);
        case SQRT -> sqrt(v, to, length, a);
        case ABS -> abs(v, to, length, a);
        case SELECT_BELOW -> selectBelow(v, to, length, a, b, of[2] * length, of[3] * length);
        case MINMOD -> minmod(v, to, length, a, b);
        case ROUND -> System.arraycopy(v, a, v, to, length);
        case WRITE_ROW -> System.arraycopy(v, a, rows, results[slot[0]], length);
        case SET -> scatter(v, a, on.points, on.arrays[slot[0]]);
        case ADD_TO -> {
          gather(on.arrays[slot[0]], 0, on.points, v, to);
          add(v, to, length, to, a);
          scatter(v, to, on.points, on.arrays[slot[0]]);
        }
      }
    }
  }

  private static void fill(double[] v, int to, int length, double value) {
    Arrays.fill(v, to, to + length, value);
  }

  private static void gather(double[] array, int distance, GridPoints points, double[] v, int to) {
    for (int c = 0; c < points.chunks; c++) {
      load(array, points.starts[c] + distance).intoArray(v, to + c * WIDTH);
    }
  }

  private static void scatter(double[] v, int from, GridPoints points, double[] array) {
    for (int c = 0; c < points.chunks; c++) {
      VectorMask<Double> counts = load(GridPoints.MASKS, points.masks[c]).lt(0.0);
      load(array, points.starts[c])
          .blend(load(v, from + c * WIDTH), counts)
          .intoArray(array, points.starts[c]);
    }
  }

  private static void add(double[] v, int to, int length, int a, int b) {
    for (int p = 0; p < length; p += WIDTH) {
      load(v, a + p).add(load(v, b + p)).intoArray(v, to + p);
    }
  }

  private static void subtract(double[] v, int to, int length, int a, int b) {
    for (int p = 0; p < length; p += WIDTH) {
      load(v, a + p).sub(load(v, b + p)).intoArray(v, to + p);
    }
  }

  private static void multiply(double[] v, int to, int length, int a, int b) {
    for (int p = 0; p < length; p += WIDTH) {
      load(v, a + p).mul(load(v, b + p)).intoArray(v, to + p);
    }
  }

  private static void multiplyAdd(double[] v, int to, int length, int a, int b, int c) {
    for (int p = 0; p < length; p += WIDTH) {
      load(v, a + p).fma(load(v, b + p), load(v, c + p)).intoArray(v, to + p);
    }
  }

  private static void divide(double[] v, int to, int length, int a, int b) {
    for (int p = 0; p < length; p += WIDTH) {
      load(v, a + p).div(load(v, b + p)).intoArray(v, to + p);
    }
  }

  private static void sqrt(double[] v, int to, int length, int a) {
    for (int p = 0; p < length; p += WIDTH) {
      load(v, a + p).sqrt().intoArray(v, to + p);
    }
  }

  private static void abs(double[] v, int to, int length, int a) {
    for (int p = 0; p < length; p += WIDTH) {
      load(v, a + p).abs().intoArray(v, to + p);
    }
  }

  /** Doubles of one sign are ordered by size as their bits are. That spares all comparisons. */
  private static void minmod(double[] v, int to, int length, int a, int b) {
    for (int p = 0; p < length; p += WIDTH) {
      LongVector x = load(v, a + p).reinterpretAsLongs();
      LongVector y = load(v, b + p).reinterpretAsLongs();
      LongVector signsDiffer =
          x.lanewise(VectorOperators.XOR, y).lanewise(VectorOperators.ASHR, Long.SIZE - 1);
      x.min(y)
          .lanewise(VectorOperators.AND_NOT, signsDiffer)
          .reinterpretAsDoubles()
          .intoArray(v, to + p);
    }
  }

  private static void selectBelow(double[] v, int to, int length, int a, int b, int c, int d) {
    for (int p = 0; p < length; p += WIDTH) {
      load(v, d + p).blend(load(v, c + p), load(v, a + p).lt(load(v, b + p))).intoArray(v, to + p);
    }
  }
}
