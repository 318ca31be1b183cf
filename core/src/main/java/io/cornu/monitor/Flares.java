package io.cornu.monitor;

/** Stage 5, for rises: follows one slow event from its start, through its peak, to its end. */
final class Flares {
  private static final int IDLE = 0;
  private static final int RISING = 1;
  private static final int DECAYING = 2;

  /** For a while after the end, the rest of the recovery must not pass for a new event. */
  private static final int RECOVERING = 3;

  /** A tail this long after the peak has become the day's ordinary course. */
  private static final int MAX_TAIL_MILLIS = 3600000;

  private static final int MAX_MILLIS = 3 * MAX_TAIL_MILLIS;
  private static final int RECOVERY_MILLIS = 600000;

  /** The rise has stalled once its rate over so many bins is this many times below its greatest. */
  private static final int RATE_BINS = 4;

  private static final int STALL_RATIO = 12;
  private static final int CREEPING_BINS = 30;

  /** The other quantity peaks up to this long after the leading one; later it only wanders. */
  private static final int PEAK_LAG_MILLIS = 180000;

  /** So long after the flag, a flare has passed its steepest, and a new steepening is another. */
  private static final int OWN_RISE_MILLIS = 900000;

  /**
   * No flare moves a phase further. What does is the transmitter or the receiver, and is not
   * reported.
   */
  private static final int MAX_PHASE = 450 * Levels.UNIT;

  final Event event = new Event();
  private final EventQueue queue;
  private int state;

  /** One of the leads of {@link Rises}. */
  int lead;

  private int phaseSlope;

  // The changes since the start, and their extremes.
  int amplitudeChange;
  int phaseChange;
  private int amplitudePeak;
  private int phasePeak;
  private int leadPeak;
  private int steepest;
  private int stalledBins;
  private int ageMillis;

  /** Since the peak, and once it has ended since the end. */
  private int tailMillis;

  Flares(EventQueue queue) {
    this.queue = queue;
  }

  /** Takes the newest bin and what was found in it. */
  void add(Rises rises, Tick tick) {
    int binMillis = Rises.binMillis(tick.lengthMillis);
    age(1, binMillis);
    if (event.open) {
      follow(rises, tick);
    }
    for (int scale = 0; scale < RiseMeter.SCALES; scale++) {
      int found = rises.findings[scale];
      if (found >> 3 >= Levels.THRESHOLD && isNew(found & 7, RiseMeter.binsAt(scale), binMillis)) {
        begin(rises, tick, found & 7, RiseMeter.binsAt(scale));
      }
    }
  }

  void age(int bins, int binMillis) {
    ageMillis = Math.min(ageMillis + bins * binMillis, MAX_MILLIS);
    tailMillis = Math.min(tailMillis + bins * binMillis, MAX_TAIL_MILLIS);
    stalledBins = state == RISING ? 0 : Math.min(stalledBins + bins, RiseMeter.BINS);
    state = state == RECOVERING && tailMillis >= RECOVERY_MILLIS ? IDLE : state;
  }

  void end(long endMillis) {
    if (event.open) {
      queue.end(event, endMillis);
      state = RECOVERING;
      tailMillis = 0;
    }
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
    stalledBins = codec.next(stalledBins, RiseMeter.BINS);
    ageMillis = codec.next(ageMillis);
    tailMillis = codec.next(tailMillis);
    state = codec.next(state);
    if (codec.isMigrating()) {
      // That last word was the time left of the recovery.
      tailMillis = event.open ? tailMillis : RECOVERY_MILLIS - state;
      state = !event.open ? RECOVERING : stalledBins == 0 ? RISING : DECAYING;
    }
  }

  /** A change the other way is this event's recovery, unless it is the phase's first advance. */
  private boolean isNew(int newLead, int bins, int binMillis) {
    boolean sameWay =
        newLead == lead
            || (lead == Rises.PHASE_DOWN ? newLead == Rises.PHASE_DOWN : newLead == Rises.PHASE_UP)
            || (lead == Rises.PHASE_UP && newLead == Rises.AMPLITUDE_UP && amplitudePeak > 0);
    return state == IDLE
        || (sameWay
            && (2 * stalledBins >= 3 * bins
                || ageMillis >= Math.max(OWN_RISE_MILLIS, 2 * bins * binMillis)));
  }

