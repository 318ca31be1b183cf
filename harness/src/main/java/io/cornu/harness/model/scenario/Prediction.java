package io.cornu.harness.model.scenario;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import org.hipparchus.complex.Complex;
import org.hipparchus.complex.ComplexUtils;

/**
 * The core's answer, in its own units. For several nights, it is their median.
 *
 * @param rayPhaseMicrodegrees empty where there is no single central ray
 * @param byFormula whether it rests on the paper's height formula
 * @param nights each ray table's own answer; empty for any other disturbance
 */
public record Prediction(
    int amplitudeMicrodecibels,
    int phaseMicrodegrees,
    int validity,
    int lengthMetres,
    long zoneWidthMetres,
    OptionalInt rayPhaseMicrodegrees,
    boolean byFormula,
    List<Prediction> nights) {

  /** The least, the median and the greatest of the nights' values. */
  public record Range(int min, int median, int max) {
    static Range of(List<Prediction> nights, ToIntFunction<Prediction> value) {
      int[] sorted = nights.stream().mapToInt(value).sorted().toArray();
      return new Range(sorted[0], sorted[sorted.length / 2], sorted[sorted.length - 1]);
    }
  }

  /** The nights differ only in whether they lie in a null, and most of them decide that. */
  static Prediction medianOf(List<Prediction> nights) {
    return new Prediction(
        Range.of(nights, Prediction::amplitudeMicrodecibels).median,
        Range.of(nights, Prediction::phaseMicrodegrees).median,
        Range.of(nights, Prediction::validity).median,
        nights.get(0).lengthMetres,
        nights.get(0).zoneWidthMetres,
        OptionalInt.of(Range.of(nights, night -> night.rayPhaseMicrodegrees.orElseThrow()).median),
        false,
        nights);
  }

  /** The size of r - 1, for a change of up to 60 dB. */
  public static int echoMillionths(int microdecibels, int microdegrees) {
    return Kernel.micro(ratio(microdecibels, microdegrees).subtract(1).norm());
  }

  /** How far r lies from that of another change. */
  public int distanceMillionths(int microdecibels, int microdegrees) {
    return Kernel.micro(
        ratio(microdecibels, microdegrees)
            .subtract(ratio(amplitudeMicrodecibels, phaseMicrodegrees))
            .norm());
  }

  private static Complex ratio(int microdecibels, int microdegrees) {
    return ComplexUtils.polar2Complex(
        Math.pow(10, microdecibels / 20e6), Math.toRadians(microdegrees / 1e6));
  }

  public int echoMillionths() {
    return echoMillionths(amplitudeMicrodecibels, phaseMicrodegrees);
  }

  public Range range(ToIntFunction<Prediction> value) {
    return Range.of(nights, value);
  }

  public double amplitudeDecibels() {
    return amplitudeMicrodecibels / 1e6;
  }

  public double phaseDegrees() {
    return phaseMicrodegrees / 1e6;
  }
}
