package io.cornu.monitor;

import io.cornu.fixed.Crc32;

/**
 * Moves state to or from bytes, as little-endian words. Each part of the monitor lists its fields
 * once, as {@code field = codec.next(field)}, which serves for both directions.
 *
 * <p>Version 1 is read by the same lists, from where each part then lay. A field that it lacks is
 * listed as {@link #added}.
 */
final class StateCodec {
  /** "CMON", low byte first. */
  private static final int MAGIC = 0x4E4F4D43;

  private static final int VERSION = 2;
  private static final int CHECKED_BYTES = Monitor.STATE_BYTES - 4;

  private byte[] bytes;
  private int origin;
  private int position;
  private boolean migrating;
  private boolean reading;

  /** Of the words written so far. */
  private int crc;

  /** Checks the room and, for reading, the frame; returns a STATE_ code of {@link Monitor}. */
  int start(byte[] array, int offset, boolean read) {
    if (offset < 0 || array.length - offset < Monitor.STATE_BYTES) {
      return Monitor.STATE_NO_ROOM;
    }
    int version = read ? wordAt(array, offset + 4) : VERSION;
    if (wordAt(array, offset) == MAGIC && version != VERSION && version != 1) {
      return Monitor.STATE_UNKNOWN_VERSION;
    }
    if (read
        && (wordAt(array, offset) != MAGIC
            || wordAt(array, offset + CHECKED_BYTES) != crc(array, offset))) {
      return Monitor.STATE_CORRUPT;
    }
    bytes = array;
    origin = offset;
    position = offset;
    migrating = version == 1;
    reading = read;
    crc = 0;
    next(MAGIC);
    next(VERSION);
    return Monitor.STATE_OK;
  }

  /** Ends with zeros and the checksum, and lets go of the caller's array. */
  void finish() {
    while (!reading && position < origin + CHECKED_BYTES) {
      next(0);
    }
    if (!reading) {
      next(crc);
    }
    bytes = null;
  }

  /** Whether a version 1 state is being read. */
  boolean isMigrating() {
    return migrating;
  }

  /** Goes to a word of a version 1 state. In today's version every part follows the last. */
  StateCodec seek(int word) {
    position = migrating ? origin + 4 * word : position;
    return this;
  }

  /** A word of a version 1 state. */
  int at(int word) {
    return wordAt(bytes, origin + 4 * word);
  }

  /** A field that is zero after a migration. */
  int added(int value) {
    return migrating ? 0 : next(value);
  }

  int next(int value) {
    int at = position;
    position = at + 4;
    if (reading) {
      return wordAt(bytes, at);
    }
    crc = put(bytes, at, value, crc);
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
    byte[] array = bytes;
    int at = position;
    int sum = crc;
    for (int i = 0; i < values.length; i++, at += 4) {
      if (reading) {
        values[i] = wordAt(array, at);
      } else {
        sum = put(array, at, values[i], sum);
      }
    }
    position = at;
    crc = sum;
  }

  /**
   * For a value that indexes or bounds a loop: even a forged state must keep it from 0 to the
   * limit.
   */
  int next(int value, int limit) {
    value = next(value);
    return value < 0 ? 0 : value > limit ? limit : value;
  }

  /** Returns the CRC with this word. */
  private static int put(byte[] bytes, int at, int word, int crc) {
    bytes[at] = (byte) word;
    bytes[++at] = (byte) (word >> 8);
    bytes[++at] = (byte) (word >> 16);
    bytes[++at] = (byte) (word >> 24);
    return Crc32.append(crc, word);
  }

  private static int wordAt(byte[] bytes, int at) {
    return (bytes[at] & 0xFF)
        | ((bytes[at + 1] & 0xFF) << 8)
        | ((bytes[at + 2] & 0xFF) << 16)
        | (bytes[at + 3] << 24);
  }

  static int crc(byte[] bytes, int offset) {
    int crc = 0;
    for (int at = 0; at < CHECKED_BYTES; at += 4) {
      crc = Crc32.append(crc, wordAt(bytes, offset + at));
    }
    return crc;
  }
}
