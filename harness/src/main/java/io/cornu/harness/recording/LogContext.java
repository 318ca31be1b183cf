package io.cornu.harness.recording;

import io.cornu.harness.input.Times;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;

/** What the readers of one log share. Its samples pass through here on their way to the sink. */
final class LogContext {
  final String name;
  final ReadOptions options;
  final SampleSink sink;
  private long newestMillis;
  private boolean undatedNoted;

  /** Times without a date will start no earlier than the given moment. */
  LogContext(String name, ReadOptions options, long notBeforeMillis, SampleSink next) {
    this.name = name;
    this.options = options;
    boolean datedByName = options.date.isEmpty() && options.dateOf(name).isPresent();
    newestMillis = datedByName ? Long.MIN_VALUE : notBeforeMillis;
    boolean dropsPhase = options.phaseUnit.equals(Optional.of(PhaseUnit.NONE));
    sink =
        new ForwardingSink(next) {
          @Override
          public void sample(Sample sample) {
            newestMillis = sample.timeMillis();
            super.sample(
                dropsPhase
                    ? new Sample(
                        sample.channel(),
                        sample.timeMillis(),
                        sample.amplitudeDecibels(),
                        Double.NaN)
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

  void noteIfUndated(Times times) {
    if (!undatedNoted && times.hasMetTimeOfDay()) {
      undatedNoted = true;
      if (options.dateOf(name).isEmpty()) {
        sink.note("the log has no date, so times count from 1970-01-01; give --date");
      }
    }
  }
}
