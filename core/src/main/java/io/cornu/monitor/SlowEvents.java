package io.cornu.monitor;

/** Flags one signal's slow events, and follows each through its peak to its end. */
final class SlowEvents {
  /** A tail this long after the peak has become the day's ordinary course. */
  private static final int MAX_TAIL_MILLIS = 3600000;

  /** For so long after the end, the rest of the recovery must not pass for a new event. */
  private static final int RECOVERY_MILLIS = 900000;

  /** The other quantity peaks up to this long after the leading one. */
  private static final int PEAK_LAG_MILLIS = 180000;

  /** The rise has stalled while its rate is so many times below its greatest. */
  private static final int STALL_RATIO = 12;

  /** What still creeps up after so long a stall is the day's own course. */
  private static final int CREEP_MILLIS = 600000;

  private static final int MAX_ONSET_MILLIS = 1500000;

  final Event event = new Event();

  private final EventQueue queue;
  private final Detector detector;
  private final Departure departure;
  private final Encore encore = new Encore();

  /** The quantity that tells when the event peaks and ends. */
  private int lead;

  private final int[] peaks = new int[Detector.QUANTITIES];
  private int steepest;
  private int stalledMillis;

  /** Since the peak, and once it has ended since the end. */
  private int tailMillis = MAX_TAIL_MILLIS;

  /** Whether a drop of h' explains it. */
  private boolean flareLike;

  SlowEvents(EventQueue queue, Detector detector) {
    this.queue = queue;
    this.detector = detector;
    departure = new Departure(detector);
  }

  /** Gives an open event that a flare explains to an alert, and returns whether there is one. */
  boolean handTo(Alert alert, Departure into) {
    if (event.open && flareLike) {
      alert.startMillis = event.startMillis;
      alert.flaggedMillis = event.flaggedMillis;
      into.copy(departure);
    }
    return event.open && flareLike;
  }

  /** Takes the detector's newest bin. */
  void judge(Tick tick) {
    int binMillis = detector.bin().millis();
    boolean busy = event.open || tailMillis < RECOVERY_MILLIS;
    tailMillis = Math.min(tailMillis + binMillis, MAX_TAIL_MILLIS);
    if (event.open) {
      follow(tick.millis, binMillis);
    }
    boolean stirred = detector.isStirred() && !tick.onProbation;
    int threshold = Tuning.SIGNAL_MILLIDECIBELS;
    if (busy) {
      // The recovery lasts for as long as it shows.
      if (!event.open && ((stirred && flareTrend() < 0) || detector.isStrange(true))) {
        tailMillis = Math.min(tailMillis, RECOVERY_MILLIS - binMillis);
      }
      int quickOdds = stirred ? detector.bestOdds(Odds.QUICK_SCALES) : 0;
      if (encore.begins(binMillis, flareTrend(), quickOdds, threshold)) {
        begin(tick.millis, true);
      }
    } else if (stirred && detector.bestOdds(Slopes.SCALES) > threshold) {
      begin(tick.millis, true);
    } else if (!tick.onProbation && detector.isStrange(tailMillis < MAX_TAIL_MILLIS)) {
      begin(tick.millis, false);
    }
  }

  void end(long endMillis) {
    if (event.open) {
      queue.end(event, endMillis);
      tailMillis = 0;
    }
  }

  void transfer(StateCodec codec) {
    event.transfer(codec);
    departure.transfer(codec);
    codec.next(peaks);
    lead = codec.next(lead, Detector.PHASE);
    tailMillis = codec.next(tailMillis, MAX_TAIL_MILLIS);
    flareLike = codec.next(flareLike);
    steepest = codec.next(steepest);
    stalledMillis = codec.next(stalledMillis, CREEP_MILLIS);
    encore.transfer(codec);
  }

  /** When a quantity's present rise began, if it has steepened evenly since. */
  static long onsetMillis(Quantity quantity, long nowMillis) {
    long rate = Math.max(Math.abs(quantity.trend(0)), 1);
    long ago = 3L * Math.abs(quantity.rise()) * Slopes.RATE_MILLIS / (2 * rate);
    return nowMillis - Math.min(ago, MAX_ONSET_MILLIS) / 1000 * 1000;
  }

  private int mostSurprising() {
    int amplitude = Math.abs(detector.surprisePercent(Detector.AMPLITUDE));
    return 2 * Math.abs(detector.surprisePercent(Detector.PHASE)) > amplitude
        ? Detector.PHASE
        : Detector.AMPLITUDE;
  }

  /** Positive while the signal goes as a further flare would take it. */
  private int flareTrend() {
    int trend = detector.quantity(lead).trend(1);
    return (lead == Detector.PHASE && flareLike) || peaks[lead] >= 0 ? trend : -trend;
  }

  private void begin(long nowMillis, boolean byOdds) {
    lead = mostSurprising();
    long startMillis = onsetMillis(detector.quantity(lead), nowMillis);
    // It begins after the last one has peaked, or has ended.
    startMillis = Math.max(startMillis, Math.max(event.peakMillis, event.endMillis));
    queue.end(event, startMillis);
    departure.anchor();
    encore.restart();
    flareLike = byOdds;
    peaks[Detector.AMPLITUDE] = departure.of(Detector.AMPLITUDE);
    peaks[Detector.PHASE] = departure.of(Detector.PHASE);
    steepest = 0;
    stalledMillis = 0;
    tailMillis = 0;
    event.startMillis = Math.min(startMillis, nowMillis);
    event.setPeak(
        nowMillis, peaks[Detector.AMPLITUDE], peaks[Detector.PHASE], departure.has(Detector.PHASE));
    queue.flag(event, Event.SLOW, nowMillis);
  }

  private void follow(long nowMillis, int binMillis) {
    boolean raced = departure.check(binMillis);
    if (raced || (!departure.has(Detector.PHASE) && tailMillis <= binMillis)) {
      event.phaseMicrodegrees = Monitor.NO_VALUE;
    }
    lead = departure.has(lead) ? lead : Detector.AMPLITUDE;
    int sign = peaks[lead] < 0 ? -1 : 1;
    int rate = sign * detector.quantity(lead).trend(0);
    steepest = Math.max(steepest, rate);
    boolean stalled = stalledMillis > 0 ? rate < steepest / 3 : rate < steepest / STALL_RATIO;
    stalledMillis = stalled ? Math.min(stalledMillis + binMillis, CREEP_MILLIS) : 0;

    int change = sign * departure.of(lead);
    boolean grows = change > sign * peaks[lead] && stalledMillis < CREEP_MILLIS;
    tailMillis = grows ? 0 : tailMillis;
    if (tailMillis <= PEAK_LAG_MILLIS) {
      for (int q = 0; q < Detector.QUANTITIES; q++) {
        boolean further = departure.has(q) && Math.abs(departure.of(q)) > Math.abs(peaks[q]);
        peaks[q] = further && (grows || q != lead) ? departure.of(q) : peaks[q];
      }
      event.setPeak(
          grows ? nowMillis : event.peakMillis,
          peaks[Detector.AMPLITUDE],
          peaks[Detector.PHASE],
          event.phaseMicrodegrees != Monitor.NO_VALUE);
    }
    // An amplitude that hardly moved cannot tell the end of what a lost phase led.
    boolean recovered =
        change < sign * peaks[lead] / 4 && sign * peaks[lead] > departure.error(lead) / 2;
    if (recovered
        || tailMillis == MAX_TAIL_MILLIS
        || nowMillis - event.flaggedMillis >= 3L * MAX_TAIL_MILLIS) {
      end(nowMillis);
    }
  }
}
