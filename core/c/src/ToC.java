import io.cornu.conformance.Conformance;
import io.cornu.fixed.SelfTest;
import io.cornu.monitor.Alert;
import io.cornu.monitor.Event;
import io.cornu.monitor.Monitor;
import io.cornu.monitor.Receiver;
import io.cornu.propagation.Path;
import io.cornu.propagation.PathTable;
import io.cornu.propagation.Perturbation;
import io.cornu.propagation.Screen;
import io.cornu.propagation.Validity;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.teavm.backend.c.CTarget;
import org.teavm.backend.c.generate.CNameProvider;
import org.teavm.dependency.AbstractDependencyListener;
import org.teavm.dependency.DependencyAgent;
import org.teavm.dependency.MethodDependency;
import org.teavm.model.MethodReference;
import org.teavm.model.ValueType;
import org.teavm.tooling.ConsoleTeaVMToolLog;
import org.teavm.tooling.TeaVMProblemRenderer;
import org.teavm.vm.TeaVM;
import org.teavm.vm.TeaVMBuilder;
import org.teavm.vm.TeaVMOptimizationLevel;

/** Has TeaVM turn the core into C, in the folder that the one argument names. */
public final class ToC extends AbstractDependencyListener {
  /** What cornu.c may call. */
  private static final List<Class<?>> FACES =
      List.of(
          Alert.class,
          Conformance.class,
          Event.class,
          Monitor.class,
          Path.class,
          PathTable.class,
          Perturbation.class,
          Receiver.class,
          Screen.class,
          SelfTest.class,
          Validity.class);

  /** Each package depends only on those before it, and so is initialised after them. */
  private static final List<String> LAYERS =
      List.of("fixed", "propagation", "monitor", "conformance");

  /** The rest is TeaVM's runtime and class library, for which runtime.h and library.c stand. */
  private static final String WANTED_FILES =
      "(classes/io/cornu/|classes/java/lang/Math\\.|arrays/|primitives/|strings\\.).*";

  /** TeaVM numbers overloads as it meets them, so these get names that do not shift. */
  private final Map<MethodReference, String> entries = new LinkedHashMap<>();

  private final List<MethodReference> initialisers = new ArrayList<>();

  private final CNameProvider names =
      new CNameProvider() {
        @Override
        public String forMethod(MethodReference method) {
          return entries.containsKey(method) ? entries.get(method) : super.forMethod(method);
        }
      };

  private ToC() {
    for (Class<?> face : FACES) {
      List<Executable> members =
          Stream.<Executable>concat(
                  Stream.of(face.getConstructors()), Stream.of(face.getDeclaredMethods()))
              .filter(member -> !Modifier.isPrivate(member.getModifiers()))
              .sorted(Comparator.comparing(Executable::toString))
              .toList();
      for (Executable member : members) {
        boolean overloaded = members.stream().filter(m -> name(m).equals(name(member))).count() > 1;
        entries.put(
            reference(member), name(member) + (overloaded ? "_" + member.getParameterCount() : ""));
      }
    }
  }

  public static void main(String[] args) throws IOException, IllegalAccessException {
    System.exit(new ToC().translate(new File(args[0])) ? 0 : 1);
  }

  private boolean translate(File folder) throws IOException, IllegalAccessException {
    TeaVM vm = new TeaVMBuilder(new CTarget(names)).build();
    // Only this level keeps each named variable, which ExactC relies on. The C compiler optimises.
    vm.setOptimizationLevel(TeaVMOptimizationLevel.SIMPLE);
    vm.installPlugins();
    vm.add(new ExactC());
    vm.add(this);
    vm.setEntryPoint(Conformance.class.getName());
    vm.build(folder, "");
    TeaVMProblemRenderer.describeProblems(vm, new ConsoleTeaVMToolLog(false));

    initialisers.sort(
        Comparator.comparing(method -> LAYERS.indexOf(method.getClassName().split("\\.")[2])));
    write(folder, "initialisers.inc", initialisers.stream().map(m -> names.forMethod(m) + "();"));
    write(folder, "constants.h", constants().stream());
    write(
        folder,
        "translated.c",
        Files.readAllLines(new File(folder, "all.txt").toPath()).stream()
            .filter(file -> file.matches(WANTED_FILES))
            .distinct()
            .map(file -> "#include \"" + file + "\""));
    return vm.getProblemProvider().getSevereProblems().isEmpty();
  }

  /** TeaVM keeps only what it sees called, and with the classes that it sees passed. */
  @Override
  public void started(DependencyAgent agent) {
    for (MethodReference entry : entries.keySet()) {
      MethodDependency method = agent.linkMethod(entry).propagate(0, entry.getClassName());
      for (int i = 0; i < entry.parameterCount(); i++) {
        if (entry.parameterType(i) instanceof ValueType.Object type) {
          method.propagate(i + 1, type.getClassName());
        }
      }
      method.use();
    }
  }

  @Override
  public void classReached(DependencyAgent agent, String className) {
    MethodReference initialiser = new MethodReference(className, ExactC.INITIALISER);
    if (className.startsWith(ExactC.CORE)
        && agent.getClassSource().get(className).getMethod(ExactC.INITIALISER) != null) {
      initialisers.add(initialiser);
      agent.linkMethod(initialiser).use();
    }
  }

  private static List<String> constants() throws IllegalAccessException {
    List<String> lines = new ArrayList<>();
    for (Class<?> face : FACES) {
      for (Field field : face.getFields()) {
        lines.add(
            "#define %s_%s (%s)".formatted(face.getSimpleName(), field.getName(), field.get(null)));
      }
    }
    return lines;
  }

  private static void write(File folder, String name, Stream<String> lines) throws IOException {
    Files.write(new File(folder, name).toPath(), lines.toList());
  }

  private static String name(Executable member) {
    return member.getDeclaringClass().getSimpleName()
        + "_"
        + (member instanceof Method ? member.getName() : "init");
  }

  private static MethodReference reference(Executable member) {
    Class<?> result = member instanceof Method method ? method.getReturnType() : void.class;
    return new MethodReference(
        member.getDeclaringClass(),
        member instanceof Method ? member.getName() : "<init>",
        Stream.concat(Stream.of(member.getParameterTypes()), Stream.of(result))
            .toArray(Class<?>[]::new));
  }
}
