package io.cornu.tables.container;

import io.cornu.tables.text.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads a whole file, within a limit. */
public final class FileContent {
  public static final int MAX_BYTES = 64 << 20;

  private FileContent() {}

  public static byte[] read(Path file) throws IOException {
    if (Files.size(file) > MAX_BYTES) {
      throw tooLarge();
    }
    try (InputStream in = Files.newInputStream(file)) {
      // Reading a stream to its end takes twice the memory, but a pipe has no size to ask for.
      byte[] content = new byte[(int) Files.size(file)];
      if (content.length == 0) {
        content = in.readNBytes(MAX_BYTES + 1);
      } else if (in.readNBytes(content, 0, content.length) < content.length) {
        throw new BadInputException("was cut short while it was read");
      }
      if (content.length > MAX_BYTES) {
        throw tooLarge();
      }
      if (content.length == 0) {
        throw new BadInputException("is empty");
      }
      return content;
    }
  }

  private static BadInputException tooLarge() {
    return new BadInputException("is larger than the limit of " + (MAX_BYTES >> 20) + " MB");
  }
}
