package io.cornu.fixed;

/**
 * The CRC's table. It has a class of its own, since ProGuard inlines nothing out of a class with an
 * initialiser.
 */
final class CrcTable {
  /** What each byte leaves when it is divided by the polynomial. */
  static final int[] REMAINDERS = new int[256];

  private static final int REVERSED_POLYNOMIAL = 0xEDB88320;

  static {
    // Remainders add, so each new bit doubles the table.
    int remainder = REVERSED_POLYNOMIAL;
    for (int bit = 128; bit > 0; bit >>= 1) {
      for (int higher = 0; higher < 256; higher += 2 * bit) {
        REMAINDERS[higher + bit] = REMAINDERS[higher] ^ remainder;
      }
      remainder = (remainder >>> 1) ^ (REVERSED_POLYNOMIAL & -(remainder & 1));
    }
  }

  private CrcTable() {}
}
