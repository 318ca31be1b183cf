package io.cornu.harness.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A signal of any length in fixed memory, for plotting. Each point is a median, so spikes drop out.
 */
public final class Trace {
  private static final int CAPACITY = 3000;
  private static final int MAX_GATHERED = 64;

  /** One point; a value is NaN where there is none. */
  public record Point(double timeMillis, double amplitudeDecibels, double phaseDegrees) {}

  private final List<Point> points = new ArrayList<>();
  private final List<Point> gathered = new ArrayList<>();
  private long stride = 1;
  private long seen;

  public List<Point> points() {
    List<Point> all = new ArrayList<>(points);
    // A short log has had no median yet, so it gets a running one.
    for (int i = 1; stride <= 2 && i + 1 < points.size(); i++) {
      all.set(i, median(points.subList(i - 1, i + 2)));
    }
    return all;
  }

  void add(long timeMillis, double amplitudeDecibels, double phaseDegrees) {
    if (seen++ % Math.max(stride / MAX_GATHERED, 1) == 0) {
      gathered.add(new Point((double) timeMillis, amplitudeDecibels, phaseDegrees));
    }
    if (seen == stride) {
      points.add(median(gathered));
      gathered.clear();
      seen = 0;
      if (points.size() == CAPACITY) {
        halve();
      }
    }
  }

  private void halve() {
    List<Point> fewer =
        IntStream.range(0, CAPACITY / 2)
            .mapToObj(i -> median(points.subList(2 * i, Math.min(2 * i + 3, CAPACITY))))
            .toList();
    points.clear();
    points.addAll(fewer);
    stride *= 2;
  }

  private static Point median(List<Point> some) {
    return new Point(
        median(some, Point::timeMillis),
        median(some, Point::amplitudeDecibels),
        median(some, Point::phaseDegrees));
  }

  private static double median(List<Point> some, ToDoubleFunction<Point> value) {
    double[] sorted = some.stream().mapToDouble(value).filter(Double::isFinite).sorted().toArray();
    return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
  }
}
