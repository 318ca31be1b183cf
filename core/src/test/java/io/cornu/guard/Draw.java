package io.cornu.guard;

import java.util.SplittableRandom;

/** A call's inputs, as shares of their ranges. A search changes a few at a time. */
public final class Draw {
  private static final int SHARES = 24;

  private final double[] shares;
  private int used;

  private Draw(double[] shares) {
    this.shares = shares;
  }

  /** A fifth of the inputs lie at an end of their range. */
  static Draw any(SplittableRandom random) {
    return new Draw(random.doubles(SHARES, -0.125, 1.125).toArray());
  }

  Draw changed(SplittableRandom random) {
    double[] near = shares.clone();
    double size = Math.scalb(1.0, -random.nextInt(12));
    for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
      int at = random.nextInt(Math.max(used, 1));
      near[at] = Math.max(Math.min(near[at], 1), 0) + random.nextDouble(-size, size);
    }
    return new Draw(near);
  }

  public int between(int least, int most) {
    return (int) Math.round(least + next() * ((double) most - least));
  }

  /** Each decade is as likely as the next. */
  public int logBetween(int least, int most) {
    return (int) Math.round(least * Math.pow((double) most / least, next()));
  }

  /** Any sign and size. */
  public int anyInt() {
    return between(Integer.MIN_VALUE, Integer.MAX_VALUE) >> between(0, 20);
  }

  public boolean either() {
    return next() < 0.5;
  }

  private double next() {
    return Math.max(Math.min(shares[used++], 1), 0);
  }
}
