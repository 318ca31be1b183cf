package io.cornu.harness.validation.bench;

import static io.cornu.harness.validation.bench.TunedTables.DECIBELS;
import static io.cornu.harness.validation.bench.TunedTables.DECIBELS_PER_OCTAVE;
import static io.cornu.harness.validation.bench.TunedTables.DEGREES;
import static io.cornu.harness.validation.bench.TunedTables.F;
import static io.cornu.harness.validation.bench.TunedTables.G;
import static io.cornu.harness.validation.bench.TunedTables.GAIN;
import static io.cornu.harness.validation.bench.TunedTables.SINE;
import static io.cornu.harness.validation.bench.TunedTables.STEPS;
import static io.cornu.harness.validation.bench.TunedTables.TURN;

import io.cornu.propagation.Validity;

/**
 * The strip as one would write it for an interpreter in {@code float}: one method, no objects, and
 * the core's own way of looking things up.
 */
public final class TunedFloatStrip {
  public float decibels;
  public float degrees;

  private final float perSigma;
  private final float wideAngleMetres;

  public TunedFloatStrip(double sigmaMetres, double nearerEndMetres) {
    perSigma = (float) (1 / sigmaMetres);
    wideAngleMetres = (float) (nearerEndMetres / 2);
  }

  /** Returns the validity. The phase lies within 360 degrees, and the loss from 0 to 256 dB. */
  public int predict(
      float offsetMetres, float halfWidthMetres, float rayDegrees, float lossDecibels) {
    float[] sine = SINE;
    float centre = offsetMetres < 0 ? -offsetMetres : offsetMetres;
    float c = 0;
    float s = 0;
    for (int edge = 0; edge < 2; edge++) {
      float v = (edge == 0 ? centre + halfWidthMetres : centre - halfWidthMetres) * perSigma;
      boolean negative = v < 0;
      float x = STEPS / (negative ? 1 - v : 1 + v);
      int at = 2 * (int) x;
      float f = F[at] + F[at + 1] * x;
      float g = G[at] + G[at + 1] * x;
      x = v * v * STEPS;
      at = (int) x;
      x -= at;
      at = 2 * (at & (TURN - 1));
      float sin = sine[at] + sine[at + 1] * x;
      float cos = sine[at + 2 * STEPS] + sine[at + 2 * STEPS + 1] * x;
      // C - 1/2 and 1/2 - S; the halves cancel unless the strip covers the path.
      float edgeC = f * sin - g * cos;
      float edgeS = f * cos + g * sin;
      c = edge == 0 ? edgeC : negative ? c + edgeC + 1 : c - edgeC;
      s = edge == 0 ? edgeS : negative ? 1 - s - edgeS : edgeS - s;
    }

    float x = lossDecibels * 32;
    int at = 2 * (int) x;
    float halfGain = (GAIN[at] + GAIN[at + 1] * x) * 0.5f;
    x = rayDegrees * (TURN / 360f) + TURN;
    at = (int) x;
    x -= at;
    at = 2 * (at & (TURN - 1));
    float rayReal = halfGain * (sine[at + 2 * STEPS] + sine[at + 2 * STEPS + 1] * x) - 0.5f;
    float rayImaginary = halfGain * (sine[at] + sine[at + 1] * x);
    float frontReal = c + s;
    float frontImaginary = c - s;
    float real = 1 + rayReal * frontReal - rayImaginary * frontImaginary;
    float imaginary = rayReal * frontImaginary + rayImaginary * frontReal;

    int bits = Float.floatToIntBits(real * real + imaginary * imaginary);
    at = (bits >> 14) & (2 * STEPS - 2);
    decibels =
        ((bits >> 23) - 127) * (float) DECIBELS_PER_OCTAVE
            + DECIBELS[at]
            + DECIBELS[at + 1] * (bits & 0x7FFF);

    float across = imaginary < 0 ? -imaginary : imaginary;
    float along = real < 0 ? -real : real;
    boolean steep = across > along;
    x = (steep ? along / across : across / along) * STEPS;
    at = 2 * (int) x;
    x = DEGREES[at] + DEGREES[at + 1] * x;
    x = steep ? 90 - x : x;
    x = real < 0 ? 180 - x : x;
    degrees = imaginary < 0 ? -x : x;
    return centre > wideAngleMetres
        ? Validity.WIDE_ANGLE
        : decibels < -26.0206f ? Validity.DEEP_NULL : Validity.OK;
  }
}
