package io.cornu.harness.cli;

import static io.cornu.harness.cli.Logs.decibels;
import static io.cornu.harness.cli.Logs.degrees;
import static io.cornu.harness.cli.Logs.text;
import static io.cornu.harness.cli.Logs.time;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import io.cornu.harness.cli.common.Streams;
import io.cornu.harness.validation.reference.Vectors;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.SequenceInputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MonitorTest {
  private static final String CSV = "monitor --format csv";

  @TempDir Path folder;

  static Stream<Arguments> logs() {
    long epoch = Logs.START.getEpochSecond();
    return Stream.of(
        log("signal", true, Logs.plain().getBytes(UTF_8)),
        log(
            "signal",
            true,
            text(
                    "Station Nord\r\nPhase (°);Amplitude (dB);TIME\n",
                    i ->
                        (degrees(i) + ";" + decibels(i)).replace('.', ',')
                            + ";"
                            + time(i, "dd.MM.yyyy HH:mm:ss"))
                .getBytes(UTF_16)),
        log(
            "signal",
            false,
            text("\ufeffepoch\tamplitude\n", i -> epoch + i + ".0\t" + decibels(i))
                .getBytes(UTF_8)),
        log(
            "signal",
            false,
            text("time,amplitude_db,phase_deg\n", i -> 1000 * (epoch + i) + "," + decibels(i) + ",")
                .getBytes(UTF_8)),
        log(
            "signal",
            false,
            text(
                    "time,amplitude_db\n",
                    i -> time(i + 19800, "yyyy-MM-dd HH:mm:ss") + "+05:30," + decibels(i))
                .getBytes(UTF_8)),
        log(
            "signal",
            false,
            text("Date,Time,amp\n", i -> time(i, "M/d/yyyy,h:mm:ss a,") + decibels(i))
                .getBytes(UTF_8)),
        log(
            "signal",
            false,
            text("time,amp\n", i -> time(i, "d MMM yyyy HH:mm:ss,") + decibels(i)).getBytes(UTF_8)),
        log("DHO", true, Logs.ultraMsk().getBytes(UTF_8)),
        log(
            "NAA",
            false,
            text(
                    "# StationID = NAA\n# Frequency = 24.0 KHZ\n# SampleRate = 1\n",
                    i -> time(i, "yyyy-MM-dd HH:mm:ss, ") + (decibels(i) - 40))
                .getBytes(UTF_8)),
        log("DHO", false, Logs.superSid().getBytes(UTF_8)),
        log(
            "NAA-L",
            true,
            text(
                    "time\tNAA-L Phase\tNAA-L Amp\r\n",
                    i -> 36000 + i + "\t" + (degrees(i) - 3600) + "\t" + decibels(i))
                .getBytes(UTF_8)),
        log("NAA-V", true, Logs.fits()),
        log("signal", true, Logs.vtsidex().getBytes(UTF_8)),
        log("NAA", false, Logs.mat(true, "NAA")));
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("logs")
  void everyFormatGivesTheSameStep(String channel, boolean hasPhase, byte[] content)
      throws IOException {
    Path file = Files.write(folder.resolve("log_20200325.dat"), content);
    Vectors.Row step =
        Run.of(CSV, file).rows().stream()
            .filter(row -> !row.text("kind").equals("outage"))
            .reduce((one, other) -> fail("two events"))
            .orElseThrow();
    assertThat(List.of(step.text("source"), step.text("channel"), step.text("kind")))
        .containsExactly(file.toString(), channel, "fast");
    assertThat(step.time("start_utc")).isEqualTo(Logs.START.plusSeconds(Logs.STEP_SECOND));
    assertThat(step.number("amplitude_db")).isCloseTo(1, within(0.15));
    assertThat(step.text("phase_deg")).matches(hasPhase ? "5\\.\\d+" : "");
  }

  @Test
  void oneFileForTwoPurposesIsRefused(@TempDir Path place) {
    Run.of("simulate --out", place.resolve("a.csv"), "--truth", place.resolve("./a.csv"))
        .assertRefused("named twice");
    assertThat(place).isEmptyDirectory();
  }

  @Test
  void aPairCountsOnceFromEitherFileAndExplainsItself() throws IOException {
    Path amplitude =
        Files.write(folder.resolve("XX200325100000NAA_000A.mat"), Logs.mat(true, "NAA"));
    Path phase = Files.write(folder.resolve("XX200325100000NAA_000B.mat"), Logs.mat(false, "NAA"));
    Run both = Run.of(CSV, phase, amplitude);
    assertThat(both.rows())
        .singleElement()
        .matches(
            row ->
                row.text("source").equals(amplitude.toString())
                    && row.text("assumptions").contains("radius 150 km, 1567 km along"));
    assertThat(both.err()).contains("2400 samples, 0 gaps, 3 slips, 0:00:00 without signal");
    assertThat(Run.of(CSV, phase).out()).isEqualTo(both.out().replace("000A", "000B"));
    Files.write(phase, Arrays.copyOf(Logs.mat(false, "NAA"), 999));
    Run damaged = Run.of(CSV, amplitude);
    damaged.assertRefused("000B.mat", "only the amplitude was used");
    assertThat(damaged.out()).contains(",fast,");
  }

  @Test
  void badFilesAndRowsAreNamedAndCostNothingElse() throws IOException {
    Path good = Files.writeString(folder.resolve("good.csv"), Logs.plain());
    Map.of(
            "",
            "is empty",
            "time,amplitude_db\n",
            "no rows",
            "hello\n",
            "no known log format",
            "time,amp\n01/02/2024 10:00,3\n",
            "--date-order",
            "time,amp\n38000.5,3\n38000.50023,3\n",
            "day numbers")
        .forEach(
            (content, cause) -> {
              Run run = Run.fed(content, CSV, "-", good);
              run.assertRefused("cornu: -: ", cause);
              assertThat(run.out()).contains("good.csv,signal,fast");
            });
    Run run =
        Run.fed(
            Logs.plain().replace("10:05:00Z,", "10:05:00Z,x").replace("10:06:00Z", "10:66:00Z"),
            CSV,
            "-");
    run.assertRefused("line 302: amplitude_db", "2 bad rows were skipped");
    assertThat(run.out()).contains(",fast,");
    Run.fed(text("time,amp\n", i -> 300 * i + "," + decibels(i)), CSV, "-").assertRefused("60 s");
    Run.of("monitor --phase-ambiguity-deg 100", good).assertRefused("90, 180 or 360");
  }

  @Test
  void filesAreIndependentUnlessContinuous() throws IOException {
    List<String> lines = Logs.plain().lines().toList();
    Path first = Files.write(folder.resolve("1.csv"), lines.subList(0, 1495));
    Path second =
        Files.write(
            folder.resolve("2.csv"),
            Stream.concat(Stream.of(lines.get(0)), lines.stream().skip(1495)).toList());
    assertThat(Run.of(CSV, first, second).rows()).isEmpty();
    assertThat(Run.of(CSV + " --continuous", first, second).rows())
        .extracting(row -> row.text("source"))
        .containsExactly(second.toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "json"})
  void aLiveFlagIsDeliveredWhileMoreInputIsAwaited(String format) {
    String log = Logs.plain();
    StringWriter delivered = new StringWriter();
    List<String> seenWhenWaiting = new ArrayList<>();
    InputStream waiting =
        new InputStream() {
          @Override
          public int read() {
            for (int tries = 0; tries < 3000 && delivered.toString().isEmpty(); tries++) {
              LockSupport.parkNanos(10000000);
            }
            seenWhenWaiting.add(delivered.toString());
            return -1;
          }
        };
    InputStream in =
        new SequenceInputStream(
            new ByteArrayInputStream(
                log.substring(0, log.indexOf("2020-03-25T10:25:11")).getBytes(UTF_8)),
            waiting);
    Cornu.run(
        new Streams(in, new BufferedWriter(delivered), new PrintWriter(new StringWriter()), false),
        "monitor",
        "-",
        "--format",
        format);
    assertThat(seenWhenWaiting.get(0)).contains("fast", "flagged").endsWith("\n");
  }

  @ParameterizedTest
  @CsvSource({"1,1", "2,0.25", "3,5"})
  void whatIsSimulatedIsFoundAndExplained(int seed, double cadence) throws IOException {
    Path truth = folder.resolve("truth.csv");
    String simulate =
        "simulate --start 2026-06-01T14:00:00Z --seed " + seed + " --cadence-s " + cadence;
    String log = Run.of(simulate + " --truth", truth).out();
    List<Vectors.Row> planted = Vectors.parse(Files.readString(truth));
    List<Vectors.Row> found =
        Run.fed(log, CSV + " --tx NAA --rx 40.015,-105.27 -").rows().stream()
            .sorted(Comparator.comparing(row -> row.time("start_utc")))
            .toList();
    assertThat(found)
        .extracting(row -> row.text("kind"))
        .isEqualTo(planted.stream().map(row -> row.text("kind")).toList());
    assertThat(found.get(2).number("phase_deg"))
        .isCloseTo(planted.get(2).number("phase_deg"), within(3.0));
    Vectors.Row predicted =
        Run.of(
                "predict --format csv --tx NAA --rx 40.015,-105.27 --hprime-km "
                    + found.get(2).text("hprime_km")
                    + " --beta-per-km "
                    + found.get(2).text("beta_per_km"))
            .rows()
            .get(0);
    assertThat(predicted.ratio("").minus(planted.get(2).ratio("")).abs()).isLessThan(0.08);
    assertThat(found.get(2).number("height_drop_km"))
        .isBetween(2.5, 8.5)
        .isCloseTo(74 - found.get(2).number("hprime_km"), within(1e-9));
    assertThat(Run.of(simulate).out()).isEqualTo(log);
  }

  private static Arguments log(String channel, boolean hasPhase, byte[] content) {
    return Arguments.of(channel, hasPhase, content);
  }
}
