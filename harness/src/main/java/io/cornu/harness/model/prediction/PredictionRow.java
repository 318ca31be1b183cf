package io.cornu.harness.model.prediction;

import io.cornu.harness.io.output.Values;
import io.cornu.harness.model.scenario.Kernel;
import io.cornu.harness.model.scenario.Prediction;
import io.cornu.harness.model.scenario.Scenario;
import io.cornu.propagation.Validity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The columns of a prediction.
 *
 * @param withRanges whether they include the ranges over the nights
 * @param withCaveat whether a row may rest on the paper's formula
 */
public record PredictionRow(boolean withRanges, boolean withCaveat) {
  /** What must be said wherever the paper's formula has turned a depth into a result. */
  public static final String FORMULA_CAVEAT =
      "the paper's formula gives a phase only and can be wrong by a factor of five";

  private static final List<String> RESULTS = List.of("amplitude_db", "phase_deg", "validity");
  private static final List<String> CONTEXT =
      List.of("length_km", "along_km", "offset_km", "zone_width_km", "ray_phase_deg");
  private static final List<String> RANGES =
      List.of(
          "amplitude_min_db",
          "amplitude_max_db",
          "phase_min_deg",
          "phase_max_deg",
          "echo_ratio",
          "echo_min_ratio",
          "echo_max_ratio");

  /** For inputs of these names, any of which may ask for a night. */
  public static PredictionRow forInputs(Predicate<String> given) {
    return new PredictionRow(given.test("night") || given.test("time-utc"), true);
  }

  /** For answers that are all known. */
  public static PredictionRow forAnswers(Predicate<String> given, Stream<Prediction> answers) {
    return new PredictionRow(forInputs(given).withRanges, answers.anyMatch(Prediction::byFormula));
  }

  public List<String> columns(String... before) {
    return columns(List.of(before), List.of());
  }

  /** The results, and then what is needed to believe them. */
  public List<String> columnsWithContext() {
    return columns(List.of(), CONTEXT);
  }

  private List<String> columns(List<String> before, List<String> context) {
    return Stream.of(
            before,
            RESULTS,
            context,
            withRanges ? RANGES : List.<String>of(),
            withCaveat ? List.of("caveat") : List.<String>of())
        .flatMap(List::stream)
        .toList();
  }

  public Object[] of(Prediction answer, Object... before) {
    return cells(Arrays.asList(before), answer, List.of());
  }

  public Object[] withContext(Scenario question, Prediction answer) {
    return cells(
        List.of(),
        answer,
        Arrays.asList(
            Values.kilometres(answer.lengthMetres()),
            Values.kilometres(Kernel.metres(question.alongMetres())),
            Values.kilometres(Kernel.metres(question.offsetMetres())),
            Values.kilometres(answer.zoneWidthMetres()),
            answer.rayPhaseMicrodegrees().isPresent()
                ? Values.micro(answer.rayPhaseMicrodegrees().getAsInt())
                : null));
  }

  private Object[] cells(List<Object> before, Prediction answer, List<Object> context) {
    List<Object> row = new ArrayList<>(before);
    row.add(Values.micro(answer.amplitudeMicrodecibels()));
    row.add(Values.micro(answer.phaseMicrodegrees()));
    row.add(Validity.name(answer.validity()));
    row.addAll(context);
    if (withRanges) {
      row.addAll(
          answer.nights().isEmpty() ? Collections.nCopies(RANGES.size(), null) : ranges(answer));
    }
    if (withCaveat) {
      row.add(answer.byFormula() ? FORMULA_CAVEAT : null);
    }
    return row.toArray();
  }

  private static List<?> ranges(Prediction answer) {
    Prediction.Range amplitude = answer.range(Prediction::amplitudeMicrodecibels);
    Prediction.Range phase = answer.range(Prediction::phaseMicrodegrees);
    Prediction.Range echo = answer.range(Prediction::echoMillionths);
    return Stream.of(
            amplitude.min(),
            amplitude.max(),
            phase.min(),
            phase.max(),
            echo.median(),
            echo.min(),
            echo.max())
        .map(Values::micro)
        .toList();
  }
}
