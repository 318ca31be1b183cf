package io.cornu.tables.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;

/**
 * The lines of a stream, with a look ahead. It never waits for more than the line asked for, so it
 * can follow a live feed. UTF-16 is recognised with or without a byte-order mark; a line that is
 * not UTF-8 is read as Windows-1252.
 */
public final class Lines {
  public static final int MAX_LINE_CHARACTERS = 65536;

  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private final String name;
  private final Reader reader;
  private final boolean eightBit;
  private final List<String> ahead = new ArrayList<>();
  private final char[] buffer = new char[8192];
  private final StringBuilder line = new StringBuilder();
  private int position;
  private int limit;
  private boolean afterReturn;
  private boolean failed;
  private long number;

  public Lines(String name, InputStream stream) {
    this.name = name;
    try {
      InputStream in = stream.markSupported() ? stream : new BufferedInputStream(stream);
      in.mark(2);
      int first = in.read();
      int second = in.read();
      in.reset();
      boolean little = (first == 0xFF && second == 0xFE) || (first > 0 && second == 0);
      boolean big = (first == 0xFE && second == 0xFF) || (first == 0 && second > 0);
      eightBit = !little && !big;
      reader = new InputStreamReader(in, eightBit ? ISO_8859_1 : little ? UTF_16LE : UTF_16BE);
    } catch (IOException e) {
      throw BadInputException.of(name, e);
    }
  }

  /** The next line, or null at the end. */
  public String next() {
    String next = ahead.isEmpty() ? read() : ahead.remove(0);
    if (next != null) {
      number++;
    }
    return next;
  }

  /** The line that follows so many others, without taking it; null past the end. */
  public String peek(int skipped) {
    while (ahead.size() <= skipped) {
      String next = read();
      if (next == null) {
        return null;
      }
      ahead.add(next);
    }
    return ahead.get(skipped);
  }

  /** The number of the line last taken. */
  public long number() {
    return number;
  }

  /** A fault in the line last taken. */
  public BadInputException problem(String cause) {
    return new BadInputException(name + ": line " + number + ": " + cause);
  }

  /** Whether a fault of the whole file has been raised, so that reading on would be pointless. */
  public boolean hasFailed() {
    return failed;
  }

  /** A fault of the whole file. */
  public BadInputException refusal(String cause) {
    failed = true;
    return new BadInputException(name + ": " + cause);
  }

  private String read() {
    line.setLength(0);
    int seen = 0;
    while (position < limit || fill()) {
      char character = buffer[position++];
      boolean secondHalf = afterReturn && character == '\n';
      afterReturn = character == '\r';
      if (character != '\n' && character != '\r') {
        seen |= character;
        append(character);
      } else if (!secondHalf) {
        return decode(seen);
      }
    }
    return line.isEmpty() ? null : decode(seen);
  }

  private void append(char character) {
    if (character == 0 || line.length() == MAX_LINE_CHARACTERS) {
      String cause =
          character == 0
              ? "holds a NUL, so this is not text"
              : "is longer than " + MAX_LINE_CHARACTERS + " characters";
      throw refusal("line " + (number + ahead.size() + 1) + " " + cause);
    }
    line.append(character);
  }

  private boolean fill() {
    try {
      limit = reader.read(buffer);
    } catch (IOException e) {
      failed = true;
      throw BadInputException.of(name, e);
    }
    position = 0;
    return limit > 0;
  }

  private String decode(int seenBits) {
    String text = line.toString();
    if (seenBits < 0x80) {
      return text;
    }
    if (eightBit) {
      byte[] bytes = text.getBytes(ISO_8859_1);
      try {
        text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      } catch (CharacterCodingException e) {
        text = new String(bytes, WINDOWS);
      }
    }
    return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
  }
}
