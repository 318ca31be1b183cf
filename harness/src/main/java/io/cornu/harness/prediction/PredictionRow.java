package io.cornu.harness.prediction;

import io.cornu.harness.output.Values;
import io.cornu.harness.scenario.Kernel;
import io.cornu.harness.scenario.Prediction;
import io.cornu.harness.scenario.Scenario;
import io.cornu.propagation.Validity;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The three columns that every table of predictions ends with. */
public final class PredictionRow {
  public static final List<String> RESULTS = List.of("amplitude_db", "phase_deg", "validity");

  /** The results, and then what is needed to believe them. */
  public static final List<String> WITH_CONTEXT =
      Stream.concat(
              RESULTS.stream(),
              Stream.of("length_km", "along_km", "offset_km", "zone_width_km", "ray_phase_deg"))
          .toList();

  private PredictionRow() {}

  public static Object[] withContext(Scenario question, Prediction answer) {
    List<Object> row = new ArrayList<>(List.of(of(answer)));
    row.add(Values.kilometres(answer.lengthMetres()));
    row.add(Values.kilometres(Kernel.metres(question.alongMetres())));
    row.add(Values.kilometres(Kernel.metres(question.offsetMetres())));
    row.add(Values.kilometres(answer.zoneWidthMetres()));
    row.add(
        answer.rayPhaseMicrodegrees().isPresent()
            ? Values.micro(answer.rayPhaseMicrodegrees().getAsInt())
            : null);
    return row.toArray();
  }

  public static List<String> columns(String... before) {
    return Stream.concat(Stream.of(before), RESULTS.stream()).toList();
  }

  public static Object[] of(Prediction answer, Object... before) {
    return Stream.concat(
            Stream.of(before),
            Stream.of(
                Values.micro(answer.amplitudeMicrodecibels()),
                Values.micro(answer.phaseMicrodegrees()),
                Validity.name(answer.validity())))
        .toArray();
  }
}
