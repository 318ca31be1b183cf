package io.cornu.monitor;

/** Flags one signal's slow events, and follows each through its peak to its end. */
final class SlowEventTracker {
  /** An event ends an hour after its peak at the latest. */
  private static final int MAX_TAIL_MILLIS = 3600000;

  /** The hold-off after an end, so that the rest of the recovery is no new event. */
  private static final int RECOVERY_MILLIS = 900000;

  /** The other quantity peaks up to this long after the leading one. */
  private static final int PEAK_LAG_MILLIS = 180000;

  /** The rise has stalled while its rate is this many times below its greatest. */
  private static final int STALL_RATIO = 12;

  /** After a stall of ten minutes, a further rise is the ordinary daily change. */
  private static final int CREEP_MILLIS = 600000;

  private static final int MAX_ONSET_MILLIS = 1500000;

  final Event event = new Event();

  private final EventQueue queue;
  private final CarrierDetector carrier;
  private final Detector detector;
  private final Excursion excursion;
  private final Retrigger retrigger = new Retrigger();

  /** The quantity that tells when the event peaks and ends. */
  private int lead;

  private final int[] peaks = new int[Detector.QUANTITIES];
  private int steepest;
  private int stalledMillis;

  /** Since the peak, and once it has ended since the end. */
  private int tailMillis = MAX_TAIL_MILLIS;

  /** Whether a drop of h' explains it. */
  private boolean flareLike;

  SlowEventTracker(EventQueue queue, Detector detector, CarrierDetector carrier) {
    this.carrier = carrier;
    this.queue = queue;
    this.detector = detector;
    excursion = new Excursion(detector);
  }

  /** Gives an open event that a flare explains to an alert, and returns whether there is one. */
  boolean handTo(Alert alert, Excursion into) {
    if (event.open && flareLike) {
      alert.startMillis = event.startMillis;
      alert.flaggedMillis = event.flaggedMillis;
      into.copy(excursion);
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
    boolean aboveGate = detector.isAboveGate() && !carrier.unconfirmed;
    int threshold = Tuning.SIGNAL_MILLIDECIBELS;
    if (busy) {
      // The recovery lasts for as long as it shows.
      if (!event.open && ((aboveGate && flareTrend() < 0) || detector.isUnexplained(true))) {
        tailMillis = Math.min(tailMillis, RECOVERY_MILLIS - binMillis);
      }
      int quickOdds = aboveGate ? detector.bestOdds(LikelihoodRatio.QUICK_SCALES) : 0;
      if (retrigger.begins(binMillis, flareTrend(), quickOdds, threshold)) {
        begin(tick.millis, true);
      }
    } else if (aboveGate && detector.bestOdds(Slopes.SCALES) > threshold) {
      begin(tick.millis, true);
    } else if (!carrier.unconfirmed && detector.isUnexplained(tailMillis < MAX_TAIL_MILLIS)) {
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
    excursion.transfer(codec);
    codec.next(peaks);
    lead = codec.next(lead, Detector.PHASE);
    tailMillis = codec.next(tailMillis, MAX_TAIL_MILLIS);
    flareLike = codec.next(flareLike);
    steepest = codec.next(steepest);
    stalledMillis = codec.next(stalledMillis, CREEP_MILLIS);
    retrigger.transfer(codec);
  }

  /** When a quantity's present rise began, if it has steepened evenly since. */
  static long onsetMillis(ChangeFilter quantity, long nowMillis) {
    long rate = Math.max(Math.abs(quantity.trend(0)), 1);
    long ago = 3L * Math.abs(quantity.rise()) * Slopes.RATE_MILLIS / (2 * rate);
    return nowMillis - Math.min(ago, MAX_ONSET_MILLIS) / 1000 * 1000;
  }

  private int largestDeviation() {
    int amplitude = Math.abs(detector.deviationPercent(Detector.AMPLITUDE));
    return 2 * Math.abs(detector.deviationPercent(Detector.PHASE)) > amplitude
        ? Detector.PHASE
        : Detector.AMPLITUDE;
  }

  /** Positive while the signal goes as a further flare would take it. */
  private int flareTrend() {
    int trend = detector.quantity(lead).trend(1);
    return (lead == Detector.PHASE && flareLike) || peaks[lead] >= 0 ? trend : -trend;
  }

  private void begin(long nowMillis, boolean byOdds) {
    lead = largestDeviation();
    long startMillis = onsetMillis(detector.quantity(lead), nowMillis);
    // It begins after the last one has peaked or ended, unless that was by a clock that ran ahead.
    long lastMillis = Math.max(event.peakMillis, event.endMillis);
    startMillis = lastMillis > nowMillis ? startMillis : Math.max(startMillis, lastMillis);
    queue.end(event, startMillis);
    excursion.anchor();
    retrigger.restart();
    flareLike = byOdds;
    peaks[Detector.AMPLITUDE] = excursion.of(Detector.AMPLITUDE);
    peaks[Detector.PHASE] = excursion.of(Detector.PHASE);
    steepest = 0;
    stalledMillis = 0;
    tailMillis = 0;
    event.startMillis = Math.min(startMillis, nowMillis);
    event.setPeak(
        nowMillis, peaks[Detector.AMPLITUDE], peaks[Detector.PHASE], excursion.has(Detector.PHASE));
    queue.flag(event, Event.SLOW, nowMillis);
  }

  private void follow(long nowMillis, int binMillis) {
    boolean ranAway = excursion.check(binMillis);
    if (ranAway || (!excursion.has(Detector.PHASE) && tailMillis <= binMillis)) {
      event.phaseMicrodegrees = Levels.MISSING;
    }
    lead = excursion.has(lead) ? lead : Detector.AMPLITUDE;
    int sign = peaks[lead] < 0 ? -1 : 1;
    int rate = sign * detector.quantity(lead).trend(0);
    steepest = Math.max(steepest, rate);
    boolean stalled = stalledMillis > 0 ? rate < steepest / 3 : rate < steepest / STALL_RATIO;
    stalledMillis = stalled ? Math.min(stalledMillis + binMillis, CREEP_MILLIS) : 0;

    int change = sign * excursion.of(lead);
    boolean grows = change > sign * peaks[lead] && stalledMillis < CREEP_MILLIS;
    tailMillis = grows ? 0 : tailMillis;
    if (tailMillis <= PEAK_LAG_MILLIS) {
      for (int q = 0; q < Detector.QUANTITIES; q++) {
        boolean further = excursion.has(q) && Math.abs(excursion.of(q)) > Math.abs(peaks[q]);
        peaks[q] = further && (grows || q != lead) ? excursion.of(q) : peaks[q];
      }
      event.setPeak(
          grows ? nowMillis : event.peakMillis,
          peaks[Detector.AMPLITUDE],
          peaks[Detector.PHASE],
          event.phaseMicrodegrees != Levels.MISSING);
    }
    // An amplitude that hardly moved cannot tell the end of what a lost phase led.
    boolean recovered =
        change < sign * peaks[lead] / 4 && sign * peaks[lead] > excursion.error(lead) / 2;
    if (recovered
        || tailMillis == MAX_TAIL_MILLIS
        || nowMillis - event.flaggedMillis >= 3L * MAX_TAIL_MILLIS) {
      end(nowMillis);
    }
  }
}
