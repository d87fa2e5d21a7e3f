package org.nuleak.core.internal.rows;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nuleak.testkit.ChildJvm;

/** The two ways of running a fused loop, on random instructions of every kind. */
class VectorLoopTest {
  private static final int CHUNKS = 3;
  private static final int LENGTH = CHUNKS * Lanes.WIDTH;
  private static final List<Operation> FUNCTIONS =
      List.of(
          Operation.ADD,
          Operation.SUBTRACT,
          Operation.MULTIPLY,
          Operation.MULTIPLY_ADD,
          Operation.DIVIDE,
          Operation.SQRT,
          Operation.ABS,
          Operation.MINMOD,
          Operation.SELECT_BELOW);

  private static List<Instruction> inputs() {
    return new ArrayList<>(
        List.of(
            new Instruction(Operation.CONSTANT, List.of(), 0.3),
            new Instruction(Operation.UNIFORM, List.of(), 0),
            new Instruction(Operation.READ_ROW, List.of(), 0),
            new Instruction(Operation.LOAD, List.of(), new VectorLoop.GridSlots(0, 0)),
            new Instruction(Operation.LOAD, List.of(), new VectorLoop.GridSlots(0, -1))));
  }

  private static Instruction step(Operation operation, Random random, int known) {
    int arity =
        switch (operation) {
          case SQRT, ABS, WRITE_ROW, SET, ADD_TO -> 1;
          case LOAD -> 0;
          case MULTIPLY_ADD -> 3;
          case SELECT_BELOW -> 4;
          default -> 2;
        };
    Object subject =
        operation == Operation.WRITE_ROW
            ? 0
            : new VectorLoop.GridSlots(operation == Operation.SET ? 1 : 2, -1);
    return new Instruction(
        operation,
        random.ints(arity, 0, known).boxed().toList(),
        operation.isOutput() || operation.isInput() ? subject : Instruction.NO_SUBJECT);
  }

  /** Returns the rows and the arrays after some runs on seeded data, with some lanes spare. */
  private static double[][] run(VectorLoop loop, long seed, int times) {
    Random random = new Random(seed);
    GridPoints points = new GridPoints(LENGTH);
    for (int chunk = 0; chunk < CHUNKS; chunk++) {
      points.add(chunk * Lanes.WIDTH + 1, chunk % 2, Lanes.WIDTH - chunk / 2);
    }
    VectorLoop.Operands operands = new VectorLoop.Operands(points, 3, 1, 1);
    Arrays.setAll(operands.arrays, n -> random.doubles(2 * LENGTH, -1, 2).toArray());
    operands.distances[0] = 2;
    operands.uniforms[0] = -0.7;
    double[] rows = random.doubles(2 * LENGTH, -1, 2).toArray();
    for (int n = 0; n < times; n++) {
      loop.run(rows, new int[] {0}, new int[] {LENGTH}, operands);
    }
    return new double[][] {rows, operands.arrays[1], operands.arrays[2]};
  }

  @Property(tries = 60, seed = "4")
  void interpretedAndGeneratedLoopsGiveTheSameBits(@ForAll long seed) {
    Random random = new Random(seed);
    List<Instruction> steps = inputs();
    while (steps.size() < 14) {
      steps.add(step(FUNCTIONS.get(random.nextInt(FUNCTIONS.size())), random, steps.size()));
    }
    for (Operation output : List.of(Operation.WRITE_ROW, Operation.SET, Operation.ADD_TO)) {
      steps.add(step(output, random, 14));
    }
    assertThat(
            Arrays.deepToString(
                run(
                    LoopGenerator.generate(steps, seed % 2 == 0 ? List.of() : List.of(2)),
                    seed,
                    1)))
        .isEqualTo(Arrays.deepToString(run(new InterpretedLoop(steps), seed, 1)));
  }

  @Test
  void javasFirstCompilerTakesTheLongestLoopOfEveryKind(@TempDir Path folder) throws Exception {
    String log =
        ChildJvm.under()
            .withFlags("-XX:TieredStopAtLevel=3", "-XX:+PrintCompilation", "-Xbatch")
            .run(folder.resolve("log"), LongestLoops.class)
            .output();
    assertThat(log.lines().filter(line -> line.contains("VectorLoopOf") && line.contains("::run")))
        .hasSizeGreaterThanOrEqualTo(LongestLoops.KINDS.size())
        .noneMatch(line -> line.contains("SKIPPED"));
  }

  /** Runs loops that are filled with one kind of instruction until they are compiled. */
  static final class LongestLoops {
    static final List<Operation> KINDS =
        List.of(
            Operation.MULTIPLY_ADD,
            Operation.DIVIDE,
            Operation.ABS,
            Operation.SELECT_BELOW,
            Operation.MINMOD,
            Operation.LOAD,
            Operation.WRITE_ROW,
            Operation.ADD_TO);

    public static void main(String[] args) {
      Random random = new Random(5);
      for (Operation kind : KINDS) {
        List<Instruction> steps = inputs();
        int known = steps.size();
        for (int size = 0; size < LoopSplitter.LONGEST; size += kind.size()) {
          steps.add(step(kind, random, known));
        }
        run(LoopGenerator.generate(steps, List.of()), 1, 400);
      }
    }
  }
}
