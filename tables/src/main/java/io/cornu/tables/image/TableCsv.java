package io.cornu.tables.image;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The image as rows of table, index and value, with a row each for the version and the checksum.
 */
public final class TableCsv {
  private static final String VERSION_ROW = "cornu-tables-version";
  private static final String CRC_ROW = "crc32";

  private static final Pattern MARK = Pattern.compile(VERSION_ROW, Pattern.CASE_INSENSITIVE);

  private TableCsv() {}

  public static String write(byte[] image) {
    StringBuilder csv =
        new StringBuilder(IndexedRows.HEADER)
            .append(IndexedRows.rows(VERSION_ROW, ImageLayout.VERSION));
    for (CoreTable table : CoreTable.values()) {
      csv.append(IndexedRows.rows(table.label, ImageLayout.entries(image, table)));
    }
    return csv + CRC_ROW + ",0," + Integer.toUnsignedString(ImageLayout.storedCrc(image)) + "\n";
  }

  static boolean recognises(String text) {
    return MARK.matcher(text).find();
  }

  static byte[] read(byte[] content) {
    List<String> labels = Arrays.stream(CoreTable.values()).map(table -> table.label).toList();
    IndexedRows rows =
        new IndexedRows(
            content, Stream.concat(labels.stream(), Stream.of(VERSION_ROW, CRC_ROW)).toList());
    ImageLayout.requireVersion(rows.entries(VERSION_ROW)[0]);
    byte[] image = ImageLayout.assemble(labels.stream().map(rows::entries).toList());
    ImageLayout.view(image).putInt(image.length - 4, rows.entries(CRC_ROW)[0]);
    return image;
  }
}
