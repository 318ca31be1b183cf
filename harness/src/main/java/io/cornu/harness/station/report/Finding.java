package io.cornu.harness.station.report;

import io.cornu.harness.io.chart.Canvas.Style;
import io.cornu.harness.io.chart.TimeChart.Mark;
import io.cornu.harness.io.input.Period;
import io.cornu.harness.io.output.Values;
import io.cornu.harness.station.goes.ListedFlare;
import io.cornu.harness.station.record.Recorder;
import io.cornu.harness.station.record.Signal;
import io.cornu.harness.station.replay.Flare;
import io.cornu.harness.station.replay.Report;
import io.cornu.harness.station.steps.StepShape;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One thing that a reader can check: a row of a table, and its place on the charts.
 *
 * @param place the moment that its row links to, with a label
 * @param shade its whole span, which is drawn on the signals that show it
 * @param cells of its row, after the time
 */
public record Finding(
    Table table, Mark place, Mark shade, List<Signal> signals, List<String> cells) {

  /** The page's tables. A telephone leaves out the columns that are marked with a star. */
  enum Table {
    ALERTS("Alerts", "Peak|Class|Range|Listed|*Start|*End|*Signals"),
    MISSED("Missed flares", "Peak|Listed|Start|End"),
    EVENTS("Slow events and outages", "Peak or start|Signal|Kind|Change|*Start|End|*Status|*Cause"),
    STEPS("Steps", "Start|Signal|Change|*Onset|Rise (s)|Recovery (s)|*Signal to noise|*Cause"),
    /** Shaded, but in no table. */
    NONE("", "");

    final String title;
    final String columns;

    Table(String title, String columns) {
      this.title = title;
      this.columns = columns;
    }
  }

  /** Where the signals are joined in alerts, a signal's own slow events and outages get no rows. */
  public static List<Finding> all(
      Recorder recorder, boolean joined, Optional<Comparison> comparison) {
    List<Finding> all = new ArrayList<>();
    for (Flare alert : recorder.alerts.values()) {
      all.add(of(alert, recorder, comparison.map(own -> own.listedClass(alert)).orElse("")));
    }
    for (ListedFlare flare : comparison.map(Comparison::missed).orElse(List.of())) {
      Mark place = place(Style.MISSED, flare.peak(), "×%s " + flare.goesClass(), flare.start(), 0);
      Mark rise = new Mark(Style.MISSED, Period.of(flare.start(), flare.peak()));
      List<String> cells = List.of(flare.goesClass(), clock(flare.start()), clock(flare.end()));
      all.add(new Finding(Table.MISSED, place, rise, List.of(), cells));
    }
    for (Signal signal : recorder.signals) {
      signal.events.stream()
          .filter(event -> !joined || !event.kind().equals("slow"))
          .forEach(event -> all.add(of(event, signal, joined)));
    }
    return all;
  }

  long millis() {
    return place.span().firstMillis();
  }

  /** A flare is of all signals, and is labelled on the first. */
  boolean isFlare() {
    return table == Table.ALERTS || table == Table.MISSED;
  }

  static String clock(Instant time) {
    return time.toString().substring(11, 16);
  }

  private static Finding of(Flare alert, Recorder recorder, String listed) {
    boolean open = alert.status() != Report.Status.ENDED;
    String goesClass = alert.size().map(size -> Flare.goesClass(size.nanowatts())).orElse("flare");
    Instant end =
        alert.end() == null ? Instant.ofEpochMilli(recorder.logged().lastMillis()) : alert.end();
    return new Finding(
        recorder.reported.contains(alert.flagged()) ? Table.ALERTS : Table.NONE,
        place(Style.FOUND, alert.peak(), "%s " + goesClass, alert.flagged(), 0),
        new Mark(Style.ALERT, Period.of(alert.start(), end)),
        recorder.signals.stream().filter(signal -> alert.channels().contains(signal.name)).toList(),
        List.of(
            alert.size().isEmpty() ? "unknown" : goesClass + (open ? " so far" : ""),
            alert.size().map(Flare.Size::range).orElse(""),
            listed,
            clock(alert.start()),
            open ? "open" : clock(end),
            String.join(" ", alert.channels())));
  }

  private static Finding of(Report event, Signal signal, boolean joined) {
    boolean slow = event.kind().equals("slow");
    Style style = slow ? Style.FOUND : event.kind().equals("fast") ? Style.STEP : Style.OUTAGE;
    Mark place =
        place(
            style,
            slow ? event.peak() : event.start(),
            slow ? "%s" : "",
            event.flagged(),
            signal.number);
    Mark shade = new Mark(slow ? Style.ALERT : style, Period.of(event.start(), event.end()));
    String size = style == Style.OUTAGE ? "" : event.size();
    String cause = event.showsCause(false) ? event.cause().phrase().orElse("") : "";
    StepShape shape = event.shape();
    Stream<Object> cells =
        style == Style.STEP
            ? Stream.of(
                signal.name,
                size,
                Values.spell(shape.onsetText()).replaceAll(".*T|Z", ""),
                shape.riseSeconds(),
                shape.recoverySeconds(),
                shape.signalToNoise(),
                cause)
            : Stream.of(
                signal.name,
                event.kind(),
                size,
                clock(event.start()),
                clock(event.end()),
                event.status().label(),
                cause);
    Table table = style == Style.STEP ? Table.STEPS : joined ? Table.NONE : Table.EVENTS;
    return new Finding(table, place, shade, List.of(signal), cells.map(Values::spell).toList());
  }

  /** Its id stays the same when the page is written again. */
  private static Mark place(Style style, Instant time, String label, Instant flagged, int signal) {
    String id = style.label() + "-" + flagged.toEpochMilli() + "-" + signal;
    return new Mark(style, Period.of(time, time), label.replace("%s", clock(time)), id);
  }
}
