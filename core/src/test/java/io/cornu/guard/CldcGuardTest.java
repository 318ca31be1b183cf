package io.cornu.guard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The core keeps within CLDC, and each guard that says so can fail. */
class CldcGuardTest {
  private static final Path CLDC_RULES = Path.of("src/main/proguard/cldc.pro");

  @TempDir Path folder;

  @Test
  void theCoreHasNoFloatingPointNoStaticStateAndOnlyCldcsLibrary() throws IOException {
    assertThat(Tools.CORE_CLASSES.resolve("io/cornu/fixed/Fresnel.class")).exists();
    assertThat(BytecodeRules.breaches(Tools.CORE_CLASSES)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "public int f(int x) { return (int) (x * 0.5); } | floating point",
        "public float field; | floating point",
        "public Object f() { return new double[1]; } | floating point",
        "public int f(int x) { return Integer.numberOfLeadingZeros(x); } | outside CLDC",
        "public Object f() { return new java.util.Random(); } | outside CLDC",
        "public Runnable f() { return () -> {}; } | outside CLDC",
        "static int counter; | static state"
      })
  void theScanFails(String member, String cause) throws IOException {
    assertThat(BytecodeRules.breaches(compile(member))).anyMatch(breach -> breach.contains(cause));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "public String f(int x) { return \"x\" + x; }",
        "public int f(int x) { return Integer.bitCount(x); }"
      })
  void preverificationFails(String member) throws IOException {
    Path classes = compile(member);
    assertThatThrownBy(
            () ->
                Tools.proguard(
                    CLDC_RULES, List.of(classes), folder.resolve("out.jar"), Tools.CLDC_LIBRARY))
        .hasMessageContaining("warnings");
  }

  @Test
  void bothPassWhatCldcHas() throws Exception {
    Path classes = compile("public int f(int x) { return Math.abs(x); }");
    Tools.proguard(CLDC_RULES, List.of(classes), folder.resolve("out.jar"), Tools.CLDC_LIBRARY);
    assertThat(folder.resolve("out.jar")).exists();
    assertThat(BytecodeRules.breaches(classes)).isEmpty();
  }

  private Path compile(String member) throws IOException {
    Path classes = Files.createDirectory(folder.resolve("classes"));
    Tools.compile(
        Files.writeString(
            folder.resolve("Offender.java"), "public class Offender { " + member + " }"),
        classes,
        classes);
    return classes;
  }
}
