import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.Instruction;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.Program;
import org.teavm.model.ValueType;
import org.teavm.model.instructions.BinaryInstruction;
import org.teavm.model.instructions.BinaryOperation;
import org.teavm.model.instructions.IntegerConstantInstruction;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.NumericOperandType;

/** Rewrites the core's classes for TeaVM, so that its C leaves nothing open that Java defines. */
final class ExactC implements ClassHolderTransformer {
  static final String CORE = "io.cornu.";

  /** What a class's static initialiser becomes. */
  static final MethodDescriptor INITIALISER = new MethodDescriptor("initialise", ValueType.VOID);

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    if (!type.getName().startsWith(CORE)) {
      return;
    }
    initialiseOnRequest(type);
    for (MethodHolder method : type.getMethods()) {
      if (method.getProgram() != null) {
        maskShifts(method.getProgram());
        callStringsDirectly(method.getProgram());
        keepOrder(method.getProgram());
      }
    }
  }

  /** A class that initialised itself on first use would take memory in the receiver's loop. */
  private static void initialiseOnRequest(ClassHolder type) {
    MethodHolder automatic = type.getMethod(new MethodDescriptor("<clinit>", ValueType.VOID));
    if (automatic != null) {
      MethodHolder requested = new MethodHolder(INITIALISER);
      requested.getModifiers().addAll(automatic.getModifiers());
      requested.setProgram(automatic.getProgram());
      type.removeMethod(automatic);
      type.addMethod(requested);
    }
  }

  /** Java takes a shift's count modulo the word's width. So does x86, but ARM does not. */
  private static void maskShifts(Program program) {
    for (BasicBlock block : program.getBasicBlocks()) {
      for (Instruction instruction : block) {
        if (instruction instanceof BinaryInstruction shift
            && shift.getOperation().name().startsWith("SHIFT")) {
          IntegerConstantInstruction mask = new IntegerConstantInstruction();
          mask.setConstant(shift.getOperandType() == NumericOperandType.LONG ? 63 : 31);
          mask.setReceiver(program.createVariable());
          BinaryInstruction count =
              new BinaryInstruction(BinaryOperation.AND, NumericOperandType.INT);
          count.setFirstOperand(shift.getSecondOperand());
          count.setSecondOperand(mask.getReceiver());
          count.setReceiver(program.createVariable());
          shift.insertPrevious(mask);
          shift.insertPrevious(count);
          shift.setSecondOperand(count.getReceiver());
        }
      }
    }
  }

  /** A string then needs no class, and a method that library.c lacks fails to link. */
  private static void callStringsDirectly(Program program) {
    for (BasicBlock block : program.getBasicBlocks()) {
      for (Instruction instruction : block) {
        if (instruction instanceof InvokeInstruction call
            && call.getMethod().getClassName().equals("java.lang.String")) {
          call.setType(InvocationType.SPECIAL);
        }
      }
    }
  }

  /**
   * C evaluates the parts of an expression in any order. TeaVM gives each variable with a name a
   * statement of its own.
   */
  private static void keepOrder(Program program) {
    for (int i = 1; i < program.variableCount(); i++) {
      program.variableAt(i).setDebugName("v" + i);
    }
  }
}
