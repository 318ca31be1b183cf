package io.cornu.monitor;

import io.cornu.propagation.PathTable;

/**
 * Puts the monitors of one receiver together: one alert for each flare, with its size.
 *
 * <p>Only signals that are sunlit and on the air count. They confirm each other, and one alone
 * needs more proof. After {@link #add} it allocates nothing and never looks ahead. It only reads
 * its monitors, whose events can still be polled, and belongs to the same thread as they do.
 */
public final class Receiver {
  /** As many as {@link Alert#signals} has bits. */
  public static final int MAX_SIGNALS = 32;

  /** A signal's new event is another flare once the alert has not grown for so long. */
  private static final int PAST_PEAK_MILLIS = 120000;

  /** A growth of the flux by a quarter is worth a notice. */
  private static final int TOLD_GROWTH = 100;

  private final Witness[] witnesses = new Witness[MAX_SIGNALS];
  private int count;
  private long lastMillis;

  private final Alert current = new Alert();
  private final Alert finished = new Alert();
  private boolean open;
  private boolean currentWaits;
  private boolean finishedWaits;
  private int toldLogFlux;

  /** A receiver without signals. */
  public Receiver() {}

  /**
   * Adds a signal. It helps to size a flare only if it has a table and its monitor has a path.
   *
   * @param table of the signal's path, or null; it is not needed after this call
   * @return its number, from zero
   * @throws IllegalArgumentException beyond {@link #MAX_SIGNALS}
   */
  public int add(Monitor monitor, PathTable table) {
    if (count == MAX_SIGNALS) {
      throw new IllegalArgumentException("a receiver has at most 32 signals");
    }
    witnesses[count] = new Witness(monitor, table);
    return count++;
  }

  /**
   * Looks at the monitors. Call it when each has had its sample, at least every 20 s or sample, and
   * then {@link #poll}.
   */
  public void update(long timeMillis) {
    lastMillis = timeMillis;
    for (int i = 0; i < count; i++) {
      witnesses[i].look(timeMillis);
    }
    int logFlux = logFlux();
    for (int i = 0; i < count; i++) {
      boolean anew =
          !open
              || (timeMillis - current.peakMillis > PAST_PEAK_MILLIS
                  && witnesses[i].event.startMillis >= current.peakMillis - PAST_PEAK_MILLIS);
      if (anew && witnesses[i].isCandidate() && isBelieved(i, logFlux) && !isSlight(logFlux)) {
        begin(witnesses[i].event.startMillis);
      }
    }
    if (open) {
      follow(logFlux);
    }
  }

  /**
   * Takes the oldest notice: an alert that was raised, has grown or has ended.
   *
   * @return false, leaving the alert as it was, if there is none
   */
  public boolean poll(Alert alert) {
    if (finishedWaits) {
      finishedWaits = false;
      alert.copy(finished);
      return true;
    }
    if (currentWaits) {
      currentWaits = false;
      toldLogFlux = current.logFlux;
      alert.copy(current);
      return true;
    }
    return false;
  }

  /**
   * Ends an open alert at the last update, as at the end of a log. Call {@link #poll} afterwards.
   */
  public void endAlert() {
    if (open) {
      open = false;
      currentWaits = false;
      finishedWaits = true;
      finished.copy(current);
      finished.ended = true;
      finished.endMillis = Math.max(lastMillis, current.flaggedMillis);
    }
  }

  private boolean isBelieved(int candidate, int logFlux) {
    // No sunlit signal misses a large flare, so a large change that the others barely share is the
    // transmitter's.
    boolean suspect = logFlux >= Tuning.LARGE_LOG_FLUX || witnesses[candidate].unsteady;
    boolean alone = true;

    boolean confirmed = false;
    int heard = 0;
    int sameGain = 0;
    for (int i = 0; i < count; i++) {
      Witness other = witnesses[i];
      if (i != candidate && other.heard) {
        heard++;
        sameGain += witnesses[candidate].sharesGainWith(other) ? 1 : 0;
        alone &= !other.watching;
        confirmed |= reaches(other, suspect ? 100 : Tuning.CONFIRMING_PERCENT);
      }
    }
    boolean strong =
        alone
            ? reaches(witnesses[candidate], Tuning.ALONE_PERCENT) && !witnesses[candidate].unsteady
            : reaches(witnesses[candidate], Tuning.UNCONFIRMED_PERCENT) && !suspect;
    return (heard == 0 || sameGain < heard) && (confirmed || strong);
  }

  /** Amplitudes alone size a flare too poorly to dismiss it. */
  private boolean isSlight(int logFlux) {
    boolean anyPhase = false;
    for (int i = 0; i < count; i++) {
      anyPhase |= witnesses[i].hasPhase;
    }
    return anyPhase && logFlux != Monitor.NO_VALUE && logFlux < Tuning.LEAST_LOG_FLUX;
  }

  private static boolean reaches(Witness witness, int percent) {
    return witness.score >= Levels.THRESHOLD * percent / 100;
  }

  private int logFlux() {
    long sum = 0;
    long weight = 0;
    for (int i = 0; i < count; i++) {
      sum += (long) witnesses[i].weight * witnesses[i].logFlux;
      weight += witnesses[i].weight;
    }
    return weight == 0 ? Monitor.NO_VALUE : (int) (sum / weight);
  }

  private void begin(long startMillis) {
    endAlert();
    open = true;
    currentWaits = true;
    current.startMillis = Math.min(startMillis, lastMillis);
    current.flaggedMillis = lastMillis;
    current.peakMillis = lastMillis;
    current.endMillis = lastMillis;
    current.signals = 0;
    current.logFlux = Monitor.NO_VALUE;
  }

  /**
   * Until its peak, an alert takes in every signal that responds. It ends with the last of their
   * events.
   */
  private void follow(int logFlux) {
    boolean growing = lastMillis - current.peakMillis <= PAST_PEAK_MILLIS;
    boolean lasts = false;
    for (int i = 0; i < count; i++) {
      Witness witness = witnesses[i];
      if (growing
          && witness.watching
          && (witness.event.open || reaches(witness, Tuning.CONFIRMING_PERCENT))) {
        current.signals |= 1 << i;
        witness.claimed = witness.event.open;
      }
      if (witness.claimed && witness.event.open && witness.heard) {
        lasts = true;
        // Without a flux, the signals' own peaks say when the flare's was.
        current.peakMillis =
            current.logFlux == Monitor.NO_VALUE
                ? Math.max(current.peakMillis, witness.event.peakMillis)
                : current.peakMillis;
      }
    }
    if (logFlux > current.logFlux && lastMillis - current.peakMillis <= 4 * PAST_PEAK_MILLIS) {
      current.logFlux = logFlux;
      current.peakMillis = lastMillis;
      currentWaits |= logFlux >= toldLogFlux + TOLD_GROWTH;
    }
    if (!lasts) {
      endAlert();
    }
  }
}
