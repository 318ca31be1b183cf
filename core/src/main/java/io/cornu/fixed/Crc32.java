package io.cornu.fixed;

/** The CRC-32 of IEEE 802.3 and zlib, bit by bit so that it needs no table. */
public final class Crc32 {
  private static final int REVERSED_POLYNOMIAL = 0xEDB88320;

  private Crc32() {}

  /**
   * The CRC after four more bytes.
   *
   * @param crc the CRC so far; 0 at the start
   * @param word the bytes, least significant first
   */
  public static int append(int crc, int word) {
    int remainder = ~crc ^ word;
    for (int bit = 0; bit < 32; bit++) {
      remainder = (remainder >>> 1) ^ (REVERSED_POLYNOMIAL & -(remainder & 1));
    }
    return ~remainder;
  }
}
