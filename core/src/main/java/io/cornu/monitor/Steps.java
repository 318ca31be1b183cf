package io.cornu.monitor;

/**
 * Stage 3: flags steps, and passes the signal on without them. A step is large against the noise,
 * comes at once, and then neither vanishes, as a spike does, nor grows, as a flare does.
 */
final class Steps {
  /** After a hole or a step, until there are earlier ticks to compare with. */
  private static final int SETTLING = 0;

  private static final int WATCHING = 1;

  private static final int WARM_TICKS = 24;
  private static final int MAX_TICKS = 1024;
  private static final int BAR_POWER = Levels.THRESHOLD * Levels.THRESHOLD;

  // In sixteenths of the step.
  private static final int MIN_JUMP = 9;
  private static final int MIN_KEPT = 6;
  private static final int MAX_GROWTH = 5;

  // In 256ths of the step: where it has recovered, and where it has proved to be the start of more.
  private static final int RECOVERED = 24;
  private static final int OVERTAKEN = 512;

  final Event event = new Event();

  private final StepMeter amplitude = new StepMeter(Tuning.STEP_FLOOR_MILLIBELS * Levels.HUNDREDTH);
  private final StepMeter phase = new StepMeter(Tuning.STEP_FLOOR_CENTIDEGREES * Levels.HUNDREDTH);
  private final EventQueue queue;
  private final int sensitivityPercent;

  /** Ticks until it is {@link #WATCHING} again. */
  private int settlingTicks;

  private int amplitudeTicks;
  private int phaseTicks;
  private int openMillis;

  /** What is left of the open step, smoothed, in 256ths. */
  private int left;

  // Of the tick in hand. A quantity that is missing or not yet known has no bar that could be
  // reached.
  private int amplitudeBar;
  private int phaseBar;

  Steps(EventQueue queue, int sensitivityPercent) {
    this.queue = queue;
    this.sensitivityPercent = sensitivityPercent;
  }

  boolean isWarm() {
    return amplitudeTicks >= WARM_TICKS;
  }

  /** After a hole, in which anything may have happened. */
  void restart(Tick tick) {
    amplitude.restart(tick.amplitude);
    phase.restart(tick.phase);
    settlingTicks = tick.lengthMillis < 7000 ? 10 : 3;
  }

  /** Moves a tick's levels to the next of so many equal steps towards these. */
  void approach(Tick tick, int amplitudeLevel, int phaseLevel, int steps) {
    tick.amplitude = amplitude.towards(amplitudeLevel, steps);
    tick.phase = phase.towards(phaseLevel, steps);
  }

  /** Takes a tick, and leaves in it the levels of a few seconds ago without their steps. */
  void add(Tick tick) {
    boolean frequent = tick.lengthMillis < 1500;
    int latest = frequent ? 5 : 2;
    int gap = tick.lengthMillis < 7000 ? 1 : 0;
    amplitude.add(tick.amplitude, latest, gap);
    phase.add(tick.phase, latest, gap);
    boolean stepping = tick.filled ? event.open : judge(tick, frequent, latest, gap);
    amplitude.smoothen(gap * (latest + 1), stepping);
    phase.smoothen(gap * (latest + 1), stepping);
    tick.amplitude = amplitude.smooth;
    tick.phase = phase.smooth;
  }

  /** Returns whether the signal is in a step. */
  private boolean judge(Tick tick, boolean frequent, int latest, int gap) {
    int earlier = frequent ? 10 : 4;
    amplitude.measure(latest, gap, earlier);
    phase.measure(latest, gap, earlier);
    phaseTicks = tick.hasPhase() ? phaseTicks : 0;
    int tenths = frequent ? Tuning.STEP_TENTHS : Tuning.SLOW_STEP_TENTHS;
    amplitudeBar = isWarm() ? amplitude.bar(tenths, sensitivityPercent) : Integer.MAX_VALUE;
    phaseBar = phaseTicks >= WARM_TICKS ? phase.bar(tenths, sensitivityPercent) : Integer.MAX_VALUE;

    boolean stepping = event.open && follow(tick, frequent);
    if (state() == SETTLING) {
      settlingTicks--;
    } else if (isStep(frequent) && !isAftermath()) {
      stepping = true;
      accept(tick, latest + gap);
    } else if (!event.open || openMillis > Tuning.MAX_STEP_MILLIS / 10) {
      amplitudeTicks = Math.min(amplitudeTicks + 1, MAX_TICKS);
      phaseTicks = Math.min(phaseTicks + 1, MAX_TICKS);
      amplitude.learn(amplitudeTicks, (latest + earlier) / 2 + gap, tick.lengthMillis, event.open);
      phase.learn(phaseTicks, (latest + earlier) / 2 + gap, tick.lengthMillis, event.open);
    }
    return stepping;
  }

  void transfer(StateCodec codec) {
    event.transfer(codec);
    if (codec.isMigrating()) {
      amplitude.migrate(codec, 135);
      phase.migrate(codec, 152);
      amplitudeTicks = codec.seek(170).next(0, MAX_TICKS);
      phaseTicks = amplitudeTicks;
      settlingTicks = 10;
      codec.seek(180);
    } else {
      amplitude.transfer(codec);
      phase.transfer(codec);
      amplitudeTicks = codec.next(amplitudeTicks, MAX_TICKS);
      phaseTicks = codec.next(phaseTicks, MAX_TICKS);
      settlingTicks = codec.next(settlingTicks, MAX_TICKS);
    }
    openMillis = codec.next(openMillis);
    left = codec.next(left);
  }

