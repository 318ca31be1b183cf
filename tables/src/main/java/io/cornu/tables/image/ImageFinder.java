package io.cornu.tables.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import io.cornu.tables.container.FileContent;
import io.cornu.tables.container.IntelHex;
import io.cornu.tables.text.BadInputException;
import io.cornu.tables.text.Decoding;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipInputStream;

/** Finds the images in a file's content, whatever wraps them. */
public final class ImageFinder {
  private static final byte[] MAGIC = ImageLayout.MAGIC.getBytes(US_ASCII);
  private static final byte[] PACKED_MARK = PackedText.MARK.getBytes(US_ASCII);
  private static final byte[] ZIP_MAGIC = {'P', 'K', 3, 4};
  private static final int MAX_CANDIDATES = 64;

  private final Set<ByteBuffer> images = new LinkedHashSet<>();
  private int candidates;

  private ImageFinder() {}

  public static byte[] findOne(byte[] content) {
    List<byte[]> images = find(content);
    if (images.size() > 1) {
      throw new BadInputException(
          "holds " + images.size() + " different images; cut out the one you mean");
    }
    return images.get(0);
  }

  public static List<byte[]> find(byte[] content) {
    ImageFinder finder = new ImageFinder();
    if (indexOf(content, ZIP_MAGIC, 0) == 0) {
      finder.scanArchive(content);
    } else {
      finder.scan(decodeText(content));
    }
    if (finder.images.isEmpty()) {
      throw new BadInputException("holds no Cornu table image");
    }
    return finder.images.stream().map(ByteBuffer::array).toList();
  }

  /** The bytes that a text encoding stands for; any other content as it is. */
  private static byte[] decodeText(byte[] content) {
    if (indexOf(content, MAGIC, 0) >= 0 || !Decoding.isText(content)) {
      return content;
    }
    String text = Decoding.text(content);
    if (IntelHex.recognises(text)) {
      return IntelHex.read(text);
    }
    if (JavaSource.recognises(text)) {
      return JavaSource.read(text);
    }
    if (CHeader.recognises(text)) {
      return CHeader.read(text);
    }
    return TableCsv.recognises(text) ? TableCsv.read(content) : content;
  }

  private void scanArchive(byte[] content) {
    int budget = FileContent.MAX_BYTES;
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(content), ISO_8859_1)) {
      while (zip.getNextEntry() != null) {
        byte[] entry = zip.readNBytes(budget + 1);
        budget -= entry.length;
        if (budget < 0) {
          throw new BadInputException(
              "unpacks to more than the limit of " + (FileContent.MAX_BYTES >> 20) + " MB");
        }
        scan(entry);
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException("is a damaged archive: " + e.getMessage());
    }
  }

  private void scan(byte[] data) {
    for (int at = indexOf(data, MAGIC, 0); at >= 0; at = indexOf(data, MAGIC, at + 1)) {
      consider(data, at, at == 0);
    }
    for (int at = indexOf(data, PACKED_MARK, 0); at >= 0; at = indexOf(data, PACKED_MARK, at + 1)) {
      // This library's own classes hold the mark too, with no digits after it.
      int next = at + PACKED_MARK.length;
      consider(
          next < data.length && data[next] >= ']' ? PackedText.unpack(data, at) : new byte[0],
          0,
          false);
    }
  }

  private void consider(byte[] data, int offset, boolean certain) {
    if (++candidates > MAX_CANDIDATES) {
      throw new BadInputException("holds the image's magic more than " + MAX_CANDIDATES + " times");
    }
    if (certain || ImageLayout.resemblesHeader(data, offset)) {
      images.add(ByteBuffer.wrap(ImageLayout.cut(data, offset)));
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
