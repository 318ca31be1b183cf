package io.cornu.harness.logs.feed;

import static org.assertj.core.api.Assertions.assertThat;

import io.cornu.harness.io.SteadyClock;
import io.cornu.harness.io.input.Inputs;
import io.cornu.harness.io.input.MapInputs;
import io.cornu.harness.io.output.Messages;
import io.cornu.harness.logs.format.Note;
import io.cornu.harness.logs.format.ReadOptions;
import io.cornu.harness.station.replay.Flare;
import io.cornu.harness.station.replay.JointAlerts;
import io.cornu.harness.station.replay.Replay;
import io.cornu.harness.station.replay.Report;
import io.cornu.harness.station.replay.StateFile;
import io.cornu.harness.station.replay.Track;
import io.cornu.harness.station.replay.TrackFactory;
import io.cornu.harness.station.replay.TrackObserver;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** However a station's logs are cut, rotated and interrupted, its alerts are those of a replay. */
class MishapsTest {
  private static final List<String> STATIONS = List.of("NAA", "NRK");
  private static final Instant START = Instant.parse("2020-06-21T10:00:00Z");
  private static final int ROWS = 1500;

  private final Messages messages = new Messages(new PrintWriter(Writer.nullWriter()), false);
  private final Inputs options = new MapInputs(Map.of("rx", "53.39,-6.34"));
  private final Clock clock = SteadyClock.start();
  private final List<Flare> told = new ArrayList<>();
  private final List<String> refusals = new ArrayList<>();
  private final int[] written = new int[STATIONS.size()];
  private final int[] fileNumbers = new int[STATIONS.size()];
  private SplittableRandom random;
  private Path logs;
  private int copies;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void aLiveRunGivesTheAlertsOfAReplay(int seed) throws IOException {
    Path whole = Files.createDirectory(folder.resolve("whole"));
    for (int station = 0; station < STATIONS.size(); station++) {
      Files.writeString(whole.resolve(station + ".csv"), header(station) + rows(station, 0, ROWS));
    }
    run(whole, false, Optional.empty(), () -> false);
    List<Flare> replayed = ended();
    assertThat(replayed).hasSize(4);

    told.clear();
    random = new SplittableRandom(seed);
    logs = Files.createDirectory(folder.resolve("logs"));
    IntStream.range(0, STATIONS.size()).forEach(station -> append(station, 5));
    for (boolean finished = false; !finished; ) {
      boolean complete = IntStream.of(written).allMatch(count -> count == ROWS);
      try (StateFile state = new StateFile(folder.resolve("state"))) {
        run(logs, true, Optional.of(state), () -> complete || befall());
        finished = complete;
      } catch (Killed e) {
        // As after SIGKILL, nothing more was saved.
        continue;
      }
    }
    assertThat(refusals).isEmpty();
    assertThat(ended()).isEqualTo(replayed);
  }

  /** One more thing happens between two rounds. Returns whether it is a stop. */
  private boolean befall() {
    int station =
        written[0] > written[1] + 200 ? 1 : written[1] > written[0] + 200 ? 0 : random.nextInt(2);
    try {
      switch (random.nextInt(12)) {
        case 0 -> fileNumbers[station]++;
        case 1 -> {
          Files.move(file(station), logs.resolve("moved" + copies++));
        }
        case 2 -> {
          Files.copy(file(station), logs.resolve("copied" + copies++));
          Files.writeString(file(station), header(station));
        }
        case 3 -> throw new Killed();
        case 4 -> {
          return true;
        }
        default -> {}
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    append(station, random.nextInt(1, 120));
    return false;
  }

  private void append(int station, int count) {
    int end = Math.min(written[station] + count, ROWS);
    try {
      String text =
          (Files.exists(file(station)) ? "" : header(station))
              + rows(station, written[station], end);
      Files.writeString(file(station), text, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    written[station] = end;
  }

  private Path file(int station) {
    return logs.resolve(station + "-" + fileNumbers[station] + ".csv");
  }

  private void run(Path input, boolean follow, Optional<StateFile> state, BooleanSupplier stopped) {
    JointAlerts receiver =
        new JointAlerts(
            Map.of(),
            flare -> {
              told.add(flare);
              if (follow && random.nextInt(6) == 0) {
                throw new Killed();
              }
            },
            refusals::add);
    new Feeds(List.of(input.toString()), new ReadOptions(options), true, follow, 1)
        .run(
            new Replay(
                new TrackFactory(options, /* withCauses= */ false, messages),
                new Recorder(),
                Optional.of(receiver),
                state,
                clock),
            System.in,
            clock,
            stopped);
  }

  /** Without repeated lines. The channels are in the order in which their files were first met. */
  private List<Flare> ended() {
    return told.stream().filter(flare -> flare.status() == Report.Status.ENDED).distinct().toList();
  }

  private static String header(int station) {
    return "time,%s_amplitude_db,%<s_phase_deg\n".formatted(STATIONS.get(station));
  }

  /** A flare every 100 minutes. */
  private static String rows(int station, int from, int to) {
    return IntStream.range(from, to)
        .mapToObj(
            row -> {
              int age = row < 250 || row >= 1450 ? 299 : (row - 250) % 300;
              double share = (age < 20 ? age / 20.0 : Math.exp((20 - age) / 30.0)) / (1 + station);
              SplittableRandom noise = new SplittableRandom(2L * row + station);
              return START.plusSeconds(20L * row)
                  + ","
                  + (50 + 2 * share + 0.03 * noise.nextGaussian())
                  + ","
                  + (50 * share + 0.2 * noise.nextGaussian())
                  + "\n";
            })
        .collect(Collectors.joining());
  }

  private static final class Killed extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /** Keeps only what went wrong. */
  private final class Recorder implements Replay.Listener {
    @Override
    public void event(Report report) {}

    @Override
    public void note(String source, Note note) {}

    @Override
    public void refuse(String message) {
      refusals.add(message);
    }

    @Override
    public void progress(String source, long samples, long timeMillis) {}

    @Override
    public List<TrackObserver> started(Track track) {
      return List.of();
    }

    @Override
    public void finished(Track track) {}
  }
}
