package io.cornu.harness.station.report;

import io.cornu.harness.io.chart.Canvas.Style;
import io.cornu.harness.io.chart.Legend;
import io.cornu.harness.io.chart.Picture;
import io.cornu.harness.io.chart.TimeChart;
import io.cornu.harness.io.chart.TimeChart.Mark;
import io.cornu.harness.io.chart.TimeDrawing;
import io.cornu.harness.io.input.Period;
import io.cornu.harness.io.input.Times;
import io.cornu.harness.station.record.Means;
import io.cornu.harness.station.record.Quantity;
import io.cornu.harness.station.record.QuietDay;
import io.cornu.harness.station.record.Recorder;
import io.cornu.harness.station.record.Signal;
import io.cornu.harness.station.replay.Report;
import io.cornu.harness.station.steps.Samples;
import io.cornu.harness.station.steps.StepFit;
import io.cornu.propagation.Sunlight;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The charts of recorded signals and steps. */
public final class Charts {
  /** More would make one picture too tall to read. A page has them all. */
  public static final int MAX_PLOTTED_SIGNALS = 12;

  /** Beyond this, a picture has no labels, and a receiver's drift would flatten its phase. */
  private static final long LONG_MILLIS = 2 * Times.DAY_MILLIS;

  /** Beyond this, nights are too narrow to be seen. */
  private static final long MAX_NIGHTS_MILLIS = 100 * Times.DAY_MILLIS;

  private static final int CLOSE_UP_COLUMNS = 500;

  private Charts() {}

  /** Each signal from end to end. */
  public static Picture plot(Recorder recorder, List<Finding> findings) {
    Picture picture = new Picture();
    Period period = recorder.shown();
    int count = period.isEmpty() ? 0 : Math.min(recorder.signals.size(), MAX_PLOTTED_SIGNALS);
    for (Signal signal : recorder.signals.subList(0, count)) {
      List<Finding> labelled =
          findings.stream()
              .filter(
                  finding ->
                      finding.signals().contains(signal)
                          && period.contains(finding.millis())
                          && period.lengthMillis() <= LONG_MILLIS)
              .toList();
      for (TimeChart chart : of(signal, period, findings, labelled, TimeDrawing.PLOT_PIXELS)) {
        picture.row(new TimeDrawing(chart.withDates()));
      }
    }
    List<Map.Entry<String, Color>> key =
        Stream.of(Style.STEP, Style.ALERT, Style.OUTAGE, Style.TWILIGHT, Style.NIGHT)
            .map(style -> Map.entry(style.label(), style.colour()))
            .toList();
    return picture.row(new Legend(key, count == 0 ? "There are no samples to draw." : ""));
  }

  /** Its amplitude, with the places of the labelled findings, and then its phase if it has one. */
  static List<TimeChart> of(
      Signal signal, Period period, List<Finding> findings, List<Finding> labelled, int columns) {
    boolean isLong = period.lengthMillis() > LONG_MILLIS;
    Means means =
        !isLong && signal.hasSecondsFrom(period.firstMillis()) ? signal.seconds : signal.minutes;
    long[] millis = means.times(period);
    List<TimeChart> charts = new ArrayList<>();
    for (Quantity quantity : Quantity.values()) {
      double[] values =
          Arrays.stream(millis).mapToDouble(at -> means.get(quantity, means.binOf(at))).toArray();
      boolean phase = quantity == Quantity.PHASE;
      // A phase that is usable only now and then is not to be believed then either.
      if (phase && Arrays.stream(values).filter(Double::isFinite).count() <= millis.length / 3) {
        break;
      }
      String title = title(signal, quantity) + (phase && isLong ? ", less its daily mean" : "");
      TimeChart chart = new TimeChart(title, period, columns);
      shadeNights(chart, signal, period);
      for (Finding finding : findings) {
        if (finding.signals().contains(signal)) {
          chart.mark(finding.shade());
        }
        if (finding.isFlare() && !isLong && (phase || !labelled.contains(finding))) {
          chart.mark(new Mark(finding.place().style(), finding.place().span()));
        }
      }
      labelled.stream().filter(unused -> !phase).map(Finding::place).forEach(chart::mark);
      if (period.lengthMillis() <= Times.DAY_MILLIS) {
        long day = Math.floorDiv(period.firstMillis(), Times.DAY_MILLIS);
        chart.curve(Style.QUIET, QuietDay.times(day), QuietDay.of(signal, quantity, day));
      }
      chart.curve(Style.SIGNAL, millis, phase && isLong ? lessDailyMean(values) : values);
      charts.add(chart);
    }
    return charts;
  }

