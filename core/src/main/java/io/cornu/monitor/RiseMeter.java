package io.cornu.monitor;

/**
 * Amplitude or phase as the rise stage sees it: a history of bins, and how much they usually
 * wander.
 */
final class RiseMeter {
  /** At scale s, the last 2^s bins are compared with twice as many that ended twice as long ago. */
  static final int SCALES = 4;

  /** The longest rise, its baseline, and the trend before that. */
  static final int BINS = 3 * (1 << SCALES) + 1;

  private static final int WARM_BINS = 8;
  private static final int MAX_COUNT = 1024;
  private static final int DRIFT_SHIFT = 7;
  private static final int LAG_BINS = 12;

  /** The long-term rise in one bin: a receiver's drift. Always zero for an amplitude. */
  int drift;

  // One array, to save the heap two headers. First the running sum of the bins' levels, from which
  // any window's mean
  // is two reads; it may wrap. Then for each scale, by day and then at other times, the wander: the
  // mean size of
  // departures from the trend. Last, how many bins each of those two sets has learned from.
  private static final int WANDER = BINS;
  private static final int LEARNED = WANDER + 2 * SCALES;
  private final int[] words = new int[LEARNED + 2];

  private int newest;

  /** Bins since the history began. */
  private int filled;

  /** The last bin's mean, and the ticks of the next as departures from that. */
  private int lastMean;

  private long gathered;

  static int binsAt(int scale) {
    return 2 << scale;
  }

  void add(int level) {
    gathered += level - lastMean;
  }

  /** Closes the bin, and returns its rise. */
  int close(int ticks) {
    int rise = ticks == 0 ? 0 : (int) (gathered / ticks);
    lastMean += rise;
    gathered = 0;
    return rise;
  }

  void append(int rise) {
    int sum = words[newest] + level(0) + rise;
    newest = (newest + 1) % BINS;
    words[newest] = sum;
    filled = Math.min(filled + 1, MAX_COUNT);
  }

  /** The history starts anew; the wander and the drift are kept. */
  void forget() {
    filled = 0;
  }

  /** How many bins can be looked back on. */
  int depth() {
    return Math.min(filled, BINS - 2);
  }

  boolean isReady(int scale, int set) {
    int bins = 3 * binsAt(scale);
    return filled > bins && words[LEARNED + set] >= bins + WARM_BINS;
  }

  /** The rise from so many bins ago, beyond the drift. */
  int riseOver(int bins) {
    return words[newest] - sum(1) - sum(bins) + sum(bins + 1) - drift * bins;
  }

  /**
   * From how many bins ago, up to a limit, the change one way is greatest, if each bin costs so
   * much.
   */
  int onset(int sign, int limit, int cost) {
    int perBin = sign * drift + cost;
    int older = sum(1);
    int level = words[newest] - older;
    int best = 1;
    int most = Integer.MIN_VALUE;
    for (int back = 1; back <= limit; back++) {
      int oldest = words[(newest + (BINS - 1) - back) % BINS];
      int rise = sign * (level - older + oldest) - perBin * back;
      if (rise > most) {
        most = rise;
        best = back;
      }
      older = oldest;
    }
    return best;
  }

  /** Whether two neighbouring bins did nearly all of the change over so many. */
  boolean isJump(int bins) {
    int whole = riseOver(bins);
    int most = 0;
    for (int ago = 0; ago < bins; ago++) {
      int rise = level(ago) - level(ago + 2) - 2 * drift;
      most = Math.max(most, whole < 0 ? -rise : rise);
    }
    return most > Math.abs(whole) - Math.abs(whole) / 7;
  }

  /** The slope in the bins before so many ago, as far as the drift agrees with it. */
  int baselineSlope(int binsAgo) {
    int from = Math.min(binsAgo + 3, BINS - 14);
    return Levels.median(0, drift, (level(from) - level(from + 12)) / 12);
  }

  /**
   * The rise at one scale beyond both the drift and the trend before it, or the fall beyond both. A
   * decline that merely levels off is neither.
   */
  int excess(int scale, int set, int rise) {
    return Levels.median(
        0,
        rise,
        rise
            - Levels.shrink(
                trend(scale, 0),
                (int) ((long) words[WANDER + set * SCALES + scale] * Tuning.TREND_TENTHS / 10)));
  }

  /** That excess, as far as it is not one bin's doing: little is left of a step. */
  int gradual(int scale, int set, int whole, int excess, int steepestPercent) {
    int sign = excess > 0 ? 1 : -1;
    int steepest = 0;
    int older = sum(1);
    int level = words[newest] - older;
    for (int at = newest + BINS - 2, last = at - binsAt(scale); at >= last; at--) {
      int oldest = words[at % BINS];
      int rise = sign * (level - older + oldest - drift);
      if (rise > steepest) {
        steepest = rise;
      }
      level = older - oldest;
      older = oldest;
    }
    long step = Levels.shrink(sign * steepest, words[WANDER + set * SCALES] * Tuning.JAGGED_TIMES);
    return Levels.median(0, excess, whole - (int) (step * steepestPercent / 100));
  }

