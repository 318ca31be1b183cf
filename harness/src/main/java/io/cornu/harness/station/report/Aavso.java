package io.cornu.harness.station.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.cornu.harness.io.input.Times;
import io.cornu.harness.io.output.WholeFile;
import io.cornu.harness.logs.format.Channel;
import io.cornu.harness.model.scenario.Transmitter;
import io.cornu.harness.station.record.Recorder;
import io.cornu.harness.station.record.Signal;
import io.cornu.harness.station.replay.Flare;
import io.cornu.tables.text.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The AAVSO's monthly report of sudden ionospheric disturbances: a file for each transmitter. */
public final class Aavso {
  /** The longest duration in minutes of each importance but the last. */
  private static final int[] MINUTES = {18, 25, 32, 45, 85, 125};

  private static final List<String> IMPORTANCES = List.of("1-", "1", "1+", "2", "2+", "3", "3+");

  private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HHmm", Locale.ROOT);
  private static final DateTimeFormatter START =
      new DateTimeFormatterBuilder()
          .appendValueReduced(ChronoField.YEAR, 2, 2, 1970)
          .appendPattern("MMdd  HHmm")
          .toFormatter(Locale.ROOT);

  private final Path folder;
  private final String observer;

  /** By the three letters of each station. */
  private final Map<String, List<Sid>> sids = new HashMap<>();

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

  /**
   * Takes an alert that has ended. Each station has it once, from its first signal that shows it.
   */
  public void add(Flare alert, List<Signal> signals) {
    stations(signals)
        .forEach(
            (letters, own) ->
                own.stream()
                    .filter(signal -> alert.channels().contains(signal.name))
                    .findFirst()
                    .ifPresent(
                        signal -> {
                          List<Sid> earlier =
                              sids.computeIfAbsent(letters, unused -> new ArrayList<>());
                          Sid sid = new Sid(signal, alert);
                          if (!earlier.isEmpty()) {
                            earlier.get(earlier.size() - 1).interruptBy(sid);
                          }
                          if (earlier.isEmpty()
                              || earlier.get(earlier.size() - 1).start != sid.start) {
                            earlier.add(sid);
                          }
                        }));
  }

  public void write(Recorder recorder, Consumer<String> notes) {
    Map<String, List<Signal>> stations = stations(recorder.signals);
    if (stations.isEmpty()) {
      throw new BadInputException("--aavso: no signal's transmitter is known; give --tx and --rx");
    }
    recorder.signals.stream()
        .filter(signal -> transmitter(signal).isEmpty())
        .forEach(
            signal ->
                notes.accept(
                    signal.name
                        + " is left out of the AAVSO's report, since its transmitter is unknown; give --tx and --rx"));
    SortedSet<YearMonth> months = new TreeSet<>();
    recorder.signals.forEach(
        signal ->
            signal
                .onAir
                .daysWith(60)
                .filter(
                    day ->
                        recorder.reported.contains(day * Times.DAY_MILLIS + Times.DAY_MILLIS / 2))
                .forEach(day -> months.add(YearMonth.from(LocalDate.ofEpochDay(day)))));
    sids.values().stream().flatMap(List::stream).forEach(sid -> months.add(month(sid)));
    stations.forEach(
        (letters, own) -> {
          List<Sid> all = sids.getOrDefault(letters, List.of());
          all.forEach(Sid::follow);
          for (YearMonth month : months) {
            write(
                place(observer + letters + ".dat", month, months.size() == 1),
                month,
                all.stream().filter(sid -> month(sid).equals(month)).map(this::row),
                minute ->
                    recorder.reported.contains(60000 * minute)
                        && own.stream().anyMatch(signal -> signal.onAir.contains(minute)));
          }
        });
  }

  /**
   * A file's name has no month. So it goes into its month's folder, unless it is alone or is there
   * already.
   */
  private Path place(String name, YearMonth month, boolean alone) {
    Path plain = folder.resolve(name);
    Path own = folder.resolve(month.toString()).resolve(name);
    boolean fits =
        Files.exists(plain)
            ? lines(plain).stream().anyMatch(line -> line.strip().equals(heading(month)))
            : alone && Files.notExists(own);
    return fits ? plain : own;
  }

