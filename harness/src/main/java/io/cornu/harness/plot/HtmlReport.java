package io.cornu.harness.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cornu.harness.output.Markup;
import io.cornu.harness.output.Values;
import io.cornu.harness.replay.Report;
import io.cornu.harness.replay.Track;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One self-contained page: summaries, the plot and the table of events. */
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
      table { border-collapse: collapse; font-size: 13px; }
      th, td { padding: .3em .6em; border-bottom: 1px solid #ccc; text-align: left; vertical-align: top; }
      td.number { text-align: right; font-variant-numeric: tabular-nums; }
      td.time { white-space: nowrap; }
      </style>
      </head>
      <body>
      <h1>Cornu monitor report</h1>
      <img alt="Amplitude and cleaned phase over time, with events shaded" src="data:image/png;base64,%s">
      %s</body>
      </html>
      """;

  private HtmlReport() {}

  public static void write(List<Track> tracks, Picture picture, OutputStream out)
      throws IOException {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    picture.writePng(png);
    String sections = tracks.stream().map(HtmlReport::section).collect(Collectors.joining());
    out.write(
        PAGE.formatted(Base64.getEncoder().encodeToString(png.toByteArray()), sections)
            .getBytes(UTF_8));
  }

  private static String section(Track track) {
    List<Report> events =
        track.events().stream().sorted(Comparator.comparing(Report::flagged)).toList();
    return "<h2>"
        + Markup.escape(track.title())
        + "</h2>\n<p>"
        + Markup.escape(track.figures())
        + "</p>\n"
        + (events.isEmpty() ? "" : table(events));
  }

  /**
   * The heading names the source and the channel; columns that are empty throughout are left out.
   */
  private static String table(List<Report> events) {
    int[] columns =
        IntStream.range(Report.COLUMNS.indexOf("kind"), Report.COLUMNS.indexOf("status"))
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
