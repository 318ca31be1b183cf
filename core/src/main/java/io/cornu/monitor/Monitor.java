package io.cornu.monitor;

import io.cornu.fixed.Angles;
import io.cornu.fixed.Decibels;
import io.cornu.propagation.Path;
import io.cornu.propagation.Perturbation;
import io.cornu.propagation.Sunlight;

/**
 * Watches one signal for fast steps, slow rises and outages.
 *
 * <p>Samples may come every 20 ms to 60 s. After its constructor a monitor allocates nothing,
 * throws nothing for any numbers, does a bounded amount of work on each sample, and never looks
 * ahead. It belongs to one thread at a time.
 */
public final class Monitor {
  /** An amplitude or a phase that is missing. */
  public static final int NO_VALUE = Integer.MIN_VALUE;

  /** There is a signal, but its noise and trend are not yet known well enough for each detector. */
  public static final int WARMING_UP = 0;

  /**
   * Nothing is happening. A signal that has never varied, as from a bench generator, is quiet too.
   */
  public static final int QUIET = 1;

  /** A fast or slow event is open. */
  public static final int DISTURBED = 2;

  /** There is no usable signal. */
  public static final int NO_SIGNAL = 3;

  /** The length of a saved state. */
  public static final int STATE_BYTES = 1444;

  /** The state was saved or restored. */
  public static final int STATE_OK = 0;

  /** The array does not have {@link #STATE_BYTES} from the offset. */
  public static final int STATE_NO_ROOM = 1;

  /** The bytes are not a saved state, or their checksum is wrong. */
  public static final int STATE_CORRUPT = 2;

  /** The state has a format version that this release does not know. */
  public static final int STATE_UNKNOWN_VERSION = 3;

  /** After a gap this long, the level before it is no guide to whether the signal is there. */
  private static final int STALE_MILLIS = 600000;

  /** So many repeats may hide a drift, which would come back as a step. */
  private static final int SUSPECT_REPEATS = 3;

  /** This bounds the work of one sample. */
  private static final int MAX_FILLED_TICKS = 3;

  // The chain, in its order. docs/monitoring.md draws it.
  private final Clock clock = new Clock();
  private final Ticker ticker = new Ticker();
  private final PhaseCleaner phase;
  private final Presence presence = new Presence();
  private final Steps steps;
  private final Rises rises;
  private final Flares flares;
  private final Outages outages;
  private final EventQueue queue = new EventQueue();

  private final Tick tick = new Tick();
  private final Light light = new Light();
  private final StateCodec codec = new StateCodec();
  private long samples;
  private long gaps;

  /** Whether the next tick cannot be compared with the last. */
  private boolean broken = true;

  /**
   * A monitor with nothing learned yet.
   *
   * @param phaseAmbiguityDegrees what the receiver's phase may slip by: 90 for most MSK receivers,
   *     180, or 360 if it only wraps
   * @param sensitivityPercent 100 for the defaults; 200 halves every threshold; 10 to 1,000
   * @throws IllegalArgumentException for any other value
   */
  public Monitor(int phaseAmbiguityDegrees, int sensitivityPercent) {
    Settings.require(phaseAmbiguityDegrees, sensitivityPercent);
    phase = new PhaseCleaner(phaseAmbiguityDegrees);
    steps = new Steps(queue, sensitivityPercent);
    rises = new Rises(sensitivityPercent);
    flares = new Flares(queue);
    outages = new Outages(queue);
  }

  /**
   * A monitor that knows day, twilight and night on its path, and so is keener by day and calmer at
   * other times. Its samples' times must be milliseconds since 1970, UTC. A path without positions
   * tells it nothing.
   *
   * @throws IllegalArgumentException as the other constructor does
   */
  public Monitor(int phaseAmbiguityDegrees, int sensitivityPercent, Path path) {
    this(phaseAmbiguityDegrees, sensitivityPercent);
    light.sun = new Sunlight(path);
  }