  /**
   * The part of the bar that the signal's own restlessness sets. Little learning makes it higher.
   */
  long unrest(int scale, int set, int tenths) {
    int longest = SCALES - 1;
    while (longest > scale && !isReady(longest, set)) {
      longest--;
    }
    long restless =
        ((long) words[WANDER + set * SCALES + longest] * Tuning.RESTLESS_PERCENT / 100)
            >> ((longest - scale) / 2);
    int count = words[LEARNED + set] - 3 * binsAt(scale);
    return (words[WANDER + set * SCALES + scale] + restless)
        * tenths
        * (count + WARM_BINS)
        / (10L * count);
  }

  /** Outliers count for little once the wander has settled. */
  void learn(int set, int floor) {
    for (int scale = 0; scale < SCALES; scale++) {
      int bins = 3 * binsAt(scale);
      if (filled <= bins) {
        // A scale that has never been learned must not be counted as learning.
        words[LEARNED + set] =
            words[LEARNED + set] < bins ? words[LEARNED + set] + 1 : words[LEARNED + set];
        return;
      }
      int count = Math.max(words[LEARNED + set] - bins, 0) + 1;
      int usual = words[WANDER + set * SCALES + scale];
      // Some bins back, as far as the history allows, so that a slow rise does not lift its own
      // bar.
      int ago = Math.min(Math.min(LAG_BINS, BINS - 1 - bins), filled - 1 - bins);
      int size = Math.abs(rise(scale, ago) - trend(scale, ago));
      size = count < 2 * WARM_BINS ? size : Math.min(size, 4 * usual + floor);
      words[WANDER + set * SCALES + scale] =
          Levels.follow(
              usual,
              size,
              Levels.settling(count, size > usual ? Tuning.GROWTH_SHIFT : Tuning.DECAY_SHIFT));
    }
    words[LEARNED + set] = Math.min(words[LEARNED + set] + 1, MAX_COUNT);
  }

  /** Takes back the last bin's rise. */
  void retract() {
    words[newest] -= level(0) - level(1);
  }

  /**
   * From a bin some minutes back, so that the start of a flare that is not yet flagged does not
   * pass for drift.
   */
  void learnDrift(int set) {
    int ago = isReady(2, set) ? LAG_BINS : 0;
    int rise = level(ago) - level(ago + 1);
    drift =
        Levels.follow(
            drift,
            rise,
            Levels.settling(
                Math.max(filled, Math.max(words[LEARNED], words[LEARNED + 1])), DRIFT_SHIFT));
  }

  void transfer(StateCodec codec) {
    codec.next(words);
    for (int i = LEARNED; i < words.length; i++) {
      words[i] = Math.max(Math.min(words[i], MAX_COUNT), 0);
    }
    newest = codec.next(newest, BINS - 1);
    filled = codec.next(filled, MAX_COUNT);
    drift = codec.next(drift);
    lastMean = codec.next(lastMean);
    gathered = codec.next(gathered);
  }

  /**
   * Version 1 kept its drift, a ring of 64 levels, and one set of wanders, with the same scales.
   */
  void migrate(StateCodec codec, int word, int bins) {
    drift = codec.at(word);
    for (int ago = BINS; ago >= 0; ago--) {
      int at = codec.at(word + 70) - ago;
      append(codec.at(word + 2 + (at & 63)) - codec.at(word + 2 + ((at - 1) & 63)));
    }
    for (int i = 0; i < 2 * SCALES; i++) {
      words[WANDER + i] = codec.at(word + 66 + i % SCALES);
    }
    filled = bins;
    words[LEARNED] = bins;
    words[LEARNED + 1] = bins;
    lastMean = codec.at(word + 71);
    gathered = codec.seek(word + 72).next(0L);
  }

  /** The two windows' centres are 1.25 times the scale's bins apart. */
  int rise(int scale, int ago) {
    int bins = binsAt(scale);
    return ((2 * (sum(ago) - sum(ago + bins / 2)) - sum(ago + bins) + sum(ago + 2 * bins))
            >> (scale + 1))
        - drift * 5 * bins / 4;
  }

  /** What the baseline's own rise would add by then. */
  private int trend(int scale, int ago) {
    int bins = binsAt(scale);
    int rise =
        ((sum(ago + bins) - 2 * sum(ago + 2 * bins) + sum(ago + 3 * bins)) >> (scale + 1))
            - drift * bins;
    return rise + rise / 4;
  }

  private int level(int binsAgo) {
    return sum(binsAgo) - sum(binsAgo + 1);
  }

  private int sum(int binsAgo) {
    return words[(newest + BINS - binsAgo) % BINS];
  }
}
