package io.cornu.harness.validation.reference;

import io.cornu.harness.model.scenario.SolvedPath;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A path table's flares and rays in doubles, read from its bytes as docs/waveguide.md specifies
 * them.
 */
public final class GuideReference {
  private static final int MODES = 4;
  private static final int PHASE_STEPS = 16;
  private static final double MAX_STEP_KM = 5;
  private static final int MIN_STEPS = 32;
  private static final double NEPERS_PER_DECIBEL = Math.log(10) / 20;

  public final double lengthKm;
  public final double quietHprimeKm;
  public final double quietBetaPerKm;

  /** L by height, beta and mode. */
  private final Complex[][][] logFields = new Complex[12][9][MODES];

  /** -i K per km by drop, row and column. */
  private final Complex[][][] rates = new Complex[6][MODES][MODES];

  private final Complex[] in = new Complex[MODES];
  private final Complex[] out = new Complex[MODES];
  private final Complex quietField;
  private final Complex quietRay;

  /** The least misfit, and the span of what fits nearly as well. */
  public record Fit(
      double hprimeKm,
      double betaPerKm,
      double misfit,
      DoubleSummaryStatistics heights,
      DoubleSummaryStatistics betas) {}

  public GuideReference(SolvedPath solved) {
    ByteBuffer table = ByteBuffer.wrap(solved.bytes()).order(ByteOrder.LITTLE_ENDIAN);
    lengthKm = table.getInt(16) / 1e3;
    quietHprimeKm = table.getInt(36) / 1e3;
    quietBetaPerKm = table.getInt(40) / 1e6;
    for (int i = 0; i < 12 * 9 * MODES; i++) {
      logFields[i / MODES / 9][i / MODES % 9][i % MODES] =
          new Complex(
              table.getShort(1792 + 2 * i) / 512.0,
              table.getInt(64 + 4 * i) * 2 * Math.PI / 0x1p16);
    }
    table.position(2764);
    for (int m = 0; m < MODES; m++) {
      double radians = table.getInt() * 2 * Math.PI / 0x1p32;
      Arrays.fill(rates[0][m], Complex.ZERO);
      rates[0][m][m] = new Complex(-table.getInt() / 1e9 * NEPERS_PER_DECIBEL, -radians);
      in[m] = new Complex(table.getInt(), table.getInt());
      out[m] = new Complex(table.getInt(), table.getInt());
    }
    for (int i = 0; i < 5 * MODES * MODES; i++) {
      int row = i / MODES % MODES;
      rates[1 + i / MODES / MODES][row][i % MODES] =
          new Complex(table.getShort(), table.getShort())
              .times(new Complex(0, -0x1p-18))
              .plus(rates[0][row][i % MODES]);
    }
    quietField = field(quietHprimeKm, quietBetaPerKm);
    quietRay = received(pass(in, lengthKm));
  }

  /** r for another ionosphere over the whole path. */
  public Complex flare(double hprimeKm, double betaPerKm) {
    return field(hprimeKm, betaPerKm).over(quietField);
  }

  /** The field over the sum of its modes' sizes. It is small in a null. */
  public double coherence(double hprimeKm, double betaPerKm) {
    List<Complex> modes = modes(hprimeKm, betaPerKm);
    return field(hprimeKm, betaPerKm).abs() / modes.stream().mapToDouble(Complex::abs).sum();
  }

  /** The phase of r with whole turns, followed from the quiet state in straight steps. */
  public double flareDegrees(double hprimeKm, double betaPerKm) {
    double degrees = 0;
    for (int step = 1; step <= PHASE_STEPS; step++) {
      double share = (double) step / PHASE_STEPS;
      Complex r =
          flare(
              quietHprimeKm + share * (hprimeKm - quietHprimeKm),
              quietBetaPerKm + share * (betaPerKm - quietBetaPerKm));
      degrees += Math.IEEEremainder(r.degrees() - degrees, 360);
    }
    return degrees;
  }

  /** The way back, by a scan of every 0.1 km and every 0.005 in beta. */
  public Fit fit(double decibels, double degrees) {
    List<double[]> points =
        IntStream.rangeClosed(560, 780)
            .parallel()
            .boxed()
            .flatMap(
                tenths ->
                    IntStream.rangeClosed(50, 130)
                        .mapToObj(
                            steps ->
                                new double[] {
                                  tenths / 10.0,
                                  steps / 200.0,
                                  misfit(tenths / 10.0, steps / 200.0, decibels, degrees)
                                }))
            .toList();
    double[] best = Collections.min(points, Comparator.comparingDouble(point -> point[2]));
    List<double[]> near = points.stream().filter(point -> point[2] <= best[2] + 4).toList();
    return new Fit(
        best[0],
        best[1],
        best[2],
        near.stream().mapToDouble(point -> point[0]).summaryStatistics(),
        near.stream().mapToDouble(point -> point[1]).summaryStatistics());
  }

