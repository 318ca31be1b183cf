import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/**
 * ProGuard copies each argument of an inlined method into a new variable. This makes the method
 * read the original instead, in every class of a folder, and ProGuard's next pass drops the dead
 * copy.
 */
final class CopyPropagation {
  private CopyPropagation() {}

  public static void main(String[] args) throws IOException, AnalyzerException {
    try (Stream<Path> files = Files.walk(Path.of(args[0]))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        ClassNode type = new ClassNode();
        new ClassReader(Files.readAllBytes(file)).accept(type, ClassReader.SKIP_FRAMES);
        for (MethodNode method : type.methods) {
          readOriginals(type.name, method);
        }
        ClassWriter writer = new ClassWriter(0);
        type.accept(writer);
        Files.write(file, writer.toByteArray());
      }
    }
  }

  /** Each load takes the lowest variable that holds the same value on every path to it. */
  private static void readOriginals(String owner, MethodNode method) throws AnalyzerException {
    Frame<SourceValue>[] frames = new Analyzer<>(new Origins()).analyze(owner, method);
    for (int i = 0; i < frames.length; i++) {
      if (method.instructions.get(i) instanceof VarInsnNode load
          && load.getOpcode() <= Opcodes.ALOAD
          && frames[i].getLocal(load.var).insns.size() == 1) {
        int lowest = 0;
        while (!frames[i].getLocal(lowest).equals(frames[i].getLocal(load.var))) {
          lowest++;
        }
        load.var = lowest;
      }
    }
  }

  /**
   * Follows each value back through its copies to the instruction that made it, or to none if paths
   * disagree. A value from a loop's last turn has none, since the first turn brought another.
   */
  private static final class Origins extends SourceInterpreter {
    Origins() {
      super(Opcodes.ASM9);
    }

    @Override
    public SourceValue newParameterValue(boolean ofInstance, int local, Type type) {
      return new SourceValue(type.getSize(), new LabelNode());
    }

    @Override
    public SourceValue copyOperation(AbstractInsnNode instruction, SourceValue value) {
      return value;
    }

    @Override
    public SourceValue merge(SourceValue one, SourceValue other) {
      return one.equals(other) ? one : new SourceValue(Math.min(one.size, other.size));
    }
  }
}
