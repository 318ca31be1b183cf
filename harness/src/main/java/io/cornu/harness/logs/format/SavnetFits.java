package io.cornu.harness.logs.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import io.cornu.harness.io.input.CountUnit;
import io.cornu.harness.io.input.Times;
import io.cornu.tables.text.BadInputException;
import io.cornu.tables.text.CsvTable;
import java.nio.ByteBuffer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nom.tam.fits.HeaderCard;

/** SAVNET's FITS files: one image of 32-bit floats, whose columns the COL-n cards name. */
final class SavnetFits {
  private static final int CARD_BYTES = 80;
  private static final int BLOCK_BYTES = 2880;
  private static final int MAX_CARDS = 3600;

  /**
   * Held so that the setting lasts: the library logs each irregular card, which is no fault here.
   */
  private static final Logger LIBRARY_LOG = Logger.getLogger("nom.tam");

  private final String name;
  private final ByteBuffer content;
  private final Map<String, String> cards = new HashMap<>();
  private final NavigableMap<Integer, String> headings = new TreeMap<>();
  private int dataOffset;

  private SavnetFits(String name, ByteBuffer content) {
    this.name = name;
    this.content = content;
  }

  static boolean recognises(byte[] start) {
    return new String(start, ISO_8859_1).startsWith("SIMPLE  =");
  }

  static void read(ByteBuffer content, LogContext context) {
    LIBRARY_LOG.setLevel(Level.OFF);
    SavnetFits file = new SavnetFits(context.name, content);
    try {
      file.readHeader();
      file.stream(context.options, context.sink);
    } catch (IllegalArgumentException | DateTimeException e) {
      throw file.refusal(e.getMessage());
    }
  }

  private void readHeader() {
    byte[] bytes = new byte[CARD_BYTES];
    for (int i = 0; i < MAX_CARDS && (i + 1) * CARD_BYTES <= content.limit(); i++) {
      content.get(i * CARD_BYTES, bytes);
      String line = new String(bytes, US_ASCII);
      if (line.strip().equals("END")) {
        dataOffset = (i * CARD_BYTES / BLOCK_BYTES + 1) * BLOCK_BYTES;
        return;
      }
      if (line.charAt(8) == '=') {
        HeaderCard card = HeaderCard.create(line);
        String value = card.getValue() == null ? "" : card.getValue().strip();
        cards.put(card.getKey(), value);
        if (card.getKey().matches("COL-\\d+")) {
          headings.put(Integer.valueOf(card.getKey().substring(4)), value);
        }
      }
    }
    throw refusal("the FITS header has no end");
  }

  private void stream(ReadOptions options, SampleSink sink) {
    List<String> names = headings.values().stream().map(CsvTable::normalise).toList();
    int time =
        IntStream.range(0, names.size())
            .filter(i -> names.get(i).startsWith("time"))
            .findFirst()
            .orElse(-1);
    List<Heading> others = Columns.headings(List.copyOf(headings.values()), Set.of(time));
    List<TableSignal> signals = Columns.signals(others, -1, -1, options);
    if (!"-32".equals(cards.get("BITPIX"))
        || !"2".equals(cards.get("NAXIS"))
        || time < 0
        || signals.isEmpty()) {
      throw refusal(
          "is FITS, but not a SAVNET image of floats with COL cards for time and amplitude");
    }
    int width = size("NAXIS1");
    int height = size("NAXIS2");
    long held = Math.max(content.limit() - dataOffset, 0) / 4;
    boolean cutShort = (long) width * height > held;
    if (width != names.size() && (height != names.size() || cutShort)) {
      throw refusal(
          "the image of "
              + width
              + " by "
              + height
              + " is cut short, or does not fit its "
              + names.size()
              + " COL cards");
    }
    boolean byRow = width == names.size();
    int rows = byRow ? (int) Math.min(height, held / width) : width;
    if (rows == 0) {
      throw refusal("has a header but no rows");
    }
    Columns.noteUnused(others, signals, sink);
    Origin origin =
        Origin.stated(
                "table",
                keys ->
                    Stream.of(keys)
                        .map(key -> cards.get(key.toUpperCase(Locale.ROOT)))
                        .filter(Objects::nonNull)
                        .findFirst(),
                "table")
            .orSite(cards.getOrDefault("STATION", ""));
    Times times = options.times(day(options), Optional.empty());
    for (int row = 0; row < rows; row++) {
      int first = dataOffset + 4 * (byRow ? row * width : row);
      IntToDoubleFunction cell =
          column ->
              column < 0 ? Double.NaN : content.getFloat(first + 4 * column * (byRow ? 1 : width));
      double seconds = cell.applyAsDouble(time);
      for (TableSignal signal : Double.isFinite(seconds) ? signals : List.<TableSignal>of()) {
        signal.take(
            origin,
            "",
            times.ofCount(seconds, CountUnit.SECONDS),
            cell.applyAsDouble(signal.amplitude.column()),
            cell.applyAsDouble(signal.phaseColumn()),
            sink);
      }
    }
    if (cutShort) {
      throw refusal("is cut short; its first " + rows + " of " + height + " rows were used");
    }
  }

  private LocalDate day(ReadOptions options) {
    if (options.date.isPresent() || !cards.containsKey("DATE-OBS")) {
      return options.date.orElseThrow(() -> refusal("has no DATE-OBS; give --date"));
    }
    return options.day(cards.get("DATE-OBS"));
  }

  private int size(String key) {
    String value = cards.getOrDefault(key, "");
    if (!value.matches("\\d{1,9}")) {
      throw refusal(key + " is not a size");
    }
    return Integer.parseInt(value);
  }

  private BadInputException refusal(String cause) {
    return new BadInputException(name + ": " + cause);
  }
}
