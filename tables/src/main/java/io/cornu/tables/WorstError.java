package io.cornu.tables;

/** The largest error offered so far, and where. */
final class WorstError {
  private double error;
  private double at;

  void offer(double difference, double argument) {
    if (Math.abs(difference) > error) {
      error = Math.abs(difference);
      at = argument;
    }
  }

  double error() {
    return error;
  }

  double at() {
    return at;
  }
}
