package io.cornu.monitor;

/**
 * Amplitude or phase as the step stage sees it: the last few ticks against the ten or so before
 * them. At 1 Hz this runs on every sample, so it keeps running sums and makes few calls.
 */
final class StepMeter {
  private static final int RING = 16;
  private static final int LAST = RING - 1;

  // A step's least size, in tenths of what such changes usually are: at 1 Hz, and more slowly.
  private static final int STEP_TENTHS = 58;
  private static final int SLOW_STEP_TENTHS = 100;

  /** The mean of the latest ticks less that of the earlier ones, beyond the drift. */
  int change;

  /** Whether that is over half the {@link #threshold}, which nearly no tick's is. */
  boolean notable;

  /** After {@link #measureEdge}: how much of it the first of the latest ticks brought at once. */
  int jump;

  /** That tick, and the last one, against the earlier ones. */
  int first;

  int kept;

  /** How far the signal is from the line that it followed before the open step. */
  int remaining;

  private final int floor;
  private final int sensitivityPercent;
  private final int[] ring = new int[RING];
  private int newest;

  /** The mean change in one tick, times 16, and the mean size of {@link #change}. */
  private int driftQ4;

  private int noise;

  // These follow from the ticks' length. The means forget over 2^shift ticks.
  private int tenths;
  private int noiseShift;
  private int driftShift;

  // The windows in ticks: the latest, a gap for the edge, and the earlier ones. Their sums may
  // wrap.
  private int latest;
  private int gap;
  private int earlier;
  private int latestSum;
  private int earlierSum;

  /** The earlier ticks' mean against the last of them, at that one's time. */
  private int base;

  StepMeter(int floor, int sensitivityPercent) {
    this.floor = floor;
    this.sensitivityPercent = sensitivityPercent;
  }

  /** Suits itself to ticks of this length, and returns how many make the latest and the gap. */
  int setTickMillis(int tickMillis) {
    boolean frequent = tickMillis < StepDetector.FREQUENT_MILLIS;
    tenths = frequent ? STEP_TENTHS : SLOW_STEP_TENTHS;
    noiseShift = frequent ? 7 : 5;
    driftShift = tickMillis < 3000 ? 6 : tickMillis < Despiker.MEDIAN_MILLIS ? 4 : 3;
    int oldEdge = latest + gap;
    latest = frequent ? 5 : 2;
    gap = tickMillis < Despiker.MEDIAN_MILLIS ? 1 : 0;
    earlier = 2 * latest;
    // A clock that jitters changes the length at most ticks, but not the windows.
    if (latest + gap != oldEdge) {
      sum();
    }
    return latest + gap;
  }

  /** Goes on from a level that cannot be compared with the last. */
  void restart(int level) {
    fill(level);
  }

  /** The next of so many equal steps from the last tick to this level. */
  int towards(int level, int steps) {
    return at(0) + (level - at(0)) / steps;
  }

  /**
   * Takes a tick's level and measures the change. An interpreter reads a local sooner than a field.
   */
  void add(int level) {
    int[] levels = ring;
    int latest = this.latest;
    int earlier = this.earlier;
    int gap = this.gap;
    int at = newest;
    int last = levels[at];
    at = (at + 1) & LAST;
    newest = at;
    int beforeAt = at - latest - gap;
    int before = levels[beforeAt & LAST];
    earlierSum += before - levels[(beforeAt - earlier) & LAST];
    latestSum += level - levels[(at - latest) & LAST];
    levels[at] = level;
    if (gap == 0) {
      // Slow ticks cannot wait for a median, so a spike is taken out as it joins the earlier ones.
      int spiked = before;
      before = Levels.median(at(latest - 1), spiked, at(latest + 1));
      levels[beforeAt & LAST] = before;
      earlierSum += before - spiked;
    }
    int drift = driftQ4;
    // Over the minutes of a step, a drift that is only noise would add up.
    remaining += level - last - ((drift < 0 ? -drift : drift) > 2 * noise ? drift >> 4 : 0);
    base = (earlierSum - earlier * before) / earlier + ((drift * (earlier - 1)) >> 5);
    int moved =
        (latestSum - latest * before) / latest - base - ((drift * (2 * gap + latest + 1)) >> 5);
    change = moved;
    notable =
        (long) (moved < 0 ? -moved : moved) * sensitivityPercent
            > 5 * ((long) noise * tenths + 10L * floor);
  }

  /** Finds the shape of the change. */
  void measureEdge() {
    int before = at(latest + gap);
    jump = at(latest - 1) - before - ((driftQ4 * (gap + 1)) >> 4);
    first = jump - base;
    kept = displacement(0);
  }

  /** The mean distance of the earlier ticks from their own mean: the noise of the last seconds. */
  int roughness() {
    int before = at(latest + gap);
    int mean = (earlierSum - earlier * before) / earlier;
    long sum = 0;
    for (int ago = latest + gap; ago < latest + gap + earlier; ago++) {
      sum += Math.abs(at(ago) - before - mean);
    }
    return (int) (sum / earlier);
  }

  /** How far one of the latest ticks lies from the earlier ones, beyond the drift. */
  int displacement(int ago) {
    return at(ago) - at(latest + gap) - base - ((driftQ4 * (gap + latest - ago)) >> 4);
  }

  /** How far the tick so long ago lay from the one before the latest. */
  int riseAt(int ago) {
    return at(ago) - at(latest + gap);
  }

  /** Outliers count for little once the means have settled, and a step's recovery is no drift. */
  void learn(int ticks, boolean recovering) {
    int most = ticks < 16 ? Integer.MAX_VALUE : 3 * noise + floor;
    int limited = change;
    limited = limited > most ? most : limited < -most ? -most : limited;
    int shift = ticks < 1 << noiseShift ? Levels.settling(ticks, noiseShift) : noiseShift;
    noise += ((limited < 0 ? -limited : limited) - noise + (1 << shift >> 1)) >> shift;
    if (!recovering) {
      driftQ4 +=
          (16 * limited / (((latest + earlier) >> 1) + gap))
              >> (shift < driftShift ? shift + 1 : driftShift);
    }
  }

  /** The size of a step that is just worth flagging. */
  int threshold() {
    return (int)
        Math.min(
            ((long) noise * tenths / 10 + floor) * 100 / sensitivityPercent, Integer.MAX_VALUE);
  }

  /**
   * Makes the change a step, and its level the new normal.
   *
   * @param overshoots whether it crosses the line that the step before it left, to which the signal
   *     will return
   */
  void accept(boolean overshoots) {
    remaining = overshoots ? remaining : kept;
    fill(at(0));
  }

  void transfer(StateCodec codec) {
    codec.next(ring);
    newest = codec.next(newest, LAST);
    codec.skipDropped(2);
    driftQ4 = codec.next(driftQ4);
    noise = codec.next(noise);
    remaining = codec.next(remaining);
    sum();
  }

  private void fill(int level) {
    for (int ago = 0; ago < RING; ago++) {
      ring[(newest - ago) & LAST] = level - ((driftQ4 * ago) >> 4);
    }
    sum();
  }

  private void sum() {
    latestSum = sum(0, latest);
    earlierSum = sum(latest + gap, earlier);
  }

  private int sum(int fromAgo, int count) {
    int sum = 0;
    for (int ago = fromAgo; ago < fromAgo + count; ago++) {
      sum += ring[(newest - ago) & LAST];
    }
    return sum;
  }

  private int at(int ticksAgo) {
    return ring[(newest - ticksAgo) & LAST];
  }
}
