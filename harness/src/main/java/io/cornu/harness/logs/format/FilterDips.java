package io.cornu.harness.logs.format;

import java.util.ArrayList;
import java.util.List;

/**
 * SuperSID's filter takes a minimum and then a mean. So one missed sample becomes a dip, in which
 * the power runs straight down to nearly nothing and straight up again. Its length depends on the
 * filter's width. This takes each such dip out, by holding rows back while they fall.
 */
final class FilterDips {
  /** The longest side of a dip. Each row of it falls by at least this part of the power. */
  private static final int MAX_ROWS = 1000;

  /** A dip ends below this share of the power before it, which is 9 dB. */
  private static final double DEEP_SHARE = 0.125;

  private final SampleSink sink;
  private final List<Sample> falling = new ArrayList<>();

  /** Of the last row, and of the last that was passed on. */
  private double lastPower;

  private double levelPower;

  /** By how much the power changed in the last row that fell, and in each row of the last dip. */
  private double fallPower;

  private double slopePower;

  /** How many more rows the last dip may last. It rests halfway up if another one overlaps it. */
  private int risingRows;

  private boolean inDip;

  FilterDips(SampleSink sink) {
    this.sink = sink;
  }

  void add(Sample sample) {
    double power = power(sample);
    double rise = power - lastPower;
    if (-rise > lastPower / MAX_ROWS && falling.size() < MAX_ROWS) {
      fallPower = -rise;
      falling.add(sample);
    } else {
      finish();
      // After zeros, the first row shows the slope.
      slopePower = lastPower == 0 ? rise : slopePower;
      risingRows = power > levelPower - fallPower / 2 ? 0 : risingRows;
      inDip = power == 0 || (inDip && (risingRows > 0 || rise >= slopePower / 4));
      pass(sample, inDip);
    }
    lastPower = power;
  }

  /** Judges the rows that fell. A flare's fall flattens before it ends, and a dip's does not. */
  void finish() {
    int first = falling.size();
    if (first > 0 && lastPower < DEEP_SHARE * levelPower) {
      first--;
      // The last row may be only a part of a step.
      fallPower = Math.max(fallPower, fallBefore(Math.max(first - 1, 0)));
      while (first > 0
          && fallBefore(first - 1) >= fallPower / 2
          && fallBefore(first - 1) <= 2 * fallPower) {
        first--;
      }
      boolean straight = power(falling.get(first)) + fallPower > levelPower / 2;
      first = straight || lastPower == 0 || inDip ? first : falling.size();
    }
    for (int i = 0; i < falling.size(); i++) {
      inDip = i >= first || (inDip && risingRows > 0);
      pass(falling.get(i), inDip);
    }
    if (first < falling.size()) {
      slopePower = fallPower;
      risingRows = Math.max(risingRows, 2 * (falling.size() - first));
    }
    falling.clear();
  }

  private double fallBefore(int index) {
    return (index == 0 ? levelPower : power(falling.get(index - 1))) - power(falling.get(index));
  }

  private void pass(Sample sample, boolean blanked) {
    risingRows -= risingRows > 0 && power(sample) > 0 ? 1 : 0;
    levelPower = blanked ? levelPower : power(sample);
    sink.sample(
        blanked
            ? new Sample(sample.channel(), sample.timeMillis(), Double.NaN, Double.NaN)
            : sample);
  }

  private static double power(Sample sample) {
    return sample.isPlaceholder() ? 0 : Math.pow(10, sample.amplitudeDecibels() / 10);
  }
}
