package io.cornu.monitor;

import io.cornu.fixed.Angles;
import io.cornu.fixed.Decibels;
import io.cornu.propagation.Path;
import io.cornu.propagation.PathTable;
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

  /** The state was saved for another path, or by a receiver with other signals. */
  public static final int STATE_OTHER_PATH = 4;

  /** After a gap this long, the level before it is no guide to whether the signal is there. */
  private static final int STALE_MILLIS = 600000;

  // The stages, in their order.
  private final Clock clock = new Clock();
  private final Ticker ticker = new Ticker();
  private final PhaseCleaner phase;
  private final Presence presence = new Presence();
  private final Steps steps;
  private final Detector detector;
  private final SlowEvents slow;
  private final Outages outages;

  private final EventQueue queue = new EventQueue();
  private final Tick tick = new Tick();
  private final StateFormat format;
  private long samples;
  private long gaps;

  private boolean broken = true; // The next tick cannot be compared with the last.

  /**
   * A monitor with nothing learned yet.
   *
   * @param phaseAmbiguityDegrees what the receiver's phase may slip by: 90 for most MSK receivers,
   *     180, or 360 if it only wraps
   * @param sensitivityPercent 100 for the defaults; 200 halves every threshold; 10 to 1,000
   * @throws IllegalArgumentException for any other value
   */
  public Monitor(int phaseAmbiguityDegrees, int sensitivityPercent) {
    this(phaseAmbiguityDegrees, sensitivityPercent, new Light(null), new StateFormat());
  }

  /**
   * A monitor that knows day, twilight and night on its path, and so is keener by day and calmer at
   * other times. Its samples' times must be milliseconds since 1970, UTC. A path without positions
   * tells it nothing.
   *
   * @throws IllegalArgumentException as the other constructor does
   */
  public Monitor(int phaseAmbiguityDegrees, int sensitivityPercent, Path path) {
    this(
        phaseAmbiguityDegrees,
        sensitivityPercent,
        new Light(path == null ? null : new Sunlight(path)),
        new StateFormat(path));
  }

  /**
   * A monitor that also knows what a flare does on its path. This is the best of the three.
   *
   * @param table of that path, or null; it is not needed after this call
   * @throws IllegalArgumentException as the other constructors do
   */
  public Monitor(int phaseAmbiguityDegrees, int sensitivityPercent, Path path, PathTable table) {
    this(phaseAmbiguityDegrees, sensitivityPercent, path);
    if (table != null) {
      detector.use(table);
    }
  }

  private Monitor(int ambiguityDegrees, int sensitivityPercent, Light light, StateFormat format) {
    Settings.require(ambiguityDegrees, sensitivityPercent);
    phase = new PhaseCleaner(ambiguityDegrees);
    steps = new Steps(queue, sensitivityPercent);
    detector = new Detector(light, sensitivityPercent);
    slow = new SlowEvents(queue, detector);
    outages = new Outages(queue);
    this.format = format;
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
   * Says whether sunrise or sunset lies across the path, which holds until it is said again. Only a
   * great and sharp change is then a slow event, and none is a flare. Without this or a path, the
   * monitor judges by the signal alone, and takes an abrupt sunrise for a flare.
   */
  public void setTwilight(boolean twilight) {
    detector.light().setTwilight(twilight);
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
    steps.end(clock.nowMillis);
    slow.end(clock.nowMillis);
    outages.finish(clock);
  }

  /** {@link #WARMING_UP}, {@link #QUIET}, {@link #DISTURBED} or {@link #NO_SIGNAL}. */
  public int state() {
    if (outages.silentMillis() > clock.gapMillis) {
      return NO_SIGNAL;
    }
    if (steps.event.open || slow.event.open) {
      return DISTURBED;
    }
    return steps.isWarm() && detector.isWarm() && !outages.event.open ? QUIET : WARMING_UP;
  }

  /**
   * The phase with wraps and slips taken out, from zero at the first sample; updated each second.
   */
  public long cleanedPhaseMicrodegrees() {
    return phase.microdegrees();
  }

  /**
   * Whether the last sample's phase could be followed: it was there, and neither noise nor racing.
   */
  public boolean hasUsablePhase() {
    return tick.phaseQuality == Tick.GOOD_PHASE && outages.silentMillis() <= clock.gapMillis;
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
    return phase.slipCount();
  }

  /** The total length of the outages that have ended. */
  public long outageMillis() {
    return outages.totalMillis();
  }

  /**
   * Writes all that the monitor has learned, with its open events and waiting notices, but not its
   * settings: the constructor's and the twilight.
   *
   * @return {@link #STATE_OK} or {@link #STATE_NO_ROOM}
   */
  public int save(byte[] bytes, int offset) {
    return format.save(this, bytes, offset);
  }

  /**
   * Continues from a state that this release or an earlier one saved. A pause of up to five minutes
   * costs no warm-up; it is reported as an outage, like any gap. A state that was saved for another
   * path is refused. A clock that is now over an hour behind the state is taken as not yet set: the
   * monitor counts on from the saved time until it is, for an hour at most.
   *
   * @return {@link #STATE_OK}, or another {@code STATE_} code with the monitor unchanged
   */
  public int restore(byte[] bytes, int offset) {
    return format.restore(this, bytes, offset);
  }

  private void take(
      long timeMillis, int amplitude, int rawPhase, int expectedAmplitude, int expectedPhase) {
    boolean silent = passTime(timeMillis);
    boolean hasPhase = rawPhase != NO_VALUE;
    broken |= clock.steppedBack || (hasPhase && ticker.hasRepeated(clock.cadenceMillis));
    int amplitudeLevel = (amplitude >> Levels.SHIFT) - (expectedAmplitude >> Levels.SHIFT);
    int phaseLevel = (rawPhase >> Levels.SHIFT) - (expectedPhase >> Levels.SHIFT);
    if (ticker.isFill(amplitude, rawPhase, clock.cadenceMillis)
        || !ticker.add(amplitudeLevel, phaseLevel, hasPhase, clock, tick)
        || !isHeard(silent)) {
      return;
    }
    int holeMillis = outages.hear(clock, tick.lengthMillis);
    steps.add(tick, holeMillis, broken);
    broken = false;
    if (detector.add(tick, holeMillis, slow.event.open)) {
      slow.judge(tick);
    }
  }

  /** Returns whether the signal has been silent for as long as an outage. */
  private boolean passTime(long timeMillis) {
    samples++;
    clock.advance(timeMillis);
    if (clock.stepMillis > clock.gapMillis) {
      gaps++;
      ticker.clear();
      if (clock.stepMillis > STALE_MILLIS) {
        presence.forget();
      }
    }
    boolean silent = outages.pass(clock, presence.state == Presence.DROWNED);
    if (silent) {
      steps.end(outages.event.startMillis);
      if (outages.silentMillis() > Bin.MAX_HOLE_MILLIS) {
        slow.end(outages.event.startMillis);
      }
    }
    return silent;
  }

  /** Cleans a new tick, and judges whether it holds the signal. */
  private boolean isHeard(boolean silent) {
    tick.onProbation = outages.event.open;
    boolean wasCollapsed = presence.state == Presence.COLLAPSED;
    phase.clean(
        tick, ticker.hasPhase, !silent && presence.expects(tick.amplitude), clock.gapMillis);
    boolean heard = presence.judge(tick, detector.plausibleFall(tick.lengthMillis));
    tick.returned = wasCollapsed && heard;
    if (tick.returned) {
      phase.judgeAfresh();
    }
    broken |= !heard || silent;
    return heard;
  }

  /** Whether it has had the signal lately. Missing samples and no samples count alike. */
  boolean isHeardAt(long timeMillis) {
    long agoMillis = Math.abs(timeMillis - clock.nowMillis) + outages.silentMillis();
    return agoMillis >= 0 && agoMillis <= clock.gapMillis + Clock.MAX_CADENCE_MILLIS;
  }

  Detector detector() {
    return detector;
  }

  SlowEvents slowEvents() {
    return slow;
  }

  StateFormat format() {
    return format;
  }

  void transfer(StateCodec codec) {
    queue.transfer(codec);
    samples = codec.next(samples);
    gaps = codec.next(gaps);
    broken = codec.next(broken);
    clock.transfer(codec);
    ticker.transfer(codec);
    phase.transfer(codec);
    presence.transfer(codec);
    outages.transfer(codec);
    steps.transfer(codec);
    slow.transfer(codec);
    detector.transfer(codec);
  }
}
