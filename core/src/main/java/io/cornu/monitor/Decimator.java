package io.cornu.monitor;

/** Drops filled-in samples, and averages the rest into ticks of at least a second. */
final class Decimator {
  /** A little under a second, so that a jittering 1 Hz clock still ticks on every sample. */
  private static final int TICK_MILLIS = 750;

  /** Samples that share a time stamp must not pile up for ever. */
  private static final int MAX_SAMPLES = 1000;

  /** A slow or coarse receiver repeats itself by chance, the more so if it has no phase. */
  private static final int REPEATS_WITH_PHASE = 5;

  private static final int REPEATS_WITHOUT_PHASE = 16;
  private static final int SUSPECT_REPEATS = 3;
  private static final int MIN_REPEAT_MILLIS = 4000;

  /** A zero this near the last reading is a reading too. */
  private static final int NEAR_ZERO_MICRODECIBELS = 1000000;

  private static final int COARSE_MICRODECIBELS = 90000;

  /** A finer digit than that is coarse too, if a quarter of the readings come twice running. */
  private static final int FINEST_COARSE_MICRODECIBELS = 5000;

  private static final int WHOLE_SHARE = 255;

  /** A detector that clips may wobble by this much. */
  private static final int CLIP_MICRODECIBELS = 30000;

  /** One that rests at its floor may wobble by this much. */
  private static final int FLOOR_MICRODECIBELS = 250000;

  /** How many samples in a row equalled the one before. */
  private int repeats;

  /** The least change of amplitude that has been seen: the log's last digit. */
  private int digitMicrodecibels = Integer.MAX_VALUE;

  /** The share of recent readings that were repeated, however often. */
  private int repeatedShare;

  private boolean repeated;

  private int highest = Integer.MIN_VALUE;
  private int lowest = Integer.MAX_VALUE;

  /** Whether it stuck at the bottom of its range, and has not left it since. */
  private boolean resting;

  private int lastAmplitude = Levels.MISSING;
  private int lastPhase;

  /** Whether the last tick has a phase. */
  boolean hasPhase;

  private int samples;
  private int phases;
  private int gatheredMillis;

  // Sums of departures from the tick's first sample, so that random phases stay random.
  private int firstAmplitude;
  private int firstPhase;
  private long amplitudeSum;
  private long phaseSum;

  // The two samples before, against spikes.
  private int amplitude1;
  private int amplitude2;
  private int phase1;
  private int phase2;

  /**
   * The last digit as a level, if it is so coarse that a quiet signal repeats itself; else zero.
   */
  private int coarseDigit() {
    int finest =
        repeatedShare > WHOLE_SHARE / 4 ? FINEST_COARSE_MICRODECIBELS : COARSE_MICRODECIBELS;
    return digitMicrodecibels >= finest && digitMicrodecibels <= 1000000
        ? digitMicrodecibels >> Levels.SHIFT
        : 0;
  }

  /** Whether so many repeats may have hidden a drift, which would come back as a step. */
  boolean hasRepeated(int cadenceMillis) {
    return repeats >= SUSPECT_REPEATS && cadenceMillis * SUSPECT_REPEATS > 1000;
  }

  /**
   * Whether a sample is missing, or one of the zeros and repeats with which loggers fill an outage.
   * The highest amplitude that came twice running is real however often it repeats: a detector that
   * clips, or a bench generator.
   */
  boolean isFill(int amplitude, int phase, int cadenceMillis) {
    if (amplitude == Levels.MISSING
        || (amplitude == 0 && (phase == 0 || Math.abs(lastAmplitude) > NEAR_ZERO_MICRODECIBELS))) {
      return true;
    }
    // One spike must not make a steady signal look like fill.
    if (amplitude > highest && lastAmplitude > highest) {
      highest = Math.min(amplitude, lastAmplitude);
    }
    if (amplitude < lowest && lastAmplitude < lowest && lastAmplitude != Levels.MISSING) {
      lowest = Math.max(amplitude, lastAmplitude);
    }
    long change = (long) amplitude - lastAmplitude;
    if (change != 0 && change < digitMicrodecibels && -change < digitMicrodecibels) {
      digitMicrodecibels = (int) Math.abs(change);
    }
    if (change != 0 && digitMicrodecibels >= FINEST_COARSE_MICRODECIBELS) {
      repeatedShare = Levels.follow(repeatedShare, repeated ? WHOLE_SHARE : 0, 4);
    }
    repeated = change == 0;
    repeats =
        amplitude == lastAmplitude
                && phase == lastPhase
                && amplitude < (long) highest - CLIP_MICRODECIBELS
                && (phase != Levels.MISSING || coarseDigit() == 0)
            ? Math.min(repeats + 1, MIN_REPEAT_MILLIS)
            : 0;
    lastAmplitude = amplitude;
    lastPhase = phase;
    boolean stuck =
        repeats >= (phase == Levels.MISSING ? REPEATS_WITHOUT_PHASE : REPEATS_WITH_PHASE)
            && repeats * cadenceMillis >= MIN_REPEAT_MILLIS;
    resting =
        (stuck || resting)
            && amplitude < (long) lowest + FLOOR_MICRODECIBELS
            && highest > lowest + 10L * FLOOR_MICRODECIBELS;
    return stuck || resting;
  }

