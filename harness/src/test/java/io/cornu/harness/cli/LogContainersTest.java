package io.cornu.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Logs in gzip, in zips and in folders, whole and cut short. */
class LogContainersTest {
  private static final String CSV = "monitor --format csv ";

  @TempDir Path folder;

  static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(content);
    }
    return packed.toByteArray();
  }

  static byte[] zip(Map<String, byte[]> files) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(packed)) {
      for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
        out.putNextEntry(new ZipEntry(file.getKey()));
        out.write(file.getValue());
      }
    }
    return packed.toByteArray();
  }

  @Test
  void gzipAndZipAreKnownByTheirContentAlsoOnStandardInput() throws IOException {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    joined.write(gzip(part(0, 1490)));
    joined.write(gzip(part(1490, 2400)));
    byte[] parts =
        zip(
            Map.of(
                "a",
                part(1490, 2400),
                "deep/b",
                gzip(part(0, 1490)),
                "README",
                "About these logs".getBytes(UTF_8)));
    byte[] pair =
        zip(
            Map.of(
                "X_000A.mat",
                Logs.mat(true, "NAA", ByteOrder.BIG_ENDIAN),
                "X_000B.mat",
                Logs.mat(false, "NAA"),
                "X_000F.mat",
                Logs.mat(false, "NAA")));
    for (byte[] content : List.of(joined.toByteArray(), parts, zip(Map.of("inner", parts)), pair)) {
      Logs.assertOnlyTheStep(
          Run.of(CSV + "--continuous", Files.write(folder.resolve("log.csv"), content)).rows());
      Logs.assertOnlyTheStep(Run.fed(content, CSV + "--continuous -").rows());
    }
  }

  @Test
  void aFolderIsReadInTheOrderOfTimeAndOverlapsCountOnce() throws IOException {
    Files.write(folder.resolve("a"), part(1495, 2400));
    Files.write(folder.resolve("b"), part(0, 1000));
    Files.write(folder.resolve("c"), part(700, 1495));
    Files.writeString(folder.resolve("notes.txt"), "Antenna moved");
    Run run = Run.of(CSV + "--continuous", folder);
    Logs.assertOnlyTheStep(run.rows());
    assertThat(run.err())
        .contains("notes.txt: is not a log", "2400 samples, 0 gaps", "300 samples skipped");
    Run.of(CSV, Files.createDirectory(folder.resolve("empty"))).assertRefused("holds no files");
  }

  @Test
  void whatCameBeforeACutIsUsed() throws IOException {
    for (byte[] whole : List.of(gzip(part(0, 2400)), Logs.mat(true, "NAA"), Logs.fits())) {
      Run run = Run.fed(Arrays.copyOf(whole, whole.length * 9 / 10), CSV + "-");
      run.assertRefused("cut short");
      assertThat(run.out()).contains(",fast,");
    }
  }

  @Test
  void archivesPastTheirLimitsAreRefused() throws IOException {
    byte[] zeros = new byte[40 << 20];
    Run.fed(gzip(zeros), CSV + "-").assertRefused("250 times");
    Run.fed(zip(Map.of("a", zeros)), CSV + "-").assertRefused("250 times");
    byte[] nested = part(0, 10);
    for (int depth = 0; depth < 4; depth++) {
      nested = zip(Map.of("a", nested));
    }
    Run.fed(nested, CSV + "-").assertRefused("3 zips");
    Run.fed(Arrays.copyOf(nested, 99), CSV + "-").assertRefused("damaged or cut short");
    Run.fed("BZh91AY", CSV + "-").assertRefused("bzip2");
  }

  @Test
  void aSeriesOfFilesIsOnePictureWithItsLargestEventsCloseUp() throws IOException {
    Path days = Files.createDirectory(folder.resolve("days"));
    for (int day = 10; day < 24; day++) {
      Files.writeString(days.resolve(day + ".csv"), Logs.plain().replace("03-25", "03-" + day));
    }
    assertThat(Run.of(CSV + "--report", folder.resolve("r.html"), days).rows()).hasSize(14);
    String report = Files.readString(folder.resolve("r.html"));
    assertThat(report)
        .containsSubsequence("2020-03-23T10:25", "2020-03-10T10:25")
        .doesNotContain("signal in ");
    assertThat(report.split("<path class=fit")).hasSize(2 * 6 + 1);
  }

  private static byte[] part(int fromSecond, int toSecond) {
    return Logs.plain(fromSecond, toSecond).getBytes(UTF_8);
  }
}
