package io.cornu.harness.logs.format;

import java.util.Optional;

/** What a log's phases measure. */
public enum PhaseUnit {
  DEG,
  RAD,

  /** The phase is not to be used. */
  NONE;

  /** The unit that a word of a heading names, in lower case. */
  static Optional<PhaseUnit> named(String word) {
    return word.matches("degs?|degrees?")
        ? Optional.of(DEG)
        : word.matches("rads?|radians?") ? Optional.of(RAD) : Optional.empty();
  }
}
