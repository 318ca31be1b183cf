package io.cornu.harness.station;

import io.cornu.harness.output.RowWriter;
import io.cornu.harness.output.Values;
import io.cornu.harness.replay.Flare;
import io.cornu.propagation.Sunlight;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;

/** What the ionosphere did in each minute of each alert, by each signal. */
public final class Series {
  public static final List<String> COLUMNS =
      List.of(
          "time_utc",
          "channel",
          "amplitude_db",
          "phase_deg",
          "hprime_km",
          "beta_per_km",
          "electron_density_per_m3");

  private static final double DENSITY_HEIGHT_KM = 74;

  /** The quiet level is the median of so many minutes before an alert. */
  private static final int QUIET_MINUTES = 5;

  private static final int DRIFT_MINUTES = 20;

  private final Diary signal;
  private final Optional<Branch> branch;
  private long quietMinute;
  private double quietDecibels;
  private double quietDegrees;
  private double driftDegreesPerMinute;

  private Series(Diary signal) {
    this.signal = signal;
    branch = signal.table().map(Branch::new);
  }

  public static void write(List<Flare> alerts, List<Diary> signals, RowWriter out)
      throws IOException {
    List<Series> all = signals.stream().map(Series::new).toList();
    long written = Long.MIN_VALUE;
    for (Flare alert : alerts) {
      long first = Diary.minuteOf(alert.start());
      // A flare on top of another is measured from the quiet before both.
      if (first > written + 1) {
        all.forEach(series -> series.startAt(first));
      }
      for (long minute = Math.max(first, written + 1);
          minute <= Diary.minuteOf(alert.end());
          minute++) {
        for (Series series : all) {
          series.write(minute, out);
        }
        written = minute;
      }
    }
  }

  /** Wait's profile, in electrons per cubic metre. */
  static double density(double hprimeKm, double betaPerKm) {
    return 1.43e13
        * Math.exp(-0.15 * hprimeKm + (betaPerKm - 0.15) * (DENSITY_HEIGHT_KM - hprimeKm));
  }

  private void startAt(long minute) {
    quietMinute = minute - 1 - QUIET_MINUTES / 2;
    quietDecibels = median(signal::decibels, quietMinute);
    quietDegrees = median(signal::degrees, quietMinute);
    // A drift counts as far as it was the same for a while.
    double before = median(signal::degrees, quietMinute - DRIFT_MINUTES);
    double late = (quietDegrees - before) / DRIFT_MINUTES;
    double early =
        (before - median(signal::degrees, quietMinute - 2 * DRIFT_MINUTES)) / DRIFT_MINUTES;
    driftDegreesPerMinute =
        late * early > 0 ? Math.copySign(Math.min(Math.abs(late), Math.abs(early)), late) : 0;
    branch.ifPresent(Branch::restart);
  }

  private void write(long minute, RowWriter out) throws IOException {
    double decibels = signal.decibels(minute) - quietDecibels;
    double degrees =
        signal.degrees(minute) - quietDegrees - driftDegreesPerMinute * (minute - quietMinute);
    // The phase's change over a break is unknown, and so is all that follows.
    boolean broken =
        Double.isNaN(signal.degrees(minute)) && Double.isNaN(signal.degrees(minute - 1));
    quietDegrees = broken ? Double.NaN : quietDegrees;
    if (Double.isNaN(decibels)) {
      return;
    }
    Branch.Profile profile =
        branch
            .filter(unused -> signal.light(minute) == Sunlight.DAY)
            .map(own -> own.next(decibels, degrees))
            .orElse(Branch.Profile.UNKNOWN);
    out.write(
        Instant.ofEpochSecond(60 * minute),
        signal.channel().name(),
        Values.rounded(decibels, 3),
        Double.isNaN(degrees) ? null : Values.rounded(degrees, 2),
        rounded(profile.hprimeKm(), 1),
        rounded(profile.betaPerKm(), 3),
        profile.betaPerKm().isEmpty()
            ? null
            : BigDecimal.valueOf(
                    density(profile.hprimeKm().orElseThrow(), profile.betaPerKm().orElseThrow()))
                .round(new MathContext(4)));
  }

  private static BigDecimal rounded(OptionalDouble value, int decimals) {
    return value.isEmpty() ? null : Values.rounded(value.getAsDouble(), decimals);
  }

  private static double median(LongToDoubleFunction values, long middleMinute) {
    double[] sorted =
        LongStream.rangeClosed(middleMinute - QUIET_MINUTES / 2, middleMinute + QUIET_MINUTES / 2)
            .mapToDouble(values)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
  }
}
