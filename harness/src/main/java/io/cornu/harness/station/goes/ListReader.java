package io.cornu.harness.station.goes;

import io.cornu.harness.io.input.Times;
import io.cornu.harness.io.output.OwnResults;
import io.cornu.harness.logs.format.LogFile;
import io.cornu.harness.logs.format.LogFolder;
import io.cornu.harness.station.goes.ListRecords.Fields;
import io.cornu.tables.text.BadInputException;
import io.cornu.tables.text.Numbers;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads lists of X-ray flares. In each record of any source, it looks for the times and the class.
 */
public final class ListReader {
  private static final long MAX_BYTES = 32 << 20;

  // The names of the fields, likeliest first.
  private static final List<Pattern> START =
      timeNames("start|begin|onset", "(.*_)?(start|begin|from)(_.*)?");
  private static final List<Pattern> PEAK =
      timeNames("peak|max|maximum", "time|time_utc|utc|date_?time");
  private static final List<Pattern> END = timeNames("end|stop", "to_utc");
  private static final List<Pattern> DATE = patterns("(.*_)?date", "day");
  private static final List<Pattern> CLASS =
      patterns(
          "(max|peak|flare|goes|x_?ray)_?class|fl_goescls|class",
          "(?!begin|end|start|back|bg|current|opt|h_?alpha|spot|mag).*(class|cls|goes$).*");
  private static final List<Pattern> MAGNITUDE =
      patterns("(.*_)?(magnitude|multiplier|intensity|subclass)");

  /** A field of another name is known for the class by its value. */
  private static final Pattern PLAIN_CLASS = Pattern.compile("[ABCMX]\\d{1,2}[.,]\\d*");

  private static final Pattern NOT_THE_PEAKS =
      Pattern.compile("(begin|end|start|back|bg|current).*");
  private static final Pattern MISSING = Pattern.compile("(?i)unk|nat|none|/+");
  private static final Pattern CLOCK = Pattern.compile("(\\d\\d?):.*|(\\d{1,2})(\\d\\d)");

  private final FlareList list;
  private final Times times;
  private final LogFile file;
  private final Map<List<String>, Layout> layouts = new HashMap<>();
  private final SortedSet<Long> days = new TreeSet<>();
  private final List<String> faults = new ArrayList<>();

  /** How many records had times, and how many of those had a class. */
  private int records;

  private int classed;

  /** Which of a record's fields is which; -1 for one that it lacks. */
  private record Layout(int start, int peak, int end, int date, int goesClass, int magnitude) {
    static Layout of(List<String> names) {
      return new Layout(
          find(names, START),
          find(names, PEAK),
          find(names, END),
          find(names, DATE),
          find(names, CLASS),
          find(names, MAGNITUDE));
    }

    boolean hasTime() {
      return Math.max(start, peak) >= 0;
    }
  }

  private ListReader(FlareList list, LogFile file, Times.DateOrder order) {
    this.list = list;
    this.file = file;
    times = new Times(LocalDate.EPOCH, order);
  }

