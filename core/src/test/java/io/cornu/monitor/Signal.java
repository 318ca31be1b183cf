package io.cornu.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A synthetic signal, built up from functions of the time in seconds, and what a monitor makes of
 * it.
 */
final class Signal {
  static final long EPOCH_MILLIS = 1700000000000L;

  final Monitor monitor;
  final List<Event> flagged = new ArrayList<>();
  final List<Event> ended = new ArrayList<>();
  double noiseDecibels = 0.04;
  double noiseDegrees = 0.25;

  private final Random random = new Random(7);
  private final double cadenceSeconds;
  private DoubleUnaryOperator amplitude = seconds -> 40;
  private DoubleUnaryOperator phase = seconds -> 170;
  private long samples;
  private long clockErrorMillis;

  Signal(double cadenceSeconds) {
    this(cadenceSeconds, new Monitor(360, 100));
  }

  Signal(double cadenceSeconds, Monitor monitor) {
    this.cadenceSeconds = cadenceSeconds;
    this.monitor = monitor;
  }

  /**
   * Adds a shape, scaled for each quantity. A scale of NaN removes the quantity where the shape is
   * not zero.
   */
  Signal add(DoubleUnaryOperator shape, double decibels, double degrees) {
    amplitude = plus(amplitude, shape, decibels);
    phase = plus(phase, shape, degrees);
    return this;
  }

  Signal withoutPhase() {
    return add(seconds -> 1, 0, Double.NaN);
  }

  static DoubleUnaryOperator step(double at, double recoverySeconds) {
    return seconds -> seconds < at ? 0 : Math.exp((at - seconds) / recoverySeconds);
  }

  static DoubleUnaryOperator during(double from, double to) {
    return seconds -> seconds >= from && seconds < to ? 1 : 0;
  }

  static DoubleUnaryOperator rise(double at, double riseSeconds, double recoverySeconds) {
    return seconds ->
        seconds < at
            ? 0
            : seconds < at + riseSeconds
                ? (1 - Math.cos(Math.PI * (seconds - at) / riseSeconds)) / 2
                : Math.exp((at + riseSeconds - seconds) / recoverySeconds);
  }

  static double seconds(long millis) {
    return (millis - EPOCH_MILLIS) / 1e3;
  }

  Signal runTo(double endSeconds) {
    for (double now = now(); now < endSeconds; now = now()) {
      double degrees =
          Math.IEEEremainder(phase.applyAsDouble(now) + noiseDegrees * random.nextGaussian(), 360);
      send(
          micro(amplitude.applyAsDouble(now) + noiseDecibels * random.nextGaussian()),
          micro(degrees));
    }
    return this;
  }

  /** Sends the same sample again and again, as loggers do. */
  Signal fillTo(double endSeconds, int microdecibels, int microdegrees) {
    while (now() < endSeconds) {
      send(microdecibels, microdegrees);
    }
    return this;
  }

  Signal skipTo(double seconds) {
    samples = Math.round(seconds / cadenceSeconds);
    return this;
  }

  Signal jumpClock(double seconds) {
    clockErrorMillis += Math.round(1e3 * seconds);
    return this;
  }

  Signal end() {
    monitor.endEvents();
    drain();
    return this;
  }

  /** Every notice so far, for a failure's message. */
  @Override
  public String toString() {
    return Stream.concat(flagged.stream(), ended.stream())
        .map(
            event ->
                String.format(
                    Locale.ROOT,
                    "kind %d from %.0f flagged %.0f to %.0f: %d, %d",
                    event.kind(),
                    seconds(event.startMillis()),
                    seconds(event.flaggedMillis()),
                    seconds(event.endMillis()),
                    event.amplitudeMicrodecibels(),
                    event.phaseMicrodegrees()))
        .collect(Collectors.joining("; "));
  }

  void assertFlagged(Integer... kinds) {
    assertThat(kinds()).as("%s", this).containsExactly(kinds);
  }

  List<Integer> kinds() {
    return flagged.stream().map(Event::kind).toList();
  }

  private double now() {
    return samples * cadenceSeconds;
  }

  private void send(int microdecibels, int microdegrees) {
    monitor.sample(
        EPOCH_MILLIS + Math.round(1e3 * now()) + clockErrorMillis, microdecibels, microdegrees);
    samples++;
    drain();
  }

  private void drain() {
    for (Event event = new Event(); monitor.poll(event); event = new Event()) {
      (event.hasEnded() ? ended : flagged).add(event);
    }
  }

  private static int micro(double value) {
    return Double.isNaN(value) ? Monitor.NO_VALUE : (int) Math.round(value * 1e6);
  }

  private static DoubleUnaryOperator plus(
      DoubleUnaryOperator base, DoubleUnaryOperator shape, double scale) {
    return seconds -> {
      double share = shape.applyAsDouble(seconds);
      return base.applyAsDouble(seconds) + (share == 0 ? 0 : scale * share);
    };
  }
}
