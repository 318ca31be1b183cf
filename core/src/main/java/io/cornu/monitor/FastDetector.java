package io.cornu.monitor;

/**
 * Finds steps. A departure that is large against the noise, and abrupt, becomes a candidate; it is
 * flagged if a few seconds later it has neither vanished, as a spike does, nor grown, as a flare
 * does.
 */
final class FastDetector {
  private static final int WARM_TICKS = 24;
  private static final int MAX_TICKS = 1024;
  private static final int MAX_EVENT_MILLIS = 300000;
  private static final int THRESHOLD_POWER = Levels.THRESHOLD * Levels.THRESHOLD;

  // A candidate came mostly in one jump, from near the baseline, and mostly stays for a few ticks.
  private static final int JUMP_SIXTEENTHS = 11;
  private static final int EARLIER_POWER_RATIO = 4;
  private static final int KEPT_SIXTEENTHS = 10;
  private static final int CONFIRMING_TICKS = 6;

  // In 256ths of the step: where it has recovered, and where, early on, it has proved to be a
  // flare.
  private static final int RECOVERED = 24;
  private static final int OVERTAKEN = 640;
  private static final int OVERTAKING_MILLIS = 120000;

  final Event event = new Event();
  final FastChannel amplitude = new FastChannel(Levels.UNIT / 50);
  final FastChannel phase = new FastChannel(Levels.UNIT / 7);

  /** How many ticks a median takes at this cadence. */
  int span = 1;

  /** Whether this tick belongs to a step, and so says nothing about slow changes. */
  boolean stepping;

  /** Whether this tick showed that the step was only the start of a rise. */
  boolean overtaken;

  /** Ticks since the candidate, counting it; zero for none. */
  int candidateTicks;

  private final EventQueue queue;
  private final int sensitivityPercent;
  private int ticks;

  /** Ticks to let pass after a restart, while the baseline is one noisy sample. */
  private int blindTicks;

  private long candidateMillis;
  private int firstAmplitude;
  private int firstPhase;
  private int jumpAmplitude;
  private int jumpPhase;
  private int amplitudeSum;
  private int phaseSum;
  private int eventMillis;

  /** What is left of the step, smoothed, in 256ths. */
  private int left;

  FastDetector(EventQueue queue, int sensitivityPercent) {
    this.queue = queue;
    this.sensitivityPercent = sensitivityPercent;
  }

  void forget() {
    ticks = 0;
  }

  boolean isWarm() {
    return ticks >= WARM_TICKS;
  }

  /** After a hole, in which anything may have happened. */
  void restart(int amplitudeLevel, int phaseLevel) {
    amplitude.restart(amplitudeLevel);
    phase.restart(phaseLevel);
    candidateTicks = 0;
    blindTicks = 8;
  }

  void add(
      int amplitudeLevel,
      int phaseLevel,
      boolean hasPhase,
      int tickMillis,
      long nowMillis,
      int jumpLimit,
      boolean doubted) {
    span = tickMillis < 1500 ? 5 : tickMillis < 7000 ? 3 : 1;
    amplitude.add(amplitudeLevel, span);
    phase.add(phaseLevel, span);
    overtaken = false;
    stepping = event.open;
    if (event.open) {
      follow(tickMillis, nowMillis);
    }
    if (blindTicks > 0) {
      blindTicks -= span == 1 ? 3 : 1;
    } else if (candidateTicks > 0) {
      confirm(hasPhase, nowMillis, doubted ? 0 : jumpLimit);
    } else if (!isWarm() || !propose(tickMillis, nowMillis)) {
      ticks = Math.min(ticks + 1, MAX_TICKS);
      amplitude.learn(ticks, span);
      phase.learn(ticks, span);
    }
  }

  private boolean propose(int tickMillis, long nowMillis) {
    int a = amplitude.departure;
    int p = phase.departure;
    // Nearly every tick ends here, before any division: both are under 1/sqrt(2) of their
    // thresholds.
    if (Math.abs((long) a) * sensitivityPercent < 70L * amplitude.threshold()
        && Math.abs((long) p) * sensitivityPercent < 70L * phase.threshold()) {
      return false;
    }
    long power = power(a, p);
    if (power < THRESHOLD_POWER
        || 16 * product(amplitude.jump, phase.jump, a, p) < JUMP_SIXTEENTHS * power
        || EARLIER_POWER_RATIO * power(amplitude.earlier, phase.earlier) > power) {
      return false;
    }
    candidateTicks = 1;
    candidateMillis = nowMillis - (long) tickMillis * (span / 2);
    firstAmplitude = a;
    firstPhase = p;
    jumpAmplitude = amplitude.jump;
    jumpPhase = phase.jump;
    amplitudeSum = 0;
    phaseSum = 0;
    amplitude.propose(span);
    phase.propose(span);
    return true;
  }

