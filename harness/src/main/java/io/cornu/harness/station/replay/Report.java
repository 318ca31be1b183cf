package io.cornu.harness.station.replay;

import io.cornu.harness.io.output.Values;
import io.cornu.harness.station.steps.StepShape;
import io.cornu.monitor.Event;
import io.cornu.monitor.Monitor;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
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
    StepShape shape,
    Status status) {
  /** How far an event has come. */
  public enum Status {
    FLAGGED,
    /** An alert that was flagged before has grown. */
    UPDATED,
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
          "echo_deg",
          "onset_utc",
          "rise_s",
          "recovery_s",
          "signal_to_noise");

  /** By the codes of {@link Event#kind}. */
  static final List<String> KINDS = List.of("fast", "slow", "outage");

  /** A monitor's notice, as yet without its cause. */
  static Report of(
      Event notice, String source, Track track, Instant flagged, StepShape shape, Status status) {
    boolean echoes = notice.kind() == Event.FAST && track.channel().inDecibels();
    return new Report(
        source,
        track.name(),
        KINDS.get(notice.kind()),
        Instant.ofEpochMilli(notice.startMillis()),
        flagged,
        Instant.ofEpochMilli(notice.peakMillis()),
        notice.hasEnded() ? Instant.ofEpochMilli(notice.endMillis()) : null,
        change(notice.amplitudeMicrodecibels()),
        change(notice.phaseMicrodegrees()),
        echoes ? change(notice.echoMillionths()) : null,
        echoes ? change(notice.echoMicrodegrees()) : null,
        Cause.UNKNOWN,
        shape,
        status);
  }

  /** An outage that only the wall clock has seen. It ends when it was flagged. */
  static Report outage(
      String source, String channel, Instant start, Instant flagged, Status status) {
    return new Report(
        source,
        channel,
        "outage",
        start,
        flagged,
        start,
        flagged,
        null,
        null,
        null,
        null,
        Cause.UNKNOWN,
        StepShape.UNKNOWN,
        status);
  }

  public Object[] row() {
    Cause.Drop drop =
        Objects.requireNonNullElse(cause.drop(), new Cause.Drop(null, null, null, false));
    Cause.Patch patch =
        Objects.requireNonNullElse(cause.patch(), new Cause.Patch(null, null, null));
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
      drop.kilometres(),
      patch.offsetKilometres(),
      patch.depthKilometres(),
      cause.assumptions(),
      status.label(),
      drop.hprimeKilometres(),
      drop.betaPerKilometre(),
      echoRatio,
      echoDegrees,
      shape.onsetText(),
      shape.riseSeconds(),
      shape.recoverySeconds(),
      shape.signalToNoise()
    };
  }

  /** One short line for a person, with or without the patch that could be behind a fast event. */
  public String sentence(boolean withPatch) {
    StringJoiner line = new StringJoiner("  ");
    line.add(flagged.toString()).add("%-6s".formatted(kind)).add(channel);
    if (amplitudeDecibels != null) {
      line.add(size() + shape.phrase());
    }
    line.add(
        end == null
            ? "flagged; began " + clock(start)
            : "from "
                + clock(start)
                + (amplitudeDecibels == null ? "" : ", peak " + clock(peak))
                + (status == Status.CUT_OFF ? ", cut off at " : ", to ")
                + clock(end));
    if (showsCause(withPatch)) {
      cause.phrase().ifPresent(line::add);
    }
    return Values.readable(line.toString());
  }

  /**
   * What that line's cause rests on. It is the same for many events, and need be said only once.
   */
  public Optional<String> caveat(boolean withPatch) {
    return Optional.ofNullable(cause.model())
        .filter(unused -> showsCause(withPatch))
        .map(
            model ->
                Values.readable(channel + ": the causes of " + kind + " events assume: " + model));
  }

  /** The paper's patch is so rough that a person is shown it only after describing one. */
  public boolean showsCause(boolean withPatch) {
    return withPatch || !kind.equals("fast") || !cause.lacksNightsDepth();
  }

  /** The same event with its cause. */
  Report with(Cause found) {
    return new Report(
        source,
        channel,
        kind,
        start,
        flagged,
        peak,
        end,
        amplitudeDecibels,
        phaseDegrees,
        echoRatio,
        echoDegrees,
        found,
        shape,
        status);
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

  private static BigDecimal change(int millionths) {
    return millionths == Monitor.NO_VALUE ? null : Values.micro(millionths);
  }
}
