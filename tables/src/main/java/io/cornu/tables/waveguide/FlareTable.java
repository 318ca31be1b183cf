package io.cornu.tables.waveguide;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/** L = ln &Lambda; - ik (S0 - 1) d for the strongest modes, at each node of h' and &beta;. */
final class FlareTable {
  static final int NODES = ModeGrid.HEIGHTS * ModeGrid.BETAS;
  private static final Complex ABSENT = new Complex(-60, 0);
  private static final int PHASE_STEPS = 16;

  /** By node, then by mode. The imaginary part is never wrapped. */
  final Complex[][] logFields = new Complex[NODES][PathLayout.MODES];

  FlareTable(ModeGrid grid, double lengthKm) {
    if (grid.modeCount() == 0) {
      throw new IllegalArgumentException("the guide carries no mode at this frequency");
    }
    double[] shares = new double[grid.modeCount()];
    for (int node = 0; node < NODES; node++) {
      int at = node;
      double[] nepers =
          IntStream.range(0, shares.length)
              .mapToDouble(mode -> grid.at(at, mode).logField(lengthKm).getReal())
              .toArray();
      double strongest = Arrays.stream(nepers).max().orElseThrow();
      if (strongest < ABSENT.getReal() + 10) {
        throw new IllegalArgumentException("the guide carries no signal so far at this frequency");
      }
      Arrays.setAll(shares, mode -> shares[mode] + StrictMath.exp(nepers[mode] - strongest));
    }
    int[] kept = Pairing.best(shares.length, PathLayout.MODES, mode -> shares[mode]);
    for (int node = 0; node < NODES; node++) {
      for (int i = 0; i < PathLayout.MODES; i++) {
        Complex log = i < kept.length ? grid.at(node, kept[i]).logField(lengthKm) : ABSENT;
        logFields[node][i] =
            new Complex(Math.max(log.getReal(), ABSENT.getReal()), log.getImaginary());
      }
    }
  }

  /**
   * The advance from one profile to another with its whole turns, followed along a straight line.
   */
  double turns(Profile from, Profile to) {
    double radians = 0;
    Complex last = field(from);
    for (int step = 1; step <= PHASE_STEPS; step++) {
      double share = (double) step / PHASE_STEPS;
      Complex next =
          field(
              new Profile(
                  from.hprimeKm() + share * (to.hprimeKm() - from.hprimeKm()),
                  from.betaPerKm() + share * (to.betaPerKm() - from.betaPerKm())));
      radians += next.divide(last).getArgument();
      last = next;
    }
    return radians / (2 * Math.PI);
  }

  private Complex field(Profile profile) {
    int height =
        Math.min(
            (int) ((profile.hprimeKm() - PathRecipe.LOWEST_KM) / ModeGrid.HEIGHT_STEP_KM),
            ModeGrid.HEIGHTS - 2);
    int node =
        height * ModeGrid.BETAS
            + Math.min(
                (int)
                    ((profile.betaPerKm() - PathRecipe.LOWEST_BETA_PER_KM)
                        / ModeGrid.BETA_STEP_PER_KM),
                ModeGrid.BETAS - 2);
    Profile low = ModeGrid.profile(node);
    double up = (profile.hprimeKm() - low.hprimeKm()) / ModeGrid.HEIGHT_STEP_KM;
    double sharper =
        (1 / low.betaPerKm() - 1 / profile.betaPerKm())
            / (1 / low.betaPerKm() - 1 / ModeGrid.profile(node + 1).betaPerKm());
    Complex sum = Complex.ZERO;
    for (int mode = 0; mode < PathLayout.MODES; mode++) {
      Complex below = mix(logFields[node][mode], logFields[node + 1][mode], sharper);
      Complex above =
          mix(
              logFields[node + ModeGrid.BETAS][mode],
              logFields[node + ModeGrid.BETAS + 1][mode],
              sharper);
      sum = sum.add(mix(below, above, up).exp());
    }
    return sum;
  }

  private static Complex mix(Complex from, Complex to, double share) {
    return from.add(to.subtract(from).multiply(share));
  }
}
