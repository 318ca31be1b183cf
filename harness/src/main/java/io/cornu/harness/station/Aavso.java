package io.cornu.harness.station;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.cornu.harness.output.WholeFile;
import io.cornu.harness.recording.Channel;
import io.cornu.harness.replay.Flare;
import io.cornu.harness.replay.Report;
import io.cornu.harness.scenario.Transmitter;
import io.cornu.tables.text.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The AAVSO's monthly report of sudden ionospheric disturbances: a file for each transmitter. */
public final class Aavso {
  /** The longest duration in minutes of each importance but the last. */
  private static final int[] MINUTES = {18, 25, 32, 45, 85, 125};

  private static final List<String> IMPORTANCES = List.of("1-", "1", "1+", "2", "2+", "3", "3+");

  private final Path folder;
  private final String observer;

  public Aavso(Path folder, String observer) {
    if (!observer.matches("[A-Za-z0-9]{1,10}")) {
      throw new BadInputException(
          "--observer is "
              + BadInputException.quote(observer)
              + ", not a code of letters and digits such as A143");
    }
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new BadInputException("--aavso: " + folder + " is not a folder");
    }
    this.folder = folder;
    this.observer = observer.toUpperCase(Locale.ROOT);
  }

  /** A month's files have no month in their names, so several months get a folder each. */
  public void write(
      List<Flare> alerts,
      List<Diary> signals,
      Predicate<Instant> reported,
      UnaryOperator<Path> place,
      Consumer<String> notes) {
    Map<Transmitter, List<Diary>> stations = new LinkedHashMap<>();
    SortedSet<YearMonth> months = new TreeSet<>();
    for (Diary signal : signals) {
      Optional<Transmitter> known =
          Transmitter.within(signal.channel().name())
              .or(() -> Transmitter.logged(Channel.UNNAMED, signal.frequencyHertz()));
      known.ifPresentOrElse(
          station -> stations.computeIfAbsent(station, unused -> new ArrayList<>()).add(signal),
          () ->
              notes.accept(
                  signal.channel().name()
                      + " is left out of the AAVSO's report, since its transmitter is unknown; give --tx and --rx"));
      signal.days().stream()
          .filter(
              day ->
                  signal.minutesOn(day) >= 60
                      && reported.test(Instant.ofEpochSecond(86400 * day + 43200)))
          .forEach(day -> months.add(YearMonth.from(LocalDate.ofEpochDay(day))));
    }
    if (stations.isEmpty()) {
      throw new BadInputException("--aavso: no signal's transmitter is known; give --tx and --rx");
    }
    alerts.forEach(alert -> months.add(month(alert)));
    for (YearMonth month : months) {
      Path own = months.size() == 1 ? folder : folder.resolve(month.toString());
      stations.forEach(
          (station, its) ->
              write(
                  own,
                  place,
                  month,
                  station,
                  alerts.stream()
                      .filter(
                          alert ->
                              month(alert).equals(month)
                                  && its.stream()
                                      .anyMatch(
                                          signal ->
                                              alert.channels().contains(signal.channel().name())))
                      .toList()));
    }
  }

  private void write(
      Path own,
      UnaryOperator<Path> place,
      YearMonth month,
      Transmitter station,
      List<Flare> alerts) {
    String text =
        "AAVSO Sudden Ionospheric Disturbance Report\nObserver: %s    %s\n\n%s-- end report --\n"
            .formatted(
                observer,
                DateTimeFormatter.ofPattern("yy/MM", Locale.ROOT).format(month),
                alerts.stream().map(alert -> row(alert, station)).collect(Collectors.joining()));
    try {
      Files.createDirectories(own);
    } catch (IOException e) {
      throw BadInputException.of(own.toString(), e);
    }
    WholeFile.write(
        place.apply(own.resolve(observer + station.callSign() + ".dat")),
        out -> out.write(text.getBytes(US_ASCII)));
  }

  /** An alert is more definite for a second signal, and for class M or more. */
  private String row(Flare alert, Transmitter station) {
    long minutes = Duration.between(minute(alert.start()), minute(alert.end())).toMinutes();
    int importance = (int) Arrays.stream(MINUTES).filter(longest -> minutes > longest).count();
    int definiteness =
        3
            + (alert.channels().size() > 1 ? 1 : 0)
            + (alert.size().filter(size -> size.nanowatts() >= 10000).isPresent() ? 1 : 0);
    String letters = station.callSign().replaceAll("\\d", "");
    return String.format(
        Locale.ROOT,
        "40   %s  %s %s%s%s%17s%-2s    %d%s%2d%14s%s\n",
        format("yyMMdd", alert.start()),
        format("HHmm", alert.start()),
        format("HHmm", alert.end()),
        alert.status() == Report.Status.CUT_OFF ? "D" : " ",
        format("HHmm", alert.peak()),
        "",
        IMPORTANCES.get(importance),
        definiteness,
        letters.substring(letters.length() - 2),
        Math.round(station.frequencyHertz() / 1e3),
        "",
        observer);
  }

  private static YearMonth month(Flare alert) {
    return YearMonth.from(alert.start().atOffset(ZoneOffset.UTC));
  }

  private static Instant minute(Instant time) {
    return time.truncatedTo(ChronoUnit.MINUTES);
  }

  private static String format(String pattern, Instant time) {
    return DateTimeFormatter.ofPattern(pattern, Locale.ROOT).format(time.atOffset(ZoneOffset.UTC));
  }
}
