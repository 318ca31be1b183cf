package io.cornu.fixed;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each function against the class library's, mostly between knots. */
class FunctionsTest {
  private static final double RADIANS = 2 * Math.PI / 0x1p32;

  @Test
  void sineAndCosineHoldTheirBoundRoundTheCircle() {
    for (long angle = Integer.MIN_VALUE; angle <= Integer.MAX_VALUE; angle += 1000003) {
      assertThat(Angles.sinQ30((int) angle) / 0x1p30)
          .isCloseTo(Math.sin(angle * RADIANS), within(3.7e-6));
      assertThat(Angles.cosQ30((int) angle) / 0x1p30)
          .isCloseTo(Math.cos(angle * RADIANS), within(3.7e-6));
    }
  }

  @Test
  void nothingGivesExactlyNothing() {
    assertThat(Angles.sinQ30(0)).isZero();
    assertThat(Angles.cosQ30(0)).isEqualTo(1 << 30);
    assertThat(Angles.atan2(0, 1 << 30)).isZero();
    assertThat(Angles.atan2(0, 0)).isZero();
    assertThat(Decibels.gainQ30(0)).isEqualTo(1 << 30);
    assertThat(Decibels.gainQ30(Integer.MIN_VALUE)).isEqualTo(1 << 30);
    assertThat(Decibels.ofPowerQ60(1L << 60)).isZero();
  }

  @Test
  void arctangentHoldsInEveryOctantAndAtTheExtremes() {
    int[] values = {
      Integer.MIN_VALUE,
      -1234567890,
      -300000000,
      -(1 << 26),
      0,
      1 << 26,
      987654321,
      Integer.MAX_VALUE
    };
    for (int y : values) {
      for (int x : values) {
        double error =
            Math.IEEEremainder(Angles.atan2(y, x) * RADIANS - Math.atan2(y, x), 2 * Math.PI);
        assertThat(error).as("y %d, x %d", y, x).isCloseTo(0, within(3e-6));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0,0",
    "30000000,30000000",
    "-179999999,-179999999",
    "370000000,10000000",
    "2147483647,-12516353",
    "-2147483648,12516352"
  })
  void microdegreesSurviveTheBinaryAngleModuloATurn(int given, int wrapped) {
    assertThat(Angles.toMicrodegrees(Angles.fromMicrodegrees(given))).isEqualTo(wrapped);
  }

  @Test
  void decibelsHoldTheirBoundInEveryOctave() {
    for (int octave = 0; octave < 63; octave++) {
      for (double mantissa : new double[] {1, 1.0039, 1.37, 1.9999}) {
        long power = (long) Math.scalb(mantissa, octave);
        assertThat(Decibels.ofPowerQ60(power) / 1e6)
            .isCloseTo(10 * Math.log10(power / 0x1p60), within(2.7e-5));
      }
    }
    assertThat(Decibels.ofPowerQ60(0))
        .isEqualTo(Decibels.ofPowerQ60(-5))
        .isEqualTo(Decibels.ofPowerQ60(1));
  }

  @Test
  void gainHoldsItsBoundDownToNothing() {
    for (long loss = 1; loss <= Integer.MAX_VALUE; loss += 1 + loss / 50) {
      assertThat(Decibels.gainQ30((int) loss) / 0x1p30)
          .isCloseTo(Math.pow(10, -loss / 20e6), within(2.9e-6));
    }
  }

  /** The values are mpmath's. */
  @ParameterizedTest
  @CsvSource({
    "0,0,0",
    "0.00298,0.00298,0.0000000139",
    "1,0.7798934004,0.4382591474",
    "1.5,0.4452611760,0.6975049601",
    "2972.145787,0.4999154607,0.5000657496"
  })
  void fresnelIntegralsAreRightAndOdd(double v, double c, double s) {
    for (int sign : new int[] {1, -1}) {
      long pair = Fresnel.integrals(Math.round(sign * v * 0x1p31));
      assertThat(Fresnel.cosineQ30(pair) / 0x1p30).isCloseTo(sign * c, within(4e-6));
      assertThat(Fresnel.sineQ30(pair) / 0x1p30).isCloseTo(sign * s, within(4e-6));
    }
  }

  @Test
  void theWholeSpiralIsOnePlusOne() {
    long chord = Fresnel.integrals(Long.MAX_VALUE) - Fresnel.integrals(Long.MIN_VALUE);
    assertThat(Fresnel.cosineQ30(chord)).isCloseTo(1 << 30, within(2));
    assertThat(Fresnel.sineQ30(chord)).isCloseTo(1 << 30, within(2));
  }

  @Test
  void interpolationRunsStraightBetweenEntries() {
    int[] table = {100, 300, -100};
    assertThat(Interpolation.linear(table, 31, 1 << 29)).isEqualTo(150);
    assertThat(Interpolation.linear(table, 31, 3 << 30)).isEqualTo(100);
  }

  @Test
  void crcIsZlibs() {
    CRC32 zlib = new CRC32();
    zlib.update("12345678".getBytes(US_ASCII));
    assertThat(Crc32.append(Crc32.append(0, 0x34333231), 0x38373635))
        .isEqualTo((int) zlib.getValue());
  }
}
