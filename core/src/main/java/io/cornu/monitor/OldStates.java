package io.cornu.monitor;

/**
 * Reads a monitor's state of version 1 or 2 as if it were of version 3, whose layout is frozen.
 * Counters, notices, open events and the stages before the detector carry over. The detector learns
 * again.
 */
final class OldStates {
  // The words at which version 3's parts start.
  private static final int QUEUE = 6;
  private static final int CLOCK = 61;
  private static final int TICKER = 70;
  private static final int CLEANER = 90;
  private static final int PRESENCE = 104;
  private static final int OUTAGES = 115;
  private static final int METERS = 150;
  private static final int METER_WORDS = 22;
  private static final int STEPS = METERS + 2 * METER_WORDS;
  private static final int SLOW_EVENT = 199;
  private static final int COURSE = 211;
  private static final int BIN = 225;
  private static final int AMPLITUDE = 231;
  private static final int PHASE = 291;

  private static final int BIN_MILLIS = 20000;

  /**
   * Runs of words that only moved: where one starts in version 3, its length, and where it started
   * in version 1 and in version 2. Zero means that the version lacks it. A word in no run is zero.
   */
  private static final short[] RUNS = {
    QUEUE,
    55,
    2,
    2, // with the counters
    CLOCK,
    6,
    58,
    57, // without its doubt
    TICKER,
    16,
    64,
    63, // its open tick
    TICKER + 16,
    3,
    0,
    79, // its range
    CLEANER,
    10,
    80,
    82, // its phase
    CLEANER + 10,
    4,
    0,
    92, // its rate and run
    PRESENCE,
    7,
    93,
    96, // its levels
    PRESENCE + 7,
    4,
    0,
    103, // its floor
    OUTAGES,
    35,
    100,
    108, // with the fast event
    METERS,
    METER_WORDS,
    0,
    143, // the amplitude's
    METERS + METER_WORDS,
    METER_WORDS,
    0,
    168, // the phase's
    STEPS,
    3,
    0,
    193, // its counts
    STEPS + 3,
    2,
    180,
    196, // the open step
    SLOW_EVENT,
    12,
    182,
    198, // whole
    COURSE + 5,
    2,
    198,
    214, // the peaks
    COURSE + 8,
    1,
    204,
    220, // the tail
    BIN,
    2,
    355,
    352, // its ticks and time
    AMPLITUDE + 2,
    2,
    278,
    285, // its open bin
    PHASE + 2,
    2,
    352,
    350 // the same
  };

  /** Version 3's word of this number. */
  int word(byte[] bytes, int offset, int index) {
    int version = StateCodec.version(bytes, offset);
    int run = RUNS.length - 4;
    while (run > 0 && RUNS[run] > index) {
      run -= 4;
    }
    int from = RUNS[run + 1 + version];
    boolean moved = from > 0 && index >= QUEUE && index < RUNS[run] + RUNS[run + 1];
    int value = moved ? StateCodec.word(bytes, offset, from + index - RUNS[run]) : 0;
    if (index == TICKER + 19) {
      // The last digit is not known yet.
      return Integer.MAX_VALUE;
    }
    if (index >= COURSE) {
      return ofDetector(bytes, offset, version == 1, index, value);
    }
    return version == 1 ? fromVersion1(bytes, offset, index, value) : value;
  }

  /** Version 1 knew less of a signal, and had another measure of steps. */
  private static int fromVersion1(byte[] bytes, int offset, int index, int value) {
    if (index >= METERS && index < STEPS) {
      int meter = index < METERS + METER_WORDS ? 135 : 152;
      return ofStepMeter(bytes, offset + 4 * meter, (index - METERS) % METER_WORDS);
    }
    switch (index) {
      case TICKER + 16: // Highest: whatever was repeating was taken for fill, and still is.
        return StateCodec.word(bytes, offset, 65)
            + (StateCodec.word(bytes, offset, 64) > 0 ? 60000 : 0);
      case TICKER + 17: // Lowest: the last amplitude.
        return StateCodec.word(bytes, offset, 65);
      case CLEANER + 6:
        return StateCodec.word(bytes, offset, 83) == 0 ? Tick.NO_PHASE : Tick.GOOD_PHASE;
      case PRESENCE + 4:
        return StateCodec.word(bytes, offset, 92) != 0 ? CarrierDetector.IN_NOISE : value;
      case STEPS: // One count of ticks served both quantities.
      case STEPS + 1:
        return StateCodec.word(bytes, offset, 170);
      case STEPS + 2: // Ticks until the meters can compare again.
        return 10;
      default:
        return value;
    }
  }

  /** It had a level, a lead over a baseline about six ticks behind, and a like noise. */
  private static int ofStepMeter(byte[] bytes, int meterOffset, int field) {
    switch (field) {
      case 16: // The ring's index.
        return 0;
      case 19: // The drift.
        return 16 * StateCodec.word(bytes, meterOffset, 15) / 6;
      case 20: // The noise.
        return StateCodec.word(bytes, meterOffset, 16);
      case 21: // What remains of the open step.
        return StateCodec.word(bytes, meterOffset, 3);
      default:
        return StateCodec.word(bytes, meterOffset, 0);
    }
  }

  /** What lets an open slow event go on to its full size. */
  private static int ofDetector(byte[] bytes, int offset, boolean first, int index, int value) {
    // After the old event came its lead, its phase's drift in a bin, and its two changes.
    int event = offset + 4 * (first ? 182 : 198);
    boolean open = StateCodec.word(bytes, event, 1) != 0;
    int lead = StateCodec.word(bytes, event, 12);
    switch (index) {
      case COURSE: // The origins, against levels that start from zero.
      case COURSE + 1:
        return -StateCodec.word(bytes, event, 14 + index - COURSE);
      case COURSE + 2: // Which quantities it has.
        return StateCodec.word(bytes, event, 11) == Levels.MISSING ? 1 : 3;
      case COURSE + 7: // Leads 1 and 2 were the phase's, up and down.
        return lead <= 2 ? Detector.PHASE : Detector.AMPLITUDE;
      case COURSE + 9: // Whether it is like a flare.
        return lead == 2 ? 0 : 1;
      case BIN + 2:
        return BIN_MILLIS;
      case BIN + 3: // The last bin ended at about the clock's time.
      case BIN + 4:
        return StateCodec.word(bytes, offset, (first ? 59 : 58) + index - (BIN + 3));
      case AMPLITUDE: // Each quantity is joined to its last bin, and counts as followed.
      case AMPLITUDE + 5:
      case PHASE:
      case PHASE + 5:
        return open ? 1 : 0;
      case AMPLITUDE + 1: // That bin's mean, which version 2 kept without its steps.
        return first ? StateCodec.word(bytes, offset, 277) : sum(bytes, offset, 284, 166);
      case PHASE + 1:
        return first ? StateCodec.word(bytes, offset, 351) : sum(bytes, offset, 349, 191);
      case PHASE + 8:
        return open ? Slopes.rate(StateCodec.word(bytes, event, 13), BIN_MILLIS) : 0;
      default:
        return value;
    }
  }

  private static int sum(byte[] bytes, int offset, int one, int other) {
    return StateCodec.word(bytes, offset, one) + StateCodec.word(bytes, offset, other);
  }
}
