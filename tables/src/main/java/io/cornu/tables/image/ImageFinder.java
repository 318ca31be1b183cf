package io.cornu.tables.image;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.cornu.tables.container.Unpacker;
import io.cornu.tables.text.BadInputException;
import io.cornu.tables.text.Decoding;
import io.cornu.tables.waveguide.TableKind;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the table images, path tables and ray tables in a file's content, whatever wraps them. */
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

  private static final List<String> MARKS =
      List.of(
          ImageLayout.MAGIC,
          PackedText.MARK,
          WIDE_MARK,
          TableKind.PATH.magic,
          TableKind.RAYS.magic,
          GuideEncodings.PACKED_MARK);

  /** The marks of the tables that are stored as bytes, not as text. */
  private static final List<String> BINARY_MARKS =
      List.of(ImageLayout.MAGIC, TableKind.PATH.magic, TableKind.RAYS.magic);

  /** A mark with so many wrong bytes is still noticed, if a table's structure follows it. */
  private static final int MAX_WRONG_BYTES = 2;

  private static final int MAX_NEAR_MISSES = 1000;

  private final Set<ByteBuffer> images = new LinkedHashSet<>();
  private final Map<TableKind, Set<ByteBuffer>> guides = new EnumMap<>(TableKind.class);
  private int candidates;

  /** Throws BadInputException if there is nothing to find, or if anything found is broken. */
  public ImageFinder(byte[] content) {
    Unpacker.unpack(content, piece -> decodeText(piece.bytes()).forEach(this::scan));
    if (images.isEmpty() && guides.isEmpty()) {
      throw new BadInputException("holds no Cornu table image");
    }
  }

  private ImageFinder() {}

  /** Each distinct image, in file order. */
  public List<byte[]> images() {
    return images.stream().map(ByteBuffer::array).toList();
  }

  public List<byte[]> tables(TableKind kind) {
    return guides.getOrDefault(kind, Set.of()).stream().map(ByteBuffer::array).toList();
  }

  /** The bytes that a text encoding stands for; any other content as it is. */
  private static List<byte[]> decodeText(byte[] content) {
    if (!Decoding.isText(content)
        || BINARY_MARKS.stream()
            .anyMatch(magic -> indexOf(content, magic.getBytes(US_ASCII), 0, 0) >= 0)) {
      return List.of(content);
    }
    String text = Decoding.text(content);

    if (JavaSource.recognises(text)) {
      return List.of(JavaSource.read(text));
    }
    List<byte[]> parts = new ArrayList<>(GuideEncodings.readC(text));
    if (CHeader.recognises(text)) {
      parts.add(CHeader.read(text));
    } else if (TableCsv.recognises(text)) {
      parts.add(TableCsv.read(content));
    } else {
      GuideEncodings.kindOfCsv(text)
          .ifPresent(kind -> parts.add(GuideEncodings.readCsv(kind, content)));
    }
    return parts.isEmpty() ? List.of(content) : parts;
  }

  private static void refuseSwapped(byte[] data, String magic) {
    for (int swap = 1; swap <= SWAPS.size(); swap++) {
      byte[] swapped = new byte[magic.length()];
      for (int i = 0; i < swapped.length; i++) {
        swapped[i ^ swap] = (byte) magic.charAt(i);
      }
      if (indexOf(data, swapped, 0, 0) >= 0) {
        throw new BadInputException(
            "holds a table in which " + SWAPS.get(swap - 1) + " are swapped");
      }
    }
  }

  /** This library's own classes hold each mark too, with no table after it. */
  private void scan(byte[] data) {
    BINARY_MARKS.forEach(magic -> refuseSwapped(data, magic));
    for (String mark : MARKS) {
      byte[] pattern = mark.getBytes(US_ASCII);
      int misses = 0;
      for (int at = indexOf(data, pattern, 0, MAX_WRONG_BYTES);
          at >= 0;
          at = indexOf(data, pattern, at + 1, MAX_WRONG_BYTES)) {
        String found = new String(data, at, pattern.length, US_ASCII);
        if (found.equals(mark)) {
          consider(mark, data, at, at == 0);
        } else if (++misses > MAX_NEAR_MISSES) {
          throw new BadInputException(
              "holds over " + MAX_NEAR_MISSES + " near misses of a table's mark");
        } else if (!MARKS.contains(found) && isTableBehind(mark, data, at)) {
          throw new BadInputException(
              "holds a damaged table: at byte "
                  + at
                  + ", its mark is not quite "
                  + mark.replace("\0", ""));
        }
      }
    }
  }

  private static boolean isTableBehind(String mark, byte[] data, int at) {
    byte[] mended =
        Arrays.copyOfRange(data, at, Math.min(data.length, at + 2 * TableKind.MAX_BYTES));
    System.arraycopy(mark.getBytes(US_ASCII), 0, mended, 0, mark.length());
    ImageFinder trial = new ImageFinder();
    try {
      trial.consider(mark, mended, 0, false);
    } catch (BadInputException e) {
      return false;
    }
    return !trial.images.isEmpty() || !trial.guides.isEmpty();
  }

  private void consider(String mark, byte[] data, int at, boolean certain) {
    if (mark.equals(ImageLayout.MAGIC)) {
      considerImage(data, at, certain);
    } else if (mark.equals(WIDE_MARK)) {
      consider(PackedText.MARK, narrowed(data, at), 0, false);
    } else if (mark.equals(PackedText.MARK)) {
      int next = at + mark.length();
      considerImage(
          next < data.length && data[next] >= ']' ? PackedText.unpack(data, at) : new byte[0],
          0,
          false);
    } else if (mark.equals(GuideEncodings.PACKED_MARK)) {
      byte[] unpacked = GuideEncodings.unpack(data, at);
      TableKind kind =
          indexOf(unpacked, TableKind.RAYS.magic.getBytes(US_ASCII), 0, 0) == 0
              ? TableKind.RAYS
              : TableKind.PATH;
      considerGuide(kind, unpacked, 0, unpacked.length > kind.magic.length());
    } else {
      considerGuide(
          mark.equals(TableKind.RAYS.magic) ? TableKind.RAYS : TableKind.PATH, data, at, certain);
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

  private void considerGuide(TableKind kind, byte[] data, int offset, boolean certain) {
    count();
    if (certain || kind.resemblesHeader(data, offset)) {
      guides
          .computeIfAbsent(kind, unused -> new LinkedHashSet<>())
          .add(ByteBuffer.wrap(kind.cut(data, offset)));
    }
  }

  private void count() {
    if (++candidates > MAX_CANDIDATES) {
      throw new BadInputException("holds the image's magic more than " + MAX_CANDIDATES + " times");
    }
  }

  /** Where a pattern next stands with at most so many wrong bytes; -1 if it does not. */
  private static int indexOf(byte[] data, byte[] pattern, int from, int allowed) {
    byte first = pattern[0];
    byte third = pattern[2];
    byte fifth = pattern[4];
    for (int at = from, last = data.length - pattern.length; at <= last; at++) {
      // With two wrong bytes at most, one of any three is right. Nearly every place fails here.
      if (data[at] == first || (allowed > 0 && (data[at + 2] == third || data[at + 4] == fifth))) {
        int wrong = 0;
        for (int i = 0; i < pattern.length && wrong <= allowed; i++) {
          wrong += data[at + i] == pattern[i] ? 0 : 1;
        }
        if (wrong <= allowed) {
          return at;
        }
      }
    }
    return -1;
  }
}
