package io.cornu.harness.io.input;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Zones by the names that loggers write. */
public final class Zones {
  /** In hours east of Greenwich. CST, IST and a few more mean several zones, and are left out. */
  private static final Map<String, Double> OFFSETS =
      Stream.of(
              "Z=0 UT=0 UTC=0 GMT=0 WET=0 WEST=1 BST=1 CET=1 MEZ=1 CEST=2 MESZ=2 EET=2 EEST=3 MSK=3 SAST=2 JST=9 KST=9 HKT=8 SGT=8",
              "AWST=8 ACST=9.5 ACDT=10.5 AEST=10 AEDT=11 NZST=12 NZDT=13 BRT=-3 ART=-3 EST=-5 EDT=-4 CDT=-5 MST=-7 MDT=-6",
              "PST=-8 PDT=-7 AKST=-9 AKDT=-8 HST=-10")
          .flatMap(row -> Arrays.stream(row.split(" ")))
          .collect(
              Collectors.toMap(
                  pair -> pair.substring(0, pair.indexOf('=')),
                  pair -> Double.valueOf(pair.substring(pair.indexOf('=') + 1))));

  private Zones() {}

  /** An abbreviation's fixed offset, in any letter case. */
  public static Optional<ZoneId> abbreviated(String name) {
    return Optional.ofNullable(OFFSETS.get(name.toUpperCase(Locale.ROOT)))
        .map(hours -> ZoneOffset.ofTotalSeconds((int) (3600 * hours)));
  }

  /**
   * A region such as Europe/Berlin in any letter case, an offset such as +01:00, or an
   * abbreviation.
   */
  public static Optional<ZoneId> named(String name) {
    try {
      return Optional.of(
          ZoneId.of(
              ZoneId.getAvailableZoneIds().stream()
                  .filter(name::equalsIgnoreCase)
                  .findFirst()
                  .orElse(name)));
    } catch (DateTimeException e) {
      return abbreviated(name);
    }
  }
}
