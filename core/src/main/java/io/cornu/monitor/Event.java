package io.cornu.monitor;

import io.cornu.fixed.Angles;
import io.cornu.fixed.Decibels;

/**
 * Something that a {@link Monitor} flagged. The caller owns it, and {@link Monitor#poll} fills it:
 * once when the event is flagged, and again when it has ended. Times are on the caller's clock.
 */
public final class Event {
  /** A step within seconds, as after lightning or electron precipitation. */
  public static final int FAST = 0;

  /** A rise over minutes to an hour, as in a solar flare. */
  public static final int SLOW = 1;

  /** The transmitter is off, the signal is lost, or the data has a gap. */
  public static final int OUTAGE = 2;

  static final int PACKED_LONGS = 6;

  byte kind;
  boolean open;
  long startMillis;
  long flaggedMillis;
  long peakMillis;
  long endMillis;
  int amplitudeMicrodecibels;
  int phaseMicrodegrees;

  /** An empty event, to be filled. */
  public Event() {}

  /** {@link #FAST}, {@link #SLOW} or {@link #OUTAGE}. */
  public int kind() {
    return kind;
  }

  /**
   * False when the event has just been flagged: its peak and changes are then only those so far.
   */
  public boolean hasEnded() {
    return !open;
  }

  /** When the change began, as estimated afterwards. */
  public long startMillis() {
    return startMillis;
  }

  /** The time of the sample on which it was flagged. */
  public long flaggedMillis() {
    return flaggedMillis;
  }

  /** When the change was greatest. For an outage, its start. */
  public long peakMillis() {
    return peakMillis;
  }

  /** When it ended; until then, when it was flagged. */
  public long endMillis() {
    return endMillis;
  }

  /** The peak change against the baseline; {@link Monitor#NO_VALUE} for an outage. */
  public int amplitudeMicrodecibels() {
    return amplitudeMicrodecibels;
  }

  /**
   * The peak change, not wrapped; {@link Monitor#NO_VALUE} for an outage or a signal without phase.
   */
  public int phaseMicrodegrees() {
    return phaseMicrodegrees;
  }

  /**
   * The size of the echo, |r - 1| in millionths: the field that the disturbance scatters, against
   * the direct one. It is {@link Monitor#NO_VALUE} where the phase is, and for a change of over 20
   * dB.
   */
  public int echoMillionths() {
    if (!hasEcho()) {
      return Monitor.NO_VALUE;
    }
    int angle = echoAngle();
    return (int)
        ((((echo(true) * Angles.cosQ30(angle) + echo(false) * Angles.sinQ30(angle)) >> 30)
                * 1000000)
            >> 26);
  }

  /**
   * The angle of the echo against the direct field, from -180 to 180 degrees; missing where its
   * size is.
   */
  public int echoMicrodegrees() {
    return hasEcho() ? Angles.toMicrodegrees(echoAngle()) : Monitor.NO_VALUE;
  }

  private boolean hasEcho() {
    return phaseMicrodegrees != Monitor.NO_VALUE
        && Math.abs((long) amplitudeMicrodecibels) <= 20000000;
  }

  private int echoAngle() {
    return Angles.atan2((int) echo(false), (int) echo(true));
  }

  /** A part of r - 1, Q26. */
  private long echo(boolean real) {
    long gain = Decibels.gainQ30(Math.abs(amplitudeMicrodecibels));
    long size = amplitudeMicrodecibels > 0 ? (1L << 56) / gain : gain >> 4;
    int angle = Angles.fromMicrodegrees(phaseMicrodegrees);
    return real
        ? ((size * Angles.cosQ30(angle)) >> 30) - (1 << 26)
        : (size * Angles.sinQ30(angle)) >> 30;
  }

  /** A clock that steps back must not put the peak before the start. */
  void setPeak(long millis, int amplitudeLevel, int phaseLevel, boolean hasPhase) {
    peakMillis = Math.max(millis, startMillis);
    amplitudeMicrodecibels = Levels.toMicro(amplitudeLevel);
    phaseMicrodegrees = hasPhase ? Levels.toMicro(phaseLevel) : Monitor.NO_VALUE;
  }

  /** Packs the event into {@link #PACKED_LONGS} elements, which take less room than an object. */
  void pack(long[] into, int at) {
    into[at] = 2L * kind + (open ? 1 : 0);
    into[at + 1] = startMillis;
    into[at + 2] = flaggedMillis;
    into[at + 3] = peakMillis;
    into[at + 4] = endMillis;
    into[at + 5] = ((long) amplitudeMicrodecibels << 32) | (phaseMicrodegrees & 0xFFFFFFFFL);
  }

  void unpack(long[] from, int at) {
    kind = (byte) Math.min((int) (from[at] >> 1) & 3, OUTAGE);
    open = (from[at] & 1) != 0;
    startMillis = from[at + 1];
    flaggedMillis = from[at + 2];
    peakMillis = from[at + 3];
    endMillis = from[at + 4];
    amplitudeMicrodecibels = (int) (from[at + 5] >> 32);
    phaseMicrodegrees = (int) from[at + 5];
  }

  void transfer(StateCodec codec) {
    kind = (byte) codec.next(kind, OUTAGE);
    open = codec.next(open);
    startMillis = codec.next(startMillis);
    flaggedMillis = codec.next(flaggedMillis);
    peakMillis = codec.next(peakMillis);
    endMillis = codec.next(endMillis);
    amplitudeMicrodecibels = codec.next(amplitudeMicrodecibels);
    phaseMicrodegrees = codec.next(phaseMicrodegrees);
  }
}
