package org.nuleak.core.internal.rows;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Writes the class of a {@link VectorLoop} for long algebra on rows whose places are known. Each
 * address is then a constant, which halves the machine code. The loop takes one chunk at a time
 * through all of the algebra, so its intermediate values stay in the first-level cache:
 *
 * <pre>{@code
 * for (int inRow = 0; inRow < length; inRow += WIDTH) {
 *   part0(rows, operands.arrays[0], inRow);
 *   part1(rows, operands.arrays[0], inRow);
 * }
 * }</pre>
 */
final class SequenceGenerator extends VectorCode {
  // The parameters of a part.
  private static final int PART_ROWS = 0;
  private static final int PART_CARRIED = 1;
  private static final int PART_IN_ROW = 2;

  private static final String PART =
      descriptor(void.class, double[].class, double[].class, int.class);

  /** The subject of an instruction that reads or writes the row at a known place. */
  record RowAt(int start) {}

  private SequenceGenerator(MethodVisitor code) {
    super(code, PART_IN_ROW + 1);
  }

  /** Returns how long the operands' first array must be: it carries values from part to part. */
  static int carriedLength(List<Instruction> instructions) {
    return RowProgram.FIRST_ROW + Lanes.WIDTH * instructions.size();
  }

  static VectorLoop generate(List<Instruction> instructions) {
    String name = Type.getInternalName(VectorLoop.class) + "Of" + instructions.size();
    ClassWriter writer = loopClass(name);
    List<List<Instruction>> parts =
        LoopSplitter.split(instructions, new AtomicInteger()::getAndIncrement);
    for (int n = 0; n < parts.size(); n++) {
      MethodVisitor part = writer.visitMethod(Opcodes.ACC_STATIC, "part" + n, PART, null, null);
      new SequenceGenerator(part).writeAll(parts.get(n));
      part.visitInsn(Opcodes.RETURN);
      part.visitMaxs(0, 0);
    }
    writeLoop(runMethod(writer), name, parts.size());
    return instanceOf(writer);
  }

  private static void writeLoop(MethodVisitor code, String owner, int parts) {
    int carried = OPERANDS + 1;
    int length = OPERANDS + 2;
    int inRow = OPERANDS + 3;
    field(code, OPERANDS, VectorLoop.Operands.class, "arrays", double[][].class);
    code.visitInsn(Opcodes.ICONST_0);
    code.visitInsn(Opcodes.AALOAD);
    code.visitVarInsn(Opcodes.ASTORE, carried);
    field(code, OPERANDS, VectorLoop.Operands.class, "points", GridPoints.class);
    code.visitFieldInsn(Opcodes.GETFIELD, Type.getInternalName(GridPoints.class), "chunks", "I");
    code.visitLdcInsn(Lanes.WIDTH);
    code.visitInsn(Opcodes.IMUL);
    code.visitVarInsn(Opcodes.ISTORE, length);
    code.visitInsn(Opcodes.ICONST_0);
    code.visitVarInsn(Opcodes.ISTORE, inRow);
    Label next = new Label();
    code.visitLabel(next);
    for (int n = 0; n < parts; n++) {
      code.visitVarInsn(Opcodes.ALOAD, ROWS);
      code.visitVarInsn(Opcodes.ALOAD, carried);
      code.visitVarInsn(Opcodes.ILOAD, inRow);
      code.visitMethodInsn(Opcodes.INVOKESTATIC, owner, "part" + n, PART, false);
    }
    code.visitIincInsn(inRow, Lanes.WIDTH);
    code.visitVarInsn(Opcodes.ILOAD, inRow);
    code.visitVarInsn(Opcodes.ILOAD, length);
    code.visitJumpInsn(Opcodes.IF_ICMPLT, next);
    code.visitInsn(Opcodes.RETURN);
    code.visitMaxs(0, 0);
  }

  @Override
  void address(Instruction step) {
    if (step.subject() instanceof RowAt row) {
      code.visitVarInsn(Opcodes.ALOAD, PART_ROWS);
      code.visitVarInsn(Opcodes.ILOAD, PART_IN_ROW);
      code.visitLdcInsn(row.start());
      code.visitInsn(Opcodes.IADD);
    } else {
      code.visitVarInsn(Opcodes.ALOAD, PART_CARRIED);
      code.visitLdcInsn(RowProgram.FIRST_ROW + Lanes.WIDTH * (Integer) step.subject());
    }
  }
}