  private void begin(Rises rises, Tick tick, int newLead, int bins) {
    lead = newLead;
    int back = onset(rises, bins);
    long startMillis = tick.millis - (long) back * Rises.binMillis(tick.lengthMillis);
    queue.end(event, startMillis);
    amplitudeChange = rises.amplitude.riseOver(back);
    phaseSlope = rises.phase.baselineSlope(back);
    phaseChange = rises.phase.riseOver(back) + (rises.phase.drift - phaseSlope) * back;
    amplitudePeak = amplitudeChange;
    phasePeak = phaseChange;
    leadPeak = leading(amplitudeChange, phaseChange);
    steepest = leadOver(rises, RATE_BINS);
    state = RISING;
    stalledBins = 0;
    ageMillis = 0;
    tailMillis = 0;
    event.startMillis = startMillis;
    event.setPeak(
        tick.millis,
        amplitudePeak,
        phasePeak,
        rises.phase.depth() > back && Math.abs(phaseChange) <= MAX_PHASE);
    queue.flag(event, Event.SLOW, tick.millis);
  }

  private void follow(Rises rises, Tick tick) {
    if (Math.abs(phaseChange) > MAX_PHASE) {
      event.phaseMicrodegrees = Monitor.NO_VALUE;
    }
    if ((!tick.hasPhase() || Math.abs(phaseChange) > MAX_PHASE) && lead < Rises.AMPLITUDE_UP) {
      // The phase has failed, and the amplitude must tell when the event is over.
      lead = amplitudePeak < 0 ? Rises.AMPLITUDE_DOWN : Rises.AMPLITUDE_UP;
      leadPeak = Math.abs(amplitudePeak);
      event.phaseMicrodegrees = state == RISING ? Monitor.NO_VALUE : event.phaseMicrodegrees;
    }
    amplitudeChange += rises.amplitude.riseOver(1);
    phaseChange += tick.hasPhase() ? rises.phase.riseOver(1) + rises.phase.drift - phaseSlope : 0;
    int rate = leadOver(rises, RATE_BINS);
    steepest = Math.max(steepest, rate);
    state = rate < steepest / STALL_RATIO ? DECAYING : state;
    int change = leading(amplitudeChange, phaseChange);
    // Long after the rise has stalled, what still creeps up is the day's own course.
    boolean grows = change > leadPeak && stalledBins < CREEPING_BINS;
    if (grows || tailMillis < PEAK_LAG_MILLIS) {
      amplitudePeak = further(amplitudePeak, amplitudeChange);
      phasePeak = Math.abs(phaseChange) > MAX_PHASE ? phasePeak : further(phasePeak, phaseChange);
      event.setPeak(
          grows ? tick.millis : event.peakMillis,
          amplitudePeak,
          phasePeak,
          event.phaseMicrodegrees != Monitor.NO_VALUE);
    }
    if (grows) {
      leadPeak = change;
      tailMillis = 0;
    }
    if (change < leadPeak / 4 || tailMillis >= MAX_TAIL_MILLIS || ageMillis >= MAX_MILLIS) {
      end(tick.millis);
    }
  }

  /** How many bins ago the rise began: back from the detection for as long as it still climbs. */
  private int onset(Rises rises, int bins) {
    int limit =
        Math.min(event.open ? Math.max(stalledBins, bins) : 3 * bins + 6, rises.amplitude.depth());
    return (lead >= Rises.AMPLITUDE_UP ? rises.amplitude : rises.phase)
        .onset(leading(1, 1), limit, leadOver(rises, bins) / (8 * bins));
  }

  private int leadOver(Rises rises, int bins) {
    int rise = (lead >= Rises.AMPLITUDE_UP ? rises.amplitude : rises.phase).riseOver(bins);
    return leading(rise, rise);
  }

  private int leading(int amplitudeLevel, int phaseLevel) {
    int level = lead >= Rises.AMPLITUDE_UP ? amplitudeLevel : phaseLevel;
    return lead == Rises.PHASE_DOWN || lead == Rises.AMPLITUDE_DOWN ? -level : level;
  }

  private static int further(int peak, int change) {
    return Math.abs(change) > Math.abs(peak) ? change : peak;
  }
}