  /** Takes a sample, and returns whether it completed the tick, with its phase still wrapped. */
  boolean add(int amplitudeLevel, int phaseLevel, boolean withPhase, Clock clock, Tick tick) {
    int cadenceMillis = clock.cadenceMillis;
    tick.millis = clock.nowMillis;
    tick.lengthMillis = cadenceMillis > 1000 ? cadenceMillis : 1000;
    tick.digit = digitMicrodecibels < FINEST_COARSE_MICRODECIBELS ? 0 : coarseDigit();
    // A lone sample that waits, as the very first does, would date this tick wrongly.
    if (samples <= 1 && cadenceMillis >= TICK_MILLIS && clock.stepMillis > 0) {
      if (samples > 0) {
        clear();
      }
      tick.amplitude = amplitudeLevel;
      tick.phase = phaseLevel;
      hasPhase = withPhase;
      return true;
    }
    addAmplitude(amplitudeLevel);
    if (withPhase) {
      addPhase(phaseLevel);
    }
    gatheredMillis += Math.min(clock.stepMillis, 1000);
    boolean due = gatheredMillis >= (cadenceMillis < TICK_MILLIS ? 1000 : 1);
    if (!due && samples < MAX_SAMPLES) {
      return false;
    }
    tick.amplitude = firstAmplitude + (int) (amplitudeSum / samples);
    hasPhase = phases > 0;
    tick.phase = firstPhase + (int) (phaseSum / Math.max(phases, 1));
    clear();
    return true;
  }

  void clear() {
    samples = 0;
    phases = 0;
    gatheredMillis = 0;
    amplitudeSum = 0;
    phaseSum = 0;
  }

  void transfer(StateCodec codec) {
    repeats = codec.next(repeats, MIN_REPEAT_MILLIS);
    lastAmplitude = codec.next(lastAmplitude);
    lastPhase = codec.next(lastPhase);

    samples = codec.next(samples, MAX_SAMPLES);
    phases = codec.next(phases, MAX_SAMPLES);
    gatheredMillis = codec.next(gatheredMillis);
    firstAmplitude = codec.next(firstAmplitude);
    firstPhase = codec.next(firstPhase);
    amplitudeSum = codec.next(amplitudeSum);
    phaseSum = codec.next(phaseSum);
    amplitude1 = codec.next(amplitude1);
    amplitude2 = codec.next(amplitude2);
    phase1 = codec.next(phase1);
    phase2 = codec.next(phase2);
    highest = codec.next(highest);
    lowest = codec.next(lowest);
    resting = codec.next(resting);
    digitMicrodecibels = codec.next(digitMicrodecibels);
    repeatedShare = codec.added(repeatedShare, WHOLE_SHARE);
    repeated = codec.added(repeated ? 1 : 0, 1) != 0;
  }

  private void addAmplitude(int level) {
    if (samples++ == 0) {
      firstAmplitude = level;
      amplitude1 = level;
      amplitude2 = level;
    }
    int steady = Levels.median(level, amplitude1, amplitude2);
    // The third sample's median stands for the first two as well.
    amplitudeSum =
        samples <= 3
            ? (long) samples * (steady - firstAmplitude)
            : amplitudeSum + steady - firstAmplitude;
    amplitude2 = amplitude1;
    amplitude1 = level;
  }

  private void addPhase(int level) {
    if (phases++ == 0) {
      firstPhase = level;
      phase1 = 0;
      phase2 = 0;
    }
    int departure = PhaseCleaner.foldQuarter(level - firstPhase);
    int steady = Levels.median(departure, phase1, phase2);
    phaseSum = phases <= 3 ? (long) phases * steady : phaseSum + steady;
    phase2 = phase1;
    phase1 = departure;
  }
}
