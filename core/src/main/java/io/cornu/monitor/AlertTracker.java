package io.cornu.monitor;

/** Raises a receiver's alerts, and follows each through its peak to its end. */
final class AlertTracker {
  /** The flux may still grow for five minutes after high odds. */
  private static final int GROWING_MILLIS = 300000;

  /** The shortest and the longest time from the last high odds to the end of an alert. */
  private static final int MIN_TAIL_MILLIS = 600000;

  private static final int MAX_TAIL_MILLIS = 5400000;

  /** It ends at a quarter of its flux. */
  private static final int FADED_MILLIDECIBELS = 6000;

  /** A change of the flux by a quarter is worth a notice, or shows that the flare has turned. */
  private static final int NOTABLE_MILLIDECIBELS = 1000;

  private final SignalCombiner combiner;
  private final FluxPosterior fluxes = new FluxPosterior();
  private final Retrigger retrigger = new Retrigger();
  private final Alert current = new Alert();
  private final Alert finished = new Alert();
  private boolean open;
  private boolean currentWaits;
  private boolean finishedWaits;
  private int reportedFlux;

  /** Since the odds were last high, and since any signal last measured the open alert. */
  private int calmMillis = MAX_TAIL_MILLIS;

  private int blindMillis;
  private long seenMillis;

  AlertTracker(SignalCombiner combiner) {
    this.combiner = combiner;
  }

  /** Goes on with a flare that a monitor was following before this receiver was made. */
  void adopt(long nowMillis) {
    for (int i = 0; i < combiner.count(); i++) {
      SignalState signal = combiner.get(i);
      signal.look(nowMillis, 0, open);
      if (signal.handTo(current)) {
        current.signals |= 1 << i;
      }
    }
    if (current.signals != 0) {
      int signals = current.signals;
      calmMillis = 0;
      begin(current.startMillis, current.flaggedMillis, combiner.size(fluxes));
      current.signals = signals;
    }
  }

  void update(long nowMillis, int stepMillis) {
    boolean ranAway = combiner.look(nowMillis, stepMillis, open || calmMillis < GROWING_MILLIS);
    int quickOdds = combiner.odds(0, LikelihoodRatio.QUICK_SCALES);
    int threshold = combiner.threshold();
    boolean high =
        quickOdds > threshold
            || combiner.odds(LikelihoodRatio.QUICK_SCALES, Slopes.SCALES) > threshold;
    calmMillis = high ? 0 : Math.min(calmMillis + stepMillis, MAX_TAIL_MILLIS);
    if (open) {
      blindMillis =
          combiner.isAnyMeasuring() && stepMillis <= Bin.MAX_HOLE_MILLIS
              ? 0
              : blindMillis + stepMillis;
      if (blindMillis > Bin.MAX_HOLE_MILLIS) {
        end();
      } else if (blindMillis == 0) {
        follow(nowMillis, stepMillis, quickOdds, ranAway);
      }
    } else if (calmMillis < GROWING_MILLIS && combiner.trend() > 0 && !combiner.shareOneGain()) {
      int sizing = combiner.size(fluxes);
      if (!fluxes.isTooSmall()) {
        begin(combiner.onsetMillis(nowMillis), nowMillis, sizing);
      }
    }
  }

  boolean poll(Alert alert) {
    if (finishedWaits) {
      finishedWaits = false;
      alert.copy(finished);
      return true;
    }
    if (currentWaits) {
      currentWaits = false;
      reportedFlux = current.flux;
      alert.copy(current);
      return true;
    }
    return false;
  }

  /** Ends an open alert when it was last seen. */
  void end() {
    if (open) {
      open = false;
      currentWaits = false;
      finishedWaits = true;
      calmMillis = MAX_TAIL_MILLIS;
      finished.copy(current);
      finished.ended = true;
      finished.endMillis = Math.max(seenMillis, current.peakMillis);
    }
  }

  void transfer(StateCodec codec) {
    current.transfer(codec);
    finished.transfer(codec);
    retrigger.transfer(codec);
    open = codec.next(open);
    currentWaits = codec.next(currentWaits);
    finishedWaits = codec.next(finishedWaits);
    reportedFlux = codec.next(reportedFlux);
    calmMillis = codec.next(calmMillis, MAX_TAIL_MILLIS);
    blindMillis = codec.next(blindMillis, Clock.LONG_MILLIS);
    seenMillis = codec.next(seenMillis);
  }

  private void begin(long startMillis, long nowMillis, int sizing) {
    open = true;
    currentWaits = true;
    blindMillis = 0;
    seenMillis = nowMillis;
    retrigger.restart();
    current.startMillis = startMillis;
    current.flaggedMillis = nowMillis;
    current.peakMillis = nowMillis;
    current.endMillis = nowMillis;
    current.signals = combiner.showing();
    current.size(fluxes, sizing);
  }

  /** A size that rested on a phase that has run away is taken again without it. */
  private void follow(long nowMillis, int stepMillis, int quickOdds, boolean ranAway) {
    int sizing = combiner.size(fluxes);
    int flux = fluxes.median();
    // A pause in the rise is not yet a fall.
    int trend = combiner.trend();
    trend = flux < current.flux - NOTABLE_MILLIDECIBELS ? trend : Math.max(trend, 0);
    if (retrigger.begins(stepMillis, trend, quickOdds, combiner.threshold())) {
      long startMillis = Math.max(combiner.onsetMillis(nowMillis), current.peakMillis);
      seenMillis = startMillis;
      end();
      calmMillis = 0;
      begin(Math.min(startMillis, nowMillis), nowMillis, sizing);
      return;
    }
    seenMillis = nowMillis;
    boolean grown = calmMillis < GROWING_MILLIS && sizing == current.sizing && flux > current.flux;
    if (grown || ranAway || sizing < current.sizing) {
      currentWaits |=
          !grown || (sizing == Alert.SIZED && flux >= reportedFlux + NOTABLE_MILLIDECIBELS);
      current.size(fluxes, sizing);
      current.peakMillis = Math.max(nowMillis, current.peakMillis);
      current.signals |= combiner.showing();
    }
    boolean faded =
        (flux < current.flux - FADED_MILLIDECIBELS || fluxes.hasFaded())
            && calmMillis >= MIN_TAIL_MILLIS
            && !combiner.isAnyInNull();
    if (faded || calmMillis == MAX_TAIL_MILLIS) {
      end();
    }
  }
}
