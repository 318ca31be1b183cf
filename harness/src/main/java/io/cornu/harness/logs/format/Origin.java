package io.cornu.harness.logs.format;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where a signal was received, as far as its log states it. With the transmitter's name, this is
 * what makes two logs hold the same channel. Each part is empty if it is not stated.
 *
 * @param format the family of logs, whose units and slips are alike
 * @param formerName what states up to version 2 called this origin
 */
record Origin(String format, String site, String instrument, String antenna, String formerName) {
  private static final String BETWEEN = "|";

  /** From a header, which gives the value of the first of some keys that it has. */
  static Origin stated(
      String format, Function<String[], Optional<String>> header, String formerName) {
    return new Origin(
        format,
        header.apply(new String[] {"Site", "SiteID", "Observatory", "OBSERVAT"}).orElse(""),
        header
            .apply(new String[] {"MonitorID", "Receiver", "ReceiverID", "Instrument", "INSTRUME"})
            .orElse(""),
        header.apply(new String[] {"Antenna", "Loop", "VLF Channel"}).orElse(""),
        formerName);
  }

  static Origin unstated(String format) {
    return new Origin(format, "", "", "", format);
  }

  Origin orSite(String other) {
    return site.isEmpty() ? new Origin(format, other, instrument, antenna, formerName) : this;
  }

  /** Each part that is given takes the place of this one's. */
  Origin with(String otherSite, String otherInstrument, String otherAntenna) {
    return new Origin(
        format,
        otherSite.isEmpty() ? site : otherSite,
        otherInstrument.isEmpty() ? instrument : otherInstrument,
        otherAntenna.isEmpty() ? antenna : otherAntenna,
        formerName);
  }

  Origin withAntenna(String other) {
    return new Origin(format, site, instrument, other, formerName);
  }

  /** One text that is equal for equal origins. A transmitter's two frequencies are two signals. */
  String key(double frequencyHertz) {
    String kilohertz =
        frequencyHertz > 0 ? String.format(Locale.ROOT, "%.1f", frequencyHertz / 1e3) : "";
    return String.join(BETWEEN, format, site, instrument, antenna, kilohertz)
        .replaceFirst("\\|+$", "");
  }

  static Optional<String> siteOf(String key) {
    return Stream.of(key.split("\\|", -1)).skip(1).findFirst().filter(site -> !site.isEmpty());
  }

  /** The first part of one key that the other lacks; empty if there is none. */
  static Optional<String> difference(String key, String otherKey) {
    List<String> own = List.of(key.split("\\|", -1));
    List<String> other = List.of(otherKey.split("\\|", -1));
    return IntStream.range(0, own.size())
        .filter(
            i -> !own.get(i).isEmpty() && (i >= other.size() || !own.get(i).equals(other.get(i))))
        .mapToObj(own::get)
        .findFirst();
  }
}
