package org.nuleak.core.internal.rows;

import static org.objectweb.asm.Type.DOUBLE_TYPE;
import static org.objectweb.asm.Type.INT_TYPE;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.Vector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;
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
final class LoopGenerator {

  // The method's parameters and its first local variables.
  private static final int ROWS = 1;
  private static final int ARGUMENTS = 2;
  private static final int RESULTS = 3;
  private static final int OPERANDS = 4;
  private static final int POINTS = 5;
  private static final int CHUNK = 6;
  private static final int START = 7;
  private static final int IN_ROW = 8;
  private static final int FIRST_VECTOR = 9;

  private final MethodVisitor code;
  private final List<Instruction> instructions;

  /** The local variable of each array, distance, uniform value and start of a row. */
  private final Map<List<Object>, Integer> invariants = new HashMap<>();

  private int nextLocal;

  private LoopGenerator(MethodVisitor code, List<Instruction> instructions) {
    this.code = code;
    this.instructions = instructions;
    nextLocal = FIRST_VECTOR + instructions.size();
  }

  /** Returns a new loop of instructions whose subjects are slots. */
  static VectorLoop generate(List<Instruction> instructions) {
    String parent = Type.getInternalName(VectorLoop.class);
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    String name = parent + "Of" + instructions.size();
    writer.visit(Opcodes.V17, Opcodes.ACC_FINAL, name, null, parent, null);
    MethodVisitor constructor = writer.visitMethod(0, "<init>", "()V", null, null);
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, parent, "<init>", "()V", false);
    constructor.visitInsn(Opcodes.RETURN);
    constructor.visitMaxs(0, 0);
    String run =
        descriptor(void.class, double[].class, int[].class, int[].class, VectorLoop.Operands.class);
    new LoopGenerator(writer.visitMethod(0, "run", run, null, null), instructions).writeLoop();
    try {
      Class<?> loop =
          MethodHandles.lookup().defineHiddenClass(writer.toByteArray(), true).lookupClass();
      return loop.asSubclass(VectorLoop.class).getDeclaredConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("A generated loop cannot be loaded.", e);
    }
  }

  private void writeLoop() {
    instructions.forEach(this::readInvariants);
    field(OPERANDS, VectorLoop.Operands.class, "points", GridPoints.class);
    code.visitVarInsn(Opcodes.ASTORE, POINTS);
    code.visitInsn(Opcodes.ICONST_0);
    code.visitVarInsn(Opcodes.ISTORE, CHUNK);
    Label next = new Label();
    code.visitLabel(next);
    ofChunk("starts");
    code.visitVarInsn(Opcodes.ISTORE, START);
    ofChunk("inRows");
    code.visitVarInsn(Opcodes.ISTORE, IN_ROW);
    for (int n = 0; n < instructions.size(); n++) {
      Instruction step = instructions.get(n);
      write(step);
      if (!step.operation().isOutput()) {
        code.visitVarInsn(Opcodes.ASTORE, FIRST_VECTOR + n);
      }
    }
    code.visitIincInsn(CHUNK, 1);
    code.visitVarInsn(Opcodes.ILOAD, CHUNK);
    field(POINTS, GridPoints.class, "chunks", int.class);
    code.visitJumpInsn(Opcodes.IF_ICMPLT, next);
    code.visitInsn(Opcodes.RETURN);
    code.visitMaxs(0, 0);
  }

  private void readInvariants(Instruction step) {
    if (step.subject() instanceof VectorLoop.GridSlots slots) {
      readInvariant("arrays", slots.array(), double[][].class);
      if (slots.distance() >= 0) {
        readInvariant("distances", slots.distance(), int[].class);
      }
    } else if (step.operation() == Operation.UNIFORM) {
      readInvariant("uniforms", (Integer) step.subject(), double[].class);
    }
  }

  /** Copies an element of one of the operands' arrays into a local variable. */
  private void readInvariant(String name, int slot, Class<?> arrayType) {
    if (invariants.putIfAbsent(List.of(name, slot), nextLocal) == null) {
      Type element = Type.getType(arrayType.getComponentType());
      field(OPERANDS, VectorLoop.Operands.class, name, arrayType);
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

  private void write(Instruction step) {
    switch (step.operation()) {
      case CONSTANT -> broadcast(() -> code.visitLdcInsn(step.subject()));
      case UNIFORM -> broadcast(() -> invariant("uniforms", step.subject(), DOUBLE_TYPE));
      case READ_ROW -> load(() -> inRow(ARGUMENTS, step));
      case LOAD -> load(() -> onGrid(step));
      case ADD -> arithmetic("add", step);
      case SUBTRACT -> arithmetic("sub", step);
      case MULTIPLY -> arithmetic("mul", step);
      case MULTIPLY_ADD -> arithmetic("fma", step);
      case DIVIDE -> arithmetic("div", step);
      case SQRT -> arithmetic("sqrt", step);
      case ABS -> arithmetic("abs", step);
      case ROUND -> operand(step, 0);
      case SELECT_BELOW -> {
        operand(step, 3);
        operand(step, 2);
        operand(step, 0);
        operand(step, 1);
        blendWhereBelow();
      }
      case WRITE_ROW -> {
        operand(step, 0);
        inRow(RESULTS, step);
        call("intoArray", void.class, double[].class, int.class);
      }
      case SET, ADD_TO -> writeLanesThatCount(step);
    }
  }

  /** A masked store is no single instruction on Java 17, so the spare lanes are written back. */
  private void writeLanesThatCount(Instruction step) {
    load(() -> onGrid(step));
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
    onGrid(step);
    call("intoArray", void.class, double[].class, int.class);
  }

  /** Turns the stack's otherwise, then, a, b into a &lt; b ? then : otherwise. */
  private void blendWhereBelow() {
    call("lt", VectorMask.class, Vector.class);
    call("blend", DoubleVector.class, Vector.class, VectorMask.class);
  }

  private void arithmetic(String method, Instruction step) {
    for (int n = 0; n < step.operands().size(); n++) {
      operand(step, n);
    }
    Class<?>[] parameters = new Class<?>[step.operands().size() - 1];
    Arrays.fill(parameters, Vector.class);
    call(method, DoubleVector.class, parameters);
  }

  private void operand(Instruction step, int n) {
    code.visitVarInsn(Opcodes.ALOAD, FIRST_VECTOR + step.operands().get(n));
  }

  /** Pushes the storage of the rows, and the chunk's place in one of them. */
  private void inRow(int starts, Instruction step) {
    code.visitVarInsn(Opcodes.ALOAD, ROWS);
    code.visitVarInsn(Opcodes.ALOAD, starts);
    code.visitLdcInsn(step.subject());
    code.visitInsn(Opcodes.IALOAD);
    code.visitVarInsn(Opcodes.ILOAD, IN_ROW);
    code.visitInsn(Opcodes.IADD);
  }

  /** Pushes an array of the grid, and the chunk's place in it. */
  private void onGrid(Instruction step) {
    VectorLoop.GridSlots slots = (VectorLoop.GridSlots) step.subject();
    invariant("arrays", slots.array(), Type.getType(double[].class));
    code.visitVarInsn(Opcodes.ILOAD, START);
    if (slots.distance() >= 0) {
      invariant("distances", slots.distance(), INT_TYPE);
      code.visitInsn(Opcodes.IADD);
    }
  }

  /** Pushes the chunk's element of one of the points' arrays. */
  private void ofChunk(String name) {
    field(POINTS, GridPoints.class, name, int[].class);
    code.visitVarInsn(Opcodes.ILOAD, CHUNK);
    code.visitInsn(Opcodes.IALOAD);
  }

  private void field(int local, Class<?> owner, String name, Class<?> type) {
    code.visitVarInsn(Opcodes.ALOAD, local);
    code.visitFieldInsn(
        Opcodes.GETFIELD, Type.getInternalName(owner), name, Type.getDescriptor(type));
  }

  private void load(Runnable arrayAndIndex) {
    create("fromArray", arrayAndIndex, VectorSpecies.class, double[].class, int.class);
  }

  private void broadcast(Runnable value) {
    create("broadcast", value, VectorSpecies.class, double.class);
  }

  private void create(String factory, Runnable arguments, Class<?>... parameters) {
    code.visitFieldInsn(
        Opcodes.GETSTATIC,
        Type.getInternalName(Lanes.class),
        "SPECIES",
        Type.getDescriptor(VectorSpecies.class));
    arguments.run();
    invoke(Opcodes.INVOKESTATIC, factory, descriptor(DoubleVector.class, parameters));
  }

  private void call(String method, Class<?> result, Class<?>... parameters) {
    invoke(Opcodes.INVOKEVIRTUAL, method, descriptor(result, parameters));
  }

  private void invoke(int opcode, String method, String descriptor) {
    code.visitMethodInsn(
        opcode, Type.getInternalName(DoubleVector.class), method, descriptor, false);
  }

  private static String descriptor(Class<?> result, Class<?>... parameters) {
    return MethodType.methodType(result, parameters).toMethodDescriptorString();
  }
}
