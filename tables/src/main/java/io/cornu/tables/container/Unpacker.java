package io.cornu.tables.container;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.cornu.tables.text.BadInputException;
import io.cornu.tables.text.Decoding;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Opens zips and flashing files, also inside each other, down to the bytes that they hold. */
public final class Unpacker {
  public static final int MAX_DEPTH = 4;

  private static final int ZIP_MAGIC = 0x504B0304;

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
          } else if (Uf2.holdsFiles(content) && depth < MAX_DEPTH) {
            Uf2.read(content).forEach(file -> open(file, depth + 1));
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
    // Only the directory at its end tells that a zip is whole, and how large each member is.
    try {
      Path copy = Files.createTempFile("cornu", ".zip");
      try {
        try (OutputStream out = Files.newOutputStream(copy)) {
          new ByteArrayInputStream(content).transferTo(out);
        }
        try (ZipFile zip = new ZipFile(copy.toFile(), ISO_8859_1)) {
          for (ZipEntry entry : Collections.list(zip.entries())) {
            open(new Piece(BadInputException.quote(entry.getName()), read(zip, entry)), depth);
          }
        }
      } finally {
        Files.delete(copy);
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException("is a damaged archive, or is cut short: " + e.getMessage());
    }
  }

  private byte[] read(ZipFile zip, ZipEntry entry) throws IOException {
    if (entry.getSize() < 0 || entry.getSize() > budget) {
      throw new BadInputException(
          "unpacks to more than the limit of " + (FileContent.MAX_BYTES >> 20) + " MB");
    }
    byte[] bytes = new byte[(int) entry.getSize()];
    budget -= bytes.length;
    try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      if (in.readNBytes(bytes, 0, bytes.length) < bytes.length
          || in.read() >= 0
          || in.getChecksum().getValue() != entry.getCrc()) {
        throw new ZipException("a member's size or checksum is wrong");
      }
    }
    return bytes;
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
