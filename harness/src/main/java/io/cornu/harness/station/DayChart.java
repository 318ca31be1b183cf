package io.cornu.harness.station;

import io.cornu.harness.output.Markup;
import io.cornu.harness.replay.Flare;
import io.cornu.propagation.Sunlight;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** One day of every signal as HTML. The pictures stretch to any width, and their labels do not. */
final class DayChart {
  /** A picture is a unit wide for each minute, and this high. */
  private static final int HEIGHT = 200;

  /** Labels that are nearer than this go on separate lines, so that they fit a telephone. */
  private static final int LABEL_MINUTES = 190;

  private final StringBuilder html;
  private final long firstMinute;
  private final int stepMinutes;
  private final List<Flare> alerts;
  private final List<Listed> listed;

  DayChart(StringBuilder html, long day, int stepMinutes, List<Flare> alerts, List<Listed> listed) {
    this.html = html;
    this.stepMinutes = stepMinutes;
    this.alerts = alerts;
    this.listed = listed;
    firstMinute = day * Diary.DAY_MINUTES;
  }

  void write(List<Diary> signals) {
    labelAlerts();
    long day = firstMinute / Diary.DAY_MINUTES;
    for (Diary signal : signals) {
      DayCurve amplitude = DayCurve.amplitude(signal, day);
      DayCurve phase = DayCurve.phase(signal, day);
      if (amplitude.count() > 0) {
        panel(signal, amplitude, "amplitude", signal.channel().inDecibels() ? " dB" : "");
      }
      // A phase that is usable only now and then is not to be believed then either.
      if (phase.count() > amplitude.count() / 2) {
        panel(signal, phase, "phase", "°");
      }
    }
    html.append(
        "<div class=hours><span>0 h</span><span>6</span><span>12</span><span>18</span><span>24 UTC</span></div>\n");
  }

  private void labelAlerts() {
    int[] lineEnds = IntStream.generate(() -> -LABEL_MINUTES).limit(alerts.size()).toArray();
    StringBuilder labels = new StringBuilder();
    int lines = 0;
    for (Flare alert : alerts) {
      int at = Math.max(Math.min(x(alert.peak()), Diary.DAY_MINUTES - 70), 70);
      int line =
          IntStream.range(0, lineEnds.length)
              .filter(i -> at - lineEnds[i] >= LABEL_MINUTES)
              .findFirst()
              .orElse(0);
      lineEnds[line] = at;
      lines = Math.max(lines, line + 1);
      labels.append(
          String.format(
              Locale.ROOT,
              "<b style=\"left:%.1f%%;bottom:%dpx\">%s</b>",
              100.0 * at / Diary.DAY_MINUTES,
              17 * line,
              alert.size().map(size -> Flare.goesClass(size.nanowatts())).orElse("flare")));
    }
    html.append("<div class=labels style=\"height:")
        .append(17 * lines + 2)
        .append("px\">")
        .append(labels)
        .append("</div>\n");
  }

  private void panel(Diary signal, DayCurve curve, String quantity, String unit) {
    double margin = Math.max((curve.percentile(99.8) - curve.percentile(1)) / 10, 0.2);
    double low = curve.percentile(1) - margin;
    double high = curve.percentile(99.8) + 2 * margin;
    String title = Markup.escape(signal.channel().name()) + " " + quantity;
    html.append(
            String.format(
                Locale.ROOT,
                high - low < 20
                    ? "<figure><figcaption>%s <i>%.1f to %.1f%s</i>"
                    : "<figure><figcaption>%s <i>%.0f to %.0f%s</i>",
                title,
                low,
                high,
                unit))
        .append(
            "</figcaption><svg viewBox=\"0 0 1440 200\" preserveAspectRatio=none role=img aria-label=\"")
        .append(title)
        .append("\">");
    shadeNight(signal);
    StringBuilder spans = new StringBuilder();
    alerts.stream()
        .filter(alert -> alert.channels().contains(signal.channel().name()))
        .forEach(alert -> spans.append(box(x(alert.start()), x(alert.end()))));
    path("alert", spans);
    StringBuilder marks = new StringBuilder();
    listed.forEach(flare -> marks.append('M').append(x(flare.peak())).append(" 200v-24"));
    path("listed", marks);
    path("quiet", line(curve.quiet, DayCurve.QUIET_MINUTES, 1, low, high));
    path("signal", line(curve.own, 1, stepMinutes, low, high));
    html.append("</svg></figure>\n");
  }

  private void shadeNight(Diary signal) {
    for (int light : List.of(Sunlight.TWILIGHT, Sunlight.NIGHT)) {
      StringBuilder spans = new StringBuilder();
      for (int minute = 0, start = -1; minute <= Diary.DAY_MINUTES; minute += 4) {
        boolean inside = minute < Diary.DAY_MINUTES && signal.light(firstMinute + minute) == light;
        if (!inside && start >= 0) {
          spans.append(box(start, minute));
        }
        start = !inside ? -1 : start < 0 ? minute : start;
      }
      path(light == Sunlight.NIGHT ? "night" : "dusk", spans);
    }
  }

  /** Each point is written as a step from the last, which keeps the page small. */
  private static StringBuilder line(
      double[] values, int minutesEach, int stride, double low, double high) {
    StringBuilder steps = new StringBuilder();
    int lastY = Integer.MIN_VALUE;
    for (int i = 0; i < values.length; i += stride) {
      int y =
          (int)
              Math.round(
                  Math.max(Math.min(HEIGHT * (high - values[i]) / (high - low), HEIGHT + 9), -9));
      if (Double.isNaN(values[i])) {
        y = Integer.MIN_VALUE;
      } else if (lastY == Integer.MIN_VALUE) {
        steps
            .append('M')
            .append(i * minutesEach + minutesEach / 2)
            .append(' ')
            .append(y)
            .append("l0 0");
      } else {
        steps
            .append(' ')
            .append(stride * minutesEach)
            .append(y < lastY ? "" : " ")
            .append(y - lastY);
      }
      lastY = y;
    }
    return steps;
  }

  private void path(String kind, StringBuilder steps) {
    if (!steps.isEmpty()) {
      html.append("<path class=").append(kind).append(" d=\"").append(steps).append("\"/>");
    }
  }

  private static String box(int from, int to) {
    return "M" + from + " 0H" + Math.max(to, from + 2) + "V200H" + from + "z";
  }

  private int x(Instant time) {
    return (int) (Diary.minuteOf(time) - firstMinute);
  }
}
