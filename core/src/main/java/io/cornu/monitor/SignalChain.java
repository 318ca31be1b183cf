package io.cornu.monitor;

import io.cornu.propagation.Sunlight;

/** One signal's stages, and the way of a sample through them. */
final class SignalChain {
  /** After a gap this long, the level before it is no guide to whether the signal is there. */
  private static final int STALE_MILLIS = 600000;

  /** A longer hole is not filled in. This bounds the work of one sample. */
  private static final int MAX_FILLED_TICKS = 3;

  // The stages, in their order.
  final Clock clock = new Clock();
  private final Decimator decimator = new Decimator();
  final PhaseCleaner phase;
  private final CarrierDetector carrier = new CarrierDetector();
  final OutageTracker outages;
  private final Despiker despiker = new Despiker();
  final StepDetector steps;
  final Detector detector;
  final SlowEventTracker slow;
  final EventQueue queue = new EventQueue();

  long samples;
  long gaps;
  boolean filledIn;

  private final Tick tick = new Tick();
  private boolean broken = true; // The next tick cannot be compared with the last.

  /** The sun may be null. */
  SignalChain(int ambiguityDegrees, int sensitivityPercent, Sunlight sun) {
    phase = new PhaseCleaner(ambiguityDegrees);
    outages = new OutageTracker(queue);
    steps = new StepDetector(queue, carrier, sensitivityPercent);
    detector = new Detector(new Illumination(sun), carrier, sensitivityPercent);
    slow = new SlowEventTracker(queue, detector, carrier);
  }

  /** Whether it has been without a signal for as long as an outage. */
  boolean isSilent() {
    return outages.silentMillis() > clock.gapMillis;
  }

  boolean hasUsablePhase() {
    return tick.hasPhase() && !isSilent();
  }

  void take(
      long timeMillis, int amplitude, int rawPhase, int expectedAmplitude, int expectedPhase) {
    boolean silent = passTime(timeMillis);
    boolean hasPhase = rawPhase != Levels.MISSING;
    broken |= clock.steppedBack || (hasPhase && decimator.hasRepeated(clock.cadenceMillis));
    int amplitudeLevel = (amplitude >> Levels.SHIFT) - (expectedAmplitude >> Levels.SHIFT);
    int phaseLevel = (rawPhase >> Levels.SHIFT) - (expectedPhase >> Levels.SHIFT);
    filledIn = decimator.isFill(amplitude, rawPhase, clock.cadenceMillis);
    if (filledIn
        || !decimator.add(amplitudeLevel, phaseLevel, hasPhase, clock, tick)
        || !isHeard(silent)) {
      return;
    }
    int holeMillis = outages.hear(clock, tick.lengthMillis);
    broken |= holeMillis > MAX_FILLED_TICKS * tick.lengthMillis;
    int missingTicks =
        broken || holeMillis == 0 ? 0 : (holeMillis + tick.lengthMillis / 4) / tick.lengthMillis;
    despiker.despike(tick, missingTicks, broken);
    steps.add(tick, missingTicks, broken);
    broken = false;
    if (steps.event.open) {
      detector.quantity(Detector.AMPLITUDE).noteStep();
    }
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
      decimator.clear();
      if (clock.stepMillis > STALE_MILLIS) {
        carrier.forget();
      }
    }
    boolean silent = outages.pass(clock, carrier.state == CarrierDetector.IN_NOISE);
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

    boolean carries = !silent && carrier.expects(tick.amplitude);
    phase.clean(
        tick,
        decimator.hasPhase,
        carries,
        tick.amplitude != carrier.lastAmplitude,
        clock.gapMillis);
    boolean heard =
        carrier.judge(tick, detector.plausibleFall(tick.lengthMillis), outages.event.open);

    if (carrier.returned) {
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

  void transfer(StateCodec codec) {
    queue.transfer(codec);
    samples = codec.next(samples);
    gaps = codec.next(gaps);
    broken = codec.next(broken);
    clock.transfer(codec);
    decimator.transfer(codec);
    phase.transfer(codec);
    carrier.transfer(codec);
    outages.transfer(codec);
    despiker.transfer(codec);
    steps.transfer(codec);
    slow.transfer(codec);
    detector.transfer(codec);
  }
}
