package org.nuleak.core.internal.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One use of a fused loop. Uses that differ only in their rows, arrays, offsets and uniform values
 * share their code, so a stencil is compiled once for all fields and axes.
 */
final class FusedKernel implements RowKernel {
  private final List<Integer> argumentValues = new ArrayList<>();
  private final List<Integer> resultValues = new ArrayList<>();
  private final List<GridArray> arrays = new ArrayList<>();
  private final List<Offset> offsets = new ArrayList<>();
  private final List<DoubleSupplier> uniforms = new ArrayList<>();

  private final FusedLoop code;
  private final VectorLoop.Operands operands;
  private final int flops;
  private final @Nullable BooleanSupplier mayBeNonZero;
  private int knownMoves = -1;

  /** The loop for each shape of block so far, by {@link GridPoints#shape}. */
  private VectorLoop[] loops = {};

  private VectorLoop loop;

  FusedKernel(List<Instruction> steps, GridPoints points, @Nullable BooleanSupplier mayBeNonZero) {
    this.mayBeNonZero = mayBeNonZero;
    List<Instruction> instructions = steps.stream().map(this::withSlots).toList();
    code = FusedLoop.of(instructions);
    loop = code.general;
    operands = new VectorLoop.Operands(points, arrays.size(), offsets.size(), uniforms.size());
    flops = instructions.stream().mapToInt(step -> step.operation().flops()).sum();
  }

  /** Replaces an instruction's subject by its slots in this kernel's lists. */
  private Instruction withSlots(Instruction step) {
    Object subject = step.subject();
    if (subject instanceof GridArray.Place place) {
      int offset = place.offset().equals(Offset.NONE) ? -1 : slot(offsets, place.offset());
      subject = new VectorLoop.GridSlots(slot(arrays, place.array()), offset);
    } else if (subject instanceof DoubleSupplier uniform) {
      subject = slot(uniforms, uniform);
    } else if (subject instanceof Integer value) {
      subject = slot(step.operation().isInput() ? argumentValues : resultValues, value);
    }
    return new Instruction(step.operation(), step.operands(), subject);
  }

  private static <T> int slot(List<T> known, T item) {
    if (!known.contains(item)) {
      known.add(item);
    }
    return known.indexOf(item);
  }

  RowCompiler.Step asStep() {
    return new RowCompiler.Step(
        this,
        argumentValues.stream().mapToInt(value -> value).toArray(),
        resultValues.stream().mapToInt(value -> value).toArray());
  }

  @Override
  public void apply(double[] rows, int[] arguments, int[] results, int length) {
    if (mayBeNonZero != null && !mayBeNonZero.getAsBoolean()) {
      for (int result : results) {
        Arrays.fill(rows, result, result + length, 0);
      }
      return;
    }
    if (knownMoves != operands.points.moves) {
      lookUp();
    }
    loop.run(rows, arguments, results, operands);
  }

  private void lookUp() {
    knownMoves = operands.points.moves;
    for (int n = 0; n < arrays.size(); n++) {
      operands.arrays[n] = arrays.get(n).values;
    }
    for (int n = 0; n < offsets.size(); n++) {
      operands.distances[n] = operands.points.distance(offsets.get(n));
    }
    for (int n = 0; n < uniforms.size(); n++) {
      operands.uniforms[n] = uniforms.get(n).getAsDouble();
    }
    int shape = operands.points.shape;
    if (shape >= loops.length) {
      loops = Arrays.copyOf(loops, shape + 1);
    }
    if (loops[shape] == null) {
      loops[shape] = code.with(operands.distances);
    }
    loop = loops[shape].best();
  }

  @Override
  public int operations(int[] arguments, int[] results) {
    return flops;
  }
}
