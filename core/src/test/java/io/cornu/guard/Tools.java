package io.cornu.guard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.tools.ToolProvider;
import proguard.Configuration;
import proguard.ConfigurationParser;
import proguard.ProGuard;

/** The compiler, ProGuard and a fresh VM, as the guards need them. */
final class Tools {
  static final Path CORE_CLASSES = Path.of("target/classes");
  static final Path CLDC_LIBRARY = onClassPath("cldcapi11");

  private Tools() {}

  static Path onClassPath(String artifact) {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(Path::of)
        .filter(path -> String.valueOf(path.getFileName()).startsWith(artifact + "-"))
        .findFirst()
        .orElseThrow();
  }

  static void compile(Path source, Path into, Path... classPath) {
    compile(List.of(source), into, classPath);
  }

  static void compile(List<Path> sources, Path into, Path... classPath) {
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    Stream<String> options =
        Stream.of("--release", "8", "-proc:none", "-d", into.toString(), "-cp", join(classPath));
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                errors,
                Stream.concat(options, sources.stream().map(Path::toString))
                    .toArray(String[]::new));
    assertThat(status).as(errors.toString(UTF_8)).isZero();
  }

  /** Throws IOException if ProGuard finds a reference that the libraries do not have. */
  static void proguard(Path rules, List<Path> in, Path out, Path... libraries) throws Exception {
    List<String> options = new ArrayList<>(List.of("-include " + quoted(rules)));
    in.forEach(path -> options.add("-injars " + quoted(path) + "(**.class)"));
    options.add("-outjars " + quoted(out));
    Arrays.stream(libraries).forEach(path -> options.add("-libraryjars " + quoted(path)));
    Configuration configuration = new Configuration();
    try (ConfigurationParser parser =
        new ConfigurationParser(options.toArray(String[]::new), System.getProperties())) {
      parser.parse(configuration);
    }
    new ProGuard(configuration).execute();
  }

  /** What a new VM prints. */
  static String java(String... arguments) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(List.of(arguments));
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output.strip();
  }

  static String join(Path... classPath) {
    return Arrays.stream(classPath)
        .map(Path::toString)
        .collect(Collectors.joining(File.pathSeparator));
  }

  private static String quoted(Path path) {
    return "\"" + path.toAbsolutePath() + "\"";
  }

  static Path jar(String ending) {
    return Arrays.stream(new File("target").listFiles())
        .filter(file -> file.getName().matches("cornu-core-.*" + ending + "\\.jar"))
        .findFirst()
        .orElseThrow()
        .toPath();
  }

  static Map<String, byte[]> classes(Path jar) throws IOException {
    Map<String, byte[]> classes = new HashMap<>();
    try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(jar))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (entry.getName().endsWith(".class")) {
          classes.put(entry.getName(), zip.readAllBytes());
        }
      }
    }
    return classes;
  }

  static Map<String, byte[]> classesUnder(Path folder) throws IOException {
    Map<String, byte[]> classes = new HashMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        classes.put(
            folder.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
      }
    }
    return classes;
  }

  /** The whole numbers in the row of a Markdown table that has this first cell. */
  static List<Long> figures(String page, String firstCell) {
    String start = "| " + firstCell + " |";
    String row =
        page.lines()
            .map(line -> line.replace("`", ""))
            .filter(line -> line.startsWith(start))
            .findFirst()
            .orElseThrow(() -> new AssertionError("the manual has no row for " + firstCell));
    return Stream.of(row.substring(start.length()).split("\\|"))
        .map(cell -> cell.replace(",", "").strip())
        .filter(cell -> cell.matches("\\d+"))
        .map(Long::valueOf)
        .toList();
  }
}
