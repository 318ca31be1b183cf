package io.cornu.harness.logs.order;

/**
 * The time and the hash of one row in each minute of eleven days. They tell rows that come again
 * from other rows with the same times.
 */
final class RowHashes {
  private static final long MINUTE_MILLIS = 60000;
  private static final int HASH_BITS = 24;

  /** The low bits of the time, and then those of the hash. */
  private final long[] slots = new long[1 << 14];

  private long rememberedMinute = Long.MIN_VALUE;

  /** Takes the place of what was known of the row's minute, if the row is the first of it. */
  void remember(Row row) {
    long minute = row.loggedMillis() / MINUTE_MILLIS;
    if (minute != rememberedMinute) {
      rememberedMinute = minute;
      slots[slot(row)] = entry(row);
    }
  }

  /** For rows that an earlier run used. */
  void rememberIfEmpty(Row row) {
    if (slots[slot(row)] == 0) {
      slots[slot(row)] = entry(row);
    }
  }

  boolean hasSame(Row row) {
    return hasTime(row) && slots[slot(row)] == entry(row);
  }

  boolean hasOther(Row row) {
    return hasTime(row) && slots[slot(row)] != entry(row);
  }

  private boolean hasTime(Row row) {
    return slots[slot(row)] >> HASH_BITS << HASH_BITS == row.loggedMillis() << HASH_BITS;
  }

  private int slot(Row row) {
    return (int) ((row.loggedMillis() / MINUTE_MILLIS) & (slots.length - 1));
  }

  private static long entry(Row row) {
    int hash = UsedRows.hash(row.sample());
    return (row.loggedMillis() << HASH_BITS) | ((hash * 0x9E3779B1) >>> (32 - HASH_BITS));
  }
}
