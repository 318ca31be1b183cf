package io.cornu.tables;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipInputStream;

/** Finds the images in a file's content, whatever wraps them. */
final class ImageFinder {
  private static final byte[] MAGIC = ImageLayout.MAGIC.getBytes(US_ASCII);

  /**
   * The magic as a class file stores the core's string. None of its characters is NUL or a
   * surrogate.
   */
  private static final byte[] CLASS_FILE_MAGIC = JavaSource.pack(MAGIC).getBytes(UTF_8);

  private static final byte[] ZIP_MAGIC = {'P', 'K', 3, 4};
  private static final int MAX_CANDIDATES = 64;

  private final Set<TableImage> images = new LinkedHashSet<>();
  private int candidates;

  private ImageFinder() {}

  static List<TableImage> find(byte[] content) throws TableFormatException {
    ImageFinder finder = new ImageFinder();
    if (indexOf(content, ZIP_MAGIC, 0) == 0) {
      finder.scanArchive(content);
    } else {
      finder.scan(content);
      if (finder.images.isEmpty()) {
        finder.scan(decodeText(FileContent.text(content)));
      }
    }
    if (finder.images.isEmpty()) {
      throw new TableFormatException("holds no Cornu table image");
    }
    return List.copyOf(finder.images);
  }

  private static byte[] decodeText(String text) throws TableFormatException {
    if (IntelHex.recognises(text)) {
      return IntelHex.read(text);
    }
    if (JavaSource.recognises(text)) {
      return JavaSource.read(text);
    }
    if (CHeader.recognises(text)) {
      return CHeader.read(text);
    }
    return TableCsv.recognises(text) ? TableCsv.read(text) : new byte[0];
  }

  private void scanArchive(byte[] content) throws TableFormatException {
    int budget = FileContent.MAX_BYTES;
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(content), ISO_8859_1)) {
      while (zip.getNextEntry() != null) {
        byte[] entry = zip.readNBytes(budget + 1);
        budget -= entry.length;
        if (budget < 0) {
          throw new TableFormatException(
              "unpacks to more than the limit of " + (FileContent.MAX_BYTES >> 20) + " MB");
        }
        scan(entry);
      }
    } catch (TableFormatException e) {
      throw e;
    } catch (IOException | IllegalArgumentException e) {
      throw new TableFormatException("is a damaged archive: " + e.getMessage());
    }
  }

  private void scan(byte[] data) throws TableFormatException {
    for (int at = indexOf(data, MAGIC, 0); at >= 0; at = indexOf(data, MAGIC, at + 1)) {
      consider(data, at, at == 0);
    }
    for (int at = indexOf(data, CLASS_FILE_MAGIC, 2);
        at >= 0;
        at = indexOf(data, CLASS_FILE_MAGIC, at + 1)) {
      // The two bytes before a string constant are its length.
      try (DataInputStream constant =
          new DataInputStream(new ByteArrayInputStream(data, at - 2, data.length))) {
        consider(JavaSource.unpack(constant.readUTF()), 0, false);
      } catch (TableFormatException e) {
        throw e;
      } catch (IOException e) {
        throw new TableFormatException("the image's string constant is damaged or cut short");
      }
    }
  }

  private void consider(byte[] data, int offset, boolean certain) throws TableFormatException {
    if (++candidates > MAX_CANDIDATES) {
      throw new TableFormatException(
          "holds the image's magic more than " + MAX_CANDIDATES + " times");
    }
    if (certain || ImageLayout.resemblesHeader(data, offset)) {
      images.add(new TableImage(ImageLayout.cut(data, offset)));
    }
  }

  private static int indexOf(byte[] data, byte[] pattern, int from) {
    for (int at = from; at <= data.length - pattern.length; at++) {
      if (data[at] == pattern[0]
          && Arrays.equals(data, at, at + pattern.length, pattern, 0, pattern.length)) {
        return at;
      }
    }
    return -1;
  }
}
