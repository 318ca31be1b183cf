package io.cornu.harness.bench;

import static io.cornu.harness.bench.TunedTables.DECIBELS_PER_OCTAVE;
import static io.cornu.harness.bench.TunedTables.STEPS;
import static io.cornu.harness.bench.TunedTables.TURN;

import io.cornu.propagation.Validity;

/**
 * The strip as one would write it for an interpreter in {@code double}: one method, no objects, and
 * the core's own way of looking things up.
 */
public final class TunedDoubleStrip {
  private static final double[] F = TunedTables.F;
  private static final double[] G = TunedTables.G;
  private static final double[] DEGREES = TunedTables.DEGREES;
  private static final double[] GAIN = TunedTables.GAIN;
  private static final double[] SINE = TunedTables.SINE;
  private static final double[] DECIBELS = TunedTables.DECIBELS;

  public double decibels;
  public double degrees;

  private final double perSigma;
  private final double wideAngleMetres;

  public TunedDoubleStrip(double sigmaMetres, double nearerEndMetres) {
    perSigma = 1 / sigmaMetres;
    wideAngleMetres = nearerEndMetres / 2;
  }

  /** Returns the validity. The phase lies within 360 degrees, and the loss from 0 to 256 dB. */
  public int predict(
      double offsetMetres, double halfWidthMetres, double rayDegrees, double lossDecibels) {
    double[] sine = SINE;
    double centre = offsetMetres < 0 ? -offsetMetres : offsetMetres;
    double c = 0;
    double s = 0;
    for (int edge = 0; edge < 2; edge++) {
      double v = (edge == 0 ? centre + halfWidthMetres : centre - halfWidthMetres) * perSigma;
      boolean negative = v < 0;
      double x = STEPS / (negative ? 1 - v : 1 + v);
      int at = 2 * (int) x;
      double f = F[at] + F[at + 1] * x;
      double g = G[at] + G[at + 1] * x;
      x = v * v * STEPS;
      at = (int) x;
      x -= at;
      at = 2 * (at & (TURN - 1));
      double sin = sine[at] + sine[at + 1] * x;
      double cos = sine[at + 2 * STEPS] + sine[at + 2 * STEPS + 1] * x;
      // C - 1/2 and 1/2 - S; the halves cancel unless the strip covers the path.
      double edgeC = f * sin - g * cos;
      double edgeS = f * cos + g * sin;
      c = edge == 0 ? edgeC : negative ? c + edgeC + 1 : c - edgeC;
      s = edge == 0 ? edgeS : negative ? 1 - s - edgeS : edgeS - s;
    }

    double x = lossDecibels * 32;
    int at = 2 * (int) x;
    double halfGain = (GAIN[at] + GAIN[at + 1] * x) * 0.5;
    x = rayDegrees * (TURN / 360.0) + TURN;
    at = (int) x;
    x -= at;
    at = 2 * (at & (TURN - 1));
    double rayReal = halfGain * (sine[at + 2 * STEPS] + sine[at + 2 * STEPS + 1] * x) - 0.5;
    double rayImaginary = halfGain * (sine[at] + sine[at + 1] * x);
    double frontReal = c + s;
    double frontImaginary = c - s;
    double real = 1 + rayReal * frontReal - rayImaginary * frontImaginary;
    double imaginary = rayReal * frontImaginary + rayImaginary * frontReal;

    // The exponent, less 896, and the mantissa's first 23 bits.
    int bits =
        (int) (Double.doubleToLongBits(real * real + imaginary * imaginary) >> 29) - (896 << 23);
    at = (bits >> 14) & (2 * STEPS - 2);
    decibels =
        ((bits >> 23) - 127) * DECIBELS_PER_OCTAVE
            + DECIBELS[at]
            + DECIBELS[at + 1] * (bits & 0x7FFF);

    double across = imaginary < 0 ? -imaginary : imaginary;
    double along = real < 0 ? -real : real;
    boolean steep = across > along;
    x = (steep ? along / across : across / along) * STEPS;
    at = 2 * (int) x;
    x = DEGREES[at] + DEGREES[at + 1] * x;
    x = steep ? 90 - x : x;
    x = real < 0 ? 180 - x : x;
    degrees = imaginary < 0 ? -x : x;
    return centre > wideAngleMetres
        ? Validity.WIDE_ANGLE
        : decibels < -26.0206 ? Validity.DEEP_NULL : Validity.OK;
  }
}
