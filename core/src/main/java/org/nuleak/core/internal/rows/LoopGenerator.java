package org.nuleak.core.internal.rows;

import static org.objectweb.asm.Type.DOUBLE_TYPE;
import static org.objectweb.asm.Type.INT_TYPE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.Vector;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Writes the class of a {@link VectorLoop}. Its method is what one would write by hand:
 *
 * <pre>{@code
 * for (int chunk = 0; chunk < points.chunks; chunk++) {
 *   int start = points.starts[chunk];
 *   DoubleVector v0 = DoubleVector.fromArray(SPECIES, arrays[0], start + distances[0]);
 *   DoubleVector v1 = DoubleVector.fromArray(SPECIES, rows, arguments[0] + chunk * WIDTH);
 *   DoubleVector v2 = v0.mul(v1);
 *   v2.intoArray(rows, results[0] + chunk * WIDTH);
 * }
 * }</pre>
 */
final class LoopGenerator extends VectorCode {
  // The first local variables after the parameters.
  private static final int POINTS = 5;
  private static final int CHUNK = 6;
  private static final int START = 7;
  private static final int IN_ROW = 8;
  private static final int FIRST_VECTOR = 9;

  private final List<Instruction> instructions;
  private final List<Integer> fixedDistances;

  /** The local variable of each array, distance, uniform value and start of a row. */
  private final Map<List<Object>, Integer> invariants = new HashMap<>();

  private int nextLocal;

  private LoopGenerator(
      MethodVisitor code, List<Instruction> instructions, List<Integer> fixedDistances) {
    super(code, FIRST_VECTOR);
    this.instructions = instructions;
    this.fixedDistances = fixedDistances;
    nextLocal = FIRST_VECTOR + instructions.size();
  }

  /**
   * Returns a new loop of instructions whose subjects are slots.
   *
   * @param fixedDistances the only distances that the loop will be given, or none
   */
  static VectorLoop generate(List<Instruction> instructions, List<Integer> fixedDistances) {
    ClassWriter writer =
        loopClass(Type.getInternalName(VectorLoop.class) + "Of" + instructions.size());
    new LoopGenerator(runMethod(writer), instructions, fixedDistances).writeLoop();
    return instanceOf(writer);
  }

  private void writeLoop() {
    instructions.forEach(this::readInvariants);
    field(code, OPERANDS, VectorLoop.Operands.class, "points", GridPoints.class);
    code.visitVarInsn(Opcodes.ASTORE, POINTS);
    code.visitInsn(Opcodes.ICONST_0);
    code.visitVarInsn(Opcodes.ISTORE, CHUNK);
    Label next = new Label();
    // With the test at its end instead, the compiler would duplicate the whole body.
    Label end = new Label();
    code.visitLabel(next);
    code.visitVarInsn(Opcodes.ILOAD, CHUNK);
    field(code, POINTS, GridPoints.class, "chunks", int.class);
    code.visitJumpInsn(Opcodes.IF_ICMPGE, end);
    ofChunk("starts");
    code.visitVarInsn(Opcodes.ISTORE, START);
    ofChunk("inRows");
    code.visitVarInsn(Opcodes.ISTORE, IN_ROW);
    writeAll(instructions);
    code.visitIincInsn(CHUNK, 1);
    code.visitJumpInsn(Opcodes.GOTO, next);
    code.visitLabel(end);
    code.visitInsn(Opcodes.RETURN);
    code.visitMaxs(0, 0);
  }

  private void readInvariants(Instruction step) {
    if (step.subject() instanceof VectorLoop.GridSlots slots) {
      readInvariant("arrays", slots.array(), double[][].class);
      if (slots.distance() >= 0 && fixedDistances.isEmpty()) {
        readInvariant("distances", slots.distance(), int[].class);
      }
    } else if (step.operation() == Operation.UNIFORM) {
      readInvariant("uniforms", (Integer) step.subject(), double[].class);
    } else if (step.subject() instanceof Integer slot
        && invariants.putIfAbsent(rowKey(step), nextLocal) == null) {
      code.visitVarInsn(Opcodes.ALOAD, step.operation().isInput() ? ARGUMENTS : RESULTS);
      code.visitLdcInsn(slot);
      code.visitInsn(Opcodes.IALOAD);
      code.visitVarInsn(Opcodes.ISTORE, nextLocal++);
    }
  }

  private static List<Object> rowKey(Instruction step) {
    return List.of(step.operation().name(), step.subject());
  }

  /** Copies an element of one of the operands' arrays into a local variable. */
  private void readInvariant(String name, int slot, Class<?> arrayType) {
    if (invariants.putIfAbsent(List.of(name, slot), nextLocal) == null) {
      Type element = Type.getType(arrayType.getComponentType());
      field(code, OPERANDS, VectorLoop.Operands.class, name, arrayType);
      code.visitLdcInsn(slot);
      code.visitInsn(element.getOpcode(Opcodes.IALOAD));
      code.visitVarInsn(element.getOpcode(Opcodes.ISTORE), nextLocal);
      nextLocal += element.getSize();
    }
  }

  private void invariant(String name, Object slot, Type type) {
    int local = Objects.requireNonNull(invariants.get(List.of(name, slot)));
    code.visitVarInsn(type.getOpcode(Opcodes.ILOAD), local);
  }

  @Override
  void write(Instruction step) {
    switch (step.operation()) {
      case UNIFORM -> broadcast(() -> invariant("uniforms", step.subject(), DOUBLE_TYPE));
      case SET, ADD_TO -> writeLanesThatCount(step);
      default -> super.write(step);
    }
  }

  /** A masked store is no single instruction on Java 17, so the spare lanes are written back. */
  private void writeLanesThatCount(Instruction step) {
    load(() -> address(step));
    if (step.operation() == Operation.ADD_TO) {
      code.visitInsn(Opcodes.DUP);
      operand(step, 0);
      call("add", DoubleVector.class, Vector.class);
    } else {
      operand(step, 0);
    }
    load(
        () -> {
          code.visitFieldInsn(
              Opcodes.GETSTATIC, Type.getInternalName(GridPoints.class), "MASKS", "[D");
          ofChunk("masks");
        });
    broadcast(() -> code.visitInsn(Opcodes.DCONST_0));
    blendWhereBelow();
    store(step);
  }

  @Override
  void address(Instruction step) {
    if (step.subject() instanceof VectorLoop.GridSlots slots) {
      onGrid(slots);
    } else {
      code.visitVarInsn(Opcodes.ALOAD, ROWS);
      invariant(step.operation().name(), step.subject(), INT_TYPE);
      code.visitVarInsn(Opcodes.ILOAD, IN_ROW);
      code.visitInsn(Opcodes.IADD);
    }
  }

  /** Pushes an array of the grid, and the chunk's place in it. */
  private void onGrid(VectorLoop.GridSlots slots) {
    invariant("arrays", slots.array(), Type.getType(double[].class));
    code.visitVarInsn(Opcodes.ILOAD, START);
    if (slots.distance() >= 0) {
      if (fixedDistances.isEmpty()) {
        invariant("distances", slots.distance(), INT_TYPE);
      } else {
        code.visitLdcInsn(fixedDistances.get(slots.distance()));
      }
      code.visitInsn(Opcodes.IADD);
    }
  }

  /** Pushes the chunk's element of one of the points' arrays. */
  private void ofChunk(String name) {
    field(code, POINTS, GridPoints.class, name, int[].class);
    code.visitVarInsn(Opcodes.ILOAD, CHUNK);
    code.visitInsn(Opcodes.IALOAD);
  }
}
