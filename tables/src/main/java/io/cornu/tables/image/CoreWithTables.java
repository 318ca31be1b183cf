package io.cornu.tables.image;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * This release's core, loaded a second time around other tables.
 *
 * <p>The core keeps its tables in static final fields, for speed and safety. Loading it again with
 * another {@code TableData} gives exactly the bits of a firmware built that way. Only data comes
 * from the image: every instruction is the core's own.
 */
public final class CoreWithTables extends ClassLoader {
  private static final String TABLE_DATA = "io.cornu.fixed.TableData";

  private final String packedImage;
  private final Method run;
  private final Map<String, Object> calls = new HashMap<>();

  public CoreWithTables(byte[] image) {
    super(CoreWithTables.class.getClassLoader());
    packedImage = PackedText.pack(image);
    try {
      Class<?> type = loadClass(CoreCall.class.getName(), false);
      run = type.getDeclaredMethod("run", long[].class);
      run.setAccessible(true);
      for (Object call : type.getEnumConstants()) {
        calls.put(call.toString(), call);
      }
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the core cannot be loaded again", e);
    }
  }

  /**
   * Like {@link CoreCall#run}.
   *
   * @throws IllegalArgumentException if the call is refused, or the tables are too wrong to run
   */
  public long[] run(CoreCall call, long[] inputs) {
    try {
      return (long[]) run.invoke(calls.get(call.name()), inputs);
    } catch (InvocationTargetException e) {
      throw new IllegalArgumentException(e.getCause().getMessage(), e);
    } catch (IllegalAccessException e) {
      throw new LinkageError("the core cannot be called", e);
    }
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!name.startsWith("io.cornu.")) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    byte[] code = name.equals(TABLE_DATA) ? tableDataClass() : ownClass(name);
    return defineClass(name, code, 0, code.length);
  }

  private byte[] ownClass(String name) throws ClassNotFoundException {
    try (InputStream in = getParent().getResourceAsStream(name.replace('.', '/') + ".class")) {
      if (in == null) {
        throw new ClassNotFoundException(name);
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  private byte[] tableDataClass() {
    ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.visit(
        Opcodes.V1_8,
        Opcodes.ACC_FINAL,
        TABLE_DATA.replace('.', '/'),
        null,
        "java/lang/Object",
        null);
    MethodVisitor image =
        type.visitMethod(Opcodes.ACC_STATIC, "packed", "()Ljava/lang/String;", null, null);
    image.visitLdcInsn(packedImage);
    image.visitInsn(Opcodes.ARETURN);
    image.visitMaxs(0, 0);
    return type.toByteArray();
  }
}
