package io.cornu.harness.validation.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.cornu.harness.validation.reference.Complex;
import io.cornu.harness.validation.reference.Reference;
import io.cornu.propagation.Validity;
import org.junit.jupiter.api.Test;

/** A baseline that is quick by being wrong would flatter nobody. */
class TunedStripTest {
  private static final double SIGMA_METRES = 158e3;
  private static final double NEARER_END_METRES = 1800e3;

  @Test
  void itHoldsTheCoresBoundOnTheBenchmarksInputs() {
    Workload in = new Workload();
    TunedFloatStrip floats = new TunedFloatStrip(SIGMA_METRES, NEARER_END_METRES);
    for (int i = 0; i < Workload.SIZE; i++) {
      float offset = (float) in.offsetsMetres[i];
      float half = in.widthsMetres[i] / 2f;
      float degrees = in.phasesMicrodegrees[i] / 1e6f;
      float loss = in.lossesMicrodecibels[i] / 1e6f;
      Complex exact =
          Reference.strip(
              (offset - half) / SIGMA_METRES, (offset + half) / SIGMA_METRES, degrees, loss);
      assertThat(floats.predict(offset, half, degrees, loss) == Validity.WIDE_ANGLE)
          .isEqualTo(Math.abs(offset) > NEARER_END_METRES / 2);
      assertThat(distance(exact, floats.decibels, floats.degrees)).isLessThan(5e-5);
    }
  }

  private static double distance(Complex exact, double decibels, double degrees) {
    Complex error = Complex.ofChange(decibels, degrees).minus(exact);
    return Math.hypot(error.real(), error.imaginary());
  }
}
