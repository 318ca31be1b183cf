package io.cornu.tables.exact;

/** The largest error offered so far, and where. */
public final class WorstError {
  private double error;
  private double at;

  public void offer(double difference, double argument) {
    if (Math.abs(difference) > error) {
      error = Math.abs(difference);
      at = argument;
    }
  }

  public double error() {
    return error;
  }

  public double at() {
    return at;
  }
}
