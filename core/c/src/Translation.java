import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads TeaVM's files as named definitions, without what serves its collector and reflection. */
final class Translation {
  /** The rest is TeaVM's runtime and class library, for which runtime.h and library.c stand. */
  private static final String WANTED_FILES =
      "(classes/io/cornu/|classes/java/lang/Math\\.|arrays/).*";

  private static final Pattern INCLUDE = Pattern.compile("#include \"(.*)\"");
  private static final Pattern NAME =
      Pattern.compile("(?s)typedef .*\\} (\\w+);\\s*|[^=]*?(\\w+)(?:\\(|\\[| =|;).*");
  private static final Pattern POOLED = Pattern.compile("u\"(text_\\d+)\"\\).*// string #(\\d+)");

  private static final Pattern UNWANTED_LINE =
      Pattern.compile(
          " *(TEAVM_(GC_ROOT|ALLOC_STACK|RELEASE_STACK|UNREACHABLE)|teavm_gc_writeBarrier"
              + "|(\\w+) = \\(teavm_nullCheck\\(\\3\\)\\);"
              + "|\\.(?!parent |size |itemType = .*&Arr_|virt_)\\w+ =|\\.virt_(clone|getClass|toString) ).*");

  /** By name, and each type after those that it contains. */
  final Map<String, String> definitions = new LinkedHashMap<>();

  private final Set<Path> read = new HashSet<>();
  private final Map<String, String> pool = new LinkedHashMap<>();
  private final Path folder;

  Translation(Path folder, List<String> texts) throws IOException {
    this.folder = folder;
    for (Matcher entry = POOLED.matcher(Files.readString(folder.resolve("strings.c")));
        entry.find(); ) {
      pool.put(entry.group(2), entry.group(1));
    }
    for (int i = 0; i < texts.size(); i++) {
      definitions.put(
          "text_" + i, "const char text_%d[] = \"%s\";\n".formatted(i, escaped(texts.get(i))));
    }
    for (String file : Files.readAllLines(folder.resolve("all.txt"))) {
      if (file.matches(WANTED_FILES)) {
        read(folder.resolve(file));
      }
    }
  }

  private void read(Path file) throws IOException {
    if (file.getParent().equals(folder) || !read.add(file)) {
      return;
    }
    List<String> lines = new ArrayList<>();
    int depth = 0;
    for (String raw : Files.readAllLines(file)) {
      Matcher include = INCLUDE.matcher(raw);
      String line = plain(raw);
      if (include.matches()) {
        read(file.resolveSibling(include.group(1)).normalize());
      } else if (!line.matches(";?|#.*|extern .*") && !UNWANTED_LINE.matcher(line).matches()) {
        lines.add(line);
        depth += line.chars().map(c -> c == '{' ? 1 : c == '}' ? -1 : 0).sum();
        if (depth == 0) {
          define(String.join("\n", lines) + "\n");
          lines.clear();
        }
      }
    }
  }

  private void define(String text) {
    Matcher name = NAME.matcher(text);
    if (!name.matches()) {
      throw new IllegalStateException("TeaVM wrote something new: " + text);
    }
    definitions.put(name.group(1) == null ? name.group(2) : name.group(1), text);
  }

  private String plain(String line) {
    return Pattern.compile("TEAVM_GET_STRING\\((\\d+)\\)")
        .matcher(line)
        .replaceAll(string -> "(void*) " + pool.get(string.group(1)))
        .replaceAll("TEAVM_WITH_CALL_SITE_ID\\(\\d+, ", "(")
        .replaceAll("INT32_C\\((\\d{1,9})\\)", "$1")
        .replace("teavm_local_", "v")
        .replace("alignas(8) ", "const ");
  }

  /** A question mark could begin a trigraph. */
  private static String escaped(String text) {
    if (!text.matches("[ -~]*")) {
      throw new IllegalStateException("A string of the core is not plain ASCII: " + text);
    }
    return text.replaceAll("[\\\\\"?]", "\\\\$0");
  }
}