  /** A step's samples, with the fit over them. */
  static List<TimeChart> of(Signal signal, StepFit step) {
    Samples fitted = step.fitted();
    TimeChart amplitude =
        new TimeChart(title(signal, Quantity.AMPLITUDE), step.closeUp(), CLOSE_UP_COLUMNS);
    amplitude.curve(Style.SIGNAL, fitted.millis, step.samples.decibels);
    amplitude.curve(Style.FIT, fitted.millis, fitted.decibels);
    TimeChart phase =
        new TimeChart(title(signal, Quantity.PHASE), step.closeUp(), CLOSE_UP_COLUMNS);
    phase.curve(Style.SIGNAL, fitted.millis, step.samples.degrees);
    phase.curve(Style.FIT, fitted.millis, fitted.degrees);
    return Double.isNaN(fitted.degrees[0]) ? List.of(amplitude) : List.of(amplitude, phase);
  }

  /** None if it has fewer than two echoes. A patch that drifts shows as an angle that turns. */
  static List<TimeChart> echoAngles(Signal signal) {
    List<Report> steps =
        signal.events.stream().filter(event -> event.echoDegrees() != null).toList();
    long[] millis = steps.stream().mapToLong(step -> step.start().toEpochMilli()).toArray();
    LongSummaryStatistics times = Arrays.stream(millis).summaryStatistics();
    if (steps.size() < 2) {
      return List.of();
    }
    Period period = new Period(times.getMin(), times.getMax());
    TimeChart chart =
        new TimeChart(signal.name + " echo angle (°)", period.widened(600000, 600000), 1);
    chart.curve(
        Style.DOT,
        millis,
        steps.stream().mapToDouble(step -> step.echoDegrees().doubleValue()).toArray());
    return List.of(chart.withDates());
  }

  private static String title(Signal signal, Quantity quantity) {
    return signal.name
        + (quantity == Quantity.PHASE
            ? " phase (°)"
            : signal.channel.inDecibels() ? " amplitude (dB)" : " detector level");
  }

  private static void shadeNights(TimeChart chart, Signal signal, Period period) {
    long last =
        period.lengthMillis() > MAX_NIGHTS_MILLIS
            ? Long.MIN_VALUE
            : period.lastMillis() / 60000 + 4;
    for (long minute = period.firstMillis() / 60000, start = minute; minute <= last; minute += 4) {
      int light = signal.light(start);
      if (signal.light(minute) != light || minute + 4 > last) {
        if (light == Sunlight.NIGHT || light == Sunlight.TWILIGHT) {
          Style style = light == Sunlight.NIGHT ? Style.NIGHT : Style.TWILIGHT;
          chart.mark(new Mark(style, new Period(60000 * start, 60000 * minute)));
        }
        start = minute;
      }
    }
  }

  /** Near an end the day is narrowed, so that a steady drift still cancels. */
  private static double[] lessDailyMean(double[] values) {
    int[] known =
        IntStream.range(0, values.length).filter(i -> Double.isFinite(values[i])).toArray();
    double[] sums = new double[known.length + 1];
    double[] less = values.clone();
    IntStream.range(0, known.length).forEach(i -> sums[i + 1] = sums[i] + values[known[i]]);
    for (int i = 0; i < known.length; i++) {
      int half = Math.min(Means.BLOCK_BINS / 2, Math.min(i, known.length - 1 - i));
      less[known[i]] -= (sums[i + half + 1] - sums[i - half]) / (2 * half + 1);
    }
    return less;
  }
}