  /**
   * Each name is a file, or a folder of them. Bad rows become the list's faults.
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
        if (!folder || !OwnResults.isOne(file.path())) {
          new ListReader(list, file, order).read();
        }
      }
    }
    return list;
  }

  private void read() {
    if (file.path() == null) {
      throw new BadInputException("--goes needs a file, and cannot read standard input");
    }
    try (InputStream in = file.open()) {
      if (Files.size(file.path()) > MAX_BYTES) {
        throw new BadInputException(
            file.name() + ": is larger than the limit of 32 MB for a list of flares");
      }
      byte[] content = in.readAllBytes();
      new ListRecords(file.name(), this::take, fault -> faults.add(fault.getMessage()))
          .read(
              content,
              names ->
                  names.size() > 1
                      && (find(names, START) >= 0
                          ? find(names, CLASS) >= 0 || find(names, END) >= 0
                          : find(names, PEAK) >= 0 && find(names, CLASS) >= 0));
    } catch (IOException e) {
      throw BadInputException.of(file.name(), e);
    }
    if (days.isEmpty() && !faults.isEmpty()) {
      throw new BadInputException(faults.get(0));
    }
    // One record may be a day without flares, or a flare in progress.
    boolean excused =
        records == 1 && layouts.values().stream().anyMatch(layout -> layout.goesClass() >= 0);
    if (classed == 0 && !layouts.isEmpty() && !excused) {
      throw new BadInputException(
          file.name()
              + (records == 0
                  ? ": has no record with a flare's start and its class"
                  : ": has records, but none with a class such as M1.2"));
    }
    if (!faults.isEmpty()) {
      list.addFault(
          faults.get(0)
              + "; "
              + faults.size()
              + (faults.size() == 1 ? " bad row was" : " bad rows were")
              + " skipped");
    }
    list.cover(days);
  }

  private void take(Fields fields) {
    Layout layout = layouts.computeIfAbsent(fields.names(), Layout::of);
    if (!layout.hasTime() || fields.values().stream().allMatch(ListReader::isMissing)) {
      return;
    }
    records++;
    try {
      String date = text(fields, layout.date());
      Optional<Long> stated = time(text(fields, layout.start()), date);
      long startMillis =
          stated
              .or(() -> time(text(fields, layout.peak()), date))
              .orElseThrow(() -> new IllegalArgumentException("the flare has no time"));
      long day = Math.floorDiv(startMillis, Times.DAY_MILLIS);
      String startDate = LocalDate.ofEpochDay(day).toString();
      String goesClass = goesClass(fields, layout);
      classed += goesClass.isEmpty() ? 0 : 1;
      // A flare in progress has no class yet, and an event of another kind has none at all.
      if (!goesClass.isEmpty()) {
        list.add(
            startMillis,
            time(text(fields, layout.peak()), startDate),
            time(text(fields, layout.end()), startDate),
            goesClass,
            fields.names().contains("xrsb_irrad")
                || file.path().getFileName().toString().matches("(?i)sci_xrs.*"));
      }
      days.add(day);
    } catch (IllegalArgumentException | DateTimeException e) {
      faults.add(file.name() + ": line " + fields.line() + ": " + e.getMessage());
    }
  }

  /** Some lists give the letter and the number apart. */
  private static String goesClass(Fields fields, Layout layout) {
    String named = text(fields, layout.goesClass());
    if (layout.goesClass() >= 0 && (named.isEmpty() || FlareList.isClass(named))) {
      return named.length() == 1 ? named + text(fields, layout.magnitude()) : named;
    }
    return IntStream.range(0, fields.names().size())
        .filter(i -> !NOT_THE_PEAKS.matcher(fields.names().get(i)).matches())
        .mapToObj(fields.values()::get)
        .filter(value -> PLAIN_CLASS.matcher(value).matches())
        .findFirst()
        .orElse(named);
  }

  /** A time of day, which may be written HHMM, takes the date. */
  private Optional<Long> time(String text, String date) {
    Matcher clock = CLOCK.matcher(text);
    if (text.isEmpty()) {
      return Optional.empty();
    }
    if (clock.matches() && !date.isEmpty()) {
      return Optional.of(
          times.parseDated(
              date
                  + " "
                  + (clock.group(1) == null ? clock.group(2) + ":" + clock.group(3) : text)));
    }
    return Optional.of(
        text.matches("\\d{10}(\\d{3})?")
            ? Long.parseLong((text + "000").substring(0, 13))
            : times.parseDated(text));
  }

  private static String text(Fields fields, int column) {
    return column < 0 || isMissing(fields.values().get(column)) ? "" : fields.values().get(column);
  }

  private static boolean isMissing(String text) {
    return Numbers.isMissing(text) || MISSING.matcher(text).matches();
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

  /** As in start_time, beginTime, tstart, time_start or event_start. */
  private static List<Pattern> timeNames(String words, String lastResort) {
    return patterns(
        "(.*_)?(" + words + ")_?(time|utc?|date_?time)(_.*)?",
        "((t|time|event|flare|gev)_?)?(" + words + ")",
        lastResort);
  }

  private static List<Pattern> patterns(String... expressions) {
    return Stream.of(expressions).map(Pattern::compile).toList();
  }
}