  public double misfit(double hprimeKm, double betaPerKm, double decibels, double degrees) {
    return Math.pow((flare(hprimeKm, betaPerKm).decibels() - decibels) / 0.3, 2)
        + Math.pow((flareDegrees(hprimeKm, betaPerKm) - degrees) / 3, 2);
  }

  /**
   * g e^(i phi) of a ray, whose amplitudes obey da/dx = -i K(drop at x) a.
   *
   * @param dropKm against the distance from the centre, within the half length
   */
  public Complex ray(double centreKm, double halfKm, DoubleUnaryOperator dropKm) {
    double from = Math.min(Math.max(centreKm - halfKm, 0), lengthKm);
    double to = Math.max(Math.min(centreKm + halfKm, lengthKm), from);
    int steps = Math.max((int) ((to - from) / MAX_STEP_KM), MIN_STEPS);
    double h = (to - from) / steps;
    Complex[] a = pass(in, from);
    for (int step = 0; step < steps; step++) {
      double x = from + step * h - centreKm;
      Complex[] k1 = slope(dropKm.applyAsDouble(x), a);
      Complex[] k2 = slope(dropKm.applyAsDouble(x + h / 2), add(a, k1, h / 2));
      Complex[] k3 = slope(dropKm.applyAsDouble(x + h / 2), add(a, k2, h / 2));
      Complex[] k4 = slope(dropKm.applyAsDouble(x + h), add(a, k3, h));
      a = add(add(a, add(k1, k4, 1), h / 6), add(k2, k3, 1), h / 3);
    }
    return received(pass(a, lengthKm - to)).over(quietRay);
  }

  private Complex field(double hprimeKm, double betaPerKm) {
    return modes(hprimeKm, betaPerKm).stream().reduce(Complex.ZERO, Complex::plus);
  }

  /** Each mode's exp L, with L bilinear in h' and 1/beta. */
  private List<Complex> modes(double hprimeKm, double betaPerKm) {
    int row = Math.min((int) ((hprimeKm - 56) / 2), 10);
    int column = Math.min((int) ((betaPerKm - 0.25) / 0.05), 7);
    double low = 0.25 + 0.05 * column;
    double sharper = (1 / low - 1 / betaPerKm) / (1 / low - 1 / (low + 0.05));
    List<Complex> modes = new ArrayList<>(MODES);
    for (int m = 0; m < MODES; m++) {
      Complex below = mix(logFields[row][column][m], logFields[row][column + 1][m], sharper);
      Complex above =
          mix(logFields[row + 1][column][m], logFields[row + 1][column + 1][m], sharper);
      modes.add(mix(below, above, (hprimeKm - 56) / 2 - row).exp());
    }
    return modes;
  }

  private Complex[] slope(double dropKm, Complex[] a) {
    int below = Math.min((int) (dropKm / 2), 4);
    Complex[] slope = new Complex[MODES];
    for (int m = 0; m < MODES; m++) {
      Complex sum = Complex.ZERO;
      for (int n = 0; n < MODES; n++) {
        sum =
            sum.plus(
                mix(rates[below][m][n], rates[below + 1][m][n], dropKm / 2 - below).times(a[n]));
      }
      slope[m] = sum;
    }
    return slope;
  }

  private Complex[] pass(Complex[] a, double km) {
    return IntStream.range(0, MODES)
        .mapToObj(m -> a[m].times(rates[0][m][m].times(km).exp()))
        .toArray(Complex[]::new);
  }

  private Complex received(Complex[] a) {
    return IntStream.range(0, MODES)
        .mapToObj(m -> out[m].times(a[m]))
        .reduce(Complex.ZERO, Complex::plus);
  }

  private static Complex[] add(Complex[] base, Complex[] more, double factor) {
    Complex[] sum = new Complex[MODES];
    Arrays.setAll(sum, m -> base[m].plus(more[m].times(factor)));
    return sum;
  }

  private static Complex mix(Complex from, Complex to, double share) {
    return from.plus(to.minus(from).times(share));
  }
}
