package io.cornu.harness.validation.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import io.cornu.fixed.Angles;
import io.cornu.fixed.Decibels;
import io.cornu.fixed.Fresnel;
import io.cornu.harness.validation.reference.Complex;
import io.cornu.harness.validation.reference.FresnelIntegrals;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Every 32-bit input of each one-argument function. Run by {@code mvn test -Pexhaustive}. */
class ExhaustiveSweep {
  private static final double RADIANS = 2 * Math.PI / 0x1p32;

  @Test
  void sineAndCosine() {
    sweep("sine", 3.7e-6, angle -> Angles.sinQ30(angle) / 0x1p30 - Math.sin(angle * RADIANS));
    sweep("cosine", 3.7e-6, angle -> Angles.cosQ30(angle) / 0x1p30 - Math.cos(angle * RADIANS));
  }

  /** Two arguments, but only their ratio matters: every y against the largest x. */
  @Test
  void arctangent() {
    sweep(
        "arctangent",
        3e-6,
        y ->
            Angles.atan2(y, Integer.MAX_VALUE) * RADIANS
                - Math.atan(y / (double) Integer.MAX_VALUE));
  }

  @Test
  void microdegrees() {
    sweep(
        "from microdegrees",
        0.2,
        given ->
            Math.IEEEremainder(Angles.fromMicrodegrees(given) * (360e6 / 0x1p32) - given, 360e6));
    sweep("to microdegrees", 0.5, angle -> Angles.toMicrodegrees(angle) - angle * (360e6 / 0x1p32));
  }

  /** A power has 64 bits: this takes its first 26 in every pattern, in each of its octaves. */
  @Test
  void decibels() {
    sweep(
        "gain",
        2.9e-6,
        loss ->
            Decibels.gainQ30(loss) / 0x1p30 - Math.exp(Math.max(loss, 0) * (-Math.log(10) / 20e6)));
    sweep(
        "power",
        27,
        bits -> {
          long power = Math.max(((1L << 62) | ((long) (bits >>> 6) << 36)) >> (bits & 63), 1);
          return Decibels.ofPowerQ60(power) - 1e7 * Math.log10(power / 0x1p60);
        });
  }

  /**
   * So has v: this takes steps of 2^-27 to 16, and of 2^-14 to 131,072, where the spiral is 2.4e-6
   * from its eye.
   */
  @Test
  void fresnelIntegrals() {
    for (int shift : new int[] {4, 17}) {
      sweep(
          "Fresnel, steps of 2^" + (shift - 31),
          4e-6,
          bits -> {
            long pair = Fresnel.integrals((long) bits << shift);
            Complex exact = FresnelIntegrals.w(Math.scalb((double) bits, shift - 31));
            return Math.max(
                Math.abs(Fresnel.cosineQ30(pair) / 0x1p30 - exact.real()),
                Math.abs(Fresnel.sineQ30(pair) / 0x1p30 + exact.imaginary()));
          });
    }
  }

  private static void sweep(String name, double bound, IntToDoubleFunction error) {
    double worst =
        IntStream.range(0, 1 << 12)
            .parallel()
            .mapToDouble(
                high -> {
                  double most = 0;
                  for (int low = 0; low < 1 << 20; low++) {
                    most = Math.max(most, Math.abs(error.applyAsDouble((high << 20) | low)));
                  }
                  return most;
                })
            .max()
            .orElseThrow();
    System.out.println(name + ": " + worst);
    assertThat(worst).isLessThanOrEqualTo(bound);
  }
}
