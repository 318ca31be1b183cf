package io.cornu.monitor;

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

  int kind;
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
    kind = Math.min((int) (from[at] >> 1) & 3, OUTAGE);
    open = (from[at] & 1) != 0;
    startMillis = from[at + 1];
    flaggedMillis = from[at + 2];
    peakMillis = from[at + 3];
    endMillis = from[at + 4];
    amplitudeMicrodecibels = (int) (from[at + 5] >> 32);
    phaseMicrodegrees = (int) from[at + 5];
  }

  void transfer(StateCodec codec) {
    kind = codec.next(kind, OUTAGE);
    open = codec.next(open);
    startMillis = codec.next(startMillis);
    flaggedMillis = codec.next(flaggedMillis);
    peakMillis = codec.next(peakMillis);
    endMillis = codec.next(endMillis);
    amplitudeMicrodecibels = codec.next(amplitudeMicrodecibels);
    phaseMicrodegrees = codec.next(phaseMicrodegrees);
  }
}
