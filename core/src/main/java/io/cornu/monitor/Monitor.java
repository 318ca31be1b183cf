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
  public static final int NO_VALUE = Levels.MISSING;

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
  public static final int STATE_BYTES = StateFormat.BYTES;

  /** The state was saved or restored. */
  public static final int STATE_OK = StateCodec.OK;

  /** The array does not have {@link #STATE_BYTES} from the offset. */
  public static final int STATE_NO_ROOM = StateCodec.NO_ROOM;

  /** The bytes are not a saved state, or their checksum is wrong. */
  public static final int STATE_CORRUPT = StateCodec.CORRUPT;

  /** The state has a format version that this release does not know. */
  public static final int STATE_UNKNOWN_VERSION = StateCodec.UNKNOWN_VERSION;

  /** The state was saved for another path, or by a receiver with other signals. */
  public static final int STATE_OTHER_PATH = StateCodec.OTHER_PATH;

  final SignalChain chain;
  final StateFormat format;

  /**
   * A monitor with nothing learned yet.
   *
   * @param phaseAmbiguityDegrees what the receiver's phase may slip by: 90 for most MSK receivers,
   *     180, or 360 if it only wraps
   * @param sensitivityPercent 100 for the defaults; 200 halves every threshold; 10 to 1,000
   * @throws IllegalArgumentException for any other value
   */
  public Monitor(int phaseAmbiguityDegrees, int sensitivityPercent) {
    this(phaseAmbiguityDegrees, sensitivityPercent, null, new PathKey());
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
        path == null ? null : new Sunlight(path),
        new PathKey(path));
  }

  /**
   * A monitor that also knows what a flare does on its path. This is the best of the three.
   *
   * @param table of that path, or null; it is not needed after this call
   * @throws IllegalArgumentException as the other constructors do, or if the table is for another
   *     frequency, or for a path over 50 km away
   */
  public Monitor(int phaseAmbiguityDegrees, int sensitivityPercent, Path path, PathTable table) {
    this(phaseAmbiguityDegrees, sensitivityPercent, path);
    if (table != null) {
      format.key.requireSameFlare(table.path());
      chain.detector.use(table);
    }
  }

  private Monitor(int ambiguityDegrees, int sensitivityPercent, Sunlight sun, PathKey key) {
    Settings.require(ambiguityDegrees, sensitivityPercent);
    chain = new SignalChain(ambiguityDegrees, sensitivityPercent, sun);
    format = new StateFormat(key);
  }

  /**
   * Takes one sample. Call {@link #poll} afterwards.
   *
   * @param timeMillis on any clock; it may jump either way
   * @param amplitudeMicrodecibels against any reference, or {@link #NO_VALUE} for a missing sample
   * @param phaseMicrodegrees an advance positive, wrapped in any way; or {@link #NO_VALUE}
   */
  public void sample(long timeMillis, int amplitudeMicrodecibels, int phaseMicrodegrees) {
    chain.take(timeMillis, amplitudeMicrodecibels, phaseMicrodegrees, 0, 0);
  }

  /**
   * Takes one sample that should show a known perturbation. Only what departs from that is flagged.
   */
  public void sample(
      long timeMillis, int amplitudeMicrodecibels, int phaseMicrodegrees, Perturbation expected) {
    chain.take(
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
    chain.detector.light().setTwilight(twilight);
  }

  /**
   * Takes the oldest notice: an event that was flagged, or one that ended. Four can wait, as many
   * as one sample can make; beyond that the oldest are lost.
   *
   * @return false, leaving the event as it was, if there is none
   */
  public boolean poll(Event event) {
    return chain.queue.poll(event);
  }

  /**
   * Ends every open event at the last sample, as at the end of a log. Call {@link #poll}
   * afterwards.
   */
  public void endEvents() {
    chain.steps.end(chain.clock.nowMillis);
    chain.slow.end(chain.clock.nowMillis);
    chain.outages.finish(chain.clock);
  }

  /** {@link #WARMING_UP}, {@link #QUIET}, {@link #DISTURBED} or {@link #NO_SIGNAL}. */
  public int state() {
    if (chain.isSilent()) {
      return NO_SIGNAL;
    }
    if (chain.steps.event.open || chain.slow.event.open) {
      return DISTURBED;
    }
    return chain.steps.isWarm() && chain.detector.isWarm() && !chain.outages.event.open
        ? QUIET
        : WARMING_UP;
  }

  /**
   * The phase with wraps and slips taken out, from zero at the first sample; updated each second.
   */
  public long cleanedPhaseMicrodegrees() {
    return chain.phase.microdegrees();
  }

  /**
   * Whether the last sample's phase could be followed: it was there, and was not noise. A phase
   * that is constant, races, or swings with an oscillator is not usable either.
   */
  public boolean hasUsablePhase() {
    return chain.hasUsablePhase();
  }

  /**
   * Whether the last sample was left out: it was missing, or one of the zeros and repeats with
   * which loggers fill an outage.
   */
  public boolean wasFilledIn() {
    return chain.filledIn;
  }

  /** Samples taken, missing ones included. */
  public long sampleCount() {
    return chain.samples;
  }

  /** How often the time between two samples was long enough for an outage. */
  public long gapCount() {
    return chain.gaps;
  }

  /** Phase slips taken out while there was a signal. */
  public long slipCount() {
    return chain.phase.slipCount();
  }

  /** The total length of the outages that have ended. */
  public long outageMillis() {
    return chain.outages.totalMillis();
  }

  /**
   * Writes all that the monitor has learned, with its open events and waiting notices, but not its
   * settings: the constructor's and the twilight.
   *
   * @return {@link #STATE_OK} or {@link #STATE_NO_ROOM}
   */
  public int save(byte[] bytes, int offset) {
    return format.save(chain, bytes, offset);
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
    return format.restore(chain, bytes, offset);
  }
}
