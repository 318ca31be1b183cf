package io.cornu.harness.station;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cornu.harness.output.Markup;
import io.cornu.harness.replay.Flare;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A station's alerts as one self-contained page: a summary, a table, and each day that has one. */
public final class StationPage {
  /** So many curves of a point a minute, at four bytes each, keep the page under 5 MB. */
  private static final int CURVES_AT_FULL_DETAIL = 400;

  private StationPage() {}

  public static void write(
      List<Flare> alerts, List<Diary> signals, Optional<Comparison> comparison, OutputStream out)
      throws IOException {
    Map<LocalDate, List<Flare>> days =
        alerts.stream()
            .collect(
                Collectors.groupingBy(
                    alert -> day(alert.flagged()), TreeMap::new, Collectors.toList()));
    StringBuilder html = new StringBuilder("<p>");
    html.append(Markup.escape(introduction(alerts, signals))).append("</p>\n");
    comparison.ifPresent(
        own ->
            html.append(
                own.summary().stream()
                    .map(Markup::escape)
                    .collect(Collectors.joining("<li>", "<ul><li>", "</ul>\n"))));
    if (!alerts.isEmpty()) {
      table(html, alerts, comparison.map(Comparison::list));
      html.append(
              "<h2>Day by day</h2>\n<p class=key><span class=signal>signal</span> <span class=quiet>quiet day</span> <span class=alert>alert</span> ")
          .append(comparison.isPresent() ? "<span class=listed>listed flare</span> " : "")
          .append("<span class=dusk>twilight</span> <span class=night>night</span></p>\n");
    }
    int stepMinutes = 1 + 2 * signals.size() * Math.min(days.size(), 366) / CURVES_AT_FULL_DETAIL;
    List<Listed> listed = comparison.map(own -> own.list().flares()).orElse(List.of());
    days.forEach(
        (day, own) -> {
          html.append("<section id=\"d")
              .append(day)
              .append("\"><h3>")
              .append(day)
              .append("</h3>\n");
          new DayChart(
                  html,
                  day.toEpochDay(),
                  stepMinutes,
                  own,
                  listed.stream().filter(flare -> day(flare.peak()).equals(day)).toList())
              .write(signals);
          html.append("</section>\n");
        });
    try (InputStream frame = StationPage.class.getResourceAsStream("page.html")) {
      out.write(
          new String(frame.readAllBytes(), UTF_8)
              .replace("<!-- content -->", html)
              .getBytes(UTF_8));
    }
  }

  private static String introduction(List<Flare> alerts, List<Diary> signals) {
    return "%d %s on %s. Each class is estimated from the radio signals, on today's scale. Times are UTC."
        .formatted(
            alerts.size(),
            alerts.size() == 1 ? "alert" : "alerts",
            signals.stream()
                .map(signal -> signal.channel().name())
                .collect(Collectors.joining(", ")));
  }

  private static void table(StringBuilder html, List<Flare> alerts, Optional<FlareList> list) {
    html.append("<h2>Alerts</h2>\n<table><thead><tr><th>Day<th>Peak<th>Class<th>Range")
        .append(list.isPresent() ? "<th>Listed" : "")
        .append("<th class=wide>Start<th class=wide>End<th class=wide>Signals<tbody>\n");
    for (Flare alert : alerts) {
      html.append(
          "<tr><td><a href=\"#d%s\">%<s</a><td>%s<td><b>%s</b><td>%s%s<td class=wide>%s<td class=wide>%s<td class=wide>%s\n"
              .formatted(
                  day(alert.flagged()),
                  clock(alert.peak()),
                  alert.size().map(size -> Flare.goesClass(size.nanowatts())).orElse("unknown"),
                  alert
                      .size()
                      .map(
                          size ->
                              Flare.goesClass(size.lowNanowatts())
                                  + "–"
                                  + Flare.goesClass(size.highNanowatts()))
                      .orElse(""),
                  list.map(own -> "<td>" + own.match(alert).map(Listed::goesClass).orElse("none"))
                      .orElse(""),
                  clock(alert.start()),
                  clock(alert.end()),
                  Markup.escape(String.join(" ", alert.channels()))));
    }
    html.append("</table>\n");
  }

  private static LocalDate day(Instant time) {
    return LocalDate.ofInstant(time, ZoneOffset.UTC);
  }

  private static String clock(Instant time) {
    return time.toString().substring(11, 16);
  }
}
