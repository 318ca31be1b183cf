package io.cornu.monitor;

/** Amplitude or phase as the step detector sees it: a short median against a lagging baseline. */
final class FastChannel {
  // Noise and drift are means over 2^shift ticks; fewer where ticks are many seconds apart.
  private static final int NOISE_SHIFT = 7;
  private static final int DRIFT_SHIFT = 6;
  private static final int SLOW_NOISE_SHIFT = 5;
  private static final int SLOW_DRIFT_SHIFT = 3;

  private static final int SETTLED_TICKS = 16;
  private static final int OUTLIER_NOISES = 3;

  /**
   * The threshold in quarters of the mean departure: about three standard deviations of one sample.
   */
  private static final int THRESHOLD_QUARTERS = 22;

  /** The median of the last few ticks. */
  int steady;

  /** Its departure from the baseline, and from its own value just before. */
  int departure;

  int jump;

  /** The departure just before the jump. */
  int earlier;

  /**
   * How far the signal is from the line that it followed before a candidate, and before an event.
   */
  int pending;

  int remaining;

  // The rise of those lines in one tick.
  private int pendingSlope;
  private int remainingSlope;

  private final int floor;
  private int raw1;
  private int raw2;
  private int raw3;
  private int raw4;
  private int steady1;
  private int steady2;
  private int departure1;
  private int departure2;
  private int baseline;

  /** How far a steady drift keeps the signal ahead of its baseline. */
  private int lead;

  /** The mean size of the departure. */
  private int noise;

  /** The floor keeps a very clean signal from flagging what no one would call an event. */
  FastChannel(int floor) {
    this.floor = floor;
  }

  /** Forgets the level, but not the noise or the drift. */
  void restart(int level) {
    raw1 = level;
    raw2 = level;
    raw3 = level;
    raw4 = level;
    rebase(level);
  }

  private void rebase(int level) {
    steady = level;
    steady1 = level;
    steady2 = level;
    baseline = level - lead;
    departure = 0;
    departure1 = 0;
    departure2 = 0;
  }

  /** Takes a tick. The span is how many ticks a median takes: 5, 3 or 1. */
  void add(int level, int span) {
    int before = span == 5 ? steady2 : span == 3 ? steady1 : steady;
    earlier = span == 5 ? departure2 : span == 3 ? departure1 : departure;
    steady2 = steady1;
    steady1 = steady;
    departure2 = departure1;
    departure1 = departure;
    steady =
        span == 5
            ? Levels.median(raw4, raw3, raw2, raw1, level)
            : span == 3 ? Levels.median(raw2, raw1, level) : level;
    raw4 = raw3;
    raw3 = raw2;
    raw2 = raw1;
    raw1 = level;
    baseline = Levels.follow(baseline, before, baselineShift(span));
    pending += steady - steady1 - pendingSlope;
    remaining += steady - steady1 - remainingSlope;
    // The jump spans half of the baseline's lag, and so half of its lead.
    jump = steady - before - lead / 2;
    departure = steady - baseline - lead;
  }

  /** The next of so many equal steps from the last tick to this level. */
  int towards(int level, int steps) {
    return steps == 1 ? level : raw1 + (level - raw1) / steps;
  }

  /** The median of at least three ticks, for the slow detector. */
  int despiked(int span) {
    return span == 1 ? Levels.median(raw1, raw2, raw3) : steady;
  }

  /** Updates the noise and the drift. Outliers count for little once both have settled. */
  void learn(int ticks, int span) {
    int fullShift = span == 1 ? SLOW_NOISE_SHIFT : NOISE_SHIFT;
    int limited =
        ticks < SETTLED_TICKS ? departure : Levels.clamp(departure, OUTLIER_NOISES * noise + floor);
    int shift = Levels.settling(ticks, fullShift);
    noise = Levels.follow(noise, Math.abs(limited), shift);
    lead =
        Levels.follow(
            lead, lead + limited, Math.min(shift, span == 1 ? SLOW_DRIFT_SHIFT : DRIFT_SHIFT));
  }

  /** The size of a step that is just worth flagging, at a sensitivity of 100 %. */
  int threshold() {
    return (noise >> 2) * THRESHOLD_QUARTERS + floor;
  }

  /** Starts to measure a candidate. */
  void propose(int span) {
    pending = departure;
    pendingSlope = lead / ((1 << baselineShift(span)) + span / 2);
  }

  /** Makes the candidate an event, and its level the new normal. */
  void accept() {
    remaining = pending;
    remainingSlope = pendingSlope;
    rebase(steady);
  }

  void transfer(StateCodec codec) {
    steady = codec.next(steady);
    departure = codec.next(departure);
    pending = codec.next(pending);
    remaining = codec.next(remaining);
    pendingSlope = codec.next(pendingSlope);
    remainingSlope = codec.next(remainingSlope);
    raw1 = codec.next(raw1);
    raw2 = codec.next(raw2);
    raw3 = codec.next(raw3);
    raw4 = codec.next(raw4);
    steady1 = codec.next(steady1);
    steady2 = codec.next(steady2);
    departure1 = codec.next(departure1);
    departure2 = codec.next(departure2);
    baseline = codec.next(baseline);
    lead = codec.next(lead);
    noise = codec.next(noise);
  }

  private static int baselineShift(int span) {
    return span == 1 ? 1 : 2;
  }
}
