package io.cornu.guard;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * An estimate of what one bytecode costs on Sun's KVM, in ARM instructions without a floating-point
 * unit. docs/performance.md gives the measurements behind the weights, and how well they fit.
 */
final class KvmCost {
  /** Fetching and dispatching, with the little that most bytecodes then do. */
  private static final int PLAIN = 11;

  // What some cost beyond that, as measured one at a time.
  private static final int ELEMENT = 21;
  private static final int CALL = 120;
  private static final int LONG_PRODUCT_OR_SHIFT = 3;
  private static final int LONG_DIVISION = 346;

  // These are fitted to the measurements of whole calls.
  private static final int FIELD = 6;
  private static final int SECOND_WORD = 8;
  private static final int FLOAT_PRODUCT_OR_SUM = 112;

  // These were not measured; they are set in proportion to those that were.
  private static final int INT_DIVISION = 80;
  private static final int FLOAT_DIVISION = 200;
  private static final int FLOAT_CONVERSION_OR_COMPARISON = 35;

  /** Math's abs, min and max are bytecode too on a small VM; none runs more than this. */
  private static final int MATH_BYTECODES = 7;

  private KvmCost() {}

  static int bytecodes(AbstractInsnNode instruction) {
    if (instruction instanceof MethodInsnNode call && call.owner.equals("java/lang/Math")) {
      return 1 + MATH_BYTECODES;
    }
    return instruction.getOpcode() < 0 ? 0 : 1;
  }

  static int instructions(AbstractInsnNode instruction) {
    return PLAIN * bytecodes(instruction)
        + extra(instruction.getOpcode())
        + (movesLong(instruction) ? SECOND_WORD : 0);
  }

  private static boolean movesLong(AbstractInsnNode instruction) {
    return switch (instruction.getOpcode()) {
      case Opcodes.LCONST_0,
          Opcodes.LCONST_1,
          Opcodes.LLOAD,
          Opcodes.LSTORE,
          Opcodes.LALOAD,
          Opcodes.LASTORE,
          Opcodes.DUP2,
          Opcodes.POP2,
          Opcodes.LRETURN ->
          true;
      default ->
          (instruction instanceof LdcInsnNode constant && constant.cst instanceof Long)
              || (instruction instanceof FieldInsnNode field && field.desc.equals("J"));
    };
  }

  private static int extra(int opcode) {
    if ((opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD)
        || (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE)) {
      return ELEMENT;
    }
    return switch (opcode) {
      case Opcodes.GETSTATIC, Opcodes.PUTSTATIC, Opcodes.GETFIELD, Opcodes.PUTFIELD -> FIELD;
      case Opcodes.INVOKESTATIC, Opcodes.INVOKEVIRTUAL, Opcodes.INVOKESPECIAL -> CALL;
      case Opcodes.LMUL, Opcodes.LSHL, Opcodes.LSHR, Opcodes.LUSHR -> LONG_PRODUCT_OR_SHIFT;
      case Opcodes.LDIV, Opcodes.LREM -> LONG_DIVISION;
      case Opcodes.IDIV, Opcodes.IREM -> INT_DIVISION;
      case Opcodes.FMUL, Opcodes.FADD, Opcodes.FSUB -> FLOAT_PRODUCT_OR_SUM;
      case Opcodes.FDIV -> FLOAT_DIVISION;
      case Opcodes.I2F, Opcodes.F2I, Opcodes.FCMPL, Opcodes.FCMPG -> FLOAT_CONVERSION_OR_COMPARISON;
      default -> 0;
    };
  }
}