  /**
   * Takes one sample. Call {@link #poll} afterwards.
   *
   * @param timeMillis on any clock; it may jump either way
   * @param amplitudeMicrodecibels against any reference, or {@link #NO_VALUE} for a missing sample
   * @param phaseMicrodegrees an advance positive, wrapped in any way; or {@link #NO_VALUE}
   */
  public void sample(long timeMillis, int amplitudeMicrodecibels, int phaseMicrodegrees) {
    take(timeMillis, amplitudeMicrodecibels, phaseMicrodegrees, 0, 0);
  }

  /**
   * Takes one sample that should show a known perturbation. Only what departs from that is flagged.
   */
  public void sample(
      long timeMillis, int amplitudeMicrodecibels, int phaseMicrodegrees, Perturbation expected) {
    take(
        timeMillis,
        amplitudeMicrodecibels,
        phaseMicrodegrees,
        expected.amplitudeMicrodecibels(),
        expected.phaseMicrodegrees());
  }

  /**
   * Takes one sample as a demodulator's I and Q, on any scale. The phase advances from I towards Q.
   * Two zeros are a missing sample.
   */
  public void sampleIq(long timeMillis, int i, int q) {
    sample(
        timeMillis,
        (i | q) == 0 ? NO_VALUE : Decibels.ofVector(i, q),
        Angles.microdegreesOfVector(i, q));
  }

  /** Takes one sample with a linear amplitude, on any scale and of either sign. Zero is missing. */
  public void sampleLinear(long timeMillis, int amplitude, int phaseMicrodegrees) {
    sample(
        timeMillis, amplitude == 0 ? NO_VALUE : Decibels.ofVector(amplitude, 0), phaseMicrodegrees);
  }

  /**
   * Says whether sunrise or sunset lies across the path, which holds until it is said again. A slow
   * event then needs eight times the evidence. Without this or a path, the monitor judges by the
   * signal alone, and takes an abrupt sunrise for a flare.
   */
  public void setTwilight(boolean twilight) {
    light.twilight = twilight;
  }

  /**
   * Takes the oldest notice: an event that was flagged, or one that ended. Four can wait, as many
   * as one sample can make; beyond that the oldest are lost.
   *
   * @return false, leaving the event as it was, if there is none
   */
  public boolean poll(Event event) {
    return queue.poll(event);
  }

  /**
   * Ends every open event at the last sample, as at the end of a log. Call {@link #poll}
   * afterwards.
   */
  public void endEvents() {

    queue.end(steps.event, clock.nowMillis);
    flares.end(clock.nowMillis);
    outages.finish(clock);
  }

  /** {@link #WARMING_UP}, {@link #QUIET}, {@link #DISTURBED} or {@link #NO_SIGNAL}. */
  public int state() {

    if (outages.silentMillis > clock.gapMillis) {
      return NO_SIGNAL;
    }
    if (steps.event.open || flares.event.open) {
      return DISTURBED;
    }
    return steps.isWarm() && rises.isWarm() && !rises.isPhaseWarming() && !outages.event.open
        ? QUIET
        : WARMING_UP;
  }

  /**
   * The phase with wraps and slips taken out, from zero at the first sample; updated each second.
   */
  public long cleanedPhaseMicrodegrees() {
    return phase.unwrapped << Levels.SHIFT;
  }

  /** Samples taken, missing ones included. */
  public long sampleCount() {
    return samples;
  }

  /** How often the time between two samples was long enough for an outage. */
  public long gapCount() {
    return gaps;
  }

  /** Phase slips taken out while there was a signal. */
  public long slipCount() {
    return phase.slips;
  }

  /** The total length of the outages that have ended. */
  public long outageMillis() {
    return outages.totalMillis;
  }

  /**
   * Writes all that the monitor has learned, with its open events and waiting notices, but not its
   * settings: the constructor's and the twilight.
   *
   * @return {@link #STATE_OK} or {@link #STATE_NO_ROOM}
   */
  public int save(byte[] bytes, int offset) {
    return transfer(bytes, offset, false);
  }

  /**
   * Continues from a state that this release or an earlier one saved. A pause of up to five minutes
   * costs no warm-up; it is reported as an outage, like any gap.
   *
   * @return {@link #STATE_OK}, or another {@code STATE_} code with the monitor unchanged
   */
  public int restore(byte[] bytes, int offset) {
    return transfer(bytes, offset, true);
  }

