package org.nuleak.core.internal.rows;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Arrays;
import java.util.List;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.Vector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes the bytecode of {@link Instruction}s as calls of the Vector API, in one method. */
abstract class VectorCode {
  // The parameters of VectorLoop.run.
  static final int ROWS = 1;
  static final int ARGUMENTS = 2;
  static final int RESULTS = 3;
  static final int OPERANDS = 4;

  final MethodVisitor code;

  /** The local variable of the first instruction's result. The others follow it. */
  private final int firstVector;

  VectorCode(MethodVisitor code, int firstVector) {
    this.code = code;
    this.firstVector = firstVector;
  }

  /** Pushes the array and the index that an instruction reads or writes. */
  abstract void address(Instruction step);

  /** Starts a subclass of {@link VectorLoop}. */
  static ClassWriter loopClass(String name) {
    String parent = Type.getInternalName(VectorLoop.class);
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    writer.visit(Opcodes.V17, Opcodes.ACC_FINAL, name, null, parent, null);
    MethodVisitor constructor = writer.visitMethod(0, "<init>", "()V", null, null);
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, parent, "<init>", "()V", false);
    constructor.visitInsn(Opcodes.RETURN);
    constructor.visitMaxs(0, 0);
    return writer;
  }

  static MethodVisitor runMethod(ClassWriter writer) {
    String run =
        descriptor(void.class, double[].class, int[].class, int[].class, VectorLoop.Operands.class);
    return writer.visitMethod(0, "run", run, null, null);
  }

  static VectorLoop instanceOf(ClassWriter writer) {
    try {
      Class<?> loop =
          MethodHandles.lookup().defineHiddenClass(writer.toByteArray(), true).lookupClass();
      return loop.asSubclass(VectorLoop.class).getDeclaredConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("A generated loop cannot be loaded.", e);
    }
  }

  static String descriptor(Class<?> result, Class<?>... parameters) {
    return MethodType.methodType(result, parameters).toMethodDescriptorString();
  }

  /** Pushes a field of the object in a local variable. */
  static void field(MethodVisitor code, int local, Class<?> owner, String name, Class<?> type) {
    code.visitVarInsn(Opcodes.ALOAD, local);
    code.visitFieldInsn(
        Opcodes.GETFIELD, Type.getInternalName(owner), name, Type.getDescriptor(type));
  }

  void writeAll(List<Instruction> instructions) {
    for (int n = 0; n < instructions.size(); n++) {
      Instruction step = instructions.get(n);
      write(step);
      if (!step.operation().isOutput()) {
        code.visitVarInsn(Opcodes.ASTORE, firstVector + n);
      }
    }
  }

  /** Pushes the result of an instruction that needs no more than an address. */
  void write(Instruction step) {
    switch (step.operation()) {
      case CONSTANT -> broadcast(() -> code.visitLdcInsn(step.subject()));
      case READ_ROW, LOAD -> load(() -> address(step));
      case ADD -> arithmetic("add", step);
      case SUBTRACT -> arithmetic("sub", step);
      case MULTIPLY -> arithmetic("mul", step);
      case MULTIPLY_ADD -> arithmetic("fma", step);
      case DIVIDE -> arithmetic("div", step);
      case SQRT -> arithmetic("sqrt", step);
      case ABS -> arithmetic("abs", step);
      case MINMOD -> minmod(step);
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
        store(step);
      }
      case UNIFORM, SET, ADD_TO -> throw new IllegalArgumentException(step + " needs a loop.");
    }
  }

  /** Writes the vector on the stack to an instruction's address. */
  void store(Instruction step) {
    address(step);
    call("intoArray", void.class, double[].class, int.class);
  }

  /** Turns the stack's otherwise, then, a, b into a &lt; b ? then : otherwise. */
  void blendWhereBelow() {
    call("lt", VectorMask.class, Vector.class);
    call("blend", DoubleVector.class, Vector.class, VectorMask.class);
  }

  /** As {@link InterpretedLoop} does it, on the bits: min(x, y) &amp; ~((x ^ y) &gt;&gt; 63). */
  private void minmod(Instruction step) {
    for (int n = 0; n < 2; n++) {
      operand(step, n);
      call("reinterpretAsLongs", LongVector.class);
    }
    code.visitInsn(Opcodes.DUP2);
    onLongs("XOR", VectorOperators.Associative.class, Vector.class);
    code.visitLdcInsn(Long.SIZE - 1L);
    onLongs("ASHR", VectorOperators.Binary.class, long.class);
    code.visitInsn(Opcodes.DUP_X2);
    code.visitInsn(Opcodes.POP);
    onLongs("MIN", VectorOperators.Associative.class, Vector.class);
    code.visitInsn(Opcodes.SWAP);
    onLongs("AND_NOT", VectorOperators.Binary.class, Vector.class);
    invoke(
        Opcodes.INVOKEVIRTUAL,
        LongVector.class,
        "reinterpretAsDoubles",
        descriptor(DoubleVector.class));
  }

  /** Applies one of the {@link VectorOperators} to the two values on the stack. */
  private void onLongs(String operator, Class<?> kind, Class<?> second) {
    code.visitFieldInsn(
        Opcodes.GETSTATIC,
        Type.getInternalName(VectorOperators.class),
        operator,
        Type.getDescriptor(kind));
    code.visitInsn(second == long.class ? Opcodes.DUP_X2 : Opcodes.DUP_X1);
    code.visitInsn(Opcodes.POP);
    invoke(
        Opcodes.INVOKEVIRTUAL,
        LongVector.class,
        "lanewise",
        descriptor(LongVector.class, VectorOperators.Binary.class, second));
  }

  private void arithmetic(String method, Instruction step) {
    for (int n = 0; n < step.operands().size(); n++) {
      operand(step, n);
    }
    Class<?>[] parameters = new Class<?>[step.operands().size() - 1];
    Arrays.fill(parameters, Vector.class);
    call(method, DoubleVector.class, parameters);
  }

  void operand(Instruction step, int n) {
    code.visitVarInsn(Opcodes.ALOAD, firstVector + step.operands().get(n));
  }

  void load(Runnable arrayAndIndex) {
    create("fromArray", arrayAndIndex, VectorSpecies.class, double[].class, int.class);
  }

  void broadcast(Runnable value) {
    create("broadcast", value, VectorSpecies.class, double.class);
  }

  private void create(String factory, Runnable arguments, Class<?>... parameters) {
    code.visitFieldInsn(
        Opcodes.GETSTATIC,
        Type.getInternalName(Lanes.class),
        "SPECIES",
        Type.getDescriptor(VectorSpecies.class));
    arguments.run();
    invoke(
        Opcodes.INVOKESTATIC,
        DoubleVector.class,
        factory,
        descriptor(DoubleVector.class, parameters));
  }

  void call(String method, Class<?> result, Class<?>... parameters) {
    invoke(Opcodes.INVOKEVIRTUAL, DoubleVector.class, method, descriptor(result, parameters));
  }

  private void invoke(int opcode, Class<?> owner, String method, String descriptor) {
    code.visitMethodInsn(opcode, Type.getInternalName(owner), method, descriptor, false);
  }
}
