package io.cornu.monitor;

/** Follows one slow event from its start, through its peak, to its end. */
final class Flare {
  // Which change leads the event.
  static final int NONE = 0;
  static final int PHASE_UP = 1;
  static final int PHASE_DOWN = 2;
  static final int AMPLITUDE_UP = 3;
  static final int AMPLITUDE_DOWN = 4;

  /** A tail this long after the peak has become the day's ordinary course. */
  private static final int MAX_TAIL_MILLIS = 3600000;

  private static final int MAX_MILLIS = 3 * MAX_TAIL_MILLIS;

  /** The rate of rise is taken over this many bins. */
  private static final int RATE_BINS = 4;

  /** The rise has stalled once its rate is this many times below its greatest. */
  private static final int STALL_RATIO = 16;

  private static final int PEAK_LAG_MILLIS = 180000;

  /** So long after the flag, a flare has passed its steepest, and a new steepening is another. */
  private static final int OWN_RISE_MILLIS = 1200000;

  private static final int ECHO_MILLIS = 600000;

  final Event event = new Event();

  private final EventQueue queue;
  private final SlowChannel amplitude;
  private final SlowChannel phase;
  private int lead;
  private int phaseSlope;

  // The changes since the start, and their extremes.
  private int amplitudeChange;
  private int phaseChange;
  private int amplitudePeak;
  private int phasePeak;
  private int leadPeak;
  private int steepest;

  /** Bins since the rise stalled; zero while it lasts. */
  private int stalledBins;

  private int ageMillis;
  private int tailMillis;

  /** For a while after the end, the rest of the recovery must not pass for a new event. */
  private int echoMillis;

  Flare(EventQueue queue, SlowChannel amplitude, SlowChannel phase) {
    this.queue = queue;
    this.amplitude = amplitude;
    this.phase = phase;
  }

  /** Whether no rise lies within so many bins. */
  boolean isPast(int bins) {
    return !event.open || stalledBins > bins;
  }

  /** Whether a rise over so many bins would be apart from this event's own. */
  boolean allowsNew(int bins) {
    return (!event.open && echoMillis == 0) || stalledBins >= bins || ageMillis >= OWN_RISE_MILLIS;
  }

  void begin(int newLead, int bins, int binMillis, long nowMillis, boolean hasPhase) {
    // A change the other way is this event's recovery, unless it is the phase's first advance.
    if ((event.open || echoMillis > 0)
        && newLead != lead
        && (newLead != PHASE_UP || lead == PHASE_DOWN)) {
      return;
    }
    lead = newLead;
    int back = onset(bins);
    long startMillis = nowMillis - (long) back * binMillis;
    queue.end(event, startMillis);
    amplitudeChange = amplitude.riseOver(back);
    // The drift has been learning from this rise until now.
    phase.drift -= phase.riseOver(back) >> SlowChannel.DRIFT_SHIFT;
    phaseSlope = phase.baselineSlope(back);
    phaseChange = phase.riseOver(back) + (phase.drift - phaseSlope) * back;
    amplitudePeak = amplitudeChange;
    phasePeak = phaseChange;
    leadPeak = leading(amplitudeChange, phaseChange);
    steepest = leadOver(RATE_BINS);
    stalledBins = 0;
    ageMillis = 0;
    tailMillis = 0;
    echoMillis = 0;
    event.startMillis = startMillis;
    event.setPeak(nowMillis, amplitudePeak, phasePeak, hasPhase);
    queue.flag(event, Event.SLOW, nowMillis);
  }

  /** Takes the newest bin. */
  void follow(int binMillis, long nowMillis, boolean hasPhase) {
    age(binMillis);
    if (!event.open) {
      return;
    }
    amplitudeChange += amplitude.riseOver(1);
    phaseChange += phase.riseOver(1) + phase.drift - phaseSlope;
    int rate = leadOver(RATE_BINS);
    steepest = Math.max(steepest, rate);
    if (stalledBins == 0 && rate < steepest / STALL_RATIO) {
      stalledBins = 1;
    }
    int change = leading(amplitudeChange, phaseChange);
    // The other quantity peaks a little before or after the leading one; later it only wanders.
    if (change > leadPeak || tailMillis < PEAK_LAG_MILLIS) {
      amplitudePeak = further(amplitudePeak, amplitudeChange);
      phasePeak = further(phasePeak, phaseChange);
      event.setPeak(
          change > leadPeak ? nowMillis : event.peakMillis, amplitudePeak, phasePeak, hasPhase);
    }
    if (change > leadPeak) {
      leadPeak = change;
      tailMillis = 0;
    }
    if (change < leadPeak / 4 || tailMillis >= MAX_TAIL_MILLIS || ageMillis >= MAX_MILLIS) {
      end(nowMillis);
      echoMillis = ECHO_MILLIS;
    }
  }

  void age(int binMillis) {
    ageMillis = Math.min(ageMillis + binMillis, MAX_MILLIS);
    tailMillis = Math.min(tailMillis + binMillis, MAX_TAIL_MILLIS);
    echoMillis = Math.max(echoMillis - binMillis, 0);
    stalledBins = stalledBins == 0 && event.open ? 0 : Math.min(stalledBins + 1, SlowChannel.BINS);
  }

  void end(long endMillis) {
    queue.end(event, endMillis);
  }

  void transfer(StateCodec codec) {
    event.transfer(codec);
    lead = codec.next(lead);
    phaseSlope = codec.next(phaseSlope);
    amplitudeChange = codec.next(amplitudeChange);
    phaseChange = codec.next(phaseChange);
    amplitudePeak = codec.next(amplitudePeak);
    phasePeak = codec.next(phasePeak);
    leadPeak = codec.next(leadPeak);
    steepest = codec.next(steepest);
    stalledBins = codec.next(stalledBins);
    ageMillis = codec.next(ageMillis);
    tailMillis = codec.next(tailMillis);
    echoMillis = codec.next(echoMillis);
  }

  /** How many bins ago the rise began: back from the detection for as long as it still climbs. */
  private int onset(int bins) {
    int limit = Math.min(event.open ? Math.max(stalledBins, bins) : SlowChannel.BINS, 3 * bins + 6);
    int bias = leadOver(bins) / (8 * bins);
    int best = 1;
    for (int back = 2; back <= Math.min(limit, SlowChannel.BINS - 1); back++) {
      if (leadOver(back) - bias * back > leadOver(best) - bias * best) {
        best = back;
      }
    }
    return best;
  }

  private int leadOver(int bins) {
    return leading(amplitude.riseOver(bins), phase.riseOver(bins));
  }

  private int leading(int amplitudeLevel, int phaseLevel) {
    int level = lead >= AMPLITUDE_UP ? amplitudeLevel : phaseLevel;
    return lead == PHASE_DOWN || lead == AMPLITUDE_DOWN ? -level : level;
  }

  private static int further(int peak, int change) {
    return Math.abs(change) > Math.abs(peak) ? change : peak;
  }
}
