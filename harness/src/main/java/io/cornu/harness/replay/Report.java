package io.cornu.harness.replay;

import io.cornu.harness.output.Values;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;

/**
 * An event as the user sees it.
 *
 * @param end null while the event is open; the last sample's time if it was cut off
 * @param amplitudeDecibels null for an outage, as is the phase for a signal without one
 * @param echoRatio the size of r - 1, for a fast event with a phase; otherwise null, as is its
 *     angle
 */
public record Report(
    String source,
    String channel,
    String kind,
    Instant start,
    Instant flagged,
    Instant peak,
    Instant end,
    BigDecimal amplitudeDecibels,
    BigDecimal phaseDegrees,
    BigDecimal echoRatio,
    BigDecimal echoDegrees,
    Cause cause,
    Status status) {
  /** How far an event has come. */
  public enum Status {
    FLAGGED,
    ENDED,

    /** The input ended, or the run was stopped, while it was open. */
    CUT_OFF;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static final List<String> COLUMNS =
      List.of(
          "source",
          "channel",
          "kind",
          "start_utc",
          "flagged_utc",
          "peak_utc",
          "end_utc",
          "amplitude_db",
          "phase_deg",
          "height_drop_km",
          "patch_offset_km",
          "patch_depth_km",
          "assumptions",
          "status",
          "hprime_km",
          "beta_per_km",
          "echo_ratio",
          "echo_deg");

  public Object[] row() {
    return new Object[] {
      source,
      channel,
      kind,
      start,
      flagged,
      peak,
      end,
      amplitudeDecibels,
      phaseDegrees,
      cause.heightDropKilometres(),
      cause.offsetKilometres(),
      cause.depthKilometres(),
      cause.assumptions(),
      status.label(),
      cause.hprimeKilometres(),
      cause.betaPerKilometre(),
      echoRatio,
      echoDegrees
    };
  }

  /** One short line for a person, with or without the patch that could be behind a fast event. */
  public String sentence(boolean withPatch) {
    StringJoiner line = new StringJoiner("  ");
    line.add(flagged.toString()).add("%-6s".formatted(kind)).add(channel);
    if (amplitudeDecibels != null) {
      line.add(size());
    }
    line.add(
        end == null
            ? "flagged; began " + clock(start)
            : "from "
                + clock(start)
                + (amplitudeDecibels == null ? "" : ", peak " + clock(peak))
                + (status == Status.CUT_OFF ? ", cut off at " : ", to ")
                + clock(end));
    if (withPatch || !kind.equals("fast")) {
      cause.phrase().ifPresent(line::add);
    }
    return Values.readable(line.toString());
  }

  /**
   * What that line's cause rests on. It is the same for many events, and need be said only once.
   */
  public Optional<String> caveat(boolean withPatch) {
    return Optional.ofNullable(cause.assumptions())
        .filter(unused -> kind.equals("slow") || (withPatch && kind.equals("fast")))
        .map(
            text ->
                Values.readable(
                    channel
                        + ": the causes of "
                        + kind
                        + " events assume: "
                        + text.replaceAll(", (ambiguous|from the).*|;.*", "")
                            .replaceFirst("^[^:]*: ", "")));
  }

  /** The change for a person; an outage has none. */
  public String size() {
    return String.format(Locale.ROOT, "%+.2f dB", amplitudeDecibels)
        + (phaseDegrees == null ? "" : String.format(Locale.ROOT, " %+.1f°", phaseDegrees));
  }

  /** Without the date where that is the day of the flag. */
  public String clock(Instant time) {
    String text = time.toString();
    return text.regionMatches(0, flagged.toString(), 0, 11) ? text.substring(11) : text;
  }
}
