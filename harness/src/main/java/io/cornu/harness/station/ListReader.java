package io.cornu.harness.station;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import io.cornu.harness.input.Times;
import io.cornu.harness.recording.LogFile;
import io.cornu.harness.recording.LogFolder;
import io.cornu.tables.text.BadInputException;
import io.cornu.tables.text.CsvTable;
import io.cornu.tables.text.Lines;
import io.cornu.tables.text.Numbers;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads lists of X-ray flares: SWPC's JSON, its daily event lists, or a table. */
public final class ListReader {
  private static final long MAX_BYTES = 32 << 20;
  private static final Pattern DAY =
      Pattern.compile("(?i)\\s*:Date:\\s*(\\d{4})\\s+(\\d+)\\s+(\\d+).*");
  private static final Pattern EVENT =
      Pattern.compile(
          "\\s*\\d+\\s*\\+?"
              + "\\s+[ABU]?(\\d{4}|////)".repeat(3)
              + "\\s.*\\bXRA\\s+1-8A\\s+(\\S+).*");

  // The names of a table's columns, or of an object's fields, likeliest first.
  private static final List<Pattern> START =
      patterns(
          "(.*_)?(start|begin)_?(time|utc?|date_?time)(_.*)?", "(.*_)?(start|begin|from)(_.*)?");
  private static final List<Pattern> PEAK =
      patterns("(.*_)?(peak|max)_?(time|utc?|date_?time)(_.*)?|peak|max(imum)?", "time");
  private static final List<Pattern> END =
      patterns("(.*_)?(end|stop)_?(time|utc?|date_?time)(_.*)?|end|stop|to_utc");
  private static final List<Pattern> CLASS =
      patterns(
          "(max|peak|flare|goes|x_?ray)_?class|fl_goescls|class",
          "(?!begin|end|start|back).*(class|cls).*");

  private static final List<Pattern> DATE = patterns("(.*_)?date");

  private final FlareList list;
  private final Times times;

  private ListReader(FlareList list, Times.DateOrder order) {
    this.list = list;
    times = new Times(LocalDate.EPOCH, order);
  }

  /**
   * Each name is a file, or a folder of them.
   *
   * @param order of day and month; null if the dates must show it
   */
  public static FlareList read(
      List<String> names, Optional<FlareList.Scale> scale, Times.DateOrder order) {
    FlareList list = new FlareList(scale);
    for (String name : names) {
      LogFile given = LogFile.named(name);
      boolean folder = given.path() != null && Files.isDirectory(given.path());
      for (LogFile file : folder ? LogFolder.of(given).files() : List.of(given)) {
        new ListReader(list, order).read(file);
      }
    }
    return list;
  }

  private void read(LogFile file) {
    if (file.path() == null) {
      throw new BadInputException("--goes needs a file, and cannot read standard input");
    }
    try (InputStream in = file.open()) {
      if (Files.size(file.path()) > MAX_BYTES) {
        throw new BadInputException(
            file.name() + ": is larger than the limit of 32 MB for a list of flares");
      }
      byte[] content = in.readAllBytes();
      int first =
          IntStream.range(0, content.length).filter(i -> content[i] > ' ').findFirst().orElse(0);
      Lines lines = new Lines(file.name(), new ByteArrayInputStream(content));
      if (content.length > 0 && (content[first] == '[' || content[first] == '{')) {
        readJson(file.name(), content);
      } else if (IntStream.range(0, 20)
          .mapToObj(lines::peek)
          .anyMatch(line -> line != null && DAY.matcher(line).matches())) {
        readEvents(lines);
      } else {
        readTable(lines, file.name());
      }
    } catch (JsonProcessingException e) {
      throw new BadInputException(
          file.name()
              + ": is damaged JSON: "
              + e.getOriginalMessage().lines().findFirst().orElse(""));
    } catch (IOException e) {
      throw BadInputException.of(file.name(), e);
    }
  }

