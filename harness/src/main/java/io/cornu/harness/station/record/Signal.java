package io.cornu.harness.station.record;

import io.cornu.harness.io.Statistics;
import io.cornu.harness.io.input.Period;
import io.cornu.harness.logs.format.Channel;
import io.cornu.harness.station.replay.Daylight;
import io.cornu.harness.station.replay.Report;
import io.cornu.harness.station.replay.Track;
import io.cornu.harness.station.replay.TrackSettings;
import io.cornu.propagation.Sunlight;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;

/** What is kept of one channel, over all the logs that it runs through. */
public final class Signal {
  /** The quiet level is the median of so many minutes before an event. */
  private static final int QUIET_MINUTES = 5;

  private static final int DRIFT_MINUTES = 20;

  /** Its place among the run's signals. */
  public final int number;

  public final String name;
  public final Channel channel;
  public final TrackSettings setup;

  /** While it was on the air. */
  public final Means minutes = new Means(60000);

  /** Of the newest hours, and also of the noise in an outage. */
  public final Means seconds = new Means(1000);

  /** The newest that were flagged in the reported period. */
  public final Deque<Report> events = new ArrayDeque<>();

  /** These two reach back to the start of the logs. */
  public final MinuteSet onAir = new MinuteSet();

  final MinuteSet disturbed = new MinuteSet();
  Period logged = Period.NEVER;
  double lastDegrees;

  private final Daylight daylight;

  Signal(int number, String name, Track track) {
    this.number = number;
    this.name = name;
    channel = track.channel();
    setup = track.setup;
    daylight = new Daylight(setup.path());
  }

  public static long minuteOf(Instant time) {
    return Math.floorDiv(time.toEpochMilli() + 30000, 60000);
  }

  /** Whether it still has all the seconds that it had from this time on. */
  public boolean hasSecondsFrom(long millis) {
    return seconds.binOf(millis) > seconds.droppedBin;
  }

  /** A code of {@link Sunlight}. */
  public int light(long minute) {
    return daylight.at(60000 * minute);
  }

  /** Whether it was sunlit, as far as is known, and on the air for nearly all of this time. */
  public boolean watched(Instant from, Instant to) {
    long first = minuteOf(from) - 5;
    long last = Math.min(minuteOf(to), first + 60);
    return LongStream.rangeClosed(first, last).filter(at -> !onAir.contains(at)).count()
            <= (last - first) / 5
        && LongStream.of(first, last)
            .mapToInt(this::light)
            .allMatch(light -> light == Sunlight.DAY || light == Sunlight.UNKNOWN);
  }

  /**
   * Each minute's change from the level before a start. A phase's drift counts as far as it was
   * steady.
   */
  public LongToDoubleFunction changeFrom(Quantity quantity, long startMinute) {
    long quietMinute = startMinute - 1 - QUIET_MINUTES / 2;
    double quiet = levelAt(quantity, quietMinute);
    double late = slopeBefore(quantity, quietMinute);
    double early = slopeBefore(quantity, quietMinute - DRIFT_MINUTES);
    double drift =
        quantity == Quantity.PHASE && late * early > 0
            ? Math.copySign(Math.min(Math.abs(late), Math.abs(early)), late)
            : 0;
    return minute -> minutes.get(quantity, minute) - quiet - drift * (minute - quietMinute);
  }

  /** A flare's tail outlasts its event. */
  void disturb(Instant start, Instant end) {
    disturbed.add(minuteOf(start), minuteOf(end) + Math.min(minuteOf(end) - minuteOf(start), 60));
  }

  /** The median of the changes over ten minutes, so that a step or a spike does not count. */
  private double slopeBefore(Quantity quantity, long last) {
    return Statistics.median(
            LongStream.rangeClosed(last - DRIFT_MINUTES, last)
                .mapToDouble(
                    minute -> minutes.get(quantity, minute) - minutes.get(quantity, minute - 10)))
        / 10;
  }

  private double levelAt(Quantity quantity, long middle) {
    return Statistics.median(
        LongStream.rangeClosed(middle - QUIET_MINUTES / 2, middle + QUIET_MINUTES / 2)
            .mapToDouble(minute -> minutes.get(quantity, minute)));
  }
}
