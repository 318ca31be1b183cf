package io.cornu.harness.station.goes;

import io.cornu.harness.io.input.Times;
import io.cornu.harness.station.replay.Flare;
import io.cornu.tables.text.BadInputException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** X-ray flares as a satellite saw them, on today's scale. {@link ListReader} fills it. */
public final class FlareList {
  private static final Pattern CLASS = Pattern.compile("(?i)([ABCMX])\\s*(\\d{1,3}(?:[.,]\\d*)?)?");
  private static final Instant NEW_SCALE = Instant.parse("2020-01-01T00:00:00Z");
  private static final double OLD_SHARE = 0.7;

  /** What stands in for a peak and an end that the list lacks. */
  private static final Duration USUAL_LENGTH = Duration.ofMinutes(20);

  /** Even a quiet sun leaves no longer gap between two records. */
  private static final int MAX_GAP_DAYS = 31;

  /** Until 2020 NOAA published 0.7 of the flux. */
  public enum Scale {
    OLD,
    TODAY
  }

  /** Several satellites may list one flare, and the largest class is kept. */
  private final TreeMap<Instant, ListedFlare> flares = new TreeMap<>();

  private final Optional<Scale> stated;

  /** The days since 1970 that it covers. */
  private final NavigableSet<Long> days = new TreeSet<>();

  private final List<String> faults = new ArrayList<>();
  private boolean anyOld;
  private boolean anyNew;

  /** Without a stated scale, each flare's date decides. */
  FlareList(Optional<Scale> stated) {
    this.stated = stated;
  }

  static boolean isClass(String text) {
    return CLASS.matcher(text).matches();
  }

  /** One file had records on these days. It covers those between them too. */
  void cover(SortedSet<Long> recorded) {
    long last = Long.MIN_VALUE;
    for (long day : recorded) {
      LongStream.rangeClosed(day - MAX_GAP_DAYS <= last ? last : day, day).forEach(days::add);
      last = day;
    }
  }

  void addFault(String message) {
    faults.add(message);
  }

  /** For each file with bad rows, a message that names the first. */
  public List<String> faults() {
    return faults;
  }

  /** Whether it would hold a flare of this time. */
  public boolean covers(Instant time) {
    return days.contains(Math.floorDiv(time.toEpochMilli(), Times.DAY_MILLIS));
  }

  /**
   * Throws IllegalArgumentException if the text is no class.
   *
   * @param reprocessed whether it is of NOAA's science lists, which are on today's scale in every
   *     year
   */
  void add(
      long startMillis,
      Optional<Long> peakMillis,
      Optional<Long> endMillis,
      String goesClass,
      boolean reprocessed) {
    Matcher match = CLASS.matcher(goesClass.strip());
    if (!match.matches()) {
      throw new IllegalArgumentException(
          BadInputException.quote(goesClass) + " is not a class such as M1.2");
    }
    Instant start = Instant.ofEpochMilli(startMillis);
    boolean old = stated.map(Scale.OLD::equals).orElse(!reprocessed && start.isBefore(NEW_SCALE));
    anyOld |= old;
    anyNew |= !old;
    double nanowatts =
        10
            * Math.pow(10, "ABCMX".indexOf(match.group(1).toUpperCase(Locale.ROOT)))
            * (match.group(2) == null ? 1 : Double.parseDouble(match.group(2).replace(',', '.')));
    Optional<Instant> peak = peakMillis.map(millis -> after(startMillis, millis));
    Instant end =
        endMillis
            .map(millis -> after(startMillis, millis))
            .orElse(peak.orElse(start).plus(USUAL_LENGTH));
    flares.merge(
        start,
        new ListedFlare(
            start,
            peak.orElse(end),
            end,
            (int) Math.max(Math.round(nanowatts / (old ? OLD_SHARE : 1)), 1)),
        (one, other) -> one.nanowatts() >= other.nanowatts() ? one : other);
  }

  public List<ListedFlare> flares() {
    return new ArrayList<>(flares.values());
  }

  /** The largest flare that was rising when the alert came; failing that, the last that went on. */
  public Optional<ListedFlare> match(Flare alert) {
    Instant flagged = alert.flagged();
    Map<Instant, ListedFlare> near =
        flares.subMap(flagged.minus(Duration.ofDays(1)), flagged.plus(Duration.ofHours(1)));
    // A flare that began after the alert had peaked is another one.
    return near.values().stream()
        .filter(
            flare ->
                flare.risesAt(flagged) && !flare.start().isAfter(alert.peak().plusSeconds(120)))
        .max(Comparator.comparingInt(ListedFlare::nanowatts))
        .or(
            () ->
                near.values().stream()
                    .filter(flare -> flare.lastsAt(flagged))
                    .reduce((one, other) -> other));
  }

  /** What it covers, for a person: a list of the wrong days confirms nothing. */
  public String span() {
    return flares.isEmpty()
        ? "The list holds no flare with a class."
        : "The list runs from %s to %s."
            .formatted(LocalDate.ofEpochDay(days.first()), LocalDate.ofEpochDay(days.last()));
  }

  /** Which scale it was taken to be on, for a person, who may be told the option. */
  public String scale(boolean withOption) {
    String taken =
        !anyOld
            ? "today's scale"
            : "the old scale"
                + (anyNew ? " before 2020" : "")
                + ", so those classes are divided by 0.7";
    return "The list is taken to be on "
        + taken
        + (stated.isPresent() || !withOption ? "." : "; --goes-scale overrules that.");
  }

  /** A time of day that is earlier than the start is on the next day. */
  private static Instant after(long startMillis, long millis) {
    return Instant.ofEpochMilli(
        millis < startMillis ? Math.max(millis + Times.DAY_MILLIS, startMillis) : millis);
  }
}
