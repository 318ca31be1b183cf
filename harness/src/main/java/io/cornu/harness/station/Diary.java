package io.cornu.harness.station;

import io.cornu.harness.order.Row;
import io.cornu.harness.recording.Channel;
import io.cornu.harness.replay.Daylight;
import io.cornu.harness.replay.Setup;
import io.cornu.harness.replay.Track;
import io.cornu.harness.replay.Witness;
import io.cornu.monitor.Monitor;
import io.cornu.propagation.PathTable;
import io.cornu.propagation.Sunlight;
import java.time.Instant;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.LongStream;

/**
 * One signal's mean for each minute since 1970 in which it was on the air; NaN for any other. A
 * year takes 6 MB.
 */
public final class Diary implements Witness {
  public static final int DAY_MINUTES = 1440;

  private final Channel channel;
  private final Setup setup;
  private final Daylight daylight;
  private final NavigableMap<Long, Day> days = new TreeMap<>();
  private long minute = Long.MIN_VALUE;
  private Day day;
  private int amplitudes;
  private int phases;

  /** The cleaned phase grows without end, and needs the digits. */
  private static final class Day {
    final float[] decibels = new float[DAY_MINUTES];
    final double[] degrees = new double[DAY_MINUTES];

    Day() {
      Arrays.fill(decibels, Float.NaN);
      Arrays.fill(degrees, Double.NaN);
    }
  }

  public Diary(Track track) {
    channel = track.channel;
    setup = track.setup;
    daylight = new Daylight(setup.path());
  }

  /** Each minute stands for the half minute on either side of it. */
  public static long minuteOf(Instant time) {
    return Math.floorDiv(time.toEpochMilli() + 30000, 60000);
  }

  public Channel channel() {
    return channel;
  }

  public Optional<PathTable> table() {
    return setup.table();
  }

  /** NaN if it is unknown. */
  public double frequencyHertz() {
    return setup
        .path()
        .map(path -> (double) path.frequencyHertz())
        .orElse(channel.frequencyHertz());
  }

  /** The days since 1970 on which it was on the air. */
  public NavigableSet<Long> days() {
    return days.navigableKeySet();
  }

  public double decibels(long atMinute) {
    Day own = days.get(Math.floorDiv(atMinute, DAY_MINUTES));
    return own == null ? Double.NaN : own.decibels[Math.floorMod(atMinute, DAY_MINUTES)];
  }

  /** For how long it was on the air on a day. */
  public long minutesOn(long date) {
    return LongStream.range(date * DAY_MINUTES, (date + 1) * DAY_MINUTES)
        .mapToDouble(this::decibels)
        .filter(Double::isFinite)
        .count();
  }

  /** NaN also while the monitor finds the phase unusable. */
  public double degrees(long atMinute) {
    Day own = days.get(Math.floorDiv(atMinute, DAY_MINUTES));
    return own == null ? Double.NaN : own.degrees[Math.floorMod(atMinute, DAY_MINUTES)];
  }

  /** A code of {@link Sunlight}. */
  public int light(long atMinute) {
    return daylight.at(60000 * atMinute);
  }

  /** Whether it was sunlit, as far as is known, and on the air for nearly all of this time. */
  public boolean watched(Instant from, Instant to) {
    long first = minuteOf(from) - 5;
    long last = Math.min(minuteOf(to), first + 60);
    return LongStream.rangeClosed(first, last).filter(at -> Double.isNaN(decibels(at))).count()
            <= (last - first) / 5
        && LongStream.of(first, last)
            .mapToInt(this::light)
            .allMatch(light -> light == Sunlight.DAY || light == Sunlight.UNKNOWN);
  }

  @Override
  public void add(Row row, Monitor monitor) {
    if (row.sample().isBlank() || monitor.state() == Monitor.NO_SIGNAL) {
      return;
    }
    long now = Math.floorDiv(row.millis() + 30000, 60000);
    if (now != minute) {
      minute = now;
      day = days.computeIfAbsent(Math.floorDiv(now, DAY_MINUTES), unused -> new Day());
      amplitudes = 0;
      phases = 0;
    }
    int at = Math.floorMod(now, DAY_MINUTES);
    day.decibels[at] =
        (float) mean(day.decibels[at], row.sample().amplitudeDecibels(), ++amplitudes);
    if (monitor.hasUsablePhase()) {
      day.degrees[at] = mean(day.degrees[at], monitor.cleanedPhaseMicrodegrees() / 1e6, ++phases);
    }
  }

  private static double mean(double before, double value, int count) {
    return count == 1 ? value : before + (value - before) / count;
  }
}
