package io.cornu.harness.recording;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.cornu.harness.scenario.Position;
import io.cornu.tables.text.BadInputException;
import io.cornu.tables.text.CsvTable;
import io.cornu.tables.text.Lines;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Recognises a log by its content and reads it. */
public final class Recordings {
  /** Binary files are mapped; from a pipe they must be held in memory. */
  private static final long MAX_MAPPED_BYTES = 1L << 30;

  private static final int MAX_PIPED_BYTES = 16 << 20;
  private static final int SNIFFED_BYTES = 20;

  private Recordings() {}

  /** The names without repeats, and without a phase file whose amplitude file is named too. */
  public static List<String> distinct(List<String> names) {
    Map<String, String> unique = new LinkedHashMap<>();
    names.forEach(name -> unique.putIfAbsent(identity(name), name));
    return unique.values().stream()
        .filter(
            name ->
                !(AwesomeLog.namesPhase(name)
                    && unique.containsKey(identity(AwesomeLog.partnerOf(name).orElseThrow()))
                    && Files.exists(Path.of(AwesomeLog.partnerOf(name).orElseThrow()))))
        .toList();
  }

  /**
   * Streams a log into the sink; throws BadInputException, perhaps after some or all of its
   * samples.
   */
  public static void read(String name, InputStream stream, ReadOptions options, SampleSink sink) {
    try {
      InputStream in = new BufferedInputStream(stream);
      in.mark(SNIFFED_BYTES);
      byte[] start = in.readNBytes(SNIFFED_BYTES);
      in.reset();
      if (MatFile.recognises(start)) {
        AwesomeLog.read(name, whole(name, in), sink);
      } else if (SavnetFits.recognises(start)) {
        SavnetFits.read(name, whole(name, in), options, sink);
      } else if (new String(start, ISO_8859_1).startsWith("MATLAB ")) {
        throw new BadInputException(name + ": is a MAT file of level 5 or later; save it with -v4");
      } else {
        readText(name, new Lines(name, in), options, sink);
      }
    } catch (IOException e) {
      throw BadInputException.of(name, e);
    }
  }

  static ByteBuffer map(String name) {
    try (FileChannel file = FileChannel.open(Path.of(name))) {
      if (file.size() > MAX_MAPPED_BYTES) {
        throw new BadInputException(name + ": is larger than the limit of 1 GB for a binary log");
      }
      return file.map(FileChannel.MapMode.READ_ONLY, 0, file.size());
    } catch (IOException e) {
      throw BadInputException.of(name, e);
    }
  }

  static String baseName(String name) {
    return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
  }

  /** Loggers that have no fix write zeros. */
  static Optional<Position> position(double latitude, double longitude) {
    boolean known =
        Math.abs(latitude) <= 90 && Math.abs(longitude) <= 360 && (latitude != 0 || longitude != 0);
    return known ? Optional.of(new Position(latitude, longitude)) : Optional.empty();
  }

  private static void readText(String name, Lines lines, ReadOptions options, SampleSink sink) {
    for (int i = 0; i < CsvTable.MAX_TITLE_LINES && lines.peek(i) != null; i++) {
      String line = lines.peek(i);
      if (SidLog.recognises(line)) {
        SidLog.read(lines, options, sink);
      } else if (UltraMskLog.recognises(line)) {
        UltraMskLog.read(name, lines, options, sink);
      } else if (VtsidexLog.recognises(line)) {
        VtsidexLog.read(lines, options, sink);
      } else if (TableLog.recognises(line)) {
        TableLog.read(name, lines, options, sink);
      } else {
        continue;
      }
      return;
    }
    throw lines.refusal(
        lines.peek(0) == null
            ? "is empty"
            : "is in no known log format; plain CSV needs a header such as time,amplitude_db,phase_deg");
  }

  private static ByteBuffer whole(String name, InputStream in) throws IOException {
    if (!name.equals("-") && Files.isRegularFile(Path.of(name))) {
      return map(name);
    }
    byte[] content = in.readNBytes(MAX_PIPED_BYTES + 1);
    if (content.length > MAX_PIPED_BYTES) {
      throw new BadInputException(
          name + ": is larger than the limit of 16 MB for a binary log in a pipe");
    }
    return ByteBuffer.wrap(content);
  }

  private static String identity(String name) {
    try {
      return Path.of(name).toRealPath().toString();
    } catch (IOException | InvalidPathException e) {
      return name;
    }
  }
}
