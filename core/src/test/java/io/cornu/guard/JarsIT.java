package io.cornu.guard;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jars as they are shipped, and the examples built against them. */
class JarsIT {
  private static final Path EXAMPLES = Path.of("../docs/examples");
  private static final Path DESKTOP = Tools.jar("\\d");
  private static final Path CLDC = Tools.jar("-cldc");

  @TempDir Path folder;

  @Test
  void theDesktopJarIsVersion52AndANamedModule() throws IOException {
    assertThat(Tools.classes(DESKTOP).values()).isNotEmpty().allMatch(code -> code[7] == 52);
    assertThat(Tools.classes(DESKTOP).keySet()).noneMatch(name -> name.contains("conformance"));
    try (JarFile jar = new JarFile(DESKTOP.toFile())) {
      assertThat(jar.getManifest().getMainAttributes().getValue("Automatic-Module-Name"))
          .isEqualTo("io.cornu.core");
    }
  }

  @Test
  void theCldcJarIsOldAndPreverified() throws IOException {
    Map<String, byte[]> classes = Tools.classes(CLDC);
    assertThat(classes.values()).allMatch(code -> code[7] <= 48);
    assertThat(classes.keySet()).noneMatch(name -> name.contains("conformance"));
    assertThat(new String(classes.get("io/cornu/propagation/Screen.class"), ISO_8859_1))
        .contains("StackMap")
        .doesNotContain("StackMapTable");
  }

  /** .ci/run asks the interpreter and two other VMs too. */
  @Test
  void theCldcJarGivesThePublishedDigest() throws Exception {
    String digest =
        Tools.java(
            "-cp", Tools.join(CLDC, Tools.jar("-conformance")), "io.cornu.conformance.Conformance");
    assertThat(digest)
        .isEqualTo(Files.readString(Path.of("src/test/resources/conformance-digest.txt")).strip());
    assertThat(Files.readString(Path.of("../docs/embedding.md"))).contains(digest);
  }

  /** The phase is from SciPy's Fresnel integrals. */
  @Test
  void anApplicationThatPredictsStripsShrinksToTenKilobytes() throws Exception {
    Path application = shrink("cldc/FirstPrediction.java");
    System.out.println(
        "flash bytes: cldc jar " + Files.size(CLDC) + ", strips only " + Files.size(application));
    assertThat(Files.size(application)).isLessThanOrEqualTo(10 * 1024);
    assertThat(Integer.parseInt(Tools.java("-cp", application.toString(), "FirstPrediction")))
        .isCloseTo(25418073, within(3000));
  }

  /** The phase and the echo are those of an independent prototype in doubles. */
  @Test
  void aPatchFromARayTableIsPredictedAndExplained() throws Exception {
    Path application = shrink("cldc/NightPatch.java");
    Files.copy(Path.of("src/test/resources/ray-table-v1.bin"), folder.resolve("rays.bin"));
    System.out.println("flash bytes: night patch " + Files.size(application));
    assertThat(Files.size(application)).isLessThanOrEqualTo(20 * 1024);
    assertThat(Tools.java("-cp", Tools.join(application, folder), "NightPatch"))
        .matches("12[89]\\d{5}\\R(299|300)\\d");
  }

  @Test
  void theMonitoringLoopFlagsItsStep() throws Exception {
    Path application = shrink("cldc/MonitoringLoop.java");
    System.out.println("flash bytes: monitor only " + Files.size(application));
    assertThat(Files.size(application)).isLessThanOrEqualTo(36 * 1024);
    assertThat(Long.parseLong(Tools.java("-cp", application.toString(), "MonitoringLoop")))
        .isBetween(600000L, 610000L);
  }

  /** The depth is that of the reference's patch, 149 km off the path. */
  @Test
  void theSlicedSearchTakesSamplesAndEnds() throws Exception {
    Tools.compile(EXAMPLES.resolve("cldc/SlicedSearch.java"), folder, CLDC);
    assertThat(Tools.java("-cp", Tools.join(folder, CLDC), "SlicedSearch"))
        .matches("(sample )+86\\d");
  }

  @Test
  void theMidletPredictsInAnEmulator() throws Exception {
    String classPath =
        Tools.join(Tools.onClassPath("microemulator"), shrink("midlet/PatchMidlet.java"));
    String output =
        Tools.java(
            "-Djava.awt.headless=true",
            "-Duser.home=" + folder,
            "-cp",
            classPath,
            "org.microemu.app.Headless",
            "--quit",
            "PatchMidlet");
    assertThat(output).containsPattern("(?m)^2958\\d{4}$");
  }

  @Test
  void theMavenExamplesSourcePredicts() throws Exception {
    Tools.compile(EXAMPLES.resolve("maven/src/main/java/example/FlareDepth.java"), folder, DESKTOP);
    assertThat(
            Integer.parseInt(Tools.java("-cp", Tools.join(folder, DESKTOP), "example.FlareDepth")))
        .isCloseTo(71671408, within(1000));
  }

  private Path shrink(String example) throws Exception {
    Path midp = Tools.onClassPath("midpapi20");
    Path classes = Files.createDirectory(folder.resolve("classes"));
    Tools.compile(EXAMPLES.resolve(example), classes, CLDC, midp);
    Path application = folder.resolve("application.jar");
    Tools.proguard(
        EXAMPLES.resolve("cldc/shrink.pro"),
        List.of(classes, CLDC),
        application,
        Tools.CLDC_LIBRARY,
        midp);
    return application;
  }
}
