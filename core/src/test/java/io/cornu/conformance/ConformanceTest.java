package io.cornu.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The digest shows that no bit has moved. Whether the bits are right is for the other tests. */
class ConformanceTest {
  @Test
  void digestIsThePublishedOne() throws IOException {
    assertThat(String.format("%08x", Conformance.digest()))
        .isEqualTo(Files.readString(Path.of("src/test/resources/conformance-digest.txt")).strip());
  }
}
