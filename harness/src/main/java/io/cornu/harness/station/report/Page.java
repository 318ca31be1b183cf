package io.cornu.harness.station.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cornu.harness.io.chart.SvgCanvas;
import io.cornu.harness.io.chart.TimeChart;
import io.cornu.harness.io.input.Period;
import io.cornu.harness.io.input.Times;
import io.cornu.harness.io.output.Markup;
import io.cornu.harness.station.record.Recorder;
import io.cornu.harness.station.record.Signal;
import io.cornu.harness.station.replay.Flare;
import io.cornu.harness.station.report.Finding.Table;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * One self-contained page, newest first: a summary, the tables, the clearest steps, and each day.
 */
public final class Page {
  /** So many columns in all charts together keep the page under about 5 MB. */
  private static final int COLUMNS = 240000;

  private static final long HOUR_MILLIS = 3600000;
  private static final List<Table> TABLES =
      List.of(Table.ALERTS, Table.MISSED, Table.EVENTS, Table.STEPS);

  private final Recorder recorder;
  private final NavigableSet<Long> days;
  private final List<Finding> findings;
  private final StringBuilder html = new StringBuilder();

  /**
   * What the page says at its top.
   *
   * @param name the station's; without it, the site that the logs state, or else their own name
   * @param joined whether the signals were joined in alerts
   */
  public record Heading(Optional<String> name, String logs, boolean joined, boolean calibrated) {
    String station(List<Signal> signals) {
      Stream<String> sites = signals.stream().flatMap(signal -> signal.channel.site().stream());
      return name.or(sites::findFirst).orElse(logs);
    }
  }

  public Page(Recorder recorder, List<Finding> findings) {
    this.recorder = recorder;
    days = recorder.days();
    this.findings =
        findings.stream()
            .filter(finding -> home(finding).isPresent())
            .sorted(Comparator.comparing(Finding::millis).reversed())
            .toList();
  }

  public void write(Heading heading, Optional<Comparison> comparison, OutputStream out)
      throws IOException {
    String[] frame;
    try (InputStream in = Page.class.getResourceAsStream("page.html")) {
      String title = Markup.escape(heading.station(recorder.signals));
      frame =
          new String(in.readAllBytes(), UTF_8)
              .replace("<!-- title -->", title)
              .split("<!-- content -->", -1);
    }
    html.append(frame[0]);
    introduce(heading);
    comparison.ifPresent(own -> own.summary(false).forEach(line -> element("p", line)));
    TABLES.stream().filter(table -> !rows(table).isEmpty()).forEach(this::table);
    if (!recorder.closeUps.isEmpty()) {
      element("h2", "The clearest steps");
      element("p", "A step is a sudden change, as lightning makes. The coloured line is its fit.");
    }
    recorder.closeUps.forEach(
        step -> section(step.fit().sentence(), Charts.of(step.signal(), step.fit())));
    recorder.signals.forEach(signal -> section("Each step's echo", Charts.echoAngles(signal)));
    html.append(frame[1]);
    for (long day : days.descendingSet()) {
      // A day at a time, since the whole page may not fit in memory.
      out.write(html.toString().getBytes(UTF_8));
      html.setLength(0);
      day(day);
    }
    out.write(html.append(frame[2]).toString().getBytes(UTF_8));
  }

  private void introduce(Heading heading) {
    Period shown = recorder.shown();
    if (shown.isEmpty()) {
      element("p", "There are no samples in this period.");
      return;
    }
    html.append(
        "<p class=period>%s to %s UTC</p>\n<nav>"
            .formatted(time(shown.firstMillis(), 16), time(shown.lastMillis(), 16)));
    for (Table table : TABLES) {
      int count = rows(table).size();
      html.append(
          count == 0 ? "" : "<a href=#" + table + ">" + table.title + ": " + count + "</a> ");
    }
    html.append("<a href=#days>Day by day</a></nav>\n");
    if (recorder.logged().within(recorder.reported).lengthMillis()
        > shown.lengthMillis() + Times.DAY_MILLIS) {
      element("p", "The page has room for the newest " + days.size() + " days only.");
    }
    if (heading.joined) {
      element(
          "p",
          recorder.reportedAlerts().stream()
              .filter(alert -> alert.size().isPresent() && shown.contains(alert.flagged()))
              .max(Comparator.comparingInt(Page::nanowatts))
              .map(
                  alert ->
                      "The largest flare was about %s, on %.10s at %s."
                          .formatted(
                              Flare.goesClass(nanowatts(alert)),
                              alert.peak(),
                              Finding.clock(alert.peak())))
              .orElse(
                  rows(Table.ALERTS).isEmpty() ? "No flare was found." : "No flare has a class."));
      element(
          "p",
          "A class is a flare's X-ray strength as the radio signal suggests it, where M is ten times C and X is ten times M, and four in five true classes lie within the range.");
      element(
          "p",
          heading.calibrated
              ? "This station is calibrated."
              : "This station is uncalibrated, so its ranges are wide.");
    }
  }

