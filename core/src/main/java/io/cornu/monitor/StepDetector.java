package io.cornu.monitor;

/**
 * Flags steps. A step is large against the noise, comes at once, and then neither vanishes, as a
 * spike does, nor grows, as a flare does.
 */
final class StepDetector {
  /** Ticks under this length show a step's shape well. */
  static final int FREQUENT_MILLIS = 1500;

  /** Lightning's effect is over within this. */
  private static final int MAX_STEP_MILLIS = 300000;

  private static final int WARM_TICKS = 24;
  private static final int MAX_TICKS = 1024;
  private static final int THRESHOLD_POWER = Levels.THRESHOLD * Levels.THRESHOLD;

  // A step's shape, in sixteenths of its size. It must come at once, stay, and not grow.
  // With slow ticks the start of a flare looks much like a step, so the limits are closer.
  private static final int MIN_JUMP = 9;
  private static final int MIN_FLARE_LIKE_JUMP = 12;
  private static final int MIN_KEPT = 6;
  private static final int MIN_SLOW_KEPT = 11;
  private static final int MAX_GROWTH = 5;
  private static final int MAX_FLARE_LIKE_GROWTH = 3;
  private static final int MAX_SLOW_GROWTH = 10;

  /** A step's least size, in tenths of the roughness before it. */
  private static final int MIN_ROUGHNESS_TENTHS = 45;

  // In 256ths of the step: where it has recovered, and where it has proved to be the start of more.
  private static final int RECOVERED = 24;
  private static final int OVERTAKEN = 512;

  final Event event = new Event();

  private final StepMeter amplitude;
  private final StepMeter phase;
  private final EventQueue queue;
  private final CarrierDetector carrier;

  /** The length that the meters are set to. */
  private int tickMillis;

  /** After a hole or a step: ticks until there are earlier ones to compare with. */
  private int settlingTicks;

  /** The latest ticks and the gap before them. */
  private int edgeTicks;

  private int amplitudeTicks;
  private int phaseTicks;
  private int openMillis;

  /** What is left of the open step, smoothed, in 256ths. */
  private int left;

  // Of the tick in hand. A quantity that is missing or not yet known has no threshold that could be
  // reached.
  private int amplitudeThreshold;
  private int phaseThreshold;

  StepDetector(EventQueue queue, CarrierDetector carrier, int sensitivityPercent) {
    this.carrier = carrier;
    this.queue = queue;
    // The floors keep a very clean signal from flagging what no one would call an event.
    amplitude = new StepMeter(3 * Levels.HUNDREDTH, sensitivityPercent);
    phase = new StepMeter(15 * Levels.HUNDREDTH, sensitivityPercent);
  }

  boolean isWarm() {
    return amplitudeTicks >= WARM_TICKS;
  }

  void end(long endMillis) {
    queue.end(event, endMillis);
  }

  /**
   * Takes a tick, after so many missing ones.
   *
   * @param broken whether it cannot be compared with the last
   */
  void add(Tick tick, int missingTicks, boolean broken) {
    if (tick.lengthMillis != tickMillis) {
      tickMillis = tick.lengthMillis;
      edgeTicks = amplitude.setTickMillis(tickMillis);
      phase.setTickMillis(tickMillis);
    }
    if (broken) {
      amplitude.restart(tick.amplitude);
      phase.restart(tick.phase);
      settlingTicks = tickMillis < Despiker.MEDIAN_MILLIS ? 10 : 3;
    }
    // Missing ticks are filled in along a straight line, so that a drift shows no step.
    for (int left = missingTicks; left > 0; left--) {
      amplitude.add(amplitude.towards(tick.amplitude, left + 1));
      phase.add(phase.towards(tick.phase, left + 1));
    }
    amplitude.add(tick.amplitude);
    phase.add(tick.phase);
    if (tick.phaseQuality != Tick.GOOD_PHASE) {
      phaseTicks = 0;
    }

    boolean notable =
        event.open || amplitude.notable || (phase.notable && phaseTicks >= WARM_TICKS);
    if (notable) {
      examine(tick);
    }
    if (settlingTicks > 0) {
      settlingTicks--;
    } else if (notable && isStep() && standsOut() && !belongsToOpenStep()) {
      accept(tick, edgeTicks);
    } else if (!event.open || openMillis > MAX_STEP_MILLIS / 10) {
      if (amplitudeTicks < MAX_TICKS) {
        amplitudeTicks++;
      }
      if (phaseTicks < MAX_TICKS) {
        phaseTicks++;
      }
      amplitude.learn(amplitudeTicks, event.open);
      phase.learn(phaseTicks, event.open);
    }
  }

