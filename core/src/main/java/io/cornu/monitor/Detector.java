package io.cornu.monitor;

import io.cornu.propagation.PathTable;

/**
 * Asks of one signal whether its recent changes are likelier under some drop of h' than under none.
 * Its amplitude and its phase are treated alike, and are numbered.
 */
final class Detector {
  static final int AMPLITUDE = 0;
  static final int PHASE = 1;
  static final int QUANTITIES = 2;

  /** While no change passes this share of its spread, the odds are not worth computing. */
  private static final int STIRRED_PERCENT = 140;

  private static final int USUAL_DROP_METRES = 4000;

  private final Quantity[] quantities = {
    new Quantity(Levels.ofThousandths(Tuning.FLOOR_MILLIDECIBELS), Levels.UNIT / 9, false),
    new Quantity(Levels.ofThousandths(Tuning.FLOOR_MILLIDEGREES), 3 * Levels.UNIT / 2, true)
  };
  private final Curve[] curves = {new Curve(false), new Curve(true)};
  private final Bin bin = new Bin();
  private final Light light;
  private final int thresholdPercent;
  private boolean hasTable;

  // These follow from the state, and are not saved.
  private final int[][] changes = new int[QUANTITIES][Slopes.SCALES];
  private final int[][] spreads = new int[QUANTITIES][Slopes.SCALES];
  private final int[] surprisesPercent = new int[QUANTITIES];
  private final long[] clarities = new long[Slopes.SCALES];
  private final Odds odds = new Odds();

  Detector(Light light, int sensitivityPercent) {
    this.light = light;
    thresholdPercent = 10000 / sensitivityPercent;
  }

  /** Takes the path's own curves in place of the plain ones. This allocates. */
  void use(PathTable table) {
    curves[AMPLITUDE] = new Curve(false, table);
    curves[PHASE] = new Curve(true, table);
    hasTable = true;
    measure();
  }

  /** Takes a tick and the hole before it, and returns whether that completed a bin. */
  boolean add(Tick tick, int holeMillis, boolean inEvent) {
    boolean lost = holeMillis > Bin.MAX_HOLE_MILLIS;
    if (lost) {
      quantities[AMPLITUDE].interrupt();
    } else if (tick.returned && holeMillis > tick.lengthMillis) {
      quantities[AMPLITUDE].unsettle();
    }
    boolean full = bin.add(tick, holeMillis);
    if (lost || tick.phaseQuality != Tick.GOOD_PHASE) {
      quantities[PHASE].interrupt();
    } else if (!tick.phaseCarried) {
      quantities[PHASE].bridge(holeMillis + tick.lengthMillis, bin.ticks() - 1);
    }
    quantities[AMPLITUDE].add(tick.amplitude);
    quantities[PHASE].add(tick.phase);
    if (full) {
      light.look(tick.millis);
      quantities[AMPLITUDE].close(bin, light, inEvent);
      quantities[PHASE].close(bin, light, inEvent);
      measure();
    }
    return full;
  }

  /** A phase that has come back needs its own time. */
  boolean isWarm() {
    Quantity phase = quantities[PHASE];
    return quantities[AMPLITUDE].isWarm() && (phase.isWarm() || !phase.isFollowed());
  }

  Quantity quantity(int number) {
    return quantities[number];
  }

  Curve curve(int number) {
    return curves[number];
  }

  Bin bin() {
    return bin;
  }

  Light light() {
    return light;
  }

  boolean hasTable() {
    return hasTable;
  }

  int spread(int number, int scale) {
    return spreads[number][scale];
  }

  /** The quantity's most surprising change, as a share of its spread and with its sign. */
  int surprisePercent(int number) {
    return surprisesPercent[number];
  }

  /** Whether anything is happening that might be a flare. */
  boolean isStirred() {
    return light.litPercent() > 0
        && Math.max(Math.abs(surprisesPercent[AMPLITUDE]), Math.abs(surprisesPercent[PHASE]))
            > STIRRED_PERCENT;
  }

  /**
   * Whether something is happening that no drop need explain: a rise of h', or anything great. A
   * flare's long tail is no such rise.
   */
  boolean isStrange(boolean afterFlare) {
    int amplitude = surprisesPercent[AMPLITUDE];
    boolean mayBeRise =
        !afterFlare
            && hasTable
            && !light.isRestless()
            && (amplitude ^ curves[AMPLITUDE].at(USUAL_DROP_METRES)) < 0;
    return Math.abs(amplitude) > (mayBeRise ? Tuning.RISE_PERCENT : Tuning.STRANGE_PERCENT)
        || Math.abs(surprisesPercent[PHASE]) > Tuning.STRANGE_PERCENT;
  }

  /** Its odds at a scale. They hold until the next call. */
  Odds odds(int scale) {
    odds.clear();
    for (int q = 0; q < QUANTITIES; q++) {
      if (quantities[q].isWarm()) {
        odds.weigh(
            changes[q][scale],
            spreads[q][scale],
            scale >= Odds.QUICK_SCALES,
            curves[q],
            light.litPercent(),
            q == PHASE ? Odds.cap() : Tuning.VETO_MILLIDECIBELS);
      }
    }
    return odds;
  }

  /** The odds for a flare at the clearest of so many quickest scales. One scale bounds the work. */
  int bestOdds(int scales) {
    int clearest = 0;
    for (int k = 1; k < scales; k++) {
      clearest = clarities[k] > clarities[clearest] ? k : clearest;
    }
    return isStirred() ? odds(clearest).best() : 0;
  }

  /**
   * How far a flare could take the amplitude down now without warning. A fall into a null is quick,
   * but with samples under a minute apart it shows before it is deep.
   */
  int plausibleFall(int tickMillis) {
    int depth = curves[AMPLITUDE].nullDepth;
    if (depth == 0) {
      return 0;
    }
    boolean falling = surprisesPercent[AMPLITUDE] < -STIRRED_PERCENT;
    return Levels.percent(falling ? depth : depth / 180 * (tickMillis / 1000), light.litPercent());
  }

  void transfer(StateCodec codec) {
    bin.transfer(codec);
    quantities[AMPLITUDE].transfer(codec);
    quantities[PHASE].transfer(codec);
    if (codec.isReading()) {
      light.look(bin.endMillis());
      measure();
    }
  }

  private void measure() {
    for (int q = 0; q < QUANTITIES; q++) {
      int most = 0;
      quantities[q].measure(light, bin.usualMillis(), changes[q], spreads[q]);
      boolean warm = quantities[q].isWarm();
      int course = curves[q].at(USUAL_DROP_METRES);
      int[] spread = spreads[q];
      for (int k = 0; k < Slopes.SCALES; k++) {
        spread[k] = Levels.percent(spread[k], thresholdPercent) + 1;
        long percent = warm ? Levels.limit(100L * changes[q][k] / spread[k]) : 0;
        most = percent * percent > (long) most * most ? (int) percent : most;
        // A slow change that goes against the curve never counts for a flare.
        boolean counts = k < Odds.QUICK_SCALES || (percent ^ course) >= 0;
        clarities[k] = (q == AMPLITUDE ? 0 : clarities[k]) + (counts ? percent * percent : 0);
      }
      surprisesPercent[q] = most;
    }
  }
}
