package io.cornu.harness.logs.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.cornu.tables.text.BadInputException;
import io.cornu.tables.text.Lines;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;

/** Recognises a log by its content and reads it. */
public final class Recordings {
  private static final int SNIFFED_BYTES = 20;
  private static final Map<String, String> REFUSED =
      Map.of(
          "MATLAB ", "is a MAT file of level 5 or later; save it with -v4",
          "BZh", "is packed with bzip2; unpack it, or use gzip or zip",
          "\u00fd7zXZ", "is packed with xz; unpack it, or use gzip or zip",
          "(\u00b5/\u00fd", "is packed with zstd; unpack it, or use gzip or zip");

  private Recordings() {}

  /** Takes the logs in a zip. */
  public interface ArchiveSink {
    void read(LogFolder archive);
  }

  /**
   * Streams a log into the sink; throws BadInputException, perhaps after some or all of its
   * samples.
   *
   * @param notBeforeMillis times without a date go on from here
   */
  public static void read(
      LogFile file,
      InputStream stream,
      ReadOptions options,
      long notBeforeMillis,
      SampleSink sink,
      ArchiveSink archives) {
    LogContext context = new LogContext(file.name(), options, notBeforeMillis, sink);
    try {
      InputStream in = Unpacking.gunzipped(stream);
      in.mark(SNIFFED_BYTES);
      byte[] start = in.readNBytes(SNIFFED_BYTES);
      in.reset();
      String text = new String(start, ISO_8859_1);
      REFUSED.forEach(
          (magic, cause) -> {
            if (text.startsWith(magic)) {
              throw new BadInputException(file.name() + ": " + cause);
            }
          });
      if (text.startsWith("PK\3\4") || text.startsWith("PK\5\6")) {
        try (LogFolder archive = LogFolder.ofZip(file, in)) {
          archives.read(archive);
        }
      } else if (MatFile.recognises(start)) {
        AwesomeLog.read(file, file.whole(in), context.sink);
      } else if (SavnetFits.recognises(start)) {
        SavnetFits.read(file.whole(in), context);
      } else {
        new TextLog(new Lines(file.name(), in), context).read();
      }
    } catch (IOException e) {
      throw BadInputException.of(file.name(), e);
    }
  }

  /** Whether a file that starts so is text which more rows could be added to. */
  public static boolean canGrow(byte[] start) {
    String text = new String(start, ISO_8859_1);
    return !text.startsWith("\u001f\u008b")
        && !text.startsWith("PK")
        && !MatFile.recognises(start)
        && !SavnetFits.recognises(start);
  }
}
