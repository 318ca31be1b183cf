package io.cornu.monitor;

/**
 * What passes down the chain: the signal at one moment, at most once a second. The decimator makes
 * it, and then its phase is cleaned and its spikes are taken out.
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

  /** False if the phase's change since the last tick is unknown, and counts as none. */
  boolean phaseCarried;

  /** One last digit of a coarse log, which is no step; zero for a fine one. */
  int digit;

  /** How rough the phase has been of late. */
  int scatter;

  boolean hasPhase() {
    return phaseQuality == GOOD_PHASE;
  }
}
