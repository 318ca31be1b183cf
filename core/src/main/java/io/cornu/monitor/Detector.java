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

  /** The gate: the odds are computed only once a change passes this share of its spread. */
  private static final int GATE_PERCENT = 140;

  /** A burst of interference that lasts longer than a spike spoils the phase. */
  private static final int SPIKE_MILLIS = 10000;

  private static final int USUAL_DROP_METRES = 4000;

  private final ChangeFilter[] quantities = {
    new ChangeFilter(Levels.ofThousandths(Tuning.FLOOR_MILLIDECIBELS), Levels.UNIT / 9, false),
    new ChangeFilter(Levels.ofThousandths(Tuning.FLOOR_MILLIDEGREES), 3 * Levels.UNIT / 2, true)
  };
  private final FlareResponse[] responses = {new FlareResponse(false), new FlareResponse(true)};
  private final Bin bin = new Bin();
  private final Illumination light;
  private final CarrierDetector carrier;
  private final int thresholdPercent;
  private boolean hasTable;

  // These follow from the state, and are not saved.
  private final int[][] changes = new int[QUANTITIES][Slopes.SCALES];
  private final int[][] spreads = new int[QUANTITIES][Slopes.SCALES];
  private final int[] deviationsPercent = new int[QUANTITIES];
  private final long[] powers = new long[Slopes.SCALES];
  private final LikelihoodRatio odds = new LikelihoodRatio();

  Detector(Illumination light, CarrierDetector carrier, int sensitivityPercent) {
    this.carrier = carrier;
    this.light = light;
    thresholdPercent = 10000 / sensitivityPercent;
  }

  /** Takes the path's own responses in place of the generic ones. This allocates. */
  void use(PathTable table) {
    responses[AMPLITUDE] = new FlareResponse(false, table);
    responses[PHASE] = new FlareResponse(true, table);
    hasTable = true;
    measure();
  }

  /** Takes a tick and the hole before it, and returns whether that completed a bin. */
  boolean add(Tick tick, int holeMillis, boolean inEvent) {
    boolean lost = holeMillis > Bin.MAX_HOLE_MILLIS;
    if (lost) {
      quantities[AMPLITUDE].interrupt();
    } else if (carrier.returned && holeMillis > tick.lengthMillis) {
      quantities[AMPLITUDE].unsettle();
    }
    boolean full = bin.add(tick, holeMillis);
    if (lost
        || tick.phaseQuality != Tick.GOOD_PHASE
        || carrier.burstMillis > SPIKE_MILLIS + tick.lengthMillis) {
      quantities[PHASE].interrupt();
    } else if (!tick.phaseCarried) {
      quantities[PHASE].bridge(holeMillis + tick.lengthMillis, bin.ticks() - 1);
    }
    quantities[AMPLITUDE].add(tick.amplitude);
    if (carrier.burstMillis == 0) {
      // A tick that is left out counts as no change.
      quantities[PHASE].add(tick.phase);
    }
    if (full) {
      light.look(tick.millis);
      quantities[AMPLITUDE].close(bin, light, inEvent);
      quantities[PHASE].close(bin, light, inEvent);
      measure();
    }
    return full;
  }

  /** A phase that has come back needs a warm-up of its own. */
  boolean isWarm() {
    ChangeFilter phase = quantities[PHASE];
    return quantities[AMPLITUDE].isWarm() && (phase.isWarm() || !phase.isFollowed());
  }

  ChangeFilter quantity(int number) {
    return quantities[number];
  }

  FlareResponse response(int number) {
    return responses[number];
  }

  Bin bin() {
    return bin;
  }

  Illumination light() {
    return light;
  }

  boolean hasTable() {
    return hasTable;
  }

  int spread(int number, int scale) {
    return spreads[number][scale];
  }

  /** The quantity's largest change, as a share of its spread and with its sign. */
  int deviationPercent(int number) {
    return deviationsPercent[number];
  }

  /** Whether the path is lit, and some change has passed the gate. */
  boolean isAboveGate() {
    return light.litPercent() > 0
        && Math.max(Math.abs(deviationsPercent[AMPLITUDE]), Math.abs(deviationsPercent[PHASE]))
            > GATE_PERCENT;
  }

  /**
   * Whether a change is an event although no drop explains it: a very large one, or a rise of h'. A
   * flare's long tail is no such rise.
   */
  boolean isUnexplained(boolean afterFlare) {
    int amplitude = deviationsPercent[AMPLITUDE];
    boolean mayBeRise =
        !afterFlare
            && hasTable
            && !light.isTwilightOrNight()
            && (amplitude ^ responses[AMPLITUDE].at(USUAL_DROP_METRES)) < 0;
    return Math.abs(amplitude) > (mayBeRise ? Tuning.RISE_PERCENT : Tuning.UNEXPLAINED_PERCENT)
        || Math.abs(deviationsPercent[PHASE]) > Tuning.UNEXPLAINED_PERCENT;
  }

  /** Its odds at a scale. They hold until the next call. */
  LikelihoodRatio odds(int scale) {
    odds.clear();
    for (int q = 0; q < QUANTITIES; q++) {
      if (quantities[q].isWarm()) {
        odds.weigh(
            changes[q][scale],
            spreads[q][scale],
            scale >= LikelihoodRatio.QUICK_SCALES,
            responses[q],
            light.litPercent());
      }
    }
    return odds;
  }

  /**
   * The odds for a flare at the strongest of this many quickest scales. One scale bounds the work.
   */
  int bestOdds(int scales) {
    int strongest = 0;
    for (int k = 1; k < scales; k++) {
      strongest = powers[k] > powers[strongest] ? k : strongest;
    }
    return isAboveGate() ? odds(strongest).best() : 0;
  }

  /**
   * How far a flare could take the amplitude down now without warning. A fall into a null is quick,
   * but with samples under a minute apart it shows before it is deep.
   */
  int plausibleFall(int tickMillis) {
    int depth = responses[AMPLITUDE].nullDepth;
    if (depth == 0) {
      return 0;
    }
    boolean falling = deviationsPercent[AMPLITUDE] < -GATE_PERCENT;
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
      int course = responses[q].at(USUAL_DROP_METRES);
      int[] spread = spreads[q];
      for (int k = 0; k < Slopes.SCALES; k++) {
        spread[k] = Levels.percent(spread[k], thresholdPercent) + 1;
        long percent = warm ? Levels.limit(100L * changes[q][k] / spread[k]) : 0;
        most = percent * percent > (long) most * most ? (int) percent : most;
        // A slow change that goes against the response never counts for a flare.
        boolean counts = k < LikelihoodRatio.QUICK_SCALES || (percent ^ course) >= 0;
        powers[k] = (q == AMPLITUDE ? 0 : powers[k]) + (counts ? percent * percent : 0);
      }
      deviationsPercent[q] = most;
    }
  }
}
