package io.cornu.monitor;

/**
 * Gathers ticks into bins of 20 s, leaves out steps and holes, and looks for a flare in each bin.
 */
final class SlowDetector {
  private static final int BIN_MILLIS = 20000;
  private static final int MAX_BRIDGED_MILLIS = 300000;
  private static final int MAX_RISE_SECONDS = 720;
  private static final int WARM_BINS = 8;

  private static final int MAX_RISE_PER_SECOND = Levels.UNIT / 10;
  private static final int MAX_COUNT = 1024;

  final Flare flare;
  final FlareCriterion criterion;

  private final SlowChannel amplitude = new SlowChannel();
  private final SlowChannel phase = new SlowChannel();

  /** Bins since the history began; negative until the first has set the level. */
  private int bins = -1;

  private int ticks;
  private int gatheredMillis;

  /** Bins still to be distrusted: a step disturbs the rise into its bin and the rise out of it. */
  private int mutedBins;

  SlowDetector(EventQueue queue, int sensitivityPercent) {
    criterion = new FlareCriterion(amplitude, phase, sensitivityPercent);
    flare = new Flare(queue, amplitude, phase);
  }

  boolean isWarm() {
    return learned(0) >= WARM_BINS;
  }

  void forget() {
    bins = -1;
    gatheredMillis = 0;
  }

  /** Ends a flare that a silence has cut off for too long to follow. */
  void interrupt(int silentMillis, long startMillis) {
    if (silentMillis > MAX_BRIDGED_MILLIS) {
      flare.end(startMillis);
    }
  }

  /**
   * Passes over a hole. A short one is bridged by the drift; after a long one the history starts
   * anew.
   */
  void skip(int holeMillis, int tickMillis) {
    amplitude.discard();
    phase.discard();
    ticks = 0;
    mutedBins = Math.max(mutedBins, 1);
    if (holeMillis > MAX_BRIDGED_MILLIS) {
      forget();
      return;
    }
    int binMillis = binMillis(tickMillis);
    for (gatheredMillis += holeMillis; gatheredMillis >= binMillis; gatheredMillis -= binMillis) {
      amplitude.append(0);
      phase.append(phase.drift);
      flare.age(binMillis);
    }
  }

  void add(FastDetector fast, boolean hasPhase, int tickMillis, long nowMillis, boolean doubted) {
    amplitude.add(fast.amplitude.despiked(fast.span));
    phase.add(fast.phase.despiked(fast.span));
    ticks++;
    gatheredMillis += tickMillis;
    if (fast.overtaken) {
      mutedBins = -1;
    } else if (fast.stepping) {
      mutedBins = 2;
    }
    // A bin waits for the verdict on a candidate step, unless its median has not yet seen that
    // step.
    if (gatheredMillis + tickMillis / 2 >= BIN_MILLIS
        && (fast.candidateTicks == 0 || fast.span == 1)) {
      int binMillis = binMillis(tickMillis);
      gatheredMillis = Math.min(Math.max(gatheredMillis - binMillis, 0), BIN_MILLIS / 2);
      closeBin(binMillis, hasPhase);
      flare.follow(binMillis, nowMillis, hasPhase);
      judge(binMillis, nowMillis, hasPhase, doubted);
    }
  }

  void transfer(StateCodec codec) {
    flare.transfer(codec);
    amplitude.transfer(codec);
    phase.transfer(codec);
    bins = codec.next(bins + 1, MAX_COUNT + 1) - 1;
    ticks = codec.next(ticks, MAX_COUNT);
    gatheredMillis = codec.next(gatheredMillis, MAX_BRIDGED_MILLIS);
    mutedBins = codec.next(mutedBins);
    criterion.transfer(codec);
  }

  private void closeBin(int binMillis, boolean hasPhase) {
    int amplitudeRise = amplitude.close(ticks);
    int phaseRise = phase.close(ticks);
    ticks = 0;
    criterion.noteAmplitude(amplitudeRise);
    // Such a change is the transmitter's doing, however many samples its edge took.
    if (Math.abs(amplitudeRise) > binMillis / 1000 * MAX_RISE_PER_SECOND && !flare.event.open) {
      mutedBins = 2;
    }
    if (mutedBins > 0 || bins < 0) {
      mutedBins = Math.max(mutedBins - 1, 0);
      amplitude.withhold(amplitudeRise);
      phase.withhold(phaseRise);
      bins = Math.max(bins, 0);
      return;
    }
    int amplitudeWithheld = amplitude.release();
    int phaseWithheld = phase.release();
    boolean overtaken = mutedBins < 0;
    mutedBins = 0;
    bins = Math.min(bins + 1, MAX_COUNT);
    amplitude.append(amplitudeRise + (overtaken ? amplitudeWithheld : 0));
    phase.append(hasPhase ? phaseRise + (overtaken ? phaseWithheld : 0) : phase.drift);
    if (hasPhase && !flare.event.open) {
      phase.drift =
          Levels.follow(phase.drift, phaseRise, Levels.settling(bins, SlowChannel.DRIFT_SHIFT));
    }
  }

  private void judge(int binMillis, long nowMillis, boolean hasPhase, boolean doubted) {
    for (int scale = 0; scale < SlowChannel.SCALES && learned(scale) > 0; scale++) {
      int riseBins = SlowChannel.binsAt(scale);
      int riseSeconds = riseBins * binMillis / 1000;
      if (!doubted
          && learned(scale) >= WARM_BINS
          && riseSeconds <= MAX_RISE_SECONDS
          && flare.allowsNew(riseBins)) {
        int lead = criterion.lead(scale, riseSeconds, learned(scale), hasPhase);
        if (lead != Flare.NONE) {
          flare.begin(lead, riseBins, binMillis, nowMillis, hasPhase);
        }
      }
      if (flare.isPast(SlowChannel.LEARNING_LAG_BINS)) {
        amplitude.learn(scale, learned(scale), FlareCriterion.amplitudeFloor(riseSeconds) / 3);
        phase.learn(scale, learned(scale), FlareCriterion.phaseFloor(riseSeconds) / 3);
      }
    }
  }

  private int learned(int scale) {
    return bins - SlowChannel.binsAt(scale) - SlowChannel.trendBinsAt(scale);
  }

  private static int binMillis(int tickMillis) {
    return Math.max((BIN_MILLIS + tickMillis / 2) / tickMillis, 1) * tickMillis;
  }
}
