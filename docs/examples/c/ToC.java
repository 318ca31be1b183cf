import java.io.File;
import org.teavm.tooling.ConsoleTeaVMToolLog;
import org.teavm.tooling.TeaVMProblemRenderer;
import org.teavm.tooling.TeaVMTargetType;
import org.teavm.tooling.TeaVMTool;
import org.teavm.tooling.TeaVMToolException;

/** Has TeaVM turn a program on the class path into C. The arguments are its class and a folder. */
public final class ToC {
  private ToC() {}

  public static void main(String[] args) throws TeaVMToolException {
    TeaVMTool tool = new TeaVMTool();
    tool.setTargetType(TeaVMTargetType.C);
    tool.setMainClass(args[0]);
    tool.setTargetDirectory(new File(args[1]));
    tool.setClassLoader(ClassLoader.getSystemClassLoader());
    tool.generate();
    TeaVMProblemRenderer.describeProblems(
        tool.getDependencyInfo().getCallGraph(),
        tool.getProblemProvider(),
        new ConsoleTeaVMToolLog(false));
    System.exit(tool.getProblemProvider().getSevereProblems().isEmpty() ? 0 : 1);
  }
}
