import java.util.HashMap;
import java.util.Map;
import org.teavm.model.BasicBlock;
import org.teavm.model.Instruction;
import org.teavm.model.Program;
import org.teavm.model.Variable;
import org.teavm.model.instructions.AssignInstruction;
import org.teavm.model.instructions.BinaryInstruction;
import org.teavm.model.instructions.BinaryOperation;
import org.teavm.model.instructions.CastNumberInstruction;
import org.teavm.model.instructions.LongConstantInstruction;
import org.teavm.model.instructions.NumericOperandType;
import org.teavm.model.util.DefinitionExtractor;

/**
 * Turns a * (b - 1L), for ints a and b, into a * b - a. The bits are the same, and each factor now
 * fits one word. Every lookup in a table has this product, in the form that suits an interpreter.
 */
final class Widening {
  private final Map<Variable, Instruction> definitions = new HashMap<>();

  private Widening() {}

  static void apply(Program program) {
    Widening widening = new Widening();
    DefinitionExtractor defined = new DefinitionExtractor();
    for (BasicBlock block : program.getBasicBlocks()) {
      for (Instruction instruction : block) {
        instruction.acceptVisitor(defined);
        for (Variable variable : defined.getDefinedVariables()) {
          widening.definitions.put(variable, instruction);
        }
        if (instruction instanceof BinaryInstruction product
            && product.getOperation() == BinaryOperation.MULTIPLY) {
          widening.distribute(product, program);
        }
      }
    }
  }

  private void distribute(BinaryInstruction product, Program program) {
    if (isWidened(product.getFirstOperand())
        && source(product.getSecondOperand()) instanceof BinaryInstruction difference
        && difference.getOperation() == BinaryOperation.SUBTRACT
        && isWidened(difference.getFirstOperand())
        && source(difference.getSecondOperand()) instanceof LongConstantInstruction constant
        && constant.getConstant() == 1) {
      BinaryInstruction less =
          new BinaryInstruction(BinaryOperation.SUBTRACT, NumericOperandType.LONG);
      less.setReceiver(product.getReceiver());
      product.setReceiver(program.createVariable());
      product.setSecondOperand(difference.getFirstOperand());
      less.setFirstOperand(product.getReceiver());
      less.setSecondOperand(product.getFirstOperand());
      product.insertNext(less);
    }
  }

  private boolean isWidened(Variable variable) {
    return source(variable) instanceof CastNumberInstruction cast
        && cast.getSourceType() == NumericOperandType.INT;
  }

  private Instruction source(Variable variable) {
    Instruction definition = definitions.get(variable);
    return definition instanceof AssignInstruction copy ? source(copy.getAssignee()) : definition;
  }
}
