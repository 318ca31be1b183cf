package io.cornu.fixed;

/** The CRC-32 of IEEE 802.3 and zlib, a byte at a time from a table of 1 KB. */
public final class Crc32 {
  private Crc32() {}

  /**
   * The CRC after four more bytes.
   *
   * @param crc the CRC so far; 0 at the start
   * @param word the bytes, least significant first
   */
  public static int append(int crc, int word) {
    int remainder = ~crc ^ word;
    int[] table = CrcTable.REMAINDERS;
    remainder = (remainder >>> 8) ^ table[remainder & 0xFF];
    remainder = (remainder >>> 8) ^ table[remainder & 0xFF];
    remainder = (remainder >>> 8) ^ table[remainder & 0xFF];
    return ~((remainder >>> 8) ^ table[remainder & 0xFF]);
  }
}
