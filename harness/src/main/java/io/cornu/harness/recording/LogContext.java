package io.cornu.harness.recording;

import io.cornu.harness.input.Times;
import io.cornu.harness.scenario.Transmitter;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the readers of one log share. Its samples pass through here on their way to the sink. */
final class LogContext {
  /** The file, and folders for its station, year and month. */
  private static final int NAMING_PARTS = 4;

  final String name;
  final ReadOptions options;
  final SampleSink sink;
  private final Map<Channel, Channel> renamed = new HashMap<>();

  /** What a signal is known by if its table does not name it. */
  private UnaryOperator<Channel> naming;

  private long newestMillis;
  private boolean undatedNoted;

  /** Times without a date will start no earlier than the given moment. */
  LogContext(String name, ReadOptions options, long notBeforeMillis, SampleSink next) {
    this.name = name;
    this.options = options;
    boolean datedByName = options.date.isEmpty() && options.dateOf(name).isPresent();
    newestMillis = datedByName ? Long.MIN_VALUE : notBeforeMillis;
    naming = own -> own.named(callSignIn(name), own.frequencyHertz(), own.position());
    boolean dropsPhase = options.phaseUnit.equals(Optional.of(PhaseUnit.NONE));
    sink =
        new ForwardingSink(next) {
          @Override
          public void sample(Sample sample) {
            newestMillis = sample.timeMillis();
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
        .notBefore(newestMillis);
  }

  /** A header has named the station of the table under it. */
  void nameUnnamedAfter(Channel station) {
    renamed.clear();
    naming = own -> own.named(station.name(), station.frequencyHertz(), station.position());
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
        sink.note("the log has no date, so times count from 1970-01-01; give --date");
      }
    }
  }
}
