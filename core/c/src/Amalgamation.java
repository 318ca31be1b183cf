import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Joins the written C and the translated C in one file, in which only cornu.h's calls are not
 * static.
 */
final class Amalgamation {
  private static final Pattern WORD = Pattern.compile("[A-Za-z_]\\w*");
  private static final Pattern INCLUDE = Pattern.compile("(?m)^#include \"(?!cornu\\.h)(.*)\"\\n");

  /** Stands in the written C where the translation goes. It is no file. */
  private static final String TRANSLATED = "translated.c";

  /** The functions of library.c that can fail. */
  private static final Set<String> FAILING =
      Set.of(
          "meth_otr_Allocator_allocate",
          "meth_otr_Allocator_allocateArray",
          "meth_otr_Allocator_allocateMultiArray",
          "meth_otr_ExceptionHandling_throwException");

  private final Map<String, String> definitions;

  /** What the written C reaches, and the words in each. */
  private final Map<String, Set<String>> reached = new HashMap<>();

  private final Set<String> failing = new HashSet<>(FAILING);

  Amalgamation(Map<String, String> definitions) {
    this.definitions = definitions;
  }

  /**
   * @param macros go before the translation
   */
  String join(Path main, String macros) throws IOException {
    String written = expand(main);
    words(written + macros).forEach(this::reach);
    while (failing.addAll(callersOfFailing())) {
      // Each round adds one more level of callers.
    }
    List<String> kept =
        definitions.keySet().stream().filter(reached::containsKey).map(definitions::get).toList();
    StringBuilder translated = new StringBuilder(macros);
    kept.stream().filter(Amalgamation::isType).forEach(translated::append);
    List<String> others = kept.stream().filter(text -> !isType(text)).toList();
    for (String text : others) {
      if (text.matches("(?s)[^\\n]*\\{\\n.*")) {
        translated
            .append("static ")
            .append(text.replaceFirst("(?s)( =)? \\{\\n.*", ";\n").replace("()", "(void)"));
      }
    }
    others.stream()
        .filter(text -> !isFunction(text))
        .forEach(text -> translated.append("static ").append(text));
    others.stream()
        .filter(Amalgamation::isFunction)
        .forEach(text -> translated.append("static ").append(withChecks(text)));
    return written.replace("#include \"" + TRANSLATED + "\"\n", translated);
  }

  private static String expand(Path file) throws IOException {
    StringBuilder text = new StringBuilder();
    Matcher include = INCLUDE.matcher(Files.readString(file));
    while (include.find()) {
      String name = include.group(1);
      include.appendReplacement(
          text,
          Matcher.quoteReplacement(
              name.equals(TRANSLATED) ? include.group() : expand(file.resolveSibling(name))));
    }
    return include.appendTail(text).toString();
  }

  private void reach(String name) {
    if (definitions.containsKey(name) && !reached.containsKey(name)) {
      reached.put(name, words(definitions.get(name)));
      reached.get(name).forEach(this::reach);
    }
  }

  /** A table of methods counts as a caller, and then stops the build: its calls get no check. */
  private List<String> callersOfFailing() {
    List<String> callers =
        reached.keySet().stream()
            .filter(name -> reached.get(name).stream().anyMatch(failing::contains))
            .toList();
    for (String caller : callers) {
      if (!isFunction(definitions.get(caller))) {
        throw new IllegalStateException("A virtual method allocates or throws, in " + caller);
      }
    }
    return callers;
  }

  /** In place of unwinding, a function returns as soon as one that it called has failed. */
  private String withChecks(String function) {
    String leave = function.startsWith("void ") ? "return;" : "return 0;";
    List<String> lines = function.lines().toList();
    StringBuilder text = new StringBuilder(lines.get(0).replace("()", "(void)")).append('\n');
    for (String line : lines.subList(1, lines.size())) {
      text.append(line).append('\n');
      String indent = line.substring(0, line.length() - line.stripLeading().length());
      if (line.contains("throwException(")) {
        text.append(indent).append(leave).append('\n');
      } else if (words(line).stream().anyMatch(failing::contains)) {
        if (!line.matches(" *(v\\d+ = )?\\w*\\(.*\\);")) {
          throw new IllegalStateException("A call that can fail is no statement: " + line);
        }
        text.append(indent).append("if (heap.failure) ").append(leave).append('\n');
      }
    }
    return text.toString();
  }

  private static boolean isType(String text) {
    return text.startsWith("typedef ");
  }

  private static boolean isFunction(String text) {
    return text.matches("(?s)[^\\n=]*\\) \\{\\n.*");
  }

  private static Set<String> words(String text) {
    return WORD.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
  }
}
