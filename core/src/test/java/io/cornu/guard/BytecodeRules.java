package io.cornu.guard;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * What CLDC 1.0 forbids. No stubs of it are published, so the few library members that the core may
 * use are listed here; add one only after finding it in that specification.
 */
final class BytecodeRules {
  private static final Pattern LIBRARY =
      Pattern.compile(
          "java/lang/(Object\\.<init>|Math\\.(abs|min|max)|String\\.(charAt|substring)|Long\\.toString"
              + "|StringBuffer\\.(<init>|append|toString)|IllegalArgumentException\\.<init>|System\\.(arraycopy|out))"
              + "|java/io/PrintStream\\.println");
  private static final Pattern LIBRARY_TYPE =
      Pattern.compile("\\[*[IJB]|java/lang/(Object|StringBuffer|IllegalArgumentException)");
  private static final Set<Integer> FLOAT_OPCODES = floatOpcodes();

  private BytecodeRules() {}

  /** One line for each breach in the class files under a folder. */
  static List<String> breaches(Path classes) throws IOException {
    List<String> breaches = new ArrayList<>();
    Tools.classesUnder(classes)
        .forEach(
            (name, code) -> {
              if (name.endsWith(".class")) {
                ClassNode type = new ClassNode();
                new ClassReader(code).accept(type, 0);
                check(type, cause -> breaches.add(type.name + ": " + cause));
              }
            });
    return breaches;
  }

  private static void check(ClassNode type, Consumer<String> breach) {
    Stream.concat(Stream.of(type.superName), type.interfaces.stream())
        .forEach(name -> checkType(name, breach));
    for (FieldNode field : type.fields) {
      checkDescriptor(field.desc, breach);
      if (Modifier.isStatic(field.access) && !Modifier.isFinal(field.access)) {
        breach.accept("static state " + field.name);
      }
    }
    for (MethodNode method : type.methods) {
      checkDescriptor(method.desc, breach);
      method.instructions.forEach(instruction -> check(instruction, breach));
    }
  }

  private static void check(AbstractInsnNode instruction, Consumer<String> breach) {
    if (FLOAT_OPCODES.contains(instruction.getOpcode())
        || (instruction instanceof LdcInsnNode load
            && (load.cst instanceof Float || load.cst instanceof Double))
        || (instruction instanceof IntInsnNode array
            && array.getOpcode() == Opcodes.NEWARRAY
            && (array.operand == Opcodes.T_FLOAT || array.operand == Opcodes.T_DOUBLE))) {
      breach.accept("floating point");
    } else if (instruction instanceof MethodInsnNode call) {
      checkMember(call.owner + "." + call.name, call.desc, breach);
    } else if (instruction instanceof FieldInsnNode field) {
      checkMember(field.owner + "." + field.name, field.desc, breach);
    } else if (instruction instanceof TypeInsnNode type) {
      checkType(type.desc, breach);
    } else if (instruction instanceof MultiANewArrayInsnNode array) {
      checkDescriptor(array.desc, breach);
    } else if (instruction instanceof InvokeDynamicInsnNode
        || (instruction instanceof LdcInsnNode load && load.cst instanceof Type)) {
      breach.accept("outside CLDC: a lambda or a class literal");
    }
  }

  private static void checkMember(String name, String descriptor, Consumer<String> breach) {
    checkDescriptor(descriptor, breach);
    if (!name.startsWith("io/cornu/") && !LIBRARY.matcher(name).matches()) {
      breach.accept("outside CLDC: " + name);
    }
  }

  private static void checkType(String name, Consumer<String> breach) {
    if (!name.startsWith("io/cornu/") && !LIBRARY_TYPE.matcher(name).matches()) {
      breach.accept("outside CLDC: " + name);
    }
  }

  private static void checkDescriptor(String descriptor, Consumer<String> breach) {
    if (descriptor.replaceAll("L[^;]*;", "").matches(".*[FD].*")) {
      breach.accept("floating point");
    }
  }

  private static Set<Integer> floatOpcodes() {
    Set<Integer> opcodes = new HashSet<>();
    for (java.lang.reflect.Field field : Opcodes.class.getFields()) {
      if (field
          .getName()
          .matches(
              "[FD](CONST_\\d|A?LOAD|A?STORE|ADD|SUB|MUL|DIV|REM|NEG|2\\w|CMP[LG]|RETURN)|[IL]2[FD]")) {
        try {
          opcodes.add(field.getInt(null));
        } catch (IllegalAccessException e) {
          throw new AssertionError(e);
        }
      }
    }
    return opcodes;
  }
}