  private void examine(Tick tick) {
    amplitude.measureEdge();
    phase.measureEdge();
    amplitudeThreshold =
        isWarm() ? Math.max(amplitude.threshold(), 5 * tick.digit / 2) : Integer.MAX_VALUE;
    phaseThreshold = phaseTicks >= WARM_TICKS ? phase.threshold() : Integer.MAX_VALUE;
    if (event.open) {
      follow(tick);
    }
  }

  void transfer(StateCodec codec) {
    event.transfer(codec);
    amplitude.transfer(codec);
    phase.transfer(codec);
    amplitudeTicks = codec.next(amplitudeTicks, MAX_TICKS);
    phaseTicks = codec.next(phaseTicks, MAX_TICKS);
    settlingTicks = codec.next(settlingTicks, MAX_TICKS);
    openMillis = codec.next(openMillis);
    left = codec.next(left);
  }

  private boolean isStep() {
    boolean frequent = tickMillis < FREQUENT_MILLIS;
    int a = amplitude.change;
    int p = phase.change;
    long power = product(a, p, a, p);
    long kept = product(amplitude.kept, phase.kept, a, p);
    // With seconds between ticks, a flare's start differs from a step by little but its growth.
    // A change the other way may take two ticks, since each is a mean.
    boolean flareLike =
        !frequent && Levels.score(a, amplitudeThreshold) + Levels.score(p, phaseThreshold) > 0;
    return power >= THRESHOLD_POWER
        && 16 * product(amplitude.jump, phase.jump, a, p)
            >= (flareLike ? MIN_FLARE_LIKE_JUMP : MIN_JUMP) * power
        && 16 * kept >= (frequent ? MIN_KEPT : MIN_SLOW_KEPT) * power
        && 16 * (kept - product(amplitude.first, phase.first, a, p))
            <= (frequent ? MAX_GROWTH : flareLike ? MAX_FLARE_LIKE_GROWTH : MAX_SLOW_GROWTH)
                * power;
  }

  /**
   * Noise comes in bursts, which the usual noise does not show. So each of the latest ticks must be
   * displaced, and the step must be large against the roughness just before it. Slow ticks are too
   * few for this.
   */
  private boolean standsOut() {
    int a = amplitude.change;
    int p = phase.change;
    long power = product(a, p, a, p);
    long roughness = product(amplitude.roughness(), phase.roughness(), Math.abs(a), Math.abs(p));
    boolean clear = MIN_ROUGHNESS_TENTHS * roughness <= 10 * power;
    for (int ago = 0; ago < edgeTicks - 1; ago++) {
      clear &=
          16 * product(amplitude.displacement(ago), phase.displacement(ago), a, p)
              >= MIN_JUMP * power;
    }
    return clear || tickMillis >= FREQUENT_MILLIS;
  }

  /** Whether the change only takes a part of the open step back, or adds a little to it. */
  private boolean belongsToOpenStep() {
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
    return event.phaseMicrodegrees == Levels.MISSING ? 0 : event.phaseMicrodegrees >> Levels.SHIFT;
  }

  private void accept(Tick tick, int beforeAgo) {
    int a = amplitude.change;
    int p = phase.change;
    long power = product(a, p, a, p);
    int onsetAgo = beforeAgo - 1;
    while (onsetAgo > 0
        && 2 * product(amplitude.riseAt(onsetAgo), phase.riseAt(onsetAgo), a, p) < power) {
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
    if (Math.abs(a) < carrier.stepLimit && !returns && !carrier.unconfirmed) {
      event.startMillis = startMillis;
      event.setPeak(startMillis, a, p, phaseThreshold != Integer.MAX_VALUE);
      openMillis = 0;
      left = Levels.THRESHOLD;
      queue.flag(event, Event.FAST, tick.millis);
    }
  }

  /** Follows the open step's recovery. */
  private void follow(Tick tick) {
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
            tickMillis < FREQUENT_MILLIS ? 3 : 0);
    openMillis += tick.lengthMillis;
    boolean overtaken = left > OVERTAKEN;
    // A sudden return is left to be found as a step, so that it is not taken for a new one.
    boolean calm =
        product(amplitude.kept, phase.kept, amplitude.kept, phase.kept) < THRESHOLD_POWER
            || left < 0;
    if (overtaken || (left < RECOVERED && calm) || openMillis >= MAX_STEP_MILLIS) {
      queue.end(event, tick.millis);
    }
  }

  /** The scalar product of two changes, each measured in 256ths of the thresholds. */
  private long product(int amplitude1, int phase1, int amplitude2, int phase2) {
    return (long) Levels.score(amplitude1, amplitudeThreshold)
            * Levels.score(amplitude2, amplitudeThreshold)
        + (long) Levels.score(phase1, phaseThreshold) * Levels.score(phase2, phaseThreshold);
  }
}
