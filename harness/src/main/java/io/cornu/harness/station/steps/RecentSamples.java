package io.cornu.harness.station.steps;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The last minutes of one signal's samples, with the phase's slips taken out. */
public final class RecentSamples {
  /** The longest fast event, and what is fitted before it. */
  private static final long KEPT_MILLIS = 480000;

  private static final int MAX_SAMPLES = 1 << 15;

  /** The phase is folded to a slow mean, so that a spike leaves no slip behind. */
  private static final double FOLLOWED_SHARE = 0.25;

  private final int slipDegrees;
  private long[] millis = new long[64];
  private double[] decibels = new double[millis.length];
  private double[] degrees = new double[millis.length];
  private int count;
  private double meanDegrees = Double.NaN;

  public RecentSamples(int slipDegrees) {
    this.slipDegrees = slipDegrees;
  }

  public void add(long timeMillis, double amplitudeDecibels, double phaseDegrees) {
    if (count > 0 && timeMillis < millis[count - 1]) {
      count = 0;
    }
    if (count == millis.length) {
      makeRoom(timeMillis);
    }
    double folded = phaseDegrees;
    if (Double.isFinite(phaseDegrees)) {
      meanDegrees = Double.isNaN(meanDegrees) ? phaseDegrees : meanDegrees;
      folded -= slipDegrees * Math.rint((phaseDegrees - meanDegrees) / slipDegrees);
      // At a slow cadence a drift moves far between two samples.
      boolean slow = count > 0 && timeMillis - millis[count - 1] > 2000;
      meanDegrees += (slow ? 1 : FOLLOWED_SHARE) * (folded - meanDegrees);
    }
    millis[count] = timeMillis;
    decibels[count] = amplitudeDecibels;
    degrees[count++] = folded;
  }

  /** Those between two times, after so many more. */
  Samples around(long firstMillis, int more, long lastMillis) {
    int from =
        (int)
            Math.max(
                IntStream.range(0, count).filter(i -> millis[i] < firstMillis).count() - more, 0);
    int to = (int) IntStream.range(0, count).filter(i -> millis[i] <= lastMillis).count();
    return new Samples(
        Arrays.copyOfRange(millis, from, to),
        Arrays.copyOfRange(decibels, from, to),
        Arrays.copyOfRange(degrees, from, to));
  }

  /** Drops the older half if it is no longer needed, and otherwise grows. */
  private void makeRoom(long nowMillis) {
    int half = count / 2;
    if (count == 2 * MAX_SAMPLES || millis[half] < nowMillis - KEPT_MILLIS) {
      System.arraycopy(millis, half, millis, 0, half);
      System.arraycopy(decibels, half, decibels, 0, half);
      System.arraycopy(degrees, half, degrees, 0, half);
      count = half;
    } else {
      millis = Arrays.copyOf(millis, 2 * count);
      decibels = Arrays.copyOf(decibels, 2 * count);
      degrees = Arrays.copyOf(degrees, 2 * count);
    }
  }
}
