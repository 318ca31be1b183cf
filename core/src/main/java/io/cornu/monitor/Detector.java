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

  private final Quantity[] quantities = {
    new Quantity(Levels.ofThousandths(Tuning.FLOOR_MILLIDECIBELS), Levels.UNIT / 9, false),
    new Quantity(Levels.ofThousandths(Tuning.FLOOR_MILLIDEGREES), 3 * Levels.UNIT / 2, true)
  };
  private final Curve[] curves = {new Curve(false), new Curve(true)};
  private final Bin bin = new Bin();
  private final Light light;
  private final int sensitivityPercent;
  private boolean hasTable;

  // These follow from the state, and are not saved.
  private final int[][] changes = new int[QUANTITIES][Slopes.SCALES];
  private final int[][] spreads = new int[QUANTITIES][Slopes.SCALES];
  private final int[] surprisesPercent = new int[QUANTITIES];
  private final Odds odds = new Odds();
  private boolean weighed;

  Detector(Light light, int sensitivityPercent) {
    this.light = light;
    this.sensitivityPercent = sensitivityPercent;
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
    }
    boolean full = bin.add(tick, holeMillis);
    if (lost || !tick.hasPhase()) {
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

  /** Whether something is happening that no drop need explain: a rise of h', or anything great. */
  boolean isStrange() {
    int amplitude = surprisesPercent[AMPLITUDE];
    boolean mayBeRise =
        hasTable && !light.isRestless() && (amplitude ^ curves[AMPLITUDE].at(2000)) < 0;
    return Math.abs(amplitude) > (mayBeRise ? Tuning.RISE_PERCENT : Tuning.STRANGE_PERCENT)
        || Math.abs(surprisesPercent[PHASE]) > Tuning.STRANGE_PERCENT;
  }

  /** Computed when first asked for after each bin. */
  Odds odds() {
    if (!weighed) {
      weighed = true;
      odds.clear();
      for (int q = 0; q < QUANTITIES && light.litPercent() > 0; q++) {
        if (quantities[q].isWarm()) {
          int veto = q == PHASE ? Odds.cap() : Tuning.VETO_MILLIDECIBELS;
          odds.weigh(changes[q], spreads[q], curves[q], light.litPercent(), veto);
        }
      }
    }
    return odds;
  }

  /**
   * How far a flare could take the amplitude down now without warning. A fall into a null is quick,
   * but with samples under a minute apart it shows before it is deep.
   */
  int plausibleFall(int tickMillis, boolean inEvent) {
    int depth = Levels.percent(curves[AMPLITUDE].nullDepth(), light.litPercent());
    return depth == 0 || inEvent || surprisesPercent[AMPLITUDE] < -STIRRED_PERCENT
        ? depth
        : depth / 180 * (tickMillis / 1000);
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
    weighed = false;
    for (int q = 0; q < QUANTITIES; q++) {
      int most = 0;
      quantities[q].measure(light, bin.usualMillis(), changes[q], spreads[q]);
      for (int k = 0; k < Slopes.SCALES; k++) {
        spreads[q][k] = Math.max(Levels.limit(100L * spreads[q][k] / sensitivityPercent), 1);
        int percent = Levels.limit(100L * changes[q][k] / spreads[q][k]);
        most = Math.abs(percent) > Math.abs(most) ? percent : most;
      }
      surprisesPercent[q] = quantities[q].isWarm() ? most : 0;
    }
  }
}
