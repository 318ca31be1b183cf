package io.cornu.harness.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cornu.harness.output.Markup;
import io.cornu.harness.output.Values;
import io.cornu.harness.replay.Report;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One self-contained page: for each channel its plot, its largest events, and a table of them all.
 */
public final class HtmlReport {
  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>Cornu monitor report</title>
      <style>
      body { font: 15px/1.45 system-ui, sans-serif; color: #111; background: #fff; margin: 2em; }
      img { max-width: 100%%; }
      table { display: block; overflow-x: auto; border-collapse: collapse; font-size: 13px; }
      th, td { padding: .3em .6em; border-bottom: 1px solid #ccc; text-align: left; vertical-align: top; }
      td.number { text-align: right; font-variant-numeric: tabular-nums; }
      td.time { white-space: nowrap; }
      </style>
      </head>
      <body>
      <h1>Cornu monitor report</h1>
      %s</body>
      </html>
      """;

  private HtmlReport() {}

  public static void write(List<History> histories, OutputStream out) throws IOException {
    StringBuilder sections = new StringBuilder();
    for (History history : histories) {
      sections.append("<h2>").append(Markup.escape(history.title())).append("</h2>\n");
      sections.append(
          image(
              MonitorPlot.of(List.of(history)),
              "Amplitude and cleaned phase over time, with events shaded"));
      Optional<Picture> echoes = EchoPlot.of(history.events());
      if (echoes.isPresent()) {
        sections.append(image(echoes.get(), "Size and angle of the echoes over time"));
      }
      sections.append(history.closeUps().isEmpty() ? "" : "<h3>The largest events</h3>\n");
      for (History.CloseUp closeUp : history.closeUps()) {
        sections.append(
            image(
                MonitorPlot.of(history, closeUp),
                "Close-up of the event flagged at " + closeUp.event().flagged()));
      }
      sections
          .append("<h3>Summary</h3>\n<p>")
          .append(
              history.summaries().stream()
                  .map(Markup::escape)
                  .collect(Collectors.joining("<br>\n")))
          .append("</p>\n");
      if (!history.events().isEmpty()) {
        sections
            .append("<h3>Events</h3>\n")
            .append(
                history.forgottenEvents() == 0
                    ? ""
                    : "<p>The earliest " + history.forgottenEvents() + " are left out.</p>\n")
            .append(table(history.events()));
      }
    }
    out.write(
        PAGE.formatted(histories.isEmpty() ? "<p>No samples were read.</p>\n" : sections)
            .getBytes(UTF_8));
  }

  private static String image(Picture picture, String description) throws IOException {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    picture.writePng(png);
    return "<img alt=\"%s\" src=\"data:image/png;base64,%s\">\n"
        .formatted(description, Base64.getEncoder().encodeToString(png.toByteArray()));
  }

  /**
   * The heading names the source and the channel; columns that are empty throughout are left out.
   */
  private static String table(List<Report> events) {
    int[] columns =
        IntStream.range(Report.COLUMNS.indexOf("kind"), Report.COLUMNS.size())
            .filter(column -> events.stream().anyMatch(event -> event.row()[column] != null))
            .toArray();
    StringBuilder table = new StringBuilder("<table>\n<tr>");
    for (int column : columns) {
      String words =
          Report.COLUMNS
              .get(column)
              .replace("_utc", " (UTC)")
              .replace("_db", " (dB)")
              .replace("_deg", " (°)")
              .replace("_km", " (km)");
      table.append("<th>").append(words.replace('_', ' ')).append("</th>");
    }
    for (Report event : events) {
      table.append("</tr>\n<tr>");
      Arrays.stream(columns)
          .forEach(
              column ->
                  table.append(
                      cell(
                          event,
                          event.row()[column],
                          column == Report.COLUMNS.indexOf("flagged_utc"))));
    }
    return table + "</tr>\n</table>\n";
  }

  private static String cell(Report event, Object value, boolean dated) {
    if (value instanceof BigDecimal number) {
      return "<td class=\"number\">" + number.setScale(2, RoundingMode.HALF_EVEN) + "</td>";
    }
    if (value instanceof Instant time) {
      return "<td class=\"time\">" + (dated ? time : event.clock(time)) + "</td>";
    }
    return "<td>" + Markup.escape(Values.spell(value)) + "</td>";
  }
}