  private void readJson(String name, byte[] content) throws IOException {
    try (JsonParser json = new JsonFactory().createParser(content)) {
      List<String> names = new ArrayList<>();
      List<String> values = new ArrayList<>();
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        if (token.isScalarValue() && json.currentName() != null) {
          names.add(CsvTable.normalise(json.currentName()));
          values.add(token == JsonToken.VALUE_NULL ? "" : json.getText());
        } else if (token == JsonToken.END_OBJECT && !names.isEmpty()) {
          try {
            if (find(names, START) < 0) {
              throw new IllegalArgumentException("an object has no begin_time");
            }
            add(names, column -> column < 0 ? "" : values.get(column));
          } catch (IllegalArgumentException | DateTimeException e) {
            throw new BadInputException(
                name + ": line " + json.currentLocation().getLineNr() + ": " + e.getMessage());
          }
          names.clear();
          values.clear();
        }
      }
    }
  }

  private void readEvents(Lines lines) {
    long dayMillis = 0;
    for (String line = lines.next(); line != null; line = lines.next()) {
      Matcher day = DAY.matcher(line);
      Matcher event = EVENT.matcher(line);
      try {
        if (day.matches()) {
          dayMillis = times.parse(day.group(1) + "-" + day.group(2) + "-" + day.group(3));
        } else if (event.matches()) {
          Optional<Long> peak = clock(dayMillis, event.group(2));
          Optional<Long> end = clock(dayMillis, event.group(3));
          list.add(
              clock(dayMillis, event.group(1))
                  .or(() -> peak)
                  .orElseThrow(() -> new IllegalArgumentException("the flare has no time")),
              peak,
              end,
              event.group(4));
        } else if (line.matches("[^#:]*\\bXRA\\b.*")) {
          throw new IllegalArgumentException("is not an X-ray event as SWPC writes one");
        }
      } catch (IllegalArgumentException | DateTimeException e) {
        throw lines.problem(e.getMessage());
      }
    }
  }

  private void readTable(Lines lines, String name) {
    CsvTable table =
        CsvTable.open(
            lines,
            names ->
                find(names, START) >= 0
                    && find(names, CLASS) >= 0
                    && find(names, START) != find(names, CLASS),
            "a flare's start and its class");
    if (table.names().contains("xrsb_irrad") || name.matches("(?i)(.*/)?sci_xrs.*")) {
      list.setReprocessed();
    }
    while (table.next()) {
      try {
        add(table.names(), table::text);
      } catch (IllegalArgumentException | DateTimeException e) {
        throw table.problem(e.getMessage());
      }
    }
  }

  /** A flare in progress has no class yet, and is left out. */
  private void add(List<String> names, IntFunction<String> cells) {
    String goesClass = cells.apply(find(names, CLASS));
    if (!isMissing(goesClass)) {
      String start = cells.apply(find(names, START));
      String date = cells.apply(find(names, DATE));
      long startMillis =
          times.parseDated(
              start.matches("\\d\\d?:.*") && !date.isEmpty() ? date + " " + start : start);
      list.add(
          startMillis,
          time(cells.apply(find(names, PEAK)), startMillis),
          time(cells.apply(find(names, END)), startMillis),
          goesClass);
    }
  }

  private Optional<Long> time(String text, long startMillis) {
    String day = LocalDate.ofEpochDay(Math.floorDiv(startMillis, Times.DAY_MILLIS)) + " ";
    return isMissing(text)
        ? Optional.empty()
        : Optional.of(times.parseDated(text.matches("\\d\\d?:.*") ? day + text : text));
  }

  private static boolean isMissing(String text) {
    return Numbers.isMissing(text) || text.matches("(?i)unk|nat|none|/+");
  }

  private static Optional<Long> clock(long dayMillis, String hhmm) {
    return hhmm.equals("////")
        ? Optional.empty()
        : Optional.of(
            dayMillis
                + 60000L * (60 * (Integer.parseInt(hhmm) / 100) + Integer.parseInt(hhmm) % 100));
  }

  private static int find(List<String> names, List<Pattern> patterns) {
    return patterns.stream()
        .flatMapToInt(
            pattern ->
                IntStream.range(0, names.size())
                    .filter(i -> pattern.matcher(names.get(i)).matches()))
        .findFirst()
        .orElse(-1);
  }

  private static List<Pattern> patterns(String... expressions) {
    return Stream.of(expressions).map(Pattern::compile).toList();
  }
}
