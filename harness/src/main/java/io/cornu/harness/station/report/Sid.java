package io.cornu.harness.station.report;

import io.cornu.harness.station.record.Quantity;
import io.cornu.harness.station.record.Signal;
import io.cornu.harness.station.replay.Flare;
import java.util.Comparator;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;

/**
 * A sudden ionospheric disturbance, as an observer reads it off one signal's minutes. An alert only
 * says where to look, so no calibration moves its times.
 */
final class Sid {
  /** The rise lasts while its slope keeps these shares of its steepest: before that, and after. */
  private static final double STARTING_SHARE = 0.15;

  private static final double SLOWED_SHARE = 0.3;

  /** It is back on its trend once it has stayed so long within this share of its peak. */
  private static final int BACK_MINUTES = 4;

  private static final double BACK_SHARE = 0.12;

  /** A recovery that gains nothing for so long has ended at some uncertain time. */
  private static final int STALLED_MINUTES = 25;

  private static final int MAX_RISE_MINUTES = 40;
  private static final int MAX_MINUTES = 300;

  final Signal signal;
  final Flare alert;
  final long start;
  final long maximum;
  long end;

  /** What follows the end: a space, D if it was interrupted, or U if it is uncertain. */
  char qualifier = 'D';

  private final Quantity quantity;
  private LongToDoubleFunction change;
  private boolean settled;

  Sid(Signal signal, Flare alert) {
    this.signal = signal;
    this.alert = alert;
    long first = Signal.minuteOf(alert.start());
    long last = Math.max(Signal.minuteOf(alert.peak()), first + 1);
    // A phase follows the ionosphere one way, where an amplitude may turn back.
    quantity =
        LongStream.rangeClosed(first - 5, last)
                    .filter(minute -> Double.isNaN(signal.minutes.get(Quantity.PHASE, minute)))
                    .count()
                <= 1
            ? Quantity.PHASE
            : Quantity.AMPLITUDE;
    long steepest =
        LongStream.rangeClosed(first, Math.min(last, first + MAX_RISE_MINUTES))
            .boxed()
            .filter(minute -> !Double.isNaN(slope(minute)))
            .max(
                Comparator.comparingDouble(
                    minute ->
                        quantity == Quantity.AMPLITUDE ? Math.abs(slope(minute)) : slope(minute)))
            .orElse(first);
    long from = steepest;
    while (from > steepest - MAX_RISE_MINUTES
        && slope(from - 1) / slope(steepest) > STARTING_SHARE) {
      from--;
    }
    long to = steepest + 1;
    while (to < steepest + MAX_RISE_MINUTES && slope(to) / slope(steepest) > SLOWED_SHARE) {
      to++;
    }
    start = from;
    maximum = to;
    end = to;
    change = signal.changeFrom(quantity, start);
  }

  /** Ends it where the next begins, if it is not back by then. The next then keeps its trend. */
  void interruptBy(Sid next) {
    follow();
    if (next.start > start && next.start < end + (qualifier == 'U' ? STALLED_MINUTES : 0)) {
      end = Math.max(next.start, maximum);
      qualifier = 'D';
      settled = true;
      next.change = quantity == next.quantity ? change : next.change;
    }
  }

  /** Looks for its end in the minutes that have come so far. */
  void follow() {
    double peak = 0;
    double least = Double.POSITIVE_INFINITY;
    long leastMinute = maximum;
    int back = 0;
    for (long minute = maximum, heard = maximum;
        !settled && minute <= heard + BACK_MINUTES;
        minute++) {
      double size = Math.abs(change.applyAsDouble(minute));
      if (!Double.isNaN(size)) {
        heard = minute;
        peak = Math.max(peak, size);
        leastMinute = size < least || size == peak ? minute : leastMinute;
        least = leastMinute == minute ? size : least;
        back = size <= BACK_SHARE * peak ? back + 1 : 0;
        boolean stalled =
            minute >= start + MAX_MINUTES
                || (least < peak / 2 && minute >= leastMinute + STALLED_MINUTES);
        settled = back == BACK_MINUTES || stalled;
        end = back == BACK_MINUTES ? minute - BACK_MINUTES + 1 : stalled ? leastMinute : minute;
        qualifier = back == BACK_MINUTES ? ' ' : stalled ? 'U' : 'D';
      }
    }
  }

  private double slope(long minute) {
    return signal.minutes.get(quantity, minute + 1) - signal.minutes.get(quantity, minute - 1);
  }
}