  private void take(
      long timeMillis, int amplitude, int rawPhase, int expectedAmplitude, int expectedPhase) {
    samples++;
    clock.advance(timeMillis);
    if (clock.stepMillis > clock.gapMillis) {
      gaps++;
      ticker.clear();
      if (clock.stepMillis > STALE_MILLIS) {
        presence.forget();
      }
    }
    if (outages.pass(clock, presence.state == Presence.DROWNED)) {
      queue.end(steps.event, outages.event.startMillis);
      if (outages.silentMillis > Rises.MAX_BRIDGED_MILLIS) {
        flares.end(outages.event.startMillis);
      }
    }
    boolean hasPhase = rawPhase != NO_VALUE;
    boolean wasRepeating = hasPhase && ticker.repeats >= SUSPECT_REPEATS;
    boolean filled = ticker.isFill(amplitude, rawPhase, clock.cadenceMillis);
    broken |=
        timeMillis < clock.previousMillis
            || (wasRepeating && clock.cadenceMillis * SUSPECT_REPEATS > 1000);
    if (!filled
        && ticker.add(
            (amplitude >> Levels.SHIFT) - (expectedAmplitude >> Levels.SHIFT),
            (rawPhase >> Levels.SHIFT) - (expectedPhase >> Levels.SHIFT),
            hasPhase,
            clock)) {
      if (isHeard()) {
        passOn();
      }
    }
  }

  /** Cleans a new tick, and judges whether it holds the signal. */
  private boolean isHeard() {
    tick.millis = clock.nowMillis;
    tick.lengthMillis = Math.max(clock.cadenceMillis, 1000);
    tick.amplitude = ticker.amplitude;
    tick.phase = ticker.phase;
    tick.onProbation = outages.event.open;
    boolean wasCollapsed = presence.state == Presence.COLLAPSED;
    phase.clean(
        tick,
        ticker.hasPhase,
        outages.silentMillis <= clock.gapMillis && presence.expects(tick.amplitude),
        clock.gapMillis);
    boolean heard = presence.judge(tick);
    if (wasCollapsed && presence.state != Presence.COLLAPSED) {
      phase.judgeAfresh();
    }
    broken |= !heard || outages.silentMillis > clock.gapMillis;
    return heard;
  }

  private void passOn() {
    int holeMillis = Math.max(outages.silentMillis - tick.lengthMillis, 0);
    outages.hear(clock);
    light.look(tick.millis);
    if (broken || holeMillis > MAX_FILLED_TICKS * tick.lengthMillis) {
      broken = false;
      steps.restart(tick);
      flares.age(rises.skip(holeMillis, tick.lengthMillis), Rises.binMillis(tick.lengthMillis));
      holeMillis = 0;
    }
    // A few missing samples are filled in along a straight line, so that a drift shows no step.
    int amplitude = tick.amplitude;
    int phaseLevel = tick.phase;
    for (int left = (holeMillis + tick.lengthMillis / 4) / tick.lengthMillis + 1;
        left > 0;
        left--) {
      tick.millis = clock.nowMillis - (left - 1L) * tick.lengthMillis;
      tick.filled = left > 1;
      steps.approach(tick, amplitude, phaseLevel, left);
      steps.add(tick);
      if (rises.add(tick, light.isDay(), light.barPercent())) {
        flares.add(rises, tick);
      }
    }
  }

  /** Shows a receiver what it needs of this signal. */
  void showTo(Witness witness) {
    boolean heard =
        outages.silentMillis <= clock.gapMillis && !outages.event.open && rises.isWarm();
    witness.see(heard, tick, rises, flares, light);
  }

  /** The numbers say where each part lay in version 1. */
  private int transfer(byte[] bytes, int offset, boolean reading) {
    int code = codec.start(bytes, offset, reading);
    if (code == STATE_OK) {
      queue.transfer(codec);
      samples = codec.next(samples);
      gaps = codec.next(gaps);
      broken = codec.next(broken);
      clock.transfer(codec.seek(58));
      ticker.transfer(codec);
      phase.transfer(codec);
      presence.transfer(codec.seek(92));
      outages.transfer(codec);
      steps.transfer(codec);
      flares.transfer(codec);
      rises.transfer(codec);
      codec.finish();
    }
    return code;
  }
}
