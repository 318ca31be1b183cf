package io.cornu.monitor;

import io.cornu.fixed.Crc32;

/**
 * Moves state to or from bytes, as little-endian words: a mark, a version, the fields, zeros, and a
 * CRC-32 of all before it. Each part lists its fields once, as {@code field = codec.next(field)},
 * which serves for both directions.
 */
final class StateCodec {
  private byte[] bytes;
  private int origin;
  private int position;
  private boolean reading;

  /** Stands between the fields and a state of an earlier version; otherwise null. */
  private OldStates old;

  /** Of the words written so far. */
  private int crc;

  static boolean hasRoom(byte[] bytes, int offset, int length) {
    return offset >= 0 && bytes.length - offset >= length;
  }

  /** Judges a frame of any version from 1 to the newest; returns a STATE_ code of the monitor. */
  static int check(byte[] bytes, int offset, int length, int mark, int newestVersion) {
    if (!hasRoom(bytes, offset, length)) {
      return Monitor.STATE_NO_ROOM;
    }
    if (wordAt(bytes, offset) != mark) {
      return Monitor.STATE_CORRUPT;
    }
    if (version(bytes, offset) < 1 || version(bytes, offset) > newestVersion) {
      return Monitor.STATE_UNKNOWN_VERSION;
    }
    return wordAt(bytes, offset + length - 4) == crc(bytes, offset, length)
        ? Monitor.STATE_OK
        : Monitor.STATE_CORRUPT;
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
    old = earlier;
  }

  /** Ends the frame, and lets go of the caller's array. */
  void finish(int length) {
    if (!reading) {
      while (position < origin + length - 4) {
        next(0);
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
    return next(value ? 1 : 0) != 0;
  }

  void next(int[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = next(values[i]);
    }
  }

  /** For a value that indexes or divides: even a forged state must keep it from 0 to the limit. */
  int next(int value, int limit) {
    value = next(value);
    return !reading ? value : value < 0 ? 0 : value > limit ? limit : value;
  }

  private static int wordAt(byte[] bytes, int at) {
    return (bytes[at] & 0xFF)
        | ((bytes[at + 1] & 0xFF) << 8)
        | ((bytes[at + 2] & 0xFF) << 16)
        | (bytes[at + 3] << 24);
  }
}
