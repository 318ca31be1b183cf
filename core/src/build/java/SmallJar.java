import com.googlecode.pngtastic.core.processing.zopfli.Options;
import com.googlecode.pngtastic.core.processing.zopfli.Zopfli;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/**
 * Packs a folder into a jar, with no manifest and a fixed time. Zopfli's output is ordinary
 * deflate, and 3 % smaller than zlib's best.
 */
final class SmallJar {
  private static final Options DEFLATE =
      new Options(Options.OutputFormat.DEFLATE, Options.BlockSplitting.FIRST, 50);
  private static final int LARGEST_FILE_BYTES = 1 << 16;

  /** A zip holds local time, so this gives the same bytes in every zone. */
  private static final long TIME_MILLIS =
      LocalDateTime.of(2026, 12, 21, 12, 0)
          .atZone(ZoneId.systemDefault())
          .toInstant()
          .toEpochMilli();

  private SmallJar() {}

  /** The arguments are the folder and the jar. */
  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    Zopfli zopfli = new Zopfli(LARGEST_FILE_BYTES);
    try (Stream<Path> files = Files.walk(folder);
        ZipArchiveOutputStream jar = new ZipArchiveOutputStream(Path.of(args[1]))) {
      jar.setUseZip64(Zip64Mode.Never);
      jar.setUseLanguageEncodingFlag(false);
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        byte[] content = Files.readAllBytes(file);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        zopfli.compress(DEFLATE, content, packed);
        CRC32 crc = new CRC32();
        crc.update(content);

        ZipArchiveEntry entry =
            new ZipArchiveEntry(folder.relativize(file).toString().replace('\\', '/'));
        entry.setMethod(ZipArchiveEntry.DEFLATED);
        entry.setTime(TIME_MILLIS);
        entry.setCrc(crc.getValue());
        entry.setSize(content.length);
        entry.setCompressedSize(packed.size());
        jar.addRawArchiveEntry(entry, new ByteArrayInputStream(packed.toByteArray()));
      }
    }
  }
}
