package io.cornu.monitor;

/** Amplitude or phase as the flare detector sees it: a history of bins, with steps taken out. */
final class SlowChannel {
  /** Rises are measured over 2, 4, 8 and 16 bins. */
  static final int SCALES = 4;

  static final int BINS = 64;

  /** With the longest rise and its trend, this just fits the history. */
  static final int LEARNING_LAG_BINS = 18;

  /** The drift is a mean over 2^shift bins. */
  static final int DRIFT_SHIFT = 7;

  private static final int MIN_TREND_BINS = 12;
  private static final int SETTLED_BINS = 16;
  private static final int OUTLIER_WANDERS = 6;

  // The wander is a mean over 2^shift bins. It falls faster than it grows, to be low again soon
  // after dawn.
  private static final int GROWTH_SHIFT = 7;
  private static final int DECAY_SHIFT = 5;

  /** The long-term rise in one bin: a receiver's drift. Always zero for amplitude. */
  int drift;

  /** What was left out during the current step, in case it proves to be a flare. */
  private int withheld;

  private final int[] history = new int[BINS];
  private final int[] wander = new int[SCALES];
  private int newest;

  // The bin being filled, as departures from the last bin's mean.
  private int lastMean;
  private long sum;

  static int binsAt(int scale) {
    return 2 << scale;
  }

  /** The bins before a rise from which its trend is taken. */
  static int trendBinsAt(int scale) {
    return 7 * Math.max(binsAt(scale) / 4, 1);
  }

  void add(int level) {
    sum += level - lastMean;
  }

  /** Closes the bin and returns its rise. */
  int close(int ticks) {
    int rise = (int) (sum / ticks);
    lastMean += rise;
    sum = 0;
    return rise;
  }

  /** Drops the ticks gathered so far. */
  void discard() {
    sum = 0;
  }

  void append(int rise) {
    int level = history[newest] + rise;
    newest = (newest + 1) % BINS;
    history[newest] = level;
  }

  /** Appends the drift in place of a rise that cannot be trusted. */
  void withhold(int rise) {
    withheld += rise - drift;
    append(drift);
  }

  /** Returns what was withheld, and forgets it. */
  int release() {
    int rise = withheld;
    withheld = 0;
    return rise;
  }

  /** The rise from so many bins ago, beyond the drift. */
  int riseOver(int bins) {
    return at(0) - at(bins) - drift * bins;
  }

  /**
   * The rise at one scale beyond both the drift and the trend before it, or the fall beyond both. A
   * decline that merely levels off is neither.
   */
  int excess(int scale) {
    return Levels.median(0, riseOver(binsAt(scale)), overTrend(scale, 0));
  }

  /**
   * What is left of the rise or fall at one scale without its steepest bin: nothing, for a step.
   */
  int gradual(int scale) {
    int total = riseOver(binsAt(scale));
    int steepest = 0;
    for (int ago = 0; ago < binsAt(scale); ago++) {
      int rise = at(ago) - at(ago + 1) - drift;
      steepest = total > 0 ? Math.max(steepest, rise) : Math.min(steepest, rise);
    }
    return total - steepest;
  }

  /** The slope in the bins before so many ago, as far as the drift agrees with it. */
  int baselineSlope(int binsAgo) {
    int from = Math.min(binsAgo, BINS - 1 - MIN_TREND_BINS);
    return Levels.median(0, drift, (at(from) - at(from + MIN_TREND_BINS)) / MIN_TREND_BINS);
  }

  /** The mean size of departures from the trend: noise, and the ionosphere's own restlessness. */
  int wander(int scale) {
    return wander[scale];
  }

  /** Learns from a few minutes ago, or a slow rise would raise the bar ahead of itself. */
  void learn(int scale, int count, int floor) {
    int size = Math.abs(overTrend(scale, Math.min(LEARNING_LAG_BINS, count / 2)));
    int limited =
        count < SETTLED_BINS ? size : Math.min(size, OUTLIER_WANDERS * wander[scale] + floor);
    wander[scale] =
        Levels.follow(
            wander[scale],
            limited,
            Levels.settling(count, limited > wander[scale] ? GROWTH_SHIFT : DECAY_SHIFT));
  }

  void transfer(StateCodec codec) {
    drift = codec.next(drift);
    withheld = codec.next(withheld);
    codec.next(history);
    codec.next(wander);
    newest = codec.next(newest, BINS - 1);
    lastMean = codec.next(lastMean);
    sum = codec.next(sum);
  }

  private int overTrend(int scale, int ago) {
    int bins = binsAt(scale);
    int trendBins = trendBinsAt(scale);
    int start = at(ago + bins);
    return at(ago) - start - (int) ((long) (start - at(ago + bins + trendBins)) * bins / trendBins);
  }

  private int at(int binsAgo) {
    return history[(newest - binsAgo) & (BINS - 1)];
  }
}
