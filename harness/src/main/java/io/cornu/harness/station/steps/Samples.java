package io.cornu.harness.station.steps;

/** Some samples of one signal, in the order of time. A missing phase is NaN. */
public final class Samples {
  public final long[] millis;
  public final double[] decibels;
  public final double[] degrees;

  Samples(long[] millis, double[] decibels, double[] degrees) {
    this.millis = millis;
    this.decibels = decibels;
    this.degrees = degrees;
  }
}
