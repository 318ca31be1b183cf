package io.cornu.guard;

import java.io.IOException;
import java.util.Map;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Loads the core with a count of every bytecode that it executes, and of its depth of calls. */
public final class CountingLoader extends ClassLoader {
  /** Math's abs, min and max are bytecode too on a small VM; none runs more than this. */
  private static final int MATH_BYTECODES = 7;

  static long bytecodes;
  static int deepestFrames;
  static int deepestWords;
  private static int frames;
  private static int words;

  private final Map<String, byte[]> counted;

  /** Counts in these class files, by their names in a jar. */
  CountingLoader(Map<String, byte[]> counted) {
    super(CountingLoader.class.getClassLoader());
    this.counted = counted;
  }

  public static void count(int executed) {
    bytecodes += executed;
  }

  /** A frame's locals and operand stack: positive on entry, negative on return. */
  public static void frame(int size) {
    frames += Integer.signum(size);
    words += size;
    deepestFrames = Math.max(deepestFrames, frames);
    deepestWords = Math.max(deepestWords, words);
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    byte[] shipped = counted.get(name.replace('.', '/') + ".class");
    if (shipped == null && !name.startsWith(HotCalls.class.getName())) {
      return super.loadClass(name, resolve);
    }
    if (findLoadedClass(name) != null) {
      return findLoadedClass(name);
    }
    ClassNode type = new ClassNode();
    try {
      if (shipped == null) {
        new ClassReader(name).accept(type, 0);
      } else {
        new ClassReader(shipped).accept(type, ClassReader.SKIP_FRAMES);
        type.methods.stream()
            .filter(method -> method.instructions.size() > 0)
            .forEach(CountingLoader::instrument);
      }
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }

    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.accept(writer);
    byte[] code = writer.toByteArray();
    return defineClass(name, code, 0, code.length);
  }

  private static void instrument(MethodNode method) {
    int size = Math.max(method.maxLocals + method.maxStack, 1);
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      int opcode = instruction.getOpcode();
      if (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN) {
        method.instructions.insertBefore(instruction, call("frame", -size));
      }
      if (opcode >= 0) {
        boolean math =
            instruction instanceof MethodInsnNode target && target.owner.equals("java/lang/Math");
        method.instructions.insertBefore(instruction, call("count", math ? 1 + MATH_BYTECODES : 1));
      }
    }
    method.instructions.insert(call("frame", size));
  }

  private static InsnList call(String name, int argument) {
    InsnList code = new InsnList();
    code.add(new LdcInsnNode(argument));
    code.add(
        new MethodInsnNode(
            Opcodes.INVOKESTATIC, CountingLoader.class.getName().replace('.', '/'), name, "(I)V"));
    return code;
  }
}
