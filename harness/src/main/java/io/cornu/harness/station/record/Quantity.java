package io.cornu.harness.station.record;

/** What is measured of a signal. */
public enum Quantity {
  AMPLITUDE,
  PHASE
}
