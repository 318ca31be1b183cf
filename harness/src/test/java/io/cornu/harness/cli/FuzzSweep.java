package io.cornu.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.cornu.tables.Encoding;
import io.cornu.tables.PathImage;
import io.cornu.tables.TableImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Mutates a sound file of each kind, and demands an answer or a clean refusal. Tests run in a 256
 * MB heap; {@code -Pfuzz} runs many more trials.
 */
class FuzzSweep {
  private static final int TRIALS = 20 * Integer.getInteger("fuzz.scale", 1);
  private static final int[] WORDS = {
    0, -1, 1, Integer.MAX_VALUE, Integer.MIN_VALUE, 1 << 28, 65535
  };
  private static final List<String> TOKENS =
      List.of(
          "",
          "\"",
          "\n",
          ",",
          "{",
          "}",
          "(",
          "/*",
          "#if 0\n",
          "\\",
          "1e999",
          "-",
          "NaN",
          "99999999999999999999",
          "0x",
          ":",
          "\0",
          "é",
          "(".repeat(5000),
          "9".repeat(70000),
          " ".repeat(60000),
          "a ".repeat(30000),
          "1:".repeat(30000));

  @TempDir Path folder;

  static Stream<Arguments> seeds() throws IOException {
    TableImage image = TableImage.withinBytes(1604);
    ByteArrayOutputStream jar = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(jar)) {
      zip.putNextEntry(new ZipEntry("a.class"));
      zip.write(
          Files.readAllBytes(Path.of("../core/target/classes/io/cornu/fixed/TableData.class")));
    }
    Stream<Arguments> tables =
        Stream.concat(
                Arrays.stream(Encoding.values()).map(image::encode), Stream.of(jar.toByteArray()))
            .map(content -> Arguments.of("tables check", content));
    Stream<Arguments> logs =
        Stream.concat(
                Stream.of(Logs.plain(), Logs.ultraMsk(), Logs.superSid(), Logs.vtsidex())
                    .map(log -> log.substring(0, 1500).getBytes(UTF_8)),
                Stream.of(
                    Logs.mat(true, "NAA"),
                    Logs.fits(),
                    LogContainersTest.gzip(Logs.plain(0, 50).getBytes(UTF_8)),
                    LogContainersTest.zip(Map.of("a", Logs.plain(0, 50).getBytes(UTF_8))),
                    ("NAA amp (uV);NAA phase;DHO;JD\n"
                            + "5,5;20;40;2460395,5\n5,6;21;41;2460395,5001\n".repeat(9))
                        .getBytes(UTF_8)))
            .map(content -> Arguments.of("monitor", content));
    Stream<Arguments> others =
        Stream.of(
            text(
                "tables check --array t --function sin --q 15 --step 0.25",
                "/* c */ const short t[5] __attribute__((x)) = {0, (short) 0x7FFF, Q(0), -32768L, 0};"),
            text("tables vectors --check", Run.of("tables vectors --count 10").out()),
            Arguments.of(
                "monitor - --state",
                Files.readAllBytes(Path.of("src/test/resources/service-state-v1.bin"))),
            text(
                "predict --cases",
                "tx,rx_lat,rx_lon,shape,radius_km,depth_km\nNAA,40,-105,gaussian,100,5\n"),
            text(
                "predict --length-km 5000 --freq-khz 24 --profile",
                "from_km,to_km,ray_phase_deg\n-inf,0,30\n5,90,10\n"));
    PathImage path =
        PathImage.of(Files.readAllBytes(Path.of("../core/src/test/resources/path-table-v1.bin")));
    Stream<Arguments> paths =
        Arrays.stream(Encoding.values())
            .map(
                encoding ->
                    Arguments.of(
                        "predict --hprime-km 70 --path-table", path.encode(encoding, "Sea")));
    return Stream.of(tables, paths, logs, others).flatMap(Function.identity());
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("seeds")
  void anyDamageGivesAnAnswerOrACleanRefusal(String command, byte[] sound) throws IOException {
    Random random = new Random(sound.length);
    long slowestNanos = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      byte[] content = sound;
      for (int i = 0; i <= trial % 3; i++) {
        content = mutate(content, random);
      }
      long start = System.nanoTime();
      Run run =
          Run.fed(
              command.endsWith("state") ? Logs.plain(0, 9) : "",
              command,
              Files.write(folder.resolve("fuzzed"), content));
      slowestNanos = Math.max(slowestNanos, System.nanoTime() - start);
      assertThat(run.err()).as("trial %d", trial).doesNotContain("\tat ");
      if (run.status() == 2) {
        run.assertRefused("fuzzed");
      }
    }
    System.out.println(command + ": slowest trial " + slowestNanos / 1000000 + " ms");
  }

  /** Damage gathers near the start, where the headers and lengths are. */
  private static byte[] mutate(byte[] content, Random random) {
    int at = (int) (content.length * Math.pow(random.nextDouble(), 3));
    int kind = random.nextInt(8);
    byte[] inserted =
        kind < 2
            ? ByteBuffer.allocate(4)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(WORDS[random.nextInt(WORDS.length)])
                .array()
            : kind < 4
                ? new byte[] {(byte) random.nextInt()}
                : TOKENS.get(random.nextInt(TOKENS.size())).getBytes(UTF_8);
    int removed = kind < 4 ? inserted.length : kind == 7 ? content.length : random.nextInt(6);
    int resume = Math.min(at + removed, content.length);
    return ByteBuffer.allocate(at + inserted.length + content.length - resume)
        .put(content, 0, at)
        .put(inserted)
        .put(content, resume, content.length - resume)
        .array();
  }

  private static Arguments text(String command, String content) {
    return Arguments.of(command, content.getBytes(UTF_8));
  }
}
