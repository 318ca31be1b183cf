package io.cornu.guard;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * An estimate of what one bytecode costs on Sun's KVM, in ARM instructions without a floating-point
 * unit. docs/performance.md gives the measurements behind the weights, and how well they fit.
 */
final class KvmCost {
  /** Fetching and dispatching, with the little that most bytecodes then do. */
  private static final int PLAIN = 11;

  // What some cost beyond that.
  private static final int FIELD = 12;
  private static final int ELEMENT = 18;
  private static final int CALL = 120;
  private static final int LONG_PRODUCT_OR_SHIFT = 3;
  private static final int LONG_DIVISION = 346;
  private static final int DOUBLE_PRODUCT = 162;

  // These were not measured; they are set in proportion to those that were.
  private static final int INT_DIVISION = 80;
  private static final int DOUBLE_SUM = 110;
  private static final int DOUBLE_DIVISION = 600;
  private static final int FLOAT_PRODUCT_OR_SUM = 65;
  private static final int FLOAT_DIVISION = 200;
  private static final int CONVERSION_OR_COMPARISON = 35;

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
    return PLAIN * bytecodes(instruction) + extra(instruction.getOpcode());
  }

  private static int extra(int opcode) {
    if ((opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD)
        || (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE)) {
      return ELEMENT;
    }
    if (opcode >= Opcodes.L2F && opcode <= Opcodes.D2F) {
      return CONVERSION_OR_COMPARISON;
    }
    return switch (opcode) {
      case Opcodes.GETSTATIC, Opcodes.PUTSTATIC, Opcodes.GETFIELD, Opcodes.PUTFIELD -> FIELD;
      case Opcodes.INVOKESTATIC, Opcodes.INVOKEVIRTUAL, Opcodes.INVOKESPECIAL -> CALL;
      case Opcodes.LMUL, Opcodes.LSHL, Opcodes.LSHR, Opcodes.LUSHR -> LONG_PRODUCT_OR_SHIFT;
      case Opcodes.LDIV, Opcodes.LREM -> LONG_DIVISION;
      case Opcodes.IDIV, Opcodes.IREM -> INT_DIVISION;
      case Opcodes.DMUL -> DOUBLE_PRODUCT;
      case Opcodes.DADD, Opcodes.DSUB -> DOUBLE_SUM;
      case Opcodes.DDIV -> DOUBLE_DIVISION;
      case Opcodes.FMUL, Opcodes.FADD, Opcodes.FSUB -> FLOAT_PRODUCT_OR_SUM;
      case Opcodes.FDIV -> FLOAT_DIVISION;
      case Opcodes.I2F, Opcodes.I2D, Opcodes.FCMPL, Opcodes.FCMPG, Opcodes.DCMPL, Opcodes.DCMPG ->
          CONVERSION_OR_COMPARISON;
      default -> 0;
    };
  }
}
