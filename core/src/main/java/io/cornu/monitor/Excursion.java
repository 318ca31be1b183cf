package io.cornu.monitor;

/** How far a signal has moved from where it stood when a disturbance began. */
final class Excursion {
  private static final int LARGEST_DROP_METRES = 30000;

  /** The scale whose spread stands for the error of an origin. */
  private static final int ORIGIN_SCALE = 3;

  /** That error grows by as much again in this time. */
  private static final int DOUBLING_MILLIS = 3600000;

  private final Detector detector;
  private final int[] origins = new int[Detector.QUANTITIES];

  /** A bit for each quantity that has been followed all the way from its origin. */
  private int known;

  /** How far each quantity may have moved by itself. */
  private final int[] errors = new int[Detector.QUANTITIES];

  Excursion(Detector detector) {
    this.detector = detector;
  }

  /** Puts each origin where the quantity's present rise or fall began. */
  void anchor() {
    known = 0;
    for (int q = 0; q < Detector.QUANTITIES; q++) {
      ChangeFilter quantity = detector.quantity(q);
      origins[q] = quantity.level() - quantity.rise();
      errors[q] = detector.spread(q, ORIGIN_SCALE);
      known |= quantity.isWarm() ? 1 << q : 0;
    }
  }

  void copy(Excursion other) {
    System.arraycopy(other.origins, 0, origins, 0, origins.length);
    System.arraycopy(other.errors, 0, errors, 0, errors.length);
    known = other.known;
  }

  /** Drops a quantity that was interrupted. Returns whether the phase has just run away. */
  boolean check(int stepMillis) {
    for (int q = 0; q < Detector.QUANTITIES; q++) {
      known &= detector.quantity(q).isFollowed() ? -1 : ~(1 << q);
      errors[q] =
          Levels.limit(
              errors[q] + (long) detector.spread(q, ORIGIN_SCALE) * stepMillis / DOUBLING_MILLIS);
    }
    // No flare moves a phase further. What does is the transmitter or the receiver.
    int most =
        Math.abs(detector.response(Detector.PHASE).at(LARGEST_DROP_METRES)) + 210 * Levels.UNIT;
    boolean runsAway = has(Detector.PHASE) && Math.abs(of(Detector.PHASE)) > most;
    known &= runsAway ? ~(1 << Detector.PHASE) : -1;
    return runsAway;
  }

  boolean has(int quantity) {
    return (known & (1 << quantity)) != 0;
  }

  int error(int quantity) {
    return errors[quantity];
  }

  int of(int quantity) {
    return Levels.clamp(detector.quantity(quantity).level() - origins[quantity], Levels.MAX);
  }

  /** The rate away from the origin, in percent of the quiet spread: negative on the way back. */
  int trendPercent(int quantity) {
    int trend =
        Levels.limit(200L * detector.quantity(quantity).trend(1) / detector.spread(quantity, 1));
    return !has(quantity) ? 0 : of(quantity) < 0 ? -trend : trend;
  }

  void transfer(StateCodec codec) {
    codec.next(origins);
    known = codec.next(known);
    codec.next(errors);
  }
}
