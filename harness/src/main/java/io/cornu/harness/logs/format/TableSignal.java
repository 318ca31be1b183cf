package io.cornu.harness.logs.format;

import io.cornu.harness.io.output.Values;
import io.cornu.harness.model.scenario.Transmitter;
import java.util.HashMap;
import java.util.List;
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
  private final UnitCheck unitCheck;
  private final Map<List<Object>, Channel> channels = new HashMap<>();
  private final double[] lastValues = {0, 0};
  private boolean fillNoted;
  private Origin lastOrigin;
  private String lastStation;
  private Channel lastChannel;

  TableSignal(Heading amplitude, Optional<Heading> phase, ReadOptions options) {
    this.amplitude = amplitude;
    this.phase = phase;
    Optional<AmplitudeUnit> known = options.amplitudeUnit.or(amplitude::amplitudeUnit);
    Optional<PhaseUnit> knownPhase = options.phaseUnit.or(() -> phase.flatMap(Heading::phaseUnit));
    amplitudeUnit = known.orElse(AmplitudeUnit.DB);
    degreesPerUnit = knownPhase.equals(Optional.of(PhaseUnit.RAD)) ? 180 / Math.PI : 1;
    unitCheck =
        new UnitCheck(
            amplitude.text(),
            known,
            options.amplitudeUnit.isPresent(),
            phase.filter(unused -> knownPhase.isEmpty()).map(Heading::text));
  }

  boolean uses(int column) {
    return amplitude.column() == column || phaseColumn() == column;
  }

  int phaseColumn() {
    return phase.map(Heading::column).orElse(-1);
  }

  /**
   * Takes a row's two numbers. The station is what a column of the row calls the signal, if any
   * does.
   */
  void take(
      Origin origin,
      String station,
      long timeMillis,
      double amplitudeValue,
      double phaseValue,
      SampleSink sink) {
    double amplitudeRead = unlessFill(amplitudeValue, 0, sink);
    double decibels = amplitudeUnit.toDecibels(amplitudeRead);
    if (Double.isFinite(decibels) && Math.abs(decibels) > MAX_DECIBELS) {
      throw new NumberFormatException(
          "the amplitude "
              + Values.brief(decibels)
              + " cannot be in decibels; give --amplitude-unit linear or power");
    }
    double phaseRead = unlessFill(phaseValue, 1, sink);
    unitCheck.look(amplitudeRead, phaseRead, sink);
    sink.sample(
        new Sample(channel(origin, station), timeMillis, decibels, phaseRead * degreesPerUnit));
  }

  /** At the end of a log, which may have been too short to be judged on the way. */
  void finish(SampleSink sink) {
    unitCheck.judge(sink);
  }

  /** Most tables have one origin and one station, so the last channel is kept at hand. */
  private Channel channel(Origin origin, String station) {
    if (!origin.equals(lastOrigin) || !station.equals(lastStation)) {
      lastOrigin = origin;
      lastStation = station;
      lastChannel =
          channels.computeIfAbsent(List.of(origin, station), unused -> newChannel(origin, station));
    }
    return lastChannel;
  }

  private Channel newChannel(Origin origin, String station) {
    String name =
        Stream.of(station, amplitude.station())
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(" "));
    // A table without a header has only numbers for headings.
    boolean unnamed =
        name.isEmpty()
            || (name.equals(Integer.toString(amplitude.column() + 1))
                && amplitude.role() == Heading.Role.OTHER);
    return Channel.of(
        unnamed ? Channel.UNNAMED : name,
        origin,
        Transmitter.otherFrequencyIn(name),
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
      sink.note(Note.of("values such as " + Values.brief(value) + " are taken as missing"));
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
