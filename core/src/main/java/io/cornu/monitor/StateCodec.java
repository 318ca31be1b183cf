package io.cornu.monitor;

import io.cornu.fixed.Crc32;

/**
 * Moves state to or from bytes, as little-endian words: a mark, a version, the fields, zeros, and a
 * CRC-32 of all before it. Each part lists its fields once, as {@code field = codec.next(field)},
 * which serves for both directions.
 *
 * <p>In a <i>packed</i> frame, flags and small numbers take a byte each. Those run backwards from
 * the CRC.
 */
final class StateCodec {
  // What a save or a restore returns.
  static final int OK = 0;
  static final int NO_ROOM = 1;
  static final int CORRUPT = 2;
  static final int UNKNOWN_VERSION = 3;
  static final int OTHER_PATH = 4;

  private byte[] bytes;
  private int origin;
  private int position;
  private boolean reading;

  /** Where the next small field lies; negative unless the frame is packed. */
  private int packedAt;

  /** Stands between the fields and a state of an earlier version; otherwise null. */
  private OldStates old;

  /** Of the words written so far. */
  private int crc;

  static boolean hasRoom(byte[] bytes, int offset, int length) {
    return offset >= 0 && bytes.length - offset >= length;
  }

  /** Judges a frame of any version from 1 to the newest. */
  static int check(byte[] bytes, int offset, int length, int mark, int newestVersion) {
    if (!hasRoom(bytes, offset, length)) {
      return NO_ROOM;
    }
    if (wordAt(bytes, offset) != mark) {
      return CORRUPT;
    }
    if (version(bytes, offset) < 1 || version(bytes, offset) > newestVersion) {
      return UNKNOWN_VERSION;
    }
    return wordAt(bytes, offset + length - 4) == crc(bytes, offset, length) ? OK : CORRUPT;
  }

  static int version(byte[] bytes, int offset) {
    return word(bytes, offset, 1);
  }

  static int word(byte[] bytes, int offset, int index) {
    return wordAt(bytes, offset + 4 * index);
  }

  /** Of a frame of this length, less its last word. */
  static int crc(byte[] bytes, int offset, int length) {
    int crc = 0;
    for (int at = 0; at < length - 4; at += 4) {
      crc = Crc32.append(crc, wordAt(bytes, offset + at));
    }
    return crc;
  }

  void write(byte[] array, int offset, int mark, int version) {
    bytes = array;
    origin = offset;
    position = offset;
    reading = false;
    packedAt = -1;
    crc = 0;
    next(mark);
    next(version);
  }

  /** Starts on a frame that has been checked. */
  void read(byte[] array, int offset, OldStates earlier) {
    bytes = array;
    origin = offset;
    position = offset + 8;
    reading = true;
    packedAt = -1;
    old = earlier;
  }

  /** Says that the frame in hand, which has this length, is packed. */
  void pack(int length) {
    packedAt = origin + length - 5;
  }

  /** Ends the frame, and lets go of the caller's array. */
  void finish(int length) {
    if (!reading) {
      for (int at = position; at <= (packedAt < 0 ? origin + length - 5 : packedAt); at++) {
        bytes[at] = 0;
      }
      while (position < origin + length - 4) {
        next(wordAt(bytes, position));
      }
      next(crc);
    }
    bytes = null;
  }

  boolean isReading() {
    return reading;
  }

  int next(int value) {
    int at = position;
    position = at + 4;
    if (reading) {
      return old == null ? wordAt(bytes, at) : old.word(bytes, origin, (at - origin) / 4);
    }
    byte[] array = bytes;
    array[at] = (byte) value;
    array[++at] = (byte) (value >> 8);
    array[++at] = (byte) (value >> 16);
    array[++at] = (byte) (value >> 24);
    crc = Crc32.append(crc, value);
    return value;
  }

  long next(long value) {
    long low = next((int) value) & 0xFFFFFFFFL;
    return low | ((long) next((int) (value >> 32)) << 32);
  }

  boolean next(boolean value) {
    return next(value ? 1 : 0, 1) != 0;
  }

  void next(int[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = next(values[i]);
    }
  }

  /** For a value that indexes or divides: even a forged state must keep it from 0 to the limit. */
  int next(int value, int limit) {
    if (packedAt < 0 || limit > 0xFF) {
      value = next(value);
    } else if (reading) {
      value = bytes[packedAt--] & 0xFF;
    } else {
      bytes[packedAt--] = (byte) value;
    }
    return !reading ? value : value < 0 ? 0 : value > limit ? limit : value;
  }

  /** For a field that only packed frames have. In an older one it is zero. */
  int added(int value, int limit) {
    return packedAt < 0 ? 0 : next(value, limit);
  }

  /** Passes over so many words that only frames from before packing have. */
  void skipDropped(int words) {
    position += packedAt < 0 ? 4 * words : 0;
  }

  /** For an added field that may have any value. */
  int added(int value) {
    return packedAt < 0 ? 0 : next(value);
  }

  private static int wordAt(byte[] bytes, int at) {
    return (bytes[at] & 0xFF)
        | ((bytes[at + 1] & 0xFF) << 8)
        | ((bytes[at + 2] & 0xFF) << 16)
        | (bytes[at + 3] << 24);
  }
}
