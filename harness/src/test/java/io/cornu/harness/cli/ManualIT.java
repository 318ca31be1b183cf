package io.cornu.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual, run as a new user would: through the shipped jar, copied somewhere else. */
class ManualIT {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  @TempDir Path folder;

  static Stream<Path> pages() throws IOException {
    return Stream.concat(
        Stream.of(ROOT.resolve("README.md"), ROOT.resolve("CONTRIBUTING.md")),
        Files.list(ROOT.resolve("docs")).filter(page -> page.toString().endsWith(".md")).sorted());
  }

  /** Each command starts a VM, so only the sweeps go beyond the README. */
  static Stream<Path> pagesToRun() throws IOException {
    return pages().filter(page -> Boolean.getBoolean("sweep") || page.endsWith("README.md"));
  }

  /**
   * In a console block, each line after "$ " is run, and the lines below it must be among what it
   * prints.
   */
  @ParameterizedTest
  @MethodSource("pagesToRun")
  void commandsRunAndPrintWhatIsShown(Path page) throws Exception {
    for (String block : blocks(page, "console")) {
      for (String step : block.substring(2).split("(?m)^\\$ ")) {
        List<String> lines = step.lines().toList();
        Stream<String> shown = lines.stream().skip(1).filter(line -> !line.equals("..."));
        assertThat(shell(lines.get(0)).lines())
            .as(lines.get(0))
            .containsSubsequence(Stream.concat(shown, Stream.of("done")).toList());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void snippetsComeFromTestedSourceAndLinksLead(Path page) throws IOException {
    StringBuilder sources = new StringBuilder();
    try (Stream<Path> files =
        Stream.concat(
            Files.walk(ROOT.resolve("docs/examples")),
            Files.walk(ROOT.resolve("tables/src/test")))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
        sources.append(Files.readString(file).replaceAll("\\s+", " "));
      }
    }
    for (String snippet : blocks(page, "java")) {
      assertThat(sources.indexOf(snippet.strip().replaceAll("\\s+", " ")))
          .as(snippet)
          .isNotNegative();
    }
    Pattern.compile("]\\(([^)#:]+)[)#]")
        .matcher(Files.readString(page))
        .results()
        .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
  }

  @Test
  void theCoresJarsHoldTheStandardTablesObfuscatedOrNot() throws Exception {
    assertThat(
            shell(
                "for jar in \"$ROOT\"/core/target/cornu-core-*{[0-9],cldc}.jar; do ./cornu tables check \"$jar\"; done"))
        .contains("crc32")
        .doesNotContain("fail");
  }

  @Test
  void aClosedPipeEndsQuietlyAndBenchMeasures() throws Exception {
    assertThat(shell("(./cornu simulate --hours 8760 2>&1 || true) | head -n 1"))
        .isEqualTo("time,amplitude_db,phase_deg\ndone\n");
    assertThat(shell("./cornu bench --quick --only monitor --format csv"))
        .containsPattern("name,kernel_ns,double_ns,speedup,bytes_per_op\nmonitor,[\\d.]+,,,0.0\n");
  }

  private static List<String> blocks(Path page, String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(page))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  /** Standard output, with "done" after it. */
  private String shell(String command) throws IOException, InterruptedException {
    if (!Files.exists(folder.resolve("cornu"))) {
      Files.copy(Path.of("target/cornu.jar"), folder.resolve("a copy.jar"));
      Files.writeString(
              folder.resolve("cornu"),
              "#!/bin/sh\nexec \"$JAVA\" -XX:TieredStopAtLevel=1 -jar 'a copy.jar' \"$@\"\n")
          .toFile()
          .setExecutable(true);
    }
    ProcessBuilder builder =
        new ProcessBuilder("bash", "-eo", "pipefail", "-c", command + "\necho done")
            .directory(folder.toFile())
            .redirectError(folder.resolve("errors").toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "ROOT",
                ROOT.toString(),
                "XDG_CACHE_HOME",
                Path.of("target").toAbsolutePath().toString(),
                "JAVA",
                Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor())
        .as(command + "\n" + Files.readString(folder.resolve("errors")))
        .isZero();
    return output;
  }
}
