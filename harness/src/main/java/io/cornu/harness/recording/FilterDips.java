package io.cornu.harness.recording;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * SuperSID's filter takes a minimum and then a mean, so one missed sample becomes a dip of 25 rows
 * down to nearly nothing. This takes each such dip out again, by holding a few rows back.
 */
final class FilterDips {
  private static final int WING_ROWS = 13;

  /** A fall of so much within a wing is no signal's own. */
  private static final double DIP_DECIBELS = 9;

  private final SampleSink sink;
  private final Deque<Sample> held = new ArrayDeque<>();
  private double levelDecibels = Double.NaN;
  private int blankedRows;

  FilterDips(SampleSink sink) {
    this.sink = sink;
  }

  void add(Sample sample) {
    held.addLast(sample);
    if (sample.isBlank() || sample.amplitudeDecibels() < levelDecibels - DIP_DECIBELS) {
      blankedRows = held.size() + WING_ROWS;
      levelDecibels = Double.NaN;
    }
    if (held.size() > WING_ROWS) {
      passOldest();
    }
  }

  void finish() {
    while (!held.isEmpty()) {
      passOldest();
    }
  }

  private void passOldest() {
    Sample oldest = held.removeFirst();
    if (blankedRows > 0) {
      blankedRows--;
      sink.sample(new Sample(oldest.channel(), oldest.timeMillis(), Double.NaN, Double.NaN));
    } else {
      levelDecibels = oldest.amplitudeDecibels();
      sink.sample(oldest);
    }
  }
}
