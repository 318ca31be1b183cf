package io.cornu.tables.container;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.cornu.tables.text.BadInputException;
import io.cornu.tables.text.Decoding;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Opens zips and flashing files, also inside each other, down to the bytes that they hold. */
public final class Unpacker {
  public static final int MAX_DEPTH = 4;

  private static final int ZIP_MAGIC = 0x504B0304;
  private static final int ZIP_END_MAGIC = 0x504B0506;

  private final Consumer<Piece> taker;
  private int budget = FileContent.MAX_BYTES;

  private Unpacker(Consumer<Piece> taker) {
    this.taker = taker;
  }

  /** Whatever the taker refuses is named by its place. */
  public static void unpack(byte[] content, Consumer<Piece> taker) {
    new Unpacker(taker).open(new Piece("", content), 0);
  }

  private void open(Piece piece, int depth) {
    within(
        piece,
        () -> {
          byte[] content = piece.bytes();
          String text = Decoding.isText(content) ? Decoding.text(content) : "";
          if (content.length >= 4 && ByteBuffer.wrap(content).getInt() == ZIP_MAGIC) {
            unzip(content, depth + 1);
          } else if (Uf2.recognises(content)
              || IntelHex.recognises(text)
              || Srecord.recognises(text)) {
            (Uf2.recognises(content)
                    ? Uf2.read(content)
                    : IntelHex.recognises(text) ? IntelHex.read(text) : Srecord.read(text))
                .forEach(run -> within(run, () -> taker.accept(run)));
          } else {
            taker.accept(piece);
          }
        });
  }

  private void unzip(byte[] content, int depth) {
    if (depth > MAX_DEPTH) {
      throw new BadInputException("nests zips more than " + MAX_DEPTH + " deep");
    }
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(content), ISO_8859_1)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        byte[] bytes = zip.readNBytes(budget + 1);
        budget -= bytes.length;
        if (budget < 0) {
          throw new BadInputException(
              "unpacks to more than the limit of " + (FileContent.MAX_BYTES >> 20) + " MB");
        }
        open(new Piece(BadInputException.quote(entry.getName()), bytes), depth);
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException("is a damaged archive: " + e.getMessage());
    }
    // A zip that is cut between two members reads as a whole one.
    ByteBuffer end = ByteBuffer.wrap(content);
    if (IntStream.rangeClosed(Math.max(content.length - 66000, 0), content.length - 22)
        .noneMatch(at -> end.getInt(at) == ZIP_END_MAGIC)) {
      throw new BadInputException("is a damaged archive: it is cut short");
    }
  }

  private static void within(Piece piece, Runnable action) {
    try {
      action.run();
    } catch (BadInputException e) {
      throw piece.place().isEmpty()
          ? e
          : new BadInputException("in " + piece.place() + ": " + e.getMessage());
    }
  }
}
