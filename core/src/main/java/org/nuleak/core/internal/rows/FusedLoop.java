package org.nuleak.core.internal.rows;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The code that all uses of one fused loop share. A stencil runs a quarter faster when its
 * distances are constants, so it gets a version of its own for the shapes of block on which it runs
 * most. Thread-safe.
 */
final class FusedLoop {
  private static final Map<List<Instruction>, FusedLoop> LOOPS = new ConcurrentHashMap<>();

  /** The chunks after which compiling beats interpreting. */
  private static final long WORTH_COMPILING = 500_000;

  /** The chunks after which constant distances repay a further compilation. */
  private static final long WORTH_SPECIALISING = 20_000_000;

  /** Bounds the code that a run with ever new shapes of block can leave behind. */
  private static final int MOST_SHAPES = 256;

  private final List<Instruction> instructions;
  private final boolean isStencil;
  private final VectorLoop interpreted;
  final TieredLoop general;
  private final Map<List<Integer>, TieredLoop> specialised = new HashMap<>();

  private FusedLoop(List<Instruction> instructions) {
    this.instructions = instructions;
    long displaced =
        instructions.stream()
            .filter(
                step ->
                    step.subject() instanceof VectorLoop.GridSlots slots && slots.distance() >= 0)
            .count();
    isStencil = 6 * displaced >= instructions.size();
    interpreted = new InterpretedLoop(instructions);
    general = tiered(interpreted, List.of(), WORTH_COMPILING);
  }

  /** Returns the loop of instructions whose subjects are slots. Equal ones get the same loop. */
  static FusedLoop of(List<Instruction> instructions) {
    return LOOPS.computeIfAbsent(instructions, FusedLoop::new);
  }

  /** Returns the loop to run with some distances. Many grids have blocks of one shape only. */
  synchronized VectorLoop with(int[] distances) {
    if (!isStencil) {
      return general;
    }
    List<Integer> fixed = Arrays.stream(distances).boxed().toList();
    if (specialised.isEmpty()) {
      specialised.put(fixed, tiered(interpreted, fixed, WORTH_COMPILING));
    } else if (specialised.size() < MOST_SHAPES) {
      specialised.computeIfAbsent(fixed, first -> tiered(general, fixed, WORTH_SPECIALISING));
    }
    return specialised.getOrDefault(fixed, general);
  }

  private TieredLoop tiered(VectorLoop atFirst, List<Integer> distances, long chunks) {
    return new TieredLoop(
        instructions.size(),
        atFirst,
        () -> LoopGenerator.generate(instructions, distances),
        chunks);
  }
}
