package io.cornu.monitor;

import io.cornu.propagation.PathTable;

/** What one signal can tell a {@link Receiver} of a flare. */
final class Witness {
  /** A signal whose last tick is further than this from now is not on the air. */
  private static final int FRESH_MILLIS = 150000;

  /** Paths feel one flare within this time of each other. */
  private static final int HOLD_MILLIS = 240000;

  /** A slow event that has raised no alert by this age never will. */
  private static final int CANDIDATE_MILLIS = 900000;

  private static final int MAX_BINS = RiseMeter.BINS - 4;

  /** On the air; and also sunlit. */
  boolean heard;

  boolean watching;

  /** Whether its transmitter has failed lately. */
  boolean unsteady;

  boolean hasPhase;

  /** Its best recent score, in 256ths of its own bar. */
  int score;

  /** Whether an alert has taken its open slow event. */
  boolean claimed;

  /** Its slow event, open or not. */
  Event event;

  /**
   * What it says of the flux now, as 1000 log10 of C units, and how much that counts: zero for
   * nothing.
   */
  int logFlux;

  int weight;

  private final Monitor monitor;
  private final DropCurve amplitudeCurve;
  private final DropCurve phaseCurve;
  private Rises rises;
  private int binMillis;
  private boolean ledByAmplitude;
  private long nowMillis;
  private long scoreMillis;

  /**
   * The flag's time of the slow event last seen open, and whether it still was at the last look.
   */
  private long flaggedMillis;

  private boolean wasOpen;

  /** What earlier flares had left when this one began, and the whole change at the last look. */
  private int amplitudeBefore;

  private int phaseBefore;
  private int amplitude;
  private int phase;

  Witness(Monitor monitor, PathTable table) {
    this.monitor = monitor;
    amplitudeCurve = table == null ? null : new DropCurve(table, false);
    phaseCurve = table == null ? null : new DropCurve(table, true);
  }

  void look(long timeMillis) {
    nowMillis = timeMillis;
    monitor.showTo(this);
  }

  void see(boolean onTheAir, Tick tick, Rises found, Flares flares, Light light) {
    rises = found;
    event = flares.event;
    binMillis = Rises.binMillis(Math.max(tick.lengthMillis, 1));
    ledByAmplitude = flares.lead >= Rises.AMPLITUDE_UP;
    heard = onTheAir && Math.abs(nowMillis - tick.millis) <= FRESH_MILLIS;
    watching = heard && light.mayBeDay();
    unsteady = tick.unsteady;
    hasPhase = heard && tick.hasPhase();
    int best = 0;
    for (int scale = 0; watching && scale < RiseMeter.SCALES; scale++) {
      best = Math.max(best, found.findings[scale] >> 3);
    }
    if (best >= score || Math.abs(nowMillis - scoreMillis) > HOLD_MILLIS) {
      score = best;
      scoreMillis = nowMillis;
    }
    weight = 0;
    if (event.open) {
      follow(flares);
      if (watching && phaseCurve != null && light.isDay()) {
        estimate(light.sun.meanMillionths());
      }
    }
    wasOpen = event.open;
  }

  /**
   * Whether it has a new slow event that grew over several bins, as no jump of the receiver's does.
   */
  boolean isCandidate() {
    return watching
        && event.open
        && !claimed
        && Math.abs(nowMillis - event.flaggedMillis) <= CANDIDATE_MILLIS
        && !(ledByAmplitude ? rises.amplitude : rises.phase).isJump(bins());
  }

  /**
   * Whether this event is a change of amplitude that the other signal has too, as from the
   * receiver's gain.
   */
  boolean sharesGainWith(Witness other) {
    int rise = rises.amplitude.riseOver(bins());
    return ledByAmplitude
        && Math.abs(other.rises.amplitude.riseOver(bins()) - rise) <= Math.abs(rise) / 10;
  }

  private int bins() {
    return (int) Math.max(Math.min((nowMillis - event.startMillis) / binMillis + 1, MAX_BINS), 1);
  }

  private void follow(Flares flares) {
    if (event.flaggedMillis != flaggedMillis) {
      flaggedMillis = event.flaggedMillis;
      claimed = false;
      amplitudeBefore =
          wasOpen ? amplitude - flares.amplitudeChange + rises.amplitude.riseOver(1) : 0;
      phaseBefore = wasOpen ? Math.max(phase - flares.phaseChange + rises.phase.riseOver(1), 0) : 0;
    }
    amplitude = amplitudeBefore + flares.amplitudeChange;
    phase = phaseBefore + flares.phaseChange;
  }

  /** The flux needed for a drop grows as the sun sinks. */
  private void estimate(int cosineMillionths) {
    boolean byPhase = event.phaseMicrodegrees != Monitor.NO_VALUE;
    int dropMetres = byPhase ? phaseCurve.dropMetres(phase) : amplitudeCurve.dropMetres(amplitude);
    if (dropMetres >= 0) {
      weight =
          unsteady
              ? 1
              : 1
                  + (byPhase
                          ? phaseCurve.reach()
                          : amplitudeCurve.reach() * Tuning.DEGREES_PER_DECIBEL)
                      / Levels.UNIT;
      logFlux =
          Tuning.LOG_FLUX
              + (Tuning.LOG_FLUX_PER_KM * dropMetres
                      + Tuning.LOG_FLUX_PER_SUN * decadesBelowOne(cosineMillionths))
                  / 1000;
    }
  }

  /** In thousandths, with a straight line across each octave. */
  private static int decadesBelowOne(int millionths) {
    int octaves = 0;
    int value = Math.max(millionths, 1);
    for (; value < 500000; value *= 2) {
      octaves++;
    }
    return 301 * octaves + 301 * (1000000 - value) / 500000;
  }
}
