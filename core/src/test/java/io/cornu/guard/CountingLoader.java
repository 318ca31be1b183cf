package io.cornu.guard;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Loads the core with counts of its bytecodes, its allocations and its depth of calls. */
public final class CountingLoader extends ClassLoader {
  /** What the KVM keeps of each call, beside its locals and operands. */
  private static final int FRAME_WORDS = 6;

  static long bytecodes;
  static long instructions;
  static int deepestWords;

  /** How many classes have been initialised. The host also loads some that nothing uses. */
  static int classes;

  /** How many objects were made, or may have been by a call into the class library. */
  static int allocations;

  private static int words;

  private final Map<String, byte[]> counted;
  private final List<Class<?>> drivers;

  /**
   * @param counted class files, by their names in a jar
   * @param drivers the classes that call them, which are loaded again but not counted
   */
  CountingLoader(Map<String, byte[]> counted, Class<?>... drivers) {
    super(CountingLoader.class.getClassLoader());
    this.counted = counted;
    this.drivers = List.of(drivers);
  }

  public static void count(int moreBytecodes, int moreInstructions) {
    bytecodes += moreBytecodes;
    instructions += moreInstructions;
  }

  /** A frame's size: positive on entry, negative on return. */
  public static void frame(int size) {
    words += size;
    deepestWords = Math.max(deepestWords, words);
  }

  public static void initialised() {
    classes++;
  }

  public static void allocated() {
    allocations++;
  }

  static void reset() {
    allocations = 0;
    classes = 0;
    bytecodes = 0;
    instructions = 0;
    deepestWords = 0;
  }

  /** The first driver, calling the counted classes. */
  <T> T newDriver(Class<T> type) throws ReflectiveOperationException {
    return type.cast(loadClass(drivers.get(0).getName()).getConstructor().newInstance());
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    String file = name.replace('.', '/') + ".class";
    if (!counted.containsKey(file)
        && drivers.stream().noneMatch(driver -> name.startsWith(driver.getName()))) {
      return super.loadClass(name, resolve);
    }
    if (findLoadedClass(name) != null) {
      return findLoadedClass(name);
    }
    ClassNode type = new ClassNode();
    if (counted.containsKey(file)) {

      ClassReader reader = new ClassReader(counted.get(file));
      // The host ignores CLDC's stack maps, but needs a newer class's.
      reader.accept(type, reader.readShort(6) < Opcodes.V1_6 ? ClassReader.SKIP_FRAMES : 0);
      type.methods.stream()
          .filter(method -> method.instructions.size() > 0)
          .forEach(CountingLoader::instrument);
      initialiserOf(type).instructions.insert(call("initialised"));
    } else {
      try {
        new ClassReader(name).accept(type, 0);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.accept(writer);
    byte[] code = writer.toByteArray();
    return defineClass(name, code, 0, code.length);
  }

  private static MethodNode initialiserOf(ClassNode type) {
    for (MethodNode method : type.methods) {
      if (method.name.equals("<clinit>")) {
        return method;
      }
    }
    MethodNode empty = new MethodNode(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
    empty.visitInsn(Opcodes.RETURN);
    type.methods.add(empty);
    return empty;
  }

  /** Counts each run of instructions that has no jump into it or out of it, as it starts. */
  private static void instrument(MethodNode method) {
    int size = method.maxLocals + method.maxStack + FRAME_WORDS;
    List<AbstractInsnNode> run = new ArrayList<>();
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      int opcode = instruction.getOpcode();
      if (opcode >= 0) {
        run.add(instruction);
      }
      if (mayAllocate(instruction)) {
        method.instructions.insert(instruction, call("allocated"));
      }
      if (instruction instanceof LabelNode || instruction instanceof JumpInsnNode) {
        countRun(method, run);
      } else if (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN) {
        countRun(method, run);
        method.instructions.insertBefore(instruction, call("frame", -size));
      }
    }
    method.instructions.insert(call("frame", size));
  }

  private static boolean mayAllocate(AbstractInsnNode instruction) {
    if (instruction instanceof MethodInsnNode call) {
      return !(call.owner + "." + call.name)
          .matches("(io/cornu|cn)/.*|java/lang/(Math\\..*|System.arraycopy|Object.<init>)");
    }
    return switch (instruction.getOpcode()) {
      case Opcodes.NEW, Opcodes.NEWARRAY, Opcodes.ANEWARRAY, Opcodes.MULTIANEWARRAY -> true;
      default -> false;
    };
  }

  private static void countRun(MethodNode method, List<AbstractInsnNode> run) {
    if (!run.isEmpty()) {
      // A stack map names a new object by the place of its instruction, which must keep its label.
      boolean startsWithNew = run.get(0).getOpcode() == Opcodes.NEW;
      method.instructions.insertBefore(
          startsWithNew ? run.get(0).getNext() : run.get(0),
          call(
              "count",
              run.stream().mapToInt(KvmCost::bytecodes).sum(),
              run.stream().mapToInt(KvmCost::instructions).sum()));
      run.clear();
    }
  }

  private static InsnList call(String name, int... arguments) {
    InsnList code = new InsnList();
    for (int argument : arguments) {
      code.add(new LdcInsnNode(argument));
    }
    code.add(
        new MethodInsnNode(
            Opcodes.INVOKESTATIC,
            CountingLoader.class.getName().replace('.', '/'),
            name,
            "(" + "I".repeat(arguments.length) + ")V"));
    return code;
  }
}
