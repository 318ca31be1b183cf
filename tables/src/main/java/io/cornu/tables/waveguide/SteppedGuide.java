package io.cornu.tables.waveguide;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hipparchus.analysis.interpolation.LinearInterpolator;
import org.hipparchus.complex.Complex;

/**
 * A path's stretches at heights 0.5 km apart, with the boundary between each two neighbours. Level
 * 0 is the height that it was made with. Each guide is solved once, and serves every ray.
 */
final class SteppedGuide {
  static final double STEP_KM = 0.5;
  private static final ModeShape.Grid GRID = new ModeShape.Grid(0.5, new LinearInterpolator());

  final List<Stretch> stretches;
  final Profile base;

  private final NavigableMap<Integer, Cell[]> levels = new TreeMap<>();

  /** Shapes are large, so only the outermost levels keep theirs, to be joined to further ones. */
  private List<List<ModeShape>> lowestShapes;

  private List<List<ModeShape>> highestShapes;

  /** One stretch at one height, and the boundaries that lead out of it. */
  static final class Cell {
    double[] lagsPerKm;
    double[] in;
    double[] out;
    ModeMatrix up;
    ModeMatrix down;
    ModeMatrix onward;

    /** a = a exp(-ik (S0 - 1) x). */
    void advance(double[] amplitudes, double km) {
      for (int i = 0; i < amplitudes.length; i += 2) {
        double size = StrictMath.exp(lagsPerKm[i + 1] * km);
        double cos = size * StrictMath.cos(lagsPerKm[i] * km);
        double sin = size * StrictMath.sin(lagsPerKm[i] * km);
        double real = amplitudes[i];
        amplitudes[i] = real * cos + amplitudes[i + 1] * sin;
        amplitudes[i + 1] = amplitudes[i + 1] * cos - real * sin;
      }
    }
  }

  SteppedGuide(List<Stretch> stretches, Profile base) {
    this.stretches = stretches;
    this.base = base;
  }

  /** The level of a height; a fraction if it lies between two. */
  double level(double hprimeKm) {
    return Math.rint(1000 * (hprimeKm - base.hprimeKm())) / (1000 * STEP_KM);
  }

  /** How many levels {@link #extend} would solve. */
  int missing(int lowest, int highest) {
    return levels.isEmpty()
        ? highest - lowest + 1
        : Math.max(levels.firstKey() - lowest, 0) + Math.max(highest - levels.lastKey(), 0);
  }

  /** Solves the levels of this range that it lacks, and reports each. */
  void extend(int lowest, int highest, Runnable progress) {
    if (levels.isEmpty()) {
      lowestShapes = solve(highest, progress);
      highestShapes = lowestShapes;
    }
    for (int level = levels.firstKey() - 1; level >= lowest; level--) {
      List<List<ModeShape>> shapes = solve(level, progress);
      join(level, shapes, lowestShapes);
      lowestShapes = shapes;
    }
    for (int level = levels.lastKey() + 1; level <= highest; level++) {
      List<List<ModeShape>> shapes = solve(level, progress);
      join(level - 1, highestShapes, shapes);
      highestShapes = shapes;
    }
  }

  Cell cell(int level, int stretch) {
    return levels.get(level)[stretch];
  }

  private List<List<ModeShape>> solve(int level, Runnable progress) {
    Profile profile = new Profile(base.hprimeKm() + level * STEP_KM, base.betaPerKm());
    List<List<ModeShape>> shapes =
        stretches.parallelStream()
            .map(stretch -> ModeShape.all(stretch.guide(), profile, GRID))
            .toList();
    if (shapes.stream().anyMatch(List::isEmpty)) {
      throw new IllegalArgumentException("the guide carries no mode at this frequency");
    }
    levels.put(
        level,
        IntStream.range(0, shapes.size())
            .parallel()
            .mapToObj(i -> cellOf(shapes, i))
            .toArray(Cell[]::new));
    progress.run();
    return shapes;
  }

  private static Cell cellOf(List<List<ModeShape>> shapes, int stretch) {
    List<ModeShape> own = shapes.get(stretch);
    List<Complex> lags = own.stream().map(shape -> shape.mode.lagPerKm()).toList();
    Cell cell = new Cell();
    cell.lagsPerKm = ModeMatrix.pairs(lags);
    cell.in = ModeMatrix.pairs(own.stream().map(ModeShape::in).toList());
    cell.out = ModeMatrix.pairs(own.stream().map(ModeShape::out).toList());
    cell.onward = stretch + 1 < shapes.size() ? new ModeMatrix(own, shapes.get(stretch + 1)) : null;
    return cell;
  }

  private void join(int lowerLevel, List<List<ModeShape>> lower, List<List<ModeShape>> upper) {
    IntStream.range(0, stretches.size())
        .parallel()
        .forEach(
            i -> {
              cell(lowerLevel, i).up = new ModeMatrix(lower.get(i), upper.get(i));
              cell(lowerLevel + 1, i).down = new ModeMatrix(upper.get(i), lower.get(i));
            });
  }
}
