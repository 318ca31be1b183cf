package io.cornu.harness.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Searches for the constants that Tuning.java marks as fitted, and writes the best back into it.
 * The search runs on a copy of the monitor in which they are variables.
 */
class TuningFit {
  private static final Path SOURCES = Path.of("../core/src/main/java/io/cornu/monitor");
  private static final Pattern FITTED =
      Pattern.compile(
          "Fitted,[\\s*]+(-?\\d+)[\\s*]+to[\\s*]+(\\d+)\\.\\s+\\*/\\s+static final int (\\w+) = (-?\\d+);");

  @Test
  void theSearchLeavesTheConstantsNoWorse(@TempDir Path classes) throws Exception {
    String tuning = Files.readString(SOURCES.resolve("Tuning.java"));
    Map<String, int[]> ranges = new LinkedHashMap<>();
    FITTED
        .matcher(tuning)
        .results()
        .forEach(
            found ->
                ranges.put(
                    found.group(3),
                    new int[] {
                      Integer.parseInt(found.group(1)),
                      Integer.parseInt(found.group(2)),
                      Integer.parseInt(found.group(4))
                    }));
    compile(tuning, classes);
    List<URL> urls = new ArrayList<>(List.of(classes.toUri().toURL()));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      urls.add(Path.of(entry).toUri().toURL());
    }
    try (URLClassLoader loader =
        new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      Object gain =
          loader
              .loadClass(Search.class.getName())
              .getMethod("improve", Map.class, int.class)
              .invoke(null, ranges, Integer.getInteger("fit.trials", 600));
      assertThat((Double) gain).isNotNegative();
    }
    for (Map.Entry<String, int[]> constant : ranges.entrySet()) {
      tuning =
          tuning.replaceFirst(
              "( " + constant.getKey() + " = )-?\\d+", "$1" + constant.getValue()[2]);
    }
    Files.writeString(SOURCES.resolve("Tuning.java"), tuning);
  }

  private static void compile(String tuning, Path classes) throws IOException {
    Path variable =
        Files.writeString(
            classes.resolve("Tuning.java"), tuning.replace("static final int", "static int"));
    try (Stream<Path> sources = Files.list(SOURCES)) {
      String[] arguments =
          Stream.concat(
                  Stream.of(
                      "-proc:none",
                      "-d",
                      classes.toString(),
                      "-cp",
                      System.getProperty("java.class.path")),
                  sources.map(
                      source -> (source.endsWith("Tuning.java") ? variable : source).toString()))
              .toArray(String[]::new);
      assertThat(javax.tools.ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
          .isZero();
    }
  }
}
