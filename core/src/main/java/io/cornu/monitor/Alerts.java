package io.cornu.monitor;

/** Raises a receiver's alerts, and follows each through its peak to its end. */
final class Alerts {
  /** For so long after high odds, the flux may still grow. */
  private static final int GROWING_MILLIS = 300000;

  /** An alert lasts at least, and at most, so long after the last high odds. */
  private static final int MIN_TAIL_MILLIS = 600000;

  private static final int MAX_TAIL_MILLIS = 5400000;

  /** It ends at a quarter of its flux. */
  private static final int FADED_MILLIDECIBELS = 6000;

  /** A change of the flux by a quarter is worth a notice, or shows that the flare has turned. */
  private static final int NOTABLE_MILLIDECIBELS = 1000;

  private final Members members;
  private final Fluxes fluxes = new Fluxes();
  private final Encore encore = new Encore();
  private final Alert current = new Alert();
  private final Alert finished = new Alert();
  private boolean open;
  private boolean currentWaits;
  private boolean finishedWaits;
  private int toldFlux;

  /** Since the odds were last high, and since any signal last measured the open alert. */
  private int calmMillis = MAX_TAIL_MILLIS;

  private int blindMillis;
  private long seenMillis;

  Alerts(Members members) {
    this.members = members;
  }

  /** Goes on with a flare that a monitor was following before this receiver was made. */
  void adopt(long nowMillis) {
    for (int i = 0; i < members.count(); i++) {
      Member member = members.get(i);
      member.look(nowMillis, 0, open);
      if (member.isWatching() && member.monitor.slowEvents().handTo(current, member.departure)) {
        current.signals |= 1 << i;
      }
    }
    if (current.signals != 0) {
      int signals = current.signals;
      calmMillis = 0;
      begin(current.startMillis, current.flaggedMillis, members.size(fluxes));
      current.signals = signals;
    }
  }

  void update(long nowMillis, int stepMillis) {
    boolean raced = members.look(nowMillis, stepMillis, open || calmMillis < GROWING_MILLIS);
    int quickOdds = members.odds(0, Odds.QUICK_SCALES);
    int threshold = members.threshold();
    boolean high =
        quickOdds > threshold || members.odds(Odds.QUICK_SCALES, Slopes.SCALES) > threshold;
    calmMillis = high ? 0 : Math.min(calmMillis + stepMillis, MAX_TAIL_MILLIS);
    if (open) {
      blindMillis =
          members.isAnyMeasuring() && stepMillis <= Bin.MAX_HOLE_MILLIS
              ? 0
              : blindMillis + stepMillis;
      if (blindMillis > Bin.MAX_HOLE_MILLIS) {
        end();
      } else if (blindMillis == 0) {
        follow(nowMillis, stepMillis, quickOdds, raced);
      }
    } else if (calmMillis < GROWING_MILLIS && members.trend() > 0 && !members.shareOneGain()) {
      int sizing = members.size(fluxes);
      if (!fluxes.isSlight()) {
        begin(members.onsetMillis(nowMillis), nowMillis, sizing);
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
      toldFlux = current.flux;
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
    encore.transfer(codec);
    open = codec.next(open);
    currentWaits = codec.next(currentWaits);
    finishedWaits = codec.next(finishedWaits);
    toldFlux = codec.next(toldFlux);
    calmMillis = codec.next(calmMillis, MAX_TAIL_MILLIS);
    blindMillis = codec.next(blindMillis, Clock.LONG_MILLIS);
    seenMillis = codec.next(seenMillis);
  }

  private void begin(long startMillis, long nowMillis, int sizing) {
    open = true;
    currentWaits = true;
    blindMillis = 0;
    seenMillis = nowMillis;
    encore.restart();
    current.startMillis = startMillis;
    current.flaggedMillis = nowMillis;
    current.peakMillis = nowMillis;
    current.endMillis = nowMillis;
    current.signals = members.showing();
    current.size(fluxes, sizing);
  }

  /** A size that rested on a phase that has run away is taken again without it. */
  private void follow(long nowMillis, int stepMillis, int quickOdds, boolean raced) {
    int sizing = members.size(fluxes);
    int flux = fluxes.median();
    // A pause in the rise is no turn.
    int trend = members.trend();
    trend = flux < current.flux - NOTABLE_MILLIDECIBELS ? trend : Math.max(trend, 0);
    if (encore.begins(stepMillis, trend, quickOdds, members.threshold())) {
      long startMillis = Math.max(members.onsetMillis(nowMillis), current.peakMillis);
      seenMillis = startMillis;
      end();
      calmMillis = 0;
      begin(Math.min(startMillis, nowMillis), nowMillis, sizing);
      return;
    }
    seenMillis = nowMillis;
    boolean grown = calmMillis < GROWING_MILLIS && sizing == current.sizing && flux > current.flux;
    if (grown || raced || sizing < current.sizing) {
      currentWaits |= !grown || (sizing == Alert.SIZED && flux >= toldFlux + NOTABLE_MILLIDECIBELS);
      current.size(fluxes, sizing);
      current.peakMillis = Math.max(nowMillis, current.peakMillis);
      current.signals |= members.showing();
    }
    boolean faded =
        (flux < current.flux - FADED_MILLIDECIBELS || fluxes.isSlight())
            && calmMillis >= MIN_TAIL_MILLIS
            && !members.isAnyInNull();
    if (faded || calmMillis == MAX_TAIL_MILLIS) {
      end();
    }
  }
}