  /** An earlier report's rows stay, unless this run has watched their times. */
  private void write(Path file, YearMonth month, Stream<String> rows, LongPredicate watched) {
    Stream<String> kept =
        lines(file).stream()
            .filter(line -> line.startsWith("40 ") && startOf(line).stream().noneMatch(watched));
    String text =
        "AAVSO Sudden Ionospheric Disturbance Report\n"
            + heading(month)
            + "\n\n"
            + Stream.concat(kept, rows)
                .sorted()
                .distinct()
                .map(row -> row + "\n")
                .collect(Collectors.joining())
            + "-- end report --\n";
    try {
      Files.createDirectories(file.toAbsolutePath().getParent());
    } catch (IOException e) {
      throw BadInputException.of(file.toString(), e);
    }
    WholeFile.write(file, out -> out.write(text.getBytes(ISO_8859_1)));
  }

  /** An event is more definite for a second signal, and for class M or more. */
  private String row(Sid sid) {
    int importance =
        (int) Arrays.stream(MINUTES).filter(longest -> sid.end - sid.start > longest).count();
    int definiteness =
        3
            + (sid.alert.channels().size() > 1 ? 1 : 0)
            + (sid.alert.size().filter(size -> size.nanowatts() >= 10000).isPresent() ? 1 : 0);
    Transmitter station = transmitter(sid.signal).orElseThrow();
    double hertz = frequencyHertz(sid.signal);
    return String.format(
        Locale.ROOT,
        "40   %s %s%s%s%17s%-2s    %d%s%2d%14s%s",
        START.format(time(sid.start)),
        CLOCK.format(time(sid.end)),
        sid.qualifier,
        CLOCK.format(time(sid.maximum)),
        "",
        IMPORTANCES.get(importance),
        definiteness,
        station.callSign().substring(1, 3),
        Math.round((hertz > 0 ? hertz : station.frequencyHertz()) / 1e3),
        "",
        observer);
  }

  private String heading(YearMonth month) {
    return "Observer: "
        + observer
        + "    "
        + DateTimeFormatter.ofPattern("yy/MM", Locale.ROOT).format(month);
  }

  private static Map<String, List<Signal>> stations(List<Signal> signals) {
    return signals.stream()
        .filter(signal -> transmitter(signal).isPresent())
        .collect(
            Collectors.groupingBy(
                signal -> transmitter(signal).orElseThrow().callSign().substring(0, 3)));
  }

  private static Optional<Transmitter> transmitter(Signal signal) {
    return Transmitter.within(signal.channel.name())
        .or(() -> Transmitter.logged(Channel.UNNAMED, frequencyHertz(signal)));
  }

  /** NaN if it is unknown. */
  private static double frequencyHertz(Signal signal) {
    return signal
        .setup
        .path()
        .map(path -> (double) path.frequencyHertz())
        .orElse(signal.channel.frequencyHertz());
  }

  private static List<String> lines(Path file) {
    try {
      return Files.exists(file) ? Files.readAllLines(file, ISO_8859_1) : List.of();
    } catch (IOException e) {
      throw BadInputException.of(file.toString(), e);
    }
  }

  /** Empty for a row that someone has changed beyond reading, which is then kept. */
  private static OptionalLong startOf(String row) {
    try {
      return OptionalLong.of(
          LocalDateTime.parse(row.substring(5, 17), START).toEpochSecond(ZoneOffset.UTC) / 60);
    } catch (DateTimeException | IndexOutOfBoundsException e) {
      return OptionalLong.empty();
    }
  }

  private static YearMonth month(Sid sid) {
    return YearMonth.from(time(sid.start));
  }

  private static LocalDateTime time(long minute) {
    return LocalDateTime.ofEpochSecond(60 * minute, 0, ZoneOffset.UTC);
  }
}
