package io.cornu.harness.logs.feed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TailTest {
  @Test
  void aSuccessorIsKnownByItsBytesAlone(@TempDir Path folder) throws IOException {
    Path log = Files.writeString(folder.resolve("log"), "time,amp\n10:00,5\n");
    try (FileChannel open = FileChannel.open(log)) {
      Files.writeString(log, "10:01,6\n", StandardOpenOption.APPEND);
      assertThat(Tail.startsOtherwise(open, log)).isFalse();
      Files.move(log, folder.resolve("old"));
      assertThat(Tail.startsOtherwise(open, log)).isFalse();
      Files.writeString(log, "time,amp\n10:02,5\n10:03,6\n10:04,5\n");
      assertThat(Tail.startsOtherwise(open, log)).isTrue();
    }
  }
}
