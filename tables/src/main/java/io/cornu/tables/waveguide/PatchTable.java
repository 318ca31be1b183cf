package io.cornu.tables.waveguide;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.FieldLUDecomposition;
import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.linear.MatrixUtils;

/**
 * How a drop in height moves energy between the strongest quiet modes: their amplitudes a obey
 * da/dx = -i K(drop) a.
 */
final class PatchTable {
  static final int DROPS = 5;
  static final double DROP_STEP_KM = PathRecipe.DEEPEST_KM / DROPS;

  private static final ModeShape.Grid GRID = new ModeShape.Grid(0.25, new SplineInterpolator());

  /** A mode counts if it is strong this far from the transmitter, or at the receiver. */
  private static final double NEAR_KM = 500;

  /** The kept modes of the quiet guide; fewer than four only at low frequencies. */
  final List<ModeShape> kept;

  /** K(drop) - K(0) per km, for each drop from the first step on. */
  final List<FieldMatrix<Complex>> couplings;

  /** The quiet guide's modes, and then those at each drop. */
  static List<List<ModeShape>> solve(Guide guide, Profile quiet, Runnable progress) {
    return IntStream.rangeClosed(0, DROPS)
        .parallel()
        .mapToObj(
            drop -> {
              List<ModeShape> shapes =
                  ModeShape.all(
                      guide,
                      new Profile(quiet.hprimeKm() - drop * DROP_STEP_KM, quiet.betaPerKm()),
                      GRID);
              progress.run();
              return shapes;
            })
        .toList();
  }

  PatchTable(List<List<ModeShape>> guides, double lengthKm) {
    List<ModeShape> quiet = guides.get(0);
    int count =
        Math.min(guides.stream().mapToInt(List::size).min().orElseThrow(), PathLayout.MODES);
    kept =
        Arrays.stream(
                Pairing.best(
                    quiet.size(),
                    count,
                    i -> Math.max(share(quiet, i, NEAR_KM), share(quiet, i, lengthKm))))
            .mapToObj(quiet::get)
            .toList();
    couplings = kept.isEmpty() ? List.of() : guides.stream().skip(1).map(this::coupling).toList();
  }

  /**
   * G diag(k (S0 - 1)) G^-1 less K(0), where G holds the overlaps of the kept modes with their
   * partners. Taking the best-overlapping modes, and not one for each, can make G nearly singular.
   */
  private FieldMatrix<Complex> coupling(List<ModeShape> dropped) {
    int count = kept.size();
    int[] partners =
        Pairing.cheapestFirst(
            count,
            dropped.size(),
            Double.POSITIVE_INFINITY,
            (m, j) ->
                -kept.get(m)
                    .overlap(dropped.get(j))
                    .multiply(dropped.get(j).overlap(kept.get(m)))
                    .norm());
    List<ModeShape> paired = Arrays.stream(partners).mapToObj(dropped::get).toList();
    FieldMatrix<Complex> overlaps =
        MatrixUtils.createFieldMatrix(
            kept.stream()
                .map(m -> paired.stream().map(m::overlap).toArray(Complex[]::new))
                .toArray(Complex[][]::new));
    return overlaps
        .multiply(lags(paired))
        .multiply(new FieldLUDecomposition<>(overlaps).getSolver().getInverse())
        .subtract(lags(kept));
  }

  private static FieldMatrix<Complex> lags(List<ModeShape> shapes) {
    return MatrixUtils.createFieldDiagonalMatrix(
        shapes.stream().map(shape -> shape.mode.lagPerKm()).toArray(Complex[]::new));
  }

  /** In nepers against the strongest mode. */
  private static double share(List<ModeShape> shapes, int index, double distanceKm) {
    return shapes.get(index).mode.logField(distanceKm).getReal()
        - shapes.stream()
            .mapToDouble(shape -> shape.mode.logField(distanceKm).getReal())
            .max()
            .orElseThrow();
  }
}
