package io.cornu.monitor;

/**
 * Amplitude or phase as the step stage sees it: the last few ticks against the ten or so before
 * them.
 */
final class StepMeter {
  private static final int RING = 16;

  /** The mean of the latest ticks less that of the earlier ones, beyond the drift. */
  int change;

  /**
   * How much of it the first of the latest ticks brought at once, and how much the last still has.
   */
  int jump;

  int kept;

  /** The first of the latest ticks against the earlier ones. */
  int first;

  /** How far the signal is from the line that it followed before the open step. */
  int remaining;

  private final int floor;
  private final int[] ring = new int[RING];
  private int newest;
  private int raw1;
  private int raw2;

  /** The mean change in one tick, times 16, and the mean size of {@link #change}. */
  private int driftQ4;

  private int noise;

  StepMeter(int floor) {
    this.floor = floor;
  }

  /** Goes on from a level that cannot be compared with the last. */
  void restart(int level) {
    raw1 = level;
    raw2 = level;
    fill(level);
  }

  /** The next of so many equal steps from the last tick to this level. */
  int towards(int level, int steps) {
    return raw1 + (level - raw1) / steps;
  }

  /**
   * Where ticks are frequent, a median of three first removes the spike of a stroke of lightning.
   */
  void add(int level, int latest, int gap) {
    int last = at(0);
    newest = (newest + 1) % RING;
    ring[newest] = gap == 0 ? level : Levels.median(raw2, raw1, level);
    raw2 = raw1;
    raw1 = level;
    if (gap == 0) {
      // Slow ticks cannot wait for a median, so a spike is taken out as it joins the earlier ones.
      ring[(newest - latest) & (RING - 1)] =
          Levels.median(at(latest - 1), at(latest), at(latest + 1));
    }
    remaining += at(0) - last - sureDrift();
  }

  void measure(int latest, int gap, int earlier) {
    int before = at(latest + gap);
    int base = mean(latest + gap, earlier, before) + ((driftQ4 * (earlier - 1)) >> 5);
    jump = at(latest - 1) - before - ((driftQ4 * (gap + 1)) >> 4);
    first = jump - base;
    kept = at(0) - before - base - ((driftQ4 * (gap + latest)) >> 4);
    change = mean(0, latest, before) - base - ((driftQ4 * (2 * gap + latest + 1)) >> 5);
  }

  /** How far the tick so long ago lay from the one before the latest. */
  int riseAt(int ago, int beforeAgo) {
    return at(ago) - at(beforeAgo);
  }

  /** Outliers count for little once the means have settled, and a step's recovery is no drift. */
  void learn(int ticks, int lagTicks, int tickMillis, boolean recovering) {
    int limited = ticks < 16 ? change : Levels.clamp(change, 3 * noise + floor);
    int shift = Levels.settling(ticks, tickMillis < 1500 ? 7 : 5);
    noise = Levels.follow(noise, Math.abs(limited), shift);
    driftQ4 +=
        recovering
            ? 0
            : (16 * limited / lagTicks)
                >> Math.min(shift + 1, tickMillis < 3000 ? 6 : tickMillis < 7000 ? 4 : 3);
  }

  /** The size of a step that is just worth flagging. */
  int bar(int tenths, int sensitivityPercent) {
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

  /** The newest level, without a stroke's spike where ticks are frequent. */
  int newest() {
    return at(0);
  }

  void transfer(StateCodec codec) {
    codec.next(ring);
    newest = codec.next(newest, RING - 1);
    raw1 = codec.next(raw1);
    raw2 = codec.next(raw2);
    driftQ4 = codec.next(driftQ4);
    noise = codec.next(noise);
    remaining = codec.next(remaining);
  }

  /** Over the minutes of a step, a drift that is only noise would add up to a rise. */
  private int sureDrift() {
    return Math.abs(driftQ4) > 2 * noise ? driftQ4 >> 4 : 0;
  }

  private void fill(int level) {
    for (int ago = 0; ago < RING; ago++) {
      ring[(newest - ago) & (RING - 1)] = level - ((driftQ4 * ago) >> 4);
    }
  }

  private int mean(int fromAgo, int count, int reference) {
    long sum = 0;
    for (int ago = fromAgo; ago < fromAgo + count; ago++) {
      sum += ring[(newest - ago) & (RING - 1)] - reference;
    }
    return (int) (sum / count);
  }

  private int at(int ticksAgo) {
    return ring[(newest - ticksAgo) & (RING - 1)];
  }
}