  private void confirm(boolean hasPhase, long nowMillis, int jumpLimit) {
    amplitudeSum += amplitude.pending;
    phaseSum += phase.pending;
    int count = candidateTicks++;
    long first = power(firstAmplitude, firstPhase);
    long kept = product(amplitude.pending, phase.pending, firstAmplitude, firstPhase);
    if (16 * kept < KEPT_SIXTEENTHS * first) {
      candidateTicks = 0;
    } else if (span == 5 && count == 1) {
      // The median may have been only part of the way up the step.
      firstAmplitude = amplitude.pending;
      firstPhase = phase.pending;
    } else if (count >= (span == 5 ? CONFIRMING_TICKS : span == 3 ? 2 : 1)) {
      candidateTicks = 0;
      int a = amplitudeSum / count;
      int p = phaseSum / count;
      long power = power(a, p);
      // A ramp goes on at the rate of its jump; a step must have slowed to half of that.
      boolean settled =
          2L
                  * (span / 2 + 1)
                  * product(amplitude.pending - firstAmplitude, phase.pending - firstPhase, a, p)
              <= count * product(jumpAmplitude, jumpPhase, a, p);
      // A step that takes the last one back is only its end.
      boolean returns = event.open && 3 * power(amplitude.remaining, phase.remaining) < power;
      if (settled && power >= THRESHOLD_POWER && !isRecovery(a, p)) {
        flag(a, p, hasPhase, nowMillis, Math.abs(a) < jumpLimit && !returns);
      }
    }
  }

  /** Whether a change against the open event is small enough to be a part of its recovery. */
  private boolean isRecovery(int a, int p) {
    int eventAmplitude = event.amplitudeMicrodecibels >> Levels.SHIFT;
    long along = product(a, p, eventAmplitude, eventPhase());
    return event.open && along < 0 && 6 * power(a, p) < power(eventAmplitude, eventPhase());
  }

  private void flag(int a, int p, boolean hasPhase, long nowMillis, boolean natural) {
    queue.end(event, candidateMillis);
    amplitude.accept();
    phase.accept();
    stepping = true;
    if (natural) {
      event.startMillis = candidateMillis;
      event.setPeak(candidateMillis, a, p, hasPhase);
      eventMillis = 0;
      left = Levels.THRESHOLD;
      queue.flag(event, Event.FAST, nowMillis);
    }
  }

  /** Follows the recovery. */
  private void follow(int tickMillis, long nowMillis) {
    int a = event.amplitudeMicrodecibels >> Levels.SHIFT;
    long share =
        product(amplitude.remaining, phase.remaining, a, eventPhase())
            * Levels.THRESHOLD
            / Math.max(power(a, eventPhase()), 1);
    left =
        Levels.follow(
            left,
            (int) Math.max(Math.min(share, 4 * Levels.THRESHOLD), -Levels.THRESHOLD),
            span / 2);
    eventMillis += tickMillis;
    overtaken = left > OVERTAKEN && eventMillis <= OVERTAKING_MILLIS && (a > 0 || eventPhase() > 0);
    if (overtaken || (left < RECOVERED && candidateTicks == 0) || eventMillis >= MAX_EVENT_MILLIS) {
      queue.end(event, nowMillis);
    }
  }

  private int eventPhase() {
    return event.phaseMicrodegrees == Monitor.NO_VALUE
        ? 0
        : event.phaseMicrodegrees >> Levels.SHIFT;
  }

  private long power(int a, int p) {
    return product(a, p, a, p);
  }

  /** The scalar product of two changes, each measured in 256ths of the thresholds. */
  private long product(int amplitude1, int phase1, int amplitude2, int phase2) {
    // With seconds between ticks, the start of a flare looks much like a small step.
    long percent = span == 5 ? 100 : 150;
    long a = percent * amplitude.threshold() / sensitivityPercent;
    long p = percent * phase.threshold() / sensitivityPercent;
    return (long) Levels.score(amplitude1, a) * Levels.score(amplitude2, a)
        + (long) Levels.score(phase1, p) * Levels.score(phase2, p);
  }

  void transfer(StateCodec codec) {
    event.transfer(codec);
    amplitude.transfer(codec);
    phase.transfer(codec);
    candidateTicks = codec.next(candidateTicks, MAX_TICKS);
    ticks = codec.next(ticks, MAX_TICKS);
    blindTicks = codec.next(blindTicks);
    candidateMillis = codec.next(candidateMillis);
    firstAmplitude = codec.next(firstAmplitude);
    firstPhase = codec.next(firstPhase);
    jumpAmplitude = codec.next(jumpAmplitude);
    jumpPhase = codec.next(jumpPhase);
    amplitudeSum = codec.next(amplitudeSum);
    phaseSum = codec.next(phaseSum);
    eventMillis = codec.next(eventMillis);
    left = codec.next(left);
  }
}
