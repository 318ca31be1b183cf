package io.cornu.harness.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import io.cornu.harness.cli.common.OptionInputs;
import io.cornu.harness.cli.common.Streams;
import io.cornu.harness.logs.format.LogFile;
import io.cornu.harness.logs.format.Note;
import io.cornu.harness.logs.format.ReadOptions;
import io.cornu.harness.logs.format.Recordings;
import io.cornu.harness.logs.format.Sample;
import io.cornu.harness.logs.format.SampleSink;
import io.cornu.harness.validation.reference.Vectors;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine;

/**
 * One made-up signal, written in each log format: 40 minutes at 1 s, with a step of 1 dB and 6
 * degrees.
 */
public final class Logs {
  static final Instant START = Instant.parse("2020-03-25T10:00:00Z");
  static final int STEP_SECOND = 1500;
  static final int SECONDS = 2400;

  private static final double[] NOISE = new Random(1).doubles(2 * SECONDS, -1, 1).toArray();

  private Logs() {}

  static double decibels(int second) {
    return 40 + step(second) + 0.05 * NOISE[second];
  }

  static double degrees(int second) {
    return Math.IEEEremainder(177 + 6 * step(second) + 0.3 * NOISE[SECONDS + second], 360);
  }

  static double linear(int second) {
    return Math.pow(10, decibels(second) / 20);
  }

  static String time(int second, String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.US)
        .format(START.plusSeconds(second).atOffset(ZoneOffset.UTC));
  }

  static String text(String header, IntFunction<String> row) {
    return header
        + IntStream.range(0, SECONDS).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
  }

  static String plain() {
    return text(
        "time,amplitude_db,phase_deg\n",
        i -> START.plusSeconds(i) + "," + decibels(i) + "," + degrees(i));
  }

  static String ultraMsk() {
    return text(
        "% UltraMSK: version 1\n% Date: 2020-03-25\n% Frequency: 23400.0001 Hz\n% Output Format: Cartesian\n% End\n",
        i -> {
          String pair =
              " "
                  + linear(i) * Math.cos(Math.toRadians(degrees(i)))
                  + " "
                  + linear(i) * Math.sin(Math.toRadians(degrees(i)));
          return (i == 9 ? "% Warning: overrun\n" : "") + (36000 + i) + pair + pair;
        });
  }

  static String superSid() {
    return text(
        "# Site = X\n#UTC_StartTime=2020-03-25 10:00:00\n# log_interval = 1\n# Stations = NAA,DHO38\n# Frequencies = 24000,23400\n",
        i -> "0.0, " + linear(i) * linear(i));
  }

  static String vtsidex() {
    return text(
        "",
        i ->
            (i % 1000 == 0 ? "ts a1 a2 cp1\n" : "")
                + time(i, "yyyy-MM-dd_HH:mm:ss.SSSS")
                + " "
                + 0.6 * linear(i)
                + " "
                + 0.8 * linear(i)
                + " "
                + (degrees(i) + 360) % 90);
  }

  /** An older AWESOME file: integers, and positions as text. */
  static byte[] mat(boolean amplitude, String callSign) {
    return mat(amplitude, callSign, ByteOrder.LITTLE_ENDIAN);
  }

  static byte[] mat(boolean amplitude, String callSign, ByteOrder order) {
    ByteBuffer file = ByteBuffer.allocate(20000).order(order);
    new TreeMap<>(
            Map.of(
                "start_year",
                2020,
                "start_month",
                3,
                "start_day",
                25,
                "start_hour",
                10,
                "start_minute",
                0,
                "start_second",
                0,
                "Fs",
                1,
                "Fc",
                24000,
                "is_amp",
                amplitude ? 1 : 0))
        .forEach((name, value) -> variable(file, 20, 1, name).putInt(value));
    new TreeMap<>(
            Map.of(
                "call_sign",
                callSign,
                "latitude",
                "40,00.9000,N",
                "longitude",
                "105,16.2000,W",
                "gps_sn",
                ""))
        .forEach(
            (name, value) ->
                variable(file, 50, value.length(), name).put(value.getBytes(ISO_8859_1)));
    variable(file, 10, SECONDS, "data");
    IntStream.range(0, SECONDS)
        .forEach(
            i ->
                file.putFloat(
                    (float)
                        (amplitude
                            ? linear(i)
                            : Math.IEEEremainder(degrees(i) + 90 * (i / 700), 360))));
    return Arrays.copyOf(file.array(), file.position());
  }

  static byte[] fits() {
    ByteBuffer file = ByteBuffer.allocate(2880 + 12 * SECONDS);
    String cards =
        Stream.of(
                "SIMPLE  = T",
                "BITPIX  = -32",
                "NAXIS   = 2",
                "NAXIS1  = 3",
                "NAXIS2  = " + SECONDS,
                "DATE-OBS= '2020-03-25'",
                "COL-1   = 'Time-UT (s)'",
                "COL-2   = 'NAA-V Phase (deg.)'",
                "COL-3   = 'NAA-V Amp (dB)' / note",
                "END")
            .map("%-80s"::formatted)
            .collect(Collectors.joining());
    file.put("%-2880s".formatted(cards).getBytes(US_ASCII));
    IntStream.range(0, SECONDS)
        .forEach(
            i ->
                file.putFloat(36000 + i)
                    .putFloat((float) degrees(i))
                    .putFloat((float) decibels(i)));
    return file.array();
  }

  static void assertOnlyTheStep(List<Vectors.Row> events) {
    assertThat(events).extracting(row -> row.text("kind")).containsExactly("fast");
    assertThat(events.get(0).time("start_utc")).isEqualTo(START.plusSeconds(STEP_SECOND));
    assertThat(events.get(0).number("amplitude_db")).isCloseTo(1, within(0.15));
    assertThat(events.get(0).number("phase_deg")).isCloseTo(6, within(0.9));
  }

  /** The plain log's header with some of its rows. */
  static String plain(int fromSecond, int toSecond) {
    List<String> lines = plain().lines().toList();
    return Stream.concat(
            Stream.of(lines.get(0)), lines.subList(1 + fromSecond, 1 + toSecond).stream())
        .collect(Collectors.joining("\n", "", "\n"));
  }

  /** A file's samples, as the readers give them with no options. */
  public static void read(Path file, Consumer<Sample> samples) {
    LogFile log = new LogFile(file.toString(), file);
    CommandLine.ParseResult monitor =
        Cornu.commandLine(
                new Streams(System.in, new StringWriter(), new PrintWriter(System.err), false))
            .parseArgs("monitor", file.toString())
            .subcommand();
    SampleSink sink =
        new SampleSink() {
          @Override
          public void sample(Sample sample) {
            samples.accept(sample);
          }

          @Override
          public void note(Note note) {
            System.out.println(note.text());
          }
        };
    try (InputStream in = log.open()) {
      Recordings.read(
          log,
          in,
          new ReadOptions(new OptionInputs(monitor.commandSpec())),
          Long.MIN_VALUE,
          sink,
          archive -> fail("a zip"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static ByteBuffer variable(ByteBuffer file, int type, int count, String name) {
    return file.putInt(type + (file.order().equals(ByteOrder.BIG_ENDIAN) ? 1000 : 0))
        .putInt(count)
        .putInt(1)
        .putInt(0)
        .putInt(name.length() + 1)
        .put((name + "\0").getBytes(US_ASCII));
  }

  private static double step(int second) {
    return second < STEP_SECOND ? 0 : Math.exp((STEP_SECOND - second) / 80.0);
  }
}