  /** Columns that are empty throughout are left out. */
  private void table(Table table) {
    List<Finding> rows = rows(table);
    String[] columns = table.columns.split("\\|", -1);
    int[] filled =
        IntStream.range(1, columns.length)
            .filter(column -> rows.stream().anyMatch(row -> !row.cells().get(column - 1).isEmpty()))
            .toArray();
    html.append(
        "<h2 id=" + table + ">" + table.title + "</h2>\n<table><thead><tr><th>" + columns[0]);
    for (int column : filled) {
      html.append(columns[column].startsWith("*") ? "<th class=wide>" : "<th>");
      html.append(columns[column].replace("*", ""));
    }
    html.append("<tbody>");
    for (Finding row : rows) {
      html.append("\n<tr><td><a href=\"#" + row.place().id() + "\">");
      html.append(time(row.millis(), table == Table.STEPS ? 19 : 16)).append("</a>");
      for (int column : filled) {
        html.append(columns[column].startsWith("*") ? "<td class=wide>" : "<td>");
        html.append(Markup.escape(row.cells().get(column - 1)));
      }
    }
    html.append("</table>\n");
  }

  /** A finding is labelled once, on its own day. */
  private void day(long day) {
    Period period = hoursWithData(day);
    int columns =
        Math.max(Math.min(COLUMNS / (days.size() * recorder.signals.size() * 2), 1440), 100);
    List<Finding> near =
        findings.stream()
            .filter(finding -> finding.shade().span().overlaps(Period.ofDay(day)))
            .toList();
    List<Finding> own =
        near.stream()
            .filter(finding -> finding.table() != Table.NONE && home(finding).orElseThrow() == day)
            .toList();
    List<TimeChart> charts = new ArrayList<>();
    for (Signal signal : recorder.signals) {
      List<Finding> labelled =
          own.stream()
              .filter(
                  finding ->
                      finding.isFlare() ? charts.isEmpty() : finding.signals().contains(signal))
              .toList();
      if (signal.minutes.blocks().contains(day)
          || labelled.stream().anyMatch(finding -> !finding.isFlare())) {
        charts.addAll(Charts.of(signal, period, near, labelled, columns));
      }
    }
    section(LocalDate.ofEpochDay(day).toString(), charts);
  }

  private Period hoursWithData(long day) {
    Period whole = Period.ofDay(day);
    LongSummaryStatistics times =
        recorder.signals.stream()
            .flatMapToLong(signal -> LongStream.of(signal.minutes.times(whole.widened(0, -60000))))
            .summaryStatistics();
    Period hours =
        new Period(
                times.getMin() / HOUR_MILLIS * HOUR_MILLIS,
                (times.getMax() + HOUR_MILLIS - 1) / HOUR_MILLIS * HOUR_MILLIS)
            .within(recorder.logged())
            .within(recorder.reported);
    return hours.isEmpty() ? whole.within(recorder.reported) : hours;
  }

  /** The day of its place; or, if that is not drawn, of its start or its end. */
  private OptionalLong home(Finding finding) {
    Period span = finding.shade().span();
    return LongStream.of(finding.millis(), span.firstMillis(), span.lastMillis())
        .filter(span::contains)
        .map(millis -> Math.floorDiv(millis, Times.DAY_MILLIS))
        .filter(days::contains)
        .findFirst();
  }

  private List<Finding> rows(Table table) {
    return findings.stream().filter(finding -> finding.table() == table).toList();
  }

  private void section(String title, List<TimeChart> charts) {
    if (!charts.isEmpty()) {
      element("h3", title);
      charts.forEach(chart -> SvgCanvas.append(chart, html));
    }
  }

  private void element(String tag, String text) {
    html.append("<" + tag + ">" + Markup.escape(text) + "</" + tag + ">\n");
  }

  /**
   * Up to a character of its ISO form. The attribute tells a later run which times this page holds.
   */
  private static String time(long millis, int end) {
    String text = Instant.ofEpochSecond(Math.floorDiv(millis, 1000)).toString();
    return "<time datetime=%s><span>%<.10s</span> %s</time>"
        .formatted(text, text.substring(11, end));
  }

  private static int nanowatts(Flare alert) {
    return alert.size().orElseThrow().nanowatts();
  }
}
