package io.cornu.harness.cli;

import io.cornu.harness.output.Values;
import io.cornu.harness.scenario.Prediction;
import io.cornu.propagation.Validity;
import java.util.List;
import java.util.stream.Stream;

/** The three columns that every table of predictions ends with. */
final class PredictionRow {
  static final List<String> RESULTS = List.of("amplitude_db", "phase_deg", "validity");

  private PredictionRow() {}

  static List<String> columns(String... before) {
    return Stream.concat(Stream.of(before), RESULTS.stream()).toList();
  }

  static Object[] of(Prediction answer, Object... before) {
    return Stream.concat(
            Stream.of(before),
            Stream.of(
                Values.micro(answer.amplitudeMicrodecibels()),
                Values.micro(answer.phaseMicrodegrees()),
                Validity.name(answer.validity())))
        .toArray();
  }
}
