package io.cornu.harness.station.replay;

import io.cornu.harness.io.output.Values;
import io.cornu.harness.logs.format.Channel;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;

/**
 * A receiver's alert as the user sees it.
 *
 * @param end null while it is open
 * @param sizing "sized", or why it has no size
 */
public record Flare(
    Instant start,
    Instant flagged,
    Instant peak,
    Instant end,
    Optional<Size> size,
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

  /**
   * The flux per square metre, and its 10th and 90th percentiles.
   *
   * @param openEnded whether the signals stopped responding, so that the flux may be far greater
   */
  public record Size(int nanowatts, int lowNanowatts, int highNanowatts, boolean openEnded) {
    /** The range, for a person. */
    public String range() {
      return openEnded
          ? "at least " + goesClass(lowNanowatts)
          : goesClass(lowNanowatts) + " to " + goesClass(highNanowatts);
    }
  }

  /** Two figures and the letter of their decade; X goes on past 10. */
  public static String goesClass(int nanowatts) {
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
      classOf(Size::nanowatts),
      String.join(" ", channels),
      status.label(),
      classOf(Size::lowNanowatts),
      classOf(Size::highNanowatts),
      sizing
    };
  }

  /** One line for a person. */
  public String sentence() {
    String sized =
        size.isEmpty()
            ? "class unknown (" + sizing.replace('_', ' ') + ")"
            : "%s %s (%s)"
                .formatted(
                    end != null ? "about" : status == Report.Status.UPDATED ? "now" : "so far",
                    classOf(Size::nanowatts),
                    size.get().range());
    String seen =
        channels.isEmpty() || channels.equals(List.of(Channel.UNNAMED))
            ? ""
            : "  on " + String.join(" ", channels);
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
        flagged
            + "  flare  "
            + sized
            + seen
            + "  "
            + times.replace(flagged.toString().substring(0, 11), ""));
  }

  private String classOf(ToIntFunction<Size> part) {
    return size.map(own -> goesClass(part.applyAsInt(own))).orElse(null);
  }
}