  private int state() {
    return settlingTicks > 0 ? SETTLING : WATCHING;
  }

  private boolean isStep(boolean frequent) {
    int a = amplitude.change;
    int p = phase.change;
    // Nearly every tick ends here, before any division.
    if (Math.abs((long) a) * 3 / 2 < amplitudeBar && Math.abs((long) p) * 3 / 2 < phaseBar) {
      return false;
    }
    long power = product(a, p, a, p);
    long kept = product(amplitude.kept, phase.kept, a, p);
    // With seconds between ticks, a flare's start differs from a step by little but its growth. A
    // change the other
    // way may take two ticks, since each is a mean.
    boolean flareLike = !frequent && Levels.score(a, amplitudeBar) + Levels.score(p, phaseBar) > 0;
    return power >= BAR_POWER
        && 16 * product(amplitude.jump, phase.jump, a, p)
            >= (flareLike ? MIN_JUMP + 3 : MIN_JUMP) * power
        && 16 * kept >= (frequent ? MIN_KEPT : MIN_KEPT + 5) * power
        && 16 * (kept - product(amplitude.first, phase.first, a, p))
            <= (frequent ? MAX_GROWTH : flareLike ? MAX_GROWTH - 2 : 2 * MAX_GROWTH) * power;
  }

  /** Whether the change only takes a part of the open step back, or adds a little to it. */
  private boolean isAftermath() {
    int a = amplitude.change;
    int p = phase.change;
    int times = product(a, p, stepAmplitude(), stepPhase()) < 0 ? 2 : 16;
    return event.open
        && times * product(a, p, a, p)
            < product(stepAmplitude(), stepPhase(), stepAmplitude(), stepPhase());
  }

  private int stepAmplitude() {
    return event.amplitudeMicrodecibels >> Levels.SHIFT;
  }

  private int stepPhase() {
    return event.phaseMicrodegrees == Monitor.NO_VALUE
        ? 0
        : event.phaseMicrodegrees >> Levels.SHIFT;
  }

  private void accept(Tick tick, int beforeAgo) {
    int a = amplitude.change;
    int p = phase.change;
    long power = product(a, p, a, p);
    int onsetAgo = beforeAgo - 1;
    while (onsetAgo > 0
        && 2
                * product(
                    amplitude.riseAt(onsetAgo, beforeAgo), phase.riseAt(onsetAgo, beforeAgo), a, p)
            < power) {
      onsetAgo--;
    }
    // A median of three shows an edge one tick late.
    long startMillis =
        tick.millis - (long) tick.lengthMillis * (onsetAgo + (beforeAgo > 2 ? 1 : 0));
    // A step that takes the last one back is only its end.
    boolean returns =
        event.open
            && 3
                    * product(
                        amplitude.remaining, phase.remaining, amplitude.remaining, phase.remaining)
                < power;
    boolean overshoots = event.open && product(a, p, stepAmplitude(), stepPhase()) < 0;
    queue.end(event, startMillis);
    amplitude.accept(overshoots);
    phase.accept(overshoots);
    settlingTicks = beforeAgo / 2;
    if (Math.abs(a) < tick.jumpLimit && !returns && !tick.onProbation) {
      event.startMillis = startMillis;
      event.setPeak(startMillis, a, p, phaseBar != Integer.MAX_VALUE);
      openMillis = 0;
      left = Levels.THRESHOLD;
      queue.flag(event, Event.FAST, tick.millis);
    }
  }

  /** Follows the open step's recovery, and returns whether it still hides the slower signal. */
  private boolean follow(Tick tick, boolean frequent) {
    int a = stepAmplitude();
    int p = stepPhase();
    long share =
        product(amplitude.remaining, phase.remaining, a, p)
            * Levels.THRESHOLD
            / Math.max(product(a, p, a, p), 1);
    left =
        Levels.follow(
            left,
            (int) Math.max(Math.min(share, 2 * OVERTAKEN), -Levels.THRESHOLD),
            frequent ? 3 : 0);
    openMillis += tick.lengthMillis;
    boolean overtaken = left > OVERTAKEN;
    if (overtaken) {
      amplitude.giveBack();
      phase.giveBack();
    }
    // A sudden return is left to be found as a step, so that it is not taken for a new one.
    boolean calm =
        product(amplitude.kept, phase.kept, amplitude.kept, phase.kept) < BAR_POWER || left < 0;
    if (overtaken || (left < RECOVERED && calm) || openMillis >= Tuning.MAX_STEP_MILLIS) {
      queue.end(event, tick.millis);
    }
    return !overtaken;
  }

  /** The scalar product of two changes, each measured in 256ths of the bars. */
  private long product(int amplitude1, int phase1, int amplitude2, int phase2) {
    return (long) Levels.score(amplitude1, amplitudeBar) * Levels.score(amplitude2, amplitudeBar)
        + (long) Levels.score(phase1, phaseBar) * Levels.score(phase2, phaseBar);
  }
}
