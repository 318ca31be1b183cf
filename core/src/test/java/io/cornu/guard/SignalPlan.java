package io.cornu.guard;

import java.util.SplittableRandom;

/** A signal with drawn features: its cadence, noise, steps, flares, slips, holes and gaps. */
public final class SignalPlan {
  private static final long MIDSUMMER_MORNING_MILLIS = 1718964000000L;

  public int amplitude;
  public int phase;

  private final SplittableRandom random;
  private final int cadenceMillis;
  private final int noise;
  private final int stepSize;
  private final int flareSize;
  private final int flareSamples;

  // How many samples pass, on average, between two of each.
  private final int stepEvery;
  private final int holeEvery;
  private final int gapEvery;
  private final int slipEvery;

  private long millis = MIDSUMMER_MORNING_MILLIS;
  private int count;
  private int step;
  private int slips;

  public SignalPlan(Draw in) {
    random = new SplittableRandom(in.between(0, 1000000));
    cadenceMillis = in.logBetween(200, 60000);
    noise = in.logBetween(1000, 2000000);
    stepSize = in.logBetween(10000, 9000000);
    flareSize = in.logBetween(10000, 9000000);
    flareSamples = in.logBetween(10, 1000);
    stepEvery = in.logBetween(3, 1000);
    holeEvery = in.logBetween(1, 1000);
    gapEvery = in.logBetween(20, 10000);
    slipEvery = in.logBetween(3, 10000);
  }

  /** Moves on to the next sample. */
  public long nextMillis() {
    int missed = random.nextInt(gapEvery) == 0 ? random.nextInt(-9, 400) : 0;
    missed += random.nextInt(holeEvery) == 0 ? random.nextInt(4) : 0;
    millis += cadenceMillis * (1L + missed);
    count += 1 + missed;
    step = random.nextInt(stepEvery) == 0 ? random.nextInt(-stepSize, stepSize) : step - step / 32;
    slips += random.nextInt(slipEvery) == 0 ? 1 : 0;
    int fromPeak = Math.abs(Math.floorMod(count, 5 * flareSamples) - 4 * flareSamples);
    int change =
        step + (int) ((long) flareSize * Math.max(flareSamples - fromPeak, 0) / flareSamples);
    amplitude = 40000000 + change + random.nextInt(noise);
    phase = 9 * change + 5 * random.nextInt(noise) + slips % 4 * 90000000;
    return millis;
  }

  public int inPhase() {
    return (int) (Math.pow(10, amplitude / 20e6) * 1000 * Math.cos(Math.toRadians(phase / 1e6)));
  }

  public int quadrature() {
    return (int) (Math.pow(10, amplitude / 20e6) * 1000 * Math.sin(Math.toRadians(phase / 1e6)));
  }
}
