package io.cornu.tables.image;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.cornu.tables.container.Unpacker;
import io.cornu.tables.text.BadInputException;
import io.cornu.tables.text.Decoding;
import io.cornu.tables.waveguide.PathLayout;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the table images and the path tables in a file's content, whatever wraps them. */
public final class ImageFinder {
  static final int MAX_CANDIDATES = 64;

  /** By what each byte's place is changed, for each way to swap bytes. */
  private static final List<String> SWAPS =
      List.of(
          "the bytes of each 16-bit word",
          "the halves of each 32-bit word",
          "the bytes of each 32-bit word");

  /** The C library holds Java's strings as UTF-16. */
  private static final String WIDE_MARK = String.join("\0", PackedText.MARK.split(""));

  private final Set<ByteBuffer> images = new LinkedHashSet<>();
  private final Set<ByteBuffer> pathTables = new LinkedHashSet<>();
  private int candidates;

  /** Throws BadInputException if there is nothing to find, or if anything found is broken. */
  public ImageFinder(byte[] content) {
    Unpacker.unpack(content, piece -> decodeText(piece.bytes()).forEach(this::scan));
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

  private static void refuseSwapped(byte[] data, String magic) {
    for (int swap = 1; swap <= SWAPS.size(); swap++) {
      byte[] swapped = new byte[magic.length()];
      for (int i = 0; i < swapped.length; i++) {
        swapped[i ^ swap] = (byte) magic.charAt(i);
      }
      if (indexOf(data, swapped, 0) >= 0) {
        throw new BadInputException(
            "holds a table in which " + SWAPS.get(swap - 1) + " are swapped");
      }
    }
  }

  /** This library's own classes hold each mark too, with no table after it. */
  private void scan(byte[] data) {
    refuseSwapped(data, ImageLayout.MAGIC);
    refuseSwapped(data, PathLayout.MAGIC);
    for (int at : places(data, ImageLayout.MAGIC)) {
      considerImage(data, at, at == 0);
    }
    scanPacked(data);
    for (int at : places(data, WIDE_MARK)) {
      scanPacked(narrowed(data, at));
    }
    for (int at : places(data, PathLayout.MAGIC)) {
      considerPathTable(data, at, at == 0);
    }
    for (int at : places(data, PathEncodings.PACKED_MARK)) {
      byte[] unpacked = PathEncodings.unpack(data, at);
      considerPathTable(unpacked, 0, unpacked.length > PathLayout.MAGIC.length());
    }
  }

  private void scanPacked(byte[] data) {
    for (int at : places(data, PackedText.MARK)) {
      int next = at + PackedText.MARK.length();
      considerImage(
          next < data.length && data[next] >= ']' ? PackedText.unpack(data, at) : new byte[0],
          0,
          false);
    }
  }

  /** The ASCII characters of two bytes each that start here, in either byte order. */
  private static byte[] narrowed(byte[] data, int start) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    text.write(data[start]);
    for (int at = start + 2; at < data.length && data[at - 1] == 0 && data[at] > 0; at += 2) {
      text.write(data[at]);
    }
    return text.toByteArray();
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
