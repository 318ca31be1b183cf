package io.cornu.harness.plot;

import io.cornu.harness.replay.Report;
import java.math.BigDecimal;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.function.Function;

/**
 * The echoes of a channel's fast events against time. A patch that drifts shows as an angle that
 * turns.
 */
final class EchoPlot {
  private EchoPlot() {}

  /** Empty if no event has an echo. */
  static Optional<Picture> of(List<Report> events) {
    List<Report> echoes = events.stream().filter(event -> event.echoRatio() != null).toList();
    if (echoes.isEmpty()) {
      return Optional.empty();
    }
    double largest =
        echoes.stream().mapToDouble(event -> event.echoRatio().doubleValue()).max().orElseThrow();
    return Optional.of(
        new Picture()
            .row(
                panel(
                    echoes,
                    "Echoes of the fast events, r − 1",
                    "Size",
                    Report::echoRatio,
                    new Trace.Range(0, largest)))
            .row(
                panel(echoes, "", "Angle (°)", Report::echoDegrees, new Trace.Range(-180, 180))
                    .withTimes()));
  }

  private static TimePanel panel(
      List<Report> echoes,
      String title,
      String quantity,
      Function<Report, BigDecimal> value,
      Trace.Range range) {
    LongSummaryStatistics times =
        echoes.stream().mapToLong(event -> event.start().toEpochMilli()).summaryStatistics();
    long marginMillis = Math.max((times.getMax() - times.getMin()) / 30, 60000);
    TimePanel panel =
        new TimePanel(
            Picture.WIDTH_PIXELS,
            160,
            title,
            quantity,
            times.getMin() - marginMillis,
            times.getMax() + marginMillis,
            range);
    echoes.forEach(
        event -> panel.dot(event.start().toEpochMilli(), value.apply(event).doubleValue()));
    return panel;
  }
}
