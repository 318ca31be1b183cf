package io.cornu.harness.logs.format;

import io.cornu.harness.io.input.Times;
import io.cornu.harness.model.scenario.Transmitter;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the readers of one log share. Its samples pass through here on their way to the sink. */
final class LogContext {
  /** The file, and folders for its station, year and month. */
  private static final int NAMING_PARTS = 4;

  private static final Pattern KEY_AND_VALUE =
      Pattern.compile("[#%]? *([A-Za-z _]{1,20})[=:](.{1,100})");
  private static final Pattern SITE_AND_DATE = Pattern.compile("([A-Z]{3})-\\d\\d-\\d\\d-\\d{4}");

  final String name;
  final ReadOptions options;
  final SampleSink sink;
  private final Map<Channel, Channel> renamed = new HashMap<>();

  /** What a signal is known by if its table does not name it. */
  private UnaryOperator<Channel> naming;

  /** What the lines above a table have said of its receiver. */
  private final Map<String, String> stated = new HashMap<>();

  private long newestMillis;

  /** The same, even where the log's name gives its date. */
  private long previousMillis;

  private boolean undatedNoted;

  /** Times without a date will start no earlier than the given moment. */
  LogContext(String name, ReadOptions options, long notBeforeMillis, SampleSink next) {
    this.name = name;
    this.options = options;
    boolean datedByName = options.date.isEmpty() && options.dateOf(name).isPresent();
    newestMillis = datedByName ? Long.MIN_VALUE : notBeforeMillis;
    previousMillis = notBeforeMillis;
    naming = own -> own.named(callSignIn(name));
    boolean dropsPhase = options.phaseUnit.equals(Optional.of(PhaseUnit.NONE));
    sink =
        new ForwardingSink(next) {
          @Override
          public void sample(Sample sample) {
            newestMillis = sample.timeMillis();
            previousMillis = newestMillis;
            boolean unnamed = sample.channel().name().equals(Channel.UNNAMED);
            super.sample(
                dropsPhase || unnamed
                    ? new Sample(
                        unnamed
                            ? renamed.computeIfAbsent(sample.channel(), naming)
                            : sample.channel(),
                        sample.timeMillis(),
                        sample.amplitudeDecibels(),
                        dropsPhase ? Double.NaN : sample.phaseDegrees())
                    : sample);
          }
        };
  }

  /**
   * For a header that gives no date. Undated logs that are joined, or follow each other, are days
   * in a row.
   */
  Times times(Optional<ZoneId> logsZone) {
    return options
        .times(options.dateOf(name).orElse(LocalDate.EPOCH), logsZone)
        .notBefore(newestMillis)
        .following(previousMillis);
  }

  /** Takes a line above a table, which may be one such as "# Site: Birr". */
  void noteTitle(String line) {
    Matcher pair = KEY_AND_VALUE.matcher(RowText.bare(line));
    if (pair.matches()) {
      stated.put(KeyedHeader.key(pair.group(1)), pair.group(2).strip());
    }
  }

  /** Of a table. SAVNET's files are named by their site and their date. */
  Origin origin() {
    Matcher site = SITE_AND_DATE.matcher(LogFile.baseName(name));
    return Origin.stated("table", keys -> KeyedHeader.find(stated, keys), "table")
        .orSite(
            site.lookingAt() && Transmitter.named(site.group(1)).isEmpty() ? site.group(1) : "");
  }

  /** A header has named the station of the table under it. */
  void nameUnnamedAfter(Channel station) {
    renamed.clear();
    naming = own -> own.describedBy(station);
  }

  /** A known call sign, in capitals, in the name of the file or else of the nearest folder. */
  private static String callSignIn(String path) {
    List<String> parts = List.of(path.split("[/\\\\]", -1));
    return IntStream.range(0, Math.min(parts.size(), NAMING_PARTS))
        .mapToObj(back -> parts.get(parts.size() - 1 - back))
        .flatMap(part -> Stream.of(part.split("[^A-Za-z0-9]+")))
        .filter(word -> word.matches("[A-Z]+\\d*") && Transmitter.named(word).isPresent())
        .findFirst()
        .orElse(Channel.UNNAMED);
  }

  void noteIfUndated(Times times) {
    if (!undatedNoted && times.hasMetTimeOfDay()) {
      undatedNoted = true;
      if (options.dateOf(name).isEmpty()) {
        sink.note(Note.of("the log has no date, so times count from 1970-01-01; give --date"));
      }
    }
  }
}
