package io.cornu.harness.recording;

import io.cornu.harness.output.Values;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One signal of a table: its columns, and how their numbers become decibels and degrees. */
final class TableSignal {
  private static final double MAX_DECIBELS = 2000;

  final Heading amplitude;
  final Optional<Heading> phase;
  private final AmplitudeUnit amplitudeUnit;
  private final double degreesPerUnit;
  private final UnitDoubts doubts;
  private final Map<String, Channel> channels = new HashMap<>();
  private final double[] lastValues = {0, 0};
  private boolean fillNoted;

  TableSignal(Heading amplitude, Optional<Heading> phase, ReadOptions options) {
    this.amplitude = amplitude;
    this.phase = phase;
    Optional<AmplitudeUnit> known = options.amplitudeUnit.or(amplitude::amplitudeUnit);
    Optional<PhaseUnit> knownPhase = options.phaseUnit.or(() -> phase.flatMap(Heading::phaseUnit));
    amplitudeUnit = known.orElse(AmplitudeUnit.DB);
    degreesPerUnit = knownPhase.equals(Optional.of(PhaseUnit.RAD)) ? 180 / Math.PI : 1;
    doubts =
        new UnitDoubts(
            amplitude.text(),
            known,
            options.amplitudeUnit.isPresent(),
            phase.filter(unused -> knownPhase.isEmpty()).map(Heading::text));
  }

  int phaseColumn() {
    return phase.map(Heading::column).orElse(-1);
  }

  /**
   * Takes a row's two numbers. The station is what a column of the row calls the signal, if any
   * does.
   */
  void take(
      String station, long timeMillis, double amplitudeValue, double phaseValue, SampleSink sink) {
    double amplitudeRead = unlessFill(amplitudeValue, 0, sink);
    double decibels = amplitudeUnit.toDecibels(amplitudeRead);
    if (Double.isFinite(decibels) && Math.abs(decibels) > MAX_DECIBELS) {
      throw new NumberFormatException(
          "the amplitude "
              + Values.brief(decibels)
              + " cannot be in decibels; give --amplitude-unit linear or power");
    }
    double phaseRead = unlessFill(phaseValue, 1, sink);
    doubts.look(amplitudeRead, phaseRead, sink);
    sink.sample(
        new Sample(
            channels.computeIfAbsent(station, this::channel),
            timeMillis,
            decibels,
            phaseRead * degreesPerUnit));
  }

  /** At the end of a log, which may have been too short to be judged on the way. */
  void finish(SampleSink sink) {
    doubts.judge(sink);
  }

  private Channel channel(String station) {
    String name =
        Stream.of(station, amplitude.station())
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(" "));
    // A table without a header has only numbers for headings.
    boolean unnamed =
        name.isEmpty()
            || (name.equals(Integer.toString(amplitude.column() + 1))
                && amplitude.role() == Heading.Role.OTHER);
    return new Channel(
        unnamed ? Channel.UNNAMED : name,
        "table",
        Double.NaN,
        Optional.empty(),
        360,
        amplitudeUnit != AmplitudeUnit.LEVEL);
  }

  /** A linear amplitude or an unwrapped phase may pass through such a value in its course. */
  private double unlessFill(double value, int quantity, SampleSink sink) {
    if (!isFill(value) || Math.abs(value - lastValues[quantity]) < 0.2 * Math.abs(value)) {
      lastValues[quantity] = value;
      return value;
    }
    if (!fillNoted) {
      fillNoted = true;
      sink.note("values such as " + Values.brief(value) + " are taken as missing");
    }
    return Double.NaN;
  }

  /** A row of nines, the end of a 16-bit range, or a number too large to be a measurement. */
  private static boolean isFill(double value) {
    double size = Math.abs(value);
    if (!(size >= 999) && value != -99.99) {
      return false;
    }
    return size >= 1e20
        || value == -32768
        || value == -999.25
        || Values.brief(size).matches("9+(\\.9+)?");
  }
}
