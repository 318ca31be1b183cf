package io.cornu.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The table check at its stated limits, in a small heap. */
class LargeFilesIT {
  @TempDir Path folder;

  @Test
  void theLargestBinaryIsCheckedAndRunningOutOfMemoryIsNoVerdict() throws Exception {
    Path file = folder.resolve("big.bin");
    Run.of("tables generate --out", file);
    for (int megabytes = 0; megabytes < 63; megabytes++) {
      Files.write(file, new byte[1 << 20], StandardOpenOption.APPEND);
    }
    assertThat(check(128, "big.bin")).isZero();
    assertThat(check(32, "big.bin")).isEqualTo(70);
  }

  @Test
  void aZipThatUnpacksPastTheLimitIsRefused() throws Exception {
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("a.zip")))) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("zeros"));
      for (int megabytes = 0; megabytes < 130; megabytes++) {
        zip.write(new byte[1 << 20]);
      }
    }
    assertThat(check(128, "a.zip")).isEqualTo(2);
  }

  @Test
  void aMillionEntriesOfSourceAreChecked() throws Exception {
    Files.writeString(
        folder.resolve("big.c"),
        IntStream.range(0, 1000000)
            .mapToObj(i -> String.valueOf(Math.round(Math.scalb(Math.sqrt(i), 20))))
            .collect(Collectors.joining(",", "const int t[] = {", "};")));
    assertThat(check(128, "big.c --array t --function sqrt --q 20 --step 1")).isZero();
  }

  private int check(int heapMegabytes, String arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "-Xmx" + heapMegabytes + "m",
            "-jar",
            Path.of("target/cornu.jar").toAbsolutePath().toString()));
    command.addAll(List.of(("tables check " + arguments).split(" ")));
    return new ProcessBuilder(command)
        .directory(folder.toFile())
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start()
        .waitFor();
  }
}
