package io.cornu.harness.logs.feed;

import static org.assertj.core.api.Assertions.assertThat;

import io.cornu.harness.io.SteadyClock;
import io.cornu.harness.io.input.MapInputs;
import io.cornu.harness.logs.format.Channel;
import io.cornu.harness.logs.format.Note;
import io.cornu.harness.logs.format.ReadOptions;
import io.cornu.harness.logs.order.Row;
import io.cornu.harness.logs.order.Sequencer;
import io.cornu.harness.logs.order.Source;
import io.cornu.harness.logs.order.UsedRows;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Through wrong dates, late files, compression and restarts, each good row is used once. */
class EveryRowTest implements FeedListener, Sequencer.Outlet {
  private static final Instant START = Instant.parse("2020-06-21T10:00:00Z");
  private static final String HEADER = "time,amplitude_db,phase_deg\n";
  private static final int ROWS = 2000;

  /** Each good row has its number for a phase. */
  private final List<Integer> taken = new ArrayList<>();

  private final List<String> refusals = new ArrayList<>();
  private final List<String> late = new ArrayList<>();
  private UsedRows used = new UsedRows();
  private SplittableRandom random;
  private int written;
  private int files;
  private int wrongDays;
  @TempDir Path folder;

  static IntStream seeds() {
    return IntStream.range(0, 16);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void eachGoodRowIsUsedOnce(int seed) throws IOException {
    random = new SplittableRandom(seed);
    append(rows(20));
    while (written < ROWS) {
      follow(this::befall);
    }
    for (String rows : late) {
      files++;
      append(rows);
    }
    files++;
    append(rows(20));
    follow(() -> true);
    assertThat(refusals).isEmpty();
    assertThat(taken.stream().filter(row -> row >= 0).sorted())
        .isEqualTo(IntStream.range(0, written).boxed().toList());
  }

  /** One run, whose state passes through its bytes. */
  private void follow(BooleanSupplier stopped) throws IOException {
    new Feeds(List.of(folder.toString()), new ReadOptions(new MapInputs(Map.of())), true, true, 1)
        .run(this, System.in, SteadyClock.start(), stopped);
    ByteArrayOutputStream state = new ByteArrayOutputStream();
    used.write(new DataOutputStream(state));
    used = UsedRows.read(new DataInputStream(new ByteArrayInputStream(state.toByteArray())));
  }

  /** Returns whether the run is stopped. */
  private boolean befall() {
    int mishap = random.nextInt(10);
    try {
      switch (mishap) {
        case 0 -> files++;
        case 1 -> {
          late.add(rows(random.nextInt(20, 90)));
          files++;
        }
        case 2 -> {
          if (!late.isEmpty()) {
            files++;
            append(late.remove(0));
            files++;
          }
        }
        case 3 ->
            append(misdated(random.nextBoolean() ? random.nextInt(1, 4) : random.nextInt(20, 60)));
        case 4 -> compress(random.nextInt(files + 1));
        default -> {}
      }
      append(rows(random.nextInt(20, 90)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return mishap == 5 || written >= ROWS;
  }

  private void compress(int number) throws IOException {
    Path plain = folder.resolve(number + ".csv");
    Path packed = folder.resolve(number + ".csv.gz");
    if (number < files && Files.exists(plain)) {
      try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
        Files.copy(plain, out);
      }
      Files.setLastModifiedTime(packed, FileTime.from(START));
      Files.delete(plain);
    }
  }

  private void append(String rows) throws IOException {
    Path file = folder.resolve(files + ".csv");
    Files.writeString(
        file,
        (Files.exists(file) ? "" : HEADER) + rows,
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
  }

  private String rows(int count) {
    written += count;
    return IntStream.range(written - count, written)
        .mapToObj(row -> START.plusSeconds(20L * row) + ",50," + row + "\n")
        .collect(Collectors.joining());
  }

  private String misdated(int count) {
    wrongDays = (Math.abs(wrongDays) + random.nextInt(2, 400)) * (random.nextBoolean() ? 1 : -1);
    return IntStream.range(0, count)
        .mapToObj(row -> START.plusSeconds(86400L * wrongDays + 20L * row) + ",50,-1\n")
        .collect(Collectors.joining());
  }

  @Override
  public Optional<Sequencer.Outlet> open(Channel channel, Source source, long firstMillis) {
    return Optional.of(this);
  }

  @Override
  public UsedRows used() {
    return used;
  }

  @Override
  public void take(Row row) {
    used.add(row);
    taken.add((int) row.sample().phaseDegrees());
  }

  @Override
  public void refuse(String message) {
    refusals.add(message);
  }

  @Override
  public boolean isResumable() {
    return true;
  }

  @Override
  public boolean joinsChannels() {
    return false;
  }

  @Override
  public void skip() {}

  @Override
  public void reached(long timeMillis) {}

  @Override
  public void note(String source, Note note) {}

  @Override
  public void progress(String source, long samples, long timeMillis) {}

  @Override
  public void caughtUp() {}

  @Override
  public void finish() {}
}
