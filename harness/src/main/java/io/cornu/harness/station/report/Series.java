package io.cornu.harness.station.report;

import io.cornu.harness.io.output.RowWriter;
import io.cornu.harness.io.output.Values;
import io.cornu.harness.station.record.Quantity;
import io.cornu.harness.station.record.Signal;
import io.cornu.propagation.Sunlight;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.LongToDoubleFunction;

/** What the ionosphere did in each minute of each alert, by one signal. */
final class Series {
  static final List<String> COLUMNS =
      List.of(
          "time_utc",
          "channel",
          "amplitude_db",
          "phase_deg",
          "hprime_km",
          "beta_per_km",
          "electron_density_per_m3");

  private static final double DENSITY_HEIGHT_KM = 74;

  private final Signal signal;
  private final Optional<ProfileTracker> tracker;
  private LongToDoubleFunction decibelsAt;
  private LongToDoubleFunction degreesAt;

  /** The minutes that have been written since it last was quiet. */
  private long firstMinute = Long.MAX_VALUE;

  private long lastMinute = Long.MIN_VALUE;

  Series(Signal signal) {
    this.signal = signal;
    tracker = signal.setup.table().map(ProfileTracker::new);
  }

  /** Wait's profile, in electrons per cubic metre. */
  static double density(double hprimeKm, double betaPerKm) {
    return 1.43e13
        * Math.exp(-0.15 * hprimeKm + (betaPerKm - 0.15) * (DENSITY_HEIGHT_KM - hprimeKm));
  }

  /** A flare on top of another is measured from the quiet before both. */
  void startAt(long minute) {
    if (minute < firstMinute || minute > lastMinute + 1) {
      firstMinute = minute;
      lastMinute = minute - 1;
      decibelsAt = signal.changeFrom(Quantity.AMPLITUDE, minute);
      degreesAt = signal.changeFrom(Quantity.PHASE, minute);
      tracker.ifPresent(ProfileTracker::restart);
    }
  }

  void write(long minute, RowWriter out) throws IOException {
    if (minute <= lastMinute) {
      return;
    }
    lastMinute = minute;
    double decibels = decibelsAt.applyAsDouble(minute);
    double degrees = degreesAt.applyAsDouble(minute);
    // The phase's change over a break is unknown, and so is all that follows.
    if (Double.isNaN(degrees) && Double.isNaN(degreesAt.applyAsDouble(minute - 1))) {
      degreesAt = later -> Double.NaN;
    }
    if (Double.isNaN(decibels)) {
      return;
    }
    ProfileTracker.Profile profile =
        tracker
            .filter(unused -> signal.light(minute) == Sunlight.DAY)
            .map(own -> own.next(decibels, degrees))
            .orElse(ProfileTracker.Profile.UNKNOWN);
    out.write(
        Instant.ofEpochSecond(60 * minute),
        signal.name,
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
}
