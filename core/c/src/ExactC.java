import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.Instruction;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.ValueType;
import org.teavm.model.Variable;
import org.teavm.model.instructions.AssignInstruction;
import org.teavm.model.instructions.BinaryInstruction;
import org.teavm.model.instructions.BinaryOperation;
import org.teavm.model.instructions.CastIntegerInstruction;
import org.teavm.model.instructions.CastNumberInstruction;
import org.teavm.model.instructions.ConstructInstruction;
import org.teavm.model.instructions.IntegerConstantInstruction;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.LongConstantInstruction;
import org.teavm.model.instructions.NegateInstruction;
import org.teavm.model.instructions.NumericOperandType;
import org.teavm.model.instructions.RaiseInstruction;
import org.teavm.model.instructions.StringConstantInstruction;
import org.teavm.model.optimization.UnreachableBasicBlockEliminator;
import org.teavm.model.util.DefinitionExtractor;

/** Rewrites the core's classes for TeaVM, so that its C leaves nothing open that Java defines. */
final class ExactC implements ClassHolderTransformer {
  static final String CORE = "io.cornu.";

  /** What a class's static initialiser becomes. */
  static final MethodDescriptor INITIALISER = new MethodDescriptor("initialise", ValueType.VOID);

  /** The methods of {@link Operators}, less their width. */
  private static final Map<BinaryOperation, String> OPERATORS =
      Map.of(
          BinaryOperation.ADD,
          "add",
          BinaryOperation.SUBTRACT,
          "subtract",
          BinaryOperation.MULTIPLY,
          "multiply",
          BinaryOperation.DIVIDE,
          "divide",
          BinaryOperation.MODULO,
          "modulo",
          BinaryOperation.SHIFT_LEFT,
          "shiftLeft",
          BinaryOperation.SHIFT_RIGHT,
          "shiftRight",
          BinaryOperation.SHIFT_RIGHT_UNSIGNED,
          "shiftRightUnsigned");

  /** The core makes these two only to throw. */
  private static final Set<String> THROWN =
      Set.of("java.lang.IllegalArgumentException", "java.lang.StringBuffer");

  /** The core's strings. The code gets the name "text_" and the index in place of each. */
  final List<String> texts = new ArrayList<>();

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    if (!type.getName().startsWith(CORE) && !type.getName().equals("java.lang.Math")) {
      return;
    }
    initialiseOnRequest(type);
    for (MethodHolder method : type.getMethods()) {
      Program program = method.getProgram();
      if (program != null) {
        throwWithoutMessages(program);
        Widening.apply(program);
        keepOrder(program);
        for (BasicBlock block : program.getBasicBlocks()) {
          List<Instruction> instructions = new ArrayList<>();
          block.forEach(instructions::add);
          instructions.forEach(this::rewrite);
        }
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

  /** That leaves the messages out of flash, and Java's library with them. */
  private static void throwWithoutMessages(Program program) {
    for (BasicBlock block : program.getBasicBlocks()) {
      for (Instruction instruction : block) {
        if (instruction instanceof ConstructInstruction made && THROWN.contains(made.getType())) {
          while (made.getNext() != null) {
            made.getNext().delete();
          }
          InvokeInstruction refusal = new InvokeInstruction();
          refusal.setType(InvocationType.SPECIAL);
          refusal.setMethod(
              new MethodReference(Operators.class, "refusal", RuntimeException.class));
          refusal.setReceiver(made.getReceiver());
          RaiseInstruction raise = new RaiseInstruction();
          raise.setException(made.getReceiver());
          made.replace(refusal);
          block.add(raise);
          break;
        }
      }
    }
    new UnreachableBasicBlockEliminator().optimize(program);
  }

  /**
   * C evaluates the parts of an expression in any order. TeaVM gives each variable with a name a
   * statement of its own, so all but plain arithmetic gets one.
   */
  private static void keepOrder(Program program) {
    DefinitionExtractor definitions = new DefinitionExtractor();
    for (BasicBlock block : program.getBasicBlocks()) {
      block
          .getPhis()
          .forEach(phi -> phi.getReceiver().setDebugName("v" + phi.getReceiver().getIndex()));
      for (Instruction instruction : block) {
        instruction.acceptVisitor(definitions);
        for (Variable variable : definitions.getDefinedVariables()) {
          variable.setDebugName(isArithmetic(instruction) ? null : "v" + variable.getIndex());
        }
      }
    }
  }

  private static boolean isArithmetic(Instruction instruction) {
    return instruction instanceof BinaryInstruction
        || instruction instanceof NegateInstruction
        || instruction instanceof AssignInstruction
        || instruction instanceof CastNumberInstruction
        || instruction instanceof CastIntegerInstruction
        || instruction instanceof IntegerConstantInstruction
        || instruction instanceof LongConstantInstruction;
  }

  private void rewrite(Instruction instruction) {
    if (instruction instanceof BinaryInstruction binary
        && OPERATORS.containsKey(binary.getOperation())) {
      call(
          binary,
          OPERATORS.get(binary.getOperation()),
          binary.getOperandType(),
          binary.getReceiver(),
          binary.getFirstOperand(),
          binary.getSecondOperand());
    } else if (instruction instanceof NegateInstruction negate) {
      call(negate, "negate", negate.getOperandType(), negate.getReceiver(), negate.getOperand());
    } else if (instruction instanceof StringConstantInstruction string) {
      texts.add(string.getConstant());
      string.setConstant("text_" + (texts.size() - 1));
    } else if (instruction instanceof InvokeInstruction call
        && call.getMethod().getClassName().equals("java.lang.String")) {
      // A string then needs no class, and a method that library.c lacks fails to compile.
      call.setType(InvocationType.SPECIAL);
    }
  }

  private static void call(
      Instruction replaced,
      String operator,
      NumericOperandType type,
      Variable result,
      Variable... operands) {
    if (type != NumericOperandType.INT && type != NumericOperandType.LONG) {
      return;
    }
    ValueType[] signature = new ValueType[operands.length + 1];
    Arrays.fill(signature, type == NumericOperandType.INT ? ValueType.INTEGER : ValueType.LONG);
    if (operator.startsWith("shift")) {
      signature[1] = ValueType.INTEGER;
    }
    InvokeInstruction call = new InvokeInstruction();
    call.setType(InvocationType.SPECIAL);
    call.setMethod(
        new MethodReference(
            Operators.class.getName(),
            operator + (type == NumericOperandType.INT ? 32 : 64),
            signature));
    call.setArguments(operands);
    call.setReceiver(result);
    replaced.insertNext(call);
    replaced.delete();
  }
}
