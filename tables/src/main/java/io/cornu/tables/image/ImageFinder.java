package io.cornu.tables.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import io.cornu.tables.container.FileContent;
import io.cornu.tables.container.IntelHex;
import io.cornu.tables.text.BadInputException;
import io.cornu.tables.text.Decoding;
import io.cornu.tables.waveguide.PathLayout;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.ZipInputStream;

/** Finds the table images and the path tables in a file's content, whatever wraps them. */
public final class ImageFinder {
  static final int MAX_CANDIDATES = 64;

  private static final byte[] ZIP_MAGIC = {'P', 'K', 3, 4};

  private final Set<ByteBuffer> images = new LinkedHashSet<>();
  private final Set<ByteBuffer> pathTables = new LinkedHashSet<>();
  private int candidates;

  /** Throws BadInputException if there is nothing to find, or if anything found is broken. */
  public ImageFinder(byte[] content) {
    if (indexOf(content, ZIP_MAGIC, 0) == 0) {
      scanArchive(content);
    } else {
      decodeText(content).forEach(this::scan);
    }
    if (images.isEmpty() && pathTables.isEmpty()) {
      throw new BadInputException("holds no Cornu table image");
    }
  }

  /** Each distinct image, in file order. */
  public List<byte[]> images() {
    return images.stream().map(ByteBuffer::array).toList();
  }

  public List<byte[]> pathTables() {
    return pathTables.stream().map(ByteBuffer::array).toList();
  }

  /** The bytes that a text encoding stands for; any other content as it is. */
  private static List<byte[]> decodeText(byte[] content) {
    if (!Decoding.isText(content)
        || !places(content, ImageLayout.MAGIC).isEmpty()
        || !places(content, PathLayout.MAGIC).isEmpty()) {
      return List.of(content);
    }
    String text = Decoding.text(content);
    if (IntelHex.recognises(text)) {
      return List.of(IntelHex.read(text));
    }
    if (JavaSource.recognises(text)) {
      return List.of(JavaSource.read(text));
    }
    List<byte[]> parts = new ArrayList<>(PathEncodings.readC(text));
    if (CHeader.recognises(text)) {
      parts.add(CHeader.read(text));
    } else if (TableCsv.recognises(text)) {
      parts.add(TableCsv.read(content));
    } else if (PathEncodings.recognisesCsv(text)) {
      parts.add(PathEncodings.readCsv(content));
    }
    return parts.isEmpty() ? List.of(content) : parts;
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

  /** This library's own classes hold each mark too, with no table after it. */
  private void scan(byte[] data) {
    for (int at : places(data, ImageLayout.MAGIC)) {
      considerImage(data, at, at == 0);
    }
    for (int at : places(data, PackedText.MARK)) {
      int next = at + PackedText.MARK.length();
      considerImage(
          next < data.length && data[next] >= ']' ? PackedText.unpack(data, at) : new byte[0],
          0,
          false);
    }
    for (int at : places(data, PathLayout.MAGIC)) {
      considerPathTable(data, at, at == 0);
    }
    for (int at : places(data, PathEncodings.PACKED_MARK)) {
      byte[] unpacked = PathEncodings.unpack(data, at);
      considerPathTable(unpacked, 0, unpacked.length > PathLayout.MAGIC.length());
    }
  }

  private void considerImage(byte[] data, int offset, boolean certain) {
    count();
    if (certain || ImageLayout.resemblesHeader(data, offset)) {
      images.add(ByteBuffer.wrap(ImageLayout.cut(data, offset)));
    }
  }

  private void considerPathTable(byte[] data, int offset, boolean certain) {
    count();
    if (certain || PathLayout.resemblesHeader(data, offset)) {
      pathTables.add(ByteBuffer.wrap(PathLayout.cut(data, offset)));
    }
  }

  private void count() {
    if (++candidates > MAX_CANDIDATES) {
      throw new BadInputException("holds the image's magic more than " + MAX_CANDIDATES + " times");
    }
  }

  /** Where a mark stands, up to one more time than is allowed. */
  private static List<Integer> places(byte[] data, String mark) {
    byte[] pattern = mark.getBytes(US_ASCII);
    return IntStream.iterate(
            indexOf(data, pattern, 0), at -> at >= 0, at -> indexOf(data, pattern, at + 1))
        .limit(MAX_CANDIDATES + 1)
        .boxed()
        .toList();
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
