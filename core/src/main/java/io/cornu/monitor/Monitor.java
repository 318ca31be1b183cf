package io.cornu.monitor;

import io.cornu.propagation.Perturbation;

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

  /**
   * There is a signal, but its noise and trend are not yet known well enough for every detector.
   */
  public static final int WARMING_UP = 0;

  /** Nothing is happening. */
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

  /** Without a phase for this long, what was learned of its noise has decayed. */
  private static final int PHASE_FORGOTTEN_MILLIS = 60000;

  private final PhaseTracker phase;
  private final OutageTracker outage;
  private final SlowDetector slow;
  private long samples;
  private long gaps;

  private final Clock clock = new Clock();

  private final Ticker ticker = new Ticker();
  private final Carrier carrier = new Carrier();
  private final FastDetector fast;

  /** Whether the next tick cannot be compared with the last. */
  private boolean broken = true;

  /** Since the last tick with a phase. */
  private int phaselessMillis = Clock.LONG_MILLIS;

  private final EventQueue queue = new EventQueue();
  private final StateCodec codec = new StateCodec();

  /**
   * A monitor with nothing learned yet.
   *
   * @param phaseAmbiguityDegrees what the receiver's phase may slip by: 90 for most MSK receivers,
   *     180, or 360 if it only wraps
   * @param sensitivityPercent 100 for the defaults; 200 halves every threshold; 10 to 1,000
   * @throws IllegalArgumentException for any other value
   */
  public Monitor(int phaseAmbiguityDegrees, int sensitivityPercent) {
    if (phaseAmbiguityDegrees != 90
        && phaseAmbiguityDegrees != 180
        && phaseAmbiguityDegrees != 360) {
      throw refusal("phaseAmbiguityDegrees is ", phaseAmbiguityDegrees, ", not 90, 180 or 360");
    }
    if (sensitivityPercent < 10 || sensitivityPercent > 1000) {
      throw refusal("sensitivityPercent is ", sensitivityPercent, ", outside 10 to 1000");
    }
    phase = new PhaseTracker(phaseAmbiguityDegrees);
    outage = new OutageTracker(queue);
    fast = new FastDetector(queue, sensitivityPercent);
    slow = new SlowDetector(queue, sensitivityPercent);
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
   * Says whether sunrise or sunset lies across the path, which holds until it is said again. A slow
   * event then needs eight times the evidence. Without this the monitor judges by the signal alone,
   * and takes an abrupt sunrise for a flare.
   */
  public void setTwilight(boolean twilight) {
    slow.criterion.twilight = twilight;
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

    queue.end(fast.event, clock.nowMillis);
    slow.flare.end(clock.nowMillis);
    outage.finish(clock);
  }

  /** {@link #WARMING_UP}, {@link #QUIET}, {@link #DISTURBED} or {@link #NO_SIGNAL}. */
  public int state() {

    if (outage.silentMillis > clock.gapMillis) {
      return NO_SIGNAL;
    }
    if (fast.event.open || slow.flare.event.open) {
      return DISTURBED;
    }
    return fast.isWarm() && slow.isWarm() && !outage.event.open ? QUIET : WARMING_UP;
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
    return outage.totalMillis;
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
   * Continues from a saved state. A pause of up to five minutes costs no warm-up; it is reported as
   * an outage, like any gap.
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
        carrier.forget();
      }
    }
    if (outage.pass(clock, carrier.hasFaded() ? carrier.steadyMillis : Long.MAX_VALUE)) {
      queue.end(fast.event, outage.event.startMillis);
      slow.interrupt(outage.silentMillis, outage.event.startMillis);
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
      tick(Math.max(clock.cadenceMillis, 1000));
    }
  }

  private void tick(int tickMillis) {
    int gapMillis = clock.gapMillis;
    boolean hadPhase = phaselessMillis <= gapMillis;
    if (ticker.hasPhase) {
      broken |= phaselessMillis > tickMillis;
      if (phaselessMillis > PHASE_FORGOTTEN_MILLIS) {
        fast.forget();
        slow.forget();
      }
      phase.add(
          ticker.phase,
          tickMillis,
          outage.silentMillis <= gapMillis && hadPhase && !carrier.isCollapsed(ticker.amplitude));
      phaselessMillis = 0;
    } else {
      phaselessMillis = Math.min(phaselessMillis + tickMillis, Clock.LONG_MILLIS);
    }
    boolean hasPhase = phaselessMillis <= gapMillis;
    if (!carrier.isPresent(
        ticker.amplitude,
        hasPhase ? phase : null,
        tickMillis,
        clock.nowMillis,
        outage.event.open)) {
      broken = true;
      return;
    }
    int holeMillis = outage.silentMillis - tickMillis;
    broken |= outage.silentMillis > gapMillis || hadPhase != hasPhase;
    outage.hear(clock);
    if (broken) {
      broken = false;
      fast.restart(ticker.amplitude, (int) phase.unwrapped);
      slow.skip(Math.max(holeMillis, 0), tickMillis);
      holeMillis = 0;
    }
    // A few missing samples are filled in along a straight line, so that a drift shows no step.
    int missing = holeMillis <= 0 ? 0 : (holeMillis + tickMillis / 4) / tickMillis;
    for (int left = missing + 1; left > 0; left--) {
      long millis = clock.nowMillis - (left - 1L) * tickMillis;
      fast.add(
          fast.amplitude.towards(ticker.amplitude, left),
          fast.phase.towards((int) phase.unwrapped, left),
          hasPhase,
          tickMillis,
          millis,
          carrier.jumpLimit(),
          outage.event.open);
      slow.add(fast, hasPhase, tickMillis, millis, outage.event.open);
    }
  }

  private int transfer(byte[] bytes, int offset, boolean reading) {
    int code = codec.start(bytes, offset, reading);
    if (code == STATE_OK) {
      queue.transfer(codec);
      samples = codec.next(samples);
      gaps = codec.next(gaps);
      broken = codec.next(broken);
      phaselessMillis = codec.next(phaselessMillis, Clock.LONG_MILLIS);
      clock.transfer(codec);

      ticker.transfer(codec);
      phase.transfer(codec);
      carrier.transfer(codec);
      outage.transfer(codec);
      fast.transfer(codec);
      slow.transfer(codec);
      codec.finish(offset);
    }
    return code;
  }

  @SuppressWarnings("JdkObsolete") // CLDC has no StringBuilder.
  private static IllegalArgumentException refusal(String before, int value, String after) {
    return new IllegalArgumentException(
        new StringBuffer(before).append(value).append(after).toString());
  }
}
