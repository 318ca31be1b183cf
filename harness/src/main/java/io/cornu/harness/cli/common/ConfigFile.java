package io.cornu.harness.cli.common;

import io.cornu.harness.logs.format.LogFile;
import io.cornu.tables.text.BadInputException;
import io.cornu.tables.text.Lines;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Gives a command's defaults from the file that its --config names. The commands that have that
 * option share one file, and each passes over the others' keys.
 */
public final class ConfigFile implements CommandLine.IDefaultValueProvider {
  /** Between the values of a key that is given again. */
  public static final String SEPARATOR = "\n";

  private static final String OPTION = "--config";
  private static final String LOGS = "logs";
  private static final int MAX_LINES = 10000;
  private static final int MAX_CHARACTERS = 2000;
  private static final Set<String> NOT_KEYS = Set.of("config", "help", "version");
  private static final Map<String, String> SYNONYMS =
      Map.of("log", LOGS, "file", LOGS, "files", LOGS);
  private static final Pattern LINE =
      Pattern.compile("(?:--)?([\\w -]+?)\\s*(?:[=:]\\s*(.*?))?(?:\\s+#.*)?");

  private final Map<String, String> values = new HashMap<>();
  private boolean read;

  /** The parser hides what a provider throws, so it is kept for {@link #check}. */
  private BadInputException fault;

  /** What the command line gives an argument, or else the file. */
  public static List<String> valuesOf(CommandSpec command, ArgSpec argument) {
    return !argument.originalStringValues().isEmpty()
            || !(command.defaultValueProvider() instanceof ConfigFile config)
        ? argument.originalStringValues()
        : Stream.ofNullable(config.values.get(key(argument)))
            .flatMap(text -> Stream.of(text.split(SEPARATOR, -1)))
            .toList();
  }

  public static void check(CommandSpec command) {
    if (command.defaultValueProvider() instanceof ConfigFile config && config.fault != null) {
      throw config.fault;
    }
  }

  @Override
  public String defaultValue(ArgSpec argument) {
    CommandSpec command = argument.command();
    Optional<String> name =
        Optional.ofNullable(command)
            .map(own -> own.findOption(OPTION))
            .flatMap(option -> option.originalStringValues().stream().findFirst());
    if (name.isPresent() && !read) {
      read = true;
      try {
        read(LogFile.named(name.get()), command.parent());
      } catch (BadInputException e) {
        fault = e;
        values.clear();
      }
    }
    // The parser would take ${name} for a variable.
    return Optional.ofNullable(values.get(key(argument)))
        .map(text -> text.replace("${", "$${"))
        .orElse(null);
  }

  private void read(LogFile file, CommandSpec root) {
    if (!file.isRegular()) {
      throw new BadInputException(OPTION + ": " + file.name() + " is not a file");
    }
    Map<String, ArgSpec> known = new TreeMap<>();
    root.subcommands().values().stream()
        .map(CommandLine::getCommandSpec)
        .filter(command -> command.findOption(OPTION) != null)
        .forEach(command -> command.args().forEach(argument -> known.put(key(argument), argument)));
    known.keySet().removeAll(NOT_KEYS);
    try (InputStream in = file.open()) {
      Lines lines = new Lines(file.name(), in);
      for (String text = lines.next(); text != null; text = lines.next()) {
        String line = text.replace('\u00a0', ' ').strip();
        if (lines.number() > MAX_LINES) {
          throw lines.refusal("has more than the limit of " + MAX_LINES + " lines");
        }
        if (!line.matches("([#;].*|\\[.*])?")) {
          take(line, lines, known, file.path());
        }
      }
    } catch (IOException e) {
      throw BadInputException.of(file.name(), e);
    }
  }

  private void take(String line, Lines lines, Map<String, ArgSpec> known, Path file) {
    Matcher parts = LINE.matcher(line);
    if (line.length() > MAX_CHARACTERS || !parts.matches()) {
      throw lines.problem(BadInputException.quote(line) + " is not written like option = value");
    }
    String written = parts.group(1).toLowerCase(Locale.ROOT).replaceAll("[ _]+", "-");
    String key = SYNONYMS.getOrDefault(written, written);
    ArgSpec argument = known.get(key);
    if (argument == null) {
      throw lines.problem(
          BadInputException.quote(parts.group(1))
              + " is not an option; the nearest is "
              + known.keySet().stream()
                  .min(Comparator.comparingInt(other -> distance(key, other)))
                  .orElseThrow());
    }
    String value =
        Optional.ofNullable(parts.group(2)).orElse("").replaceFirst("^([\"'])(.*)\\1$", "$2");
    if (argument.typeInfo().isBoolean()) {
      if (!value.matches("(?i)|true|yes|on|1|false|no|off|0")) {
        throw lines.problem(key + " is " + BadInputException.quote(value) + ", not yes or no");
      }
      value = Boolean.toString(value.matches("(?i)|true|yes|on|1"));
    } else if (value.isEmpty()) {
      throw lines.problem(key + " has no value");
    } else if (argument.paramLabel().matches("(FILE|FOLDER).*") && !value.equals(Streams.STDIN)) {
      value =
          file.resolveSibling(
                  LogFile.named(
                          value.replaceFirst(
                              "^~(?=/)", Matcher.quoteReplacement(System.getProperty("user.home"))))
                      .path())
              .toString();
    }
    if (values.containsKey(key) && !argument.isMultiValue()) {
      throw lines.problem(key + " is given twice");
    }
    values.merge(key, value, (first, next) -> first + SEPARATOR + next);
  }

  private static String key(ArgSpec argument) {
    return argument instanceof OptionSpec option ? option.longestName().substring(2) : LOGS;
  }

  /**
   * Two for each letter that must be added, dropped or changed; one for a name that is cut short.
   */
  private static int distance(String typed, String name) {
    int[] row = IntStream.rangeClosed(0, name.length()).toArray();
    for (int i = 0; i < typed.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int changed = diagonal + (typed.charAt(i) == name.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(changed, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return name.startsWith(typed) ? 1 : 2 * row[name.length()];
  }
}
