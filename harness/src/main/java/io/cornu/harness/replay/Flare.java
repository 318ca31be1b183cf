package io.cornu.harness.replay;

import io.cornu.harness.output.Values;
import io.cornu.harness.recording.Channel;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.List;

/**
 * A receiver's alert as the user sees it.
 *
 * @param end null while it is open
 * @param goesClass null where the flare cannot be sized, as are the ends of its range
 * @param sizing "sized", or why not
 */
public record Flare(
    Instant start,
    Instant flagged,
    Instant peak,
    Instant end,
    String goesClass,
    String lowClass,
    String highClass,
    String sizing,
    List<String> channels,
    Report.Status status) {
  public static final List<String> COLUMNS =
      List.of(
          "start_utc",
          "flagged_utc",
          "peak_utc",
          "end_utc",
          "goes_class",
          "channels",
          "status",
          "goes_class_min",
          "goes_class_max",
          "sizing");

  /** Two figures and the letter of their decade; X goes on past 10. */
  static String goesClass(int nanowatts) {
    BigDecimal tens = BigDecimal.valueOf(nanowatts, 1).round(new MathContext(2));
    int decade = Math.max(Math.min(tens.precision() - tens.scale() - 1, 4), 0);
    return "ABCMX".charAt(decade)
        + tens.movePointLeft(decade).setScale(1, RoundingMode.HALF_UP).toPlainString();
  }

  public Object[] row() {
    return new Object[] {
      start,
      flagged,
      peak,
      end,
      goesClass,
      String.join(" ", channels),
      status.label(),
      lowClass,
      highClass,
      sizing
    };
  }

  /** One line for a person. */
  public String sentence() {
    String size =
        goesClass == null
            ? "class unknown (" + sizing.replace('_', ' ') + ")"
            : "%s %s (%s to %s)"
                .formatted(end == null ? "so far" : "about", goesClass, lowClass, highClass);
    String times =
        end == null
            ? "began " + start
            : "from "
                + start
                + ", peak "
                + peak
                + (status == Report.Status.CUT_OFF ? ", cut off at " : ", to ")
                + end;
    return Values.readable(
        String.join(
            "  ",
            flagged.toString(),
            "flare",
            channels.equals(List.of(Channel.UNNAMED))
                ? size
                : size + "  on " + String.join(" ", channels),
            times.replace(flagged.toString().substring(0, 11), "")));
  }
}
