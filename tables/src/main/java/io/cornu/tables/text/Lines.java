package io.cornu.tables.text;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;

/**
 * The lines of a stream, with a look ahead. It never waits for more than the line asked for, so it
 * can follow a live feed. {@link Decoding} says how each line is decoded.
 */
public final class Lines {
  public static final int MAX_LINE_CHARACTERS = 65536;

  private final String name;
  private final Reader reader;
  private final Charset charset;
  private final List<String> ahead = new ArrayList<>();
  private final char[] buffer = new char[8192];
  private final StringBuilder line = new StringBuilder();
  private int position;
  private int limit;
  private char previous = '\n';
  private boolean failed;
  private long number;
  private boolean forgiving;
  private long nulRuns;

  /** The lines of a file in memory, whose name the caller adds to any message. */
  public Lines(byte[] content) {
    this("", new ByteArrayInputStream(content));
  }

  public Lines(String name, InputStream stream) {
    this.name = name;
    try {
      InputStream in = stream.markSupported() ? stream : new BufferedInputStream(stream);
      in.mark(2);
      charset = Decoding.charsetOf(in.read(), in.read());
      in.reset();
      reader = new InputStreamReader(in, charset);
    } catch (IOException e) {
      throw BadInputException.of(name, e);
    }
  }

  /**
   * From here on, damage costs only its own line. NULs, as a power cut leaves them, end and discard
   * the line that they cut. A line past the limit of length is replaced by a remark.
   */
  public Lines forgiving() {
    forgiving = true;
    return this;
  }

  /** How many runs of NULs have been passed over. */
  public long nulRuns() {
    return nulRuns;
  }

  /** Whether more text is there to be looked at without waiting. */
  public boolean isReady(int skipped) {
    try {
      return skipped < ahead.size() || position < limit || reader.ready();
    } catch (IOException e) {
      return false;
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
    return named("line " + number + ": " + cause);
  }

  /** Whether a fault of the whole file has been raised, so that reading on would be pointless. */
  public boolean hasFailed() {
    return failed;
  }

  /** A fault of the whole file. */
  public BadInputException refusal(String cause) {
    failed = true;
    return named(cause);
  }

  private BadInputException named(String cause) {
    return new BadInputException(name.isEmpty() ? cause : name + ": " + cause);
  }

  private String read() {
    line.setLength(0);
    int seen = 0;
    while (position < limit || fill()) {
      char character = buffer[position++];
      char before = previous;
      previous = character;
      if (character > '\r' && line.length() < MAX_LINE_CHARACTERS) {
        seen |= character;
        line.append(character);
      } else if (character != '\n' && character != '\r') {
        appendRare(character, before);
      } else if (before != '\r' || character != '\n') {
        return decode(seen);
      }
    }
    return line.isEmpty() ? null : decode(seen);
  }

  private void appendRare(char character, char before) {
    boolean full = line.length() == MAX_LINE_CHARACTERS;
    if ((character == 0 || full) && !forgiving) {
      String cause =
          full
              ? "is longer than " + MAX_LINE_CHARACTERS + " characters"
              : "holds a NUL, so this is not text";
      throw refusal("line " + (number + ahead.size() + 1) + " " + cause);
    }
    if (character == 0) {
      nulRuns += before == 0 ? 0 : 1;
      line.setLength(0);
    } else if (!full) {
      line.append(character);
    }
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
    if (forgiving && line.length() == MAX_LINE_CHARACTERS) {
      return "(a line of over " + MAX_LINE_CHARACTERS + " characters)";
    }
    return seenBits < 0x80 ? line.toString() : Decoding.settle(line.toString(), charset);
  }
}
