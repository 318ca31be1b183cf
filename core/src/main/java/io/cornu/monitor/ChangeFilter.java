package io.cornu.monitor;

/** Turns the ticks of amplitude or of phase into a change and a quiet spread at each scale. */
final class ChangeFilter {
  /** The warm-up, after which the noise and the quick scales are known. */
  private static final int WARM_MILLIS = 360000;

  private static final int RISE_MILLIS = 900000;

  /** A transmitter may take this long to change its power. */
  private static final int POWER_RAMP_MILLIS = 100000;

  private final JumpLimiter limiter;
  private final Slopes slopes = new Slopes();
  private final QuietVariability spread;
  private final Drift drift = new Drift();
  private final boolean mayDrift;

  /** The last bin's mean, and the ticks of the next as departures from that. */
  private int lastMean;

  private long gathered;

  /** Whether the next bin can be compared with the last. */
  private boolean joined;

  /** Since the first bin, and since the last restart. */
  private int ageMillis;

  private int runMillis;
  private int level;
  private int rise;

  /**
   * @param maxRisePerSecond a faster rise is the transmitter's doing, however many samples it took
   */
  ChangeFilter(int floor, int maxRisePerSecond, boolean mayDrift) {
    limiter = new JumpLimiter(floor, maxRisePerSecond, mayDrift ? 0 : POWER_RAMP_MILLIS);
    spread = new QuietVariability(floor);
    this.mayDrift = mayDrift;
  }

  /** Whether it has gone on without a break since the bin before the last. */
  boolean isFollowed() {
    return joined && runMillis > 0;
  }

  boolean isWarm() {
    return joined && runMillis >= WARM_MILLIS;
  }

  /** The sum of the believed increments, less the drift. It may wrap. */
  int level() {
    return level;
  }

  /** The change since the present rise or fall began. */
  int rise() {
    return rise;
  }

  /** The rate at a scale, beyond the drift. */
  int trend(int scale) {
    return slopes.slope(scale) - drift.rate();
  }

  void add(int tickLevel) {
    gathered += tickLevel - lastMean;
  }

  /** Makes up for a time in which its change was lost, from its latest rate. */
  void bridge(int lostMillis, int ticks) {
    int lost = Slopes.over(slopes.slope(0), lostMillis);
    lastMean -= lost;
    gathered += (long) lost * ticks;
  }

  /** Its transmitter has failed for a moment, and may do so again. */
  void unsettle() {
    limiter.restart();
  }

  /** A step is open, and its recovery is no sign of a flare. */
  void noteStep() {
    limiter.quickRise.clear();
  }

  /** What comes next cannot be compared with what went before. */
  void interrupt() {
    joined = false;
  }

  /**
   * Closes a bin.
   *
   * @param inEvent whether a slow event is open, which must not be taken for drift
   */
  void close(Bin bin, Illumination light, boolean inEvent) {
    int step = (int) (gathered / bin.ticks());
    lastMean += step;
    gathered = 0;
    if (joined) {
      follow(Levels.clamp(step, Levels.MAX), bin, light, inEvent);
    } else {
      joined = true;
      runMillis = 0;
      rise = 0;
      limiter.restart();
      slopes.settle(drift.rate());
    }
  }

  /** Fills in the change and its quiet spread at each scale. */
  void measure(Illumination light, int binMillis, int[] changes, int[] spreads) {
    spread.estimate(limiter, light, binMillis, ageMillis, spreads);
    int driftRate = drift.rate();
    for (int k = 0; k < Slopes.SCALES; k++) {
      changes[k] = drift.isPaused() ? 0 : slopes.change(k, driftRate);
    }
  }

  void transfer(StateCodec codec) {
    joined = codec.next(joined);
    lastMean = codec.next(lastMean);
    gathered = codec.next(gathered);
    ageMillis = codec.next(ageMillis, QuietVariability.MAX_AGE_MILLIS);
    runMillis = codec.next(runMillis, QuietVariability.MAX_AGE_MILLIS);
    level = codec.next(level);
    rise = codec.next(rise);
    if (mayDrift) {
      drift.transfer(codec);
    }
    limiter.transfer(codec);
    slopes.transfer(codec);
    spread.transfer(codec);
  }

  private void follow(int step, Bin bin, Illumination light, boolean inEvent) {
    int millis = bin.millis();
    int drifted = Slopes.over(drift.rate(), millis);
    // A bin that spans a hole is judged by what it moved in a usual bin's time.
    int usualMillis = Math.min(bin.usualMillis(), millis);
    int usualStep = (int) ((long) (step - drifted) * usualMillis / millis);
    int moved =
        Levels.limit((long) limiter.take(usualStep, usualMillis, ageMillis) * millis / usualMillis);
    slopes.add(Slopes.rate(moved + drifted, millis), millis, runMillis);
    spread.learn(slopes, light, bin.endMillis(), millis, ageMillis);

    if (!mayDrift || inEvent || light.isCrossed()) {
      drift.rest();
    } else if (drift.learn(
        Slopes.rate(step, millis),
        Slopes.rate(limiter.noise(), usualMillis),
        slopes,
        millis,
        ageMillis)) {
      slopes.settle(0);
    }
    moved = drift.isPaused() ? 0 : moved;
    level += moved;
    // What is left of a change the other way is soon forgotten.
    boolean turned = (long) trend(1) * rise < 0;
    rise =
        Levels.limit(
            (long) (turned ? rise / 2 : Levels.toward(rise, 0, millis, RISE_MILLIS)) + moved);
    ageMillis = Math.min(ageMillis + millis, QuietVariability.MAX_AGE_MILLIS);
    runMillis = Math.min(runMillis + millis, QuietVariability.MAX_AGE_MILLIS);
  }
}
