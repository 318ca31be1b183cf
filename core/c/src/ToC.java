import io.cornu.conformance.Conformance;
import io.cornu.fixed.Decibels;
import io.cornu.fixed.SelfTest;
import io.cornu.monitor.Alert;
import io.cornu.monitor.Event;
import io.cornu.monitor.Monitor;
import io.cornu.monitor.Receiver;
import io.cornu.propagation.Patch;
import io.cornu.propagation.Path;
import io.cornu.propagation.PathTable;
import io.cornu.propagation.Perturbation;
import io.cornu.propagation.Place;
import io.cornu.propagation.RayTable;
import io.cornu.propagation.Screen;
import io.cornu.propagation.Sunlight;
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
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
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

/**
 * Has TeaVM turn the core into C in a working folder, and makes one file of that. The arguments are
 * that folder, the written cornu.c, and the file to make.
 */
public final class ToC extends AbstractDependencyListener {
  /** What cornu.c may call. */
  private static final List<Class<?>> FACES =
      List.of(
          Alert.class,
          Conformance.class,
          Decibels.class,
          Patch.class,
          Place.class,
          RayTable.class,
          Sunlight.class,
          Event.class,
          Monitor.class,
          Path.class,
          PathTable.class,
          Perturbation.class,
          Receiver.class,
          Screen.class,
          SelfTest.class,
          Validity.class);

  /** TeaVM numbers overloads as it meets them, so these get names that do not shift. */
  private final Map<MethodReference, String> entries = new LinkedHashMap<>();

  private final List<MethodReference> initialisers = new ArrayList<>();

  private final CNameProvider names =
      new CNameProvider() {
        @Override
        public String forMethod(MethodReference method) {
          if (method.getClassName().equals(Operators.class.getName())) {
            return method.getName().replaceAll("(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
          }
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
    System.exit(
        new ToC().translate(new File(args[0]), new File(args[1]), new File(args[2])) ? 0 : 1);
  }

  private boolean translate(File folder, File written, File made)
      throws IOException, IllegalAccessException {
    TeaVM vm = new TeaVMBuilder(new CTarget(names)).build();
    // Only this level keeps each named variable, which ExactC relies on. The C compiler optimises.
    vm.setOptimizationLevel(TeaVMOptimizationLevel.SIMPLE);
    vm.installPlugins();
    ExactC exact = new ExactC();
    vm.add(exact);
    vm.add(this);
    vm.setEntryPoint(Conformance.class.getName());
    vm.build(folder, "");
    TeaVMProblemRenderer.describeProblems(vm, new ConsoleTeaVMToolLog(false));

    Translation translation =
        new Translation(folder.toPath().toAbsolutePath().normalize(), exact.texts);
    for (String layer : List.of("fixed", "propagation", "monitor", "conformance")) {
      translation.definitions.put("initialise_" + layer, initialiser(layer));
    }
    Files.writeString(
        made.toPath(),
        new Amalgamation(translation.definitions).join(written.toPath(), constants()));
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

  /** A function that runs the static initialisers of one package. */
  private String initialiser(String layer) {
    return initialisers.stream()
        .filter(method -> method.getClassName().startsWith(ExactC.CORE + layer))
        .map(method -> "    " + names.forMethod(method) + "();\n")
        .collect(Collectors.joining("", "void initialise_" + layer + "() {\n", "}\n"));
  }

  private static String constants() throws IllegalAccessException {
    StringBuilder lines = new StringBuilder();
    for (Class<?> face : FACES) {
      for (Field field : face.getFields()) {
        lines.append(
            "#define %s_%s (%s)\n"
                .formatted(face.getSimpleName(), field.getName(), field.get(null)));
      }
    }
    return lines.toString();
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
