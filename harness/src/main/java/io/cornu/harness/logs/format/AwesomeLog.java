package io.cornu.harness.logs.format;

import io.cornu.tables.text.BadInputException;
import java.nio.ByteBuffer;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * AWESOME and WALDO narrowband files: one MAT file of amplitude, and perhaps one of phase beside
 * it.
 */
final class AwesomeLog {
  private static final Pattern ROLE = Pattern.compile("(?i)(.*[\\d_])([ABCDF])(\\.mat(?:\\.gz)?)");
  private static final Pattern ANTENNA = Pattern.compile("(?i).*_(\\w+?)_?[ABCDF]\\.mat(?:\\.gz)?");
  private static final Pattern DEGREES_MINUTES =
      Pattern.compile("(\\d+),\\s*(\\d+(?:\\.\\d+)?),\\s*([NSEW])");
  private static final String ROLES = "ABCDabcd";
  private static final int SLIP_DEGREES = 90;

  private AwesomeLog() {}

  /** The other file of the pair, by name: A goes with B, and C with D. An F file belongs to A. */
  static Optional<String> partnerOf(String name) {
    Matcher role = ROLE.matcher(name);
    int index =
        role.matches() ? ROLES.indexOf(role.group(2).replace('F', 'B').replace('f', 'b')) : -1;
    return index < 0
        ? Optional.empty()
        : Optional.of(role.group(1) + ROLES.charAt(index ^ 1) + role.group(3));
  }

  static boolean namesPhase(String name) {
    Matcher role = ROLE.matcher(name);
    return role.matches() && "BDbd".contains(role.group(2));
  }

  static void read(LogFile file, ByteBuffer content, SampleSink sink) {
    String name = file.name();
    Optional<LogFile> partner = partnerOf(name).flatMap(file::sibling);
    if (name.matches("(?i).*[\\d_]F\\.mat(\\.gz)?")) {
      if (partner.isEmpty()) {
        throw new UnknownFormatException(
            name + ": holds the clock's phase, and no amplitude file lies beside it");
      }
      sink.note(Note.of("holds the clock's phase, which is not used"));
      return;
    }
    MatFile named = open(name, content);
    if (named.text("call_sign").equalsIgnoreCase("SPH")) {
      sink.note(Note.ofFile("is the SPH channel, which is no transmitter, and is left out"));
      return;
    }
    if (named.number("is_amp") == 0 || (Double.isNaN(named.number("is_amp")) && namesPhase(name))) {
      LogFile amplitude =
          partner.orElseThrow(
              () -> named.refusal("holds no amplitude, and no amplitude file lies beside it"));
      MatFile other = open(amplitude.name(), amplitude.whole());
      requirePair(other, named);
      stream(name, other, Optional.of(named), sink);
      return;
    }
    Optional<MatFile> phase;
    try {
      phase = partner.map(other -> open(other.name(), other.whole()));
      phase.ifPresent(other -> requirePair(named, other));
    } catch (BadInputException e) {
      stream(name, named, Optional.empty(), sink);
      throw new BadInputException(e.getMessage() + "; only the amplitude was used");
    }
    stream(name, named, phase, sink);
  }

  private static MatFile open(String name, ByteBuffer content) {
    MatFile file = new MatFile(name, content);
    file.require("data");
    if (file.number("is_broadband") == 1
        || !(file.number("Fs") >= 0.001 && file.number("Fs") <= 1000)) {
      throw file.refusal("is not narrowband data: Fs is " + file.number("Fs"));
    }
    return file;
  }

  private static void requirePair(MatFile amplitude, MatFile phase) {
    if (amplitude.number("is_amp") == 0
        || phase.number("is_amp") == 1
        || amplitude.number("Fs") != phase.number("Fs")
        || !amplitude.text("call_sign").equals(phase.text("call_sign"))
        || startMillis(amplitude) != startMillis(phase)) {
      throw phase.refusal("is not the phase that goes with the amplitude file beside it");
    }
  }

  private static void stream(
      String name, MatFile file, Optional<MatFile> phaseFile, SampleSink sink) {
    Matcher antenna = ANTENNA.matcher(name);
    String site = file.text("station_name");
    String loop = antenna.matches() ? antenna.group(1) : "";
    Channel channel =
        Channel.of(
            file.text("call_sign").isEmpty() ? Channel.UNNAMED : file.text("call_sign"),
            new Origin("AWESOME", site, "", loop, "AWESOME " + site + " " + loop),
            file.number("Fc"),
            Channel.position(degrees(file, "latitude"), degrees(file, "longitude")),
            SLIP_DEGREES,
            true);
    long start = startMillis(file);
    double stepMillis = 1e3 / file.number("Fs");
    MatFile.Variable amplitude = file.require("data");
    MatFile.Variable phase = phaseFile.map(other -> other.require("data")).orElse(null);
    for (int i = 0; i < amplitude.count(); i++) {
      sink.sample(
          new Sample(
              channel,
              start + Math.round(i * stepMillis),
              20 * Math.log10(amplitude.get(i)),
              phase != null && i < phase.count() ? phase.get(i) : Double.NaN));
    }
    if (file.cutShort) {
      throw file.refusal("is cut short; its first " + amplitude.count() + " samples were used");
    }
    if (phase != null && phaseFile.get().cutShort) {
      throw phaseFile
          .get()
          .refusal("is cut short; after " + phase.count() + " samples only the amplitude was used");
    }
  }

  private static long startMillis(MatFile file) {
    double[] parts =
        Stream.of("year", "month", "day", "hour", "minute", "second")
            .mapToDouble(part -> file.require("start_" + part).get(0))
            .toArray();
    try {
      if (!(parts[0] >= 1900 && parts[0] <= 9999 && parts[5] >= 0 && parts[5] < 61)) {
        throw new DateTimeException("the year or the second is out of range");
      }
      LocalDateTime minute =
          LocalDateTime.of(
              (int) parts[0], (int) parts[1], (int) parts[2], (int) parts[3], (int) parts[4]);
      return minute.toInstant(ZoneOffset.UTC).toEpochMilli() + Math.round(parts[5] * 1e3);
    } catch (DateTimeException e) {
      throw file.refusal("has no valid start time: " + e.getMessage());
    }
  }

  /** Newer files hold a number; older ones degrees, minutes and a hemisphere as text. */
  private static double degrees(MatFile file, String variable) {
    String text = file.text(variable);
    Matcher parts = DEGREES_MINUTES.matcher(text);
    if (!parts.matches()) {
      return text.isEmpty() ? file.number(variable) : KeyedHeader.degrees(text);
    }
    double size = Double.parseDouble(parts.group(1)) + Double.parseDouble(parts.group(2)) / 60;
    return "SW".contains(parts.group(3)) ? -size : size;
  }
}
