package io.cornu.monitor;

/**
 * What passes down the chain: the signal at one moment, at most once a second. Each stage reads
 * what the stages before it wrote, and no stage reads another's fields.
 */
final class Tick {
  // The phase is missing, cannot be followed, is pure noise, or can be used.
  static final int NO_PHASE = 0;
  static final int UNUSABLE_PHASE = 1;
  static final int RANDOM_PHASE = 2;
  static final int GOOD_PHASE = 3;

  long millis;

  /** The usual time between ticks. */
  int lengthMillis;

  int amplitude;

  /** Unwrapped and without slips, once it has been cleaned. */
  int phase;

  byte phaseQuality;

  /** A change of amplitude beyond this is the transmitter's doing. */
  int jumpLimit;

  /** The usual change of amplitude from tick to tick, and how rough the phase has been of late. */
  int jitter;

  int scatter;

  /** Whether the transmitter has failed lately, and may still be in trouble. */
  boolean unsteady;

  /** Whether the signal has come back so lately that it may be only a test. */
  boolean onProbation;

  /** Whether it only stands in for a missing one. Nothing is flagged on it, or learned from it. */
  boolean filled;

  boolean hasPhase() {
    return phaseQuality == GOOD_PHASE;
  }
}
