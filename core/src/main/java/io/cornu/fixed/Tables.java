package io.cornu.fixed;

/**
 * The tables in memory, unpacked once from the image in {@link TableData}.
 *
 * <p>Each covers positions 0 to 1 in a power of two of equal intervals. Sizes come from the image,
 * so other sizes need only another {@code TableData}.
 */
final class Tables {
  private static final int DIRECTORY_WORD = 4;
  private static final int TABLE_COUNT = 6;
  private static final int HEADER_WORDS = DIRECTORY_WORD + TABLE_COUNT;

  /** The auxiliary function f(v) at position 1/(1 + v), Q30. */
  static final int[] FRESNEL_F = unpack(0);

  /** The auxiliary function g(v) at position 1/(1 + v), Q30. */
  static final int[] FRESNEL_G = unpack(1);

  /** The sine over a quarter turn, Q30. */
  static final int[] SINE = unpack(2);

  /** The arctangent of 0 to 1, as a binary angle. */
  static final int[] ARCTANGENT = unpack(3);

  /** log2(1 + x), Q30. */
  static final int[] LOG2 = unpack(4);

  /** 2^-x, Q30. */
  static final int[] EXP2 = unpack(5);

  static final int FRESNEL_F_SHIFT = shiftFor(FRESNEL_F);
  static final int FRESNEL_G_SHIFT = shiftFor(FRESNEL_G);
  static final int SINE_SHIFT = shiftFor(SINE);
  static final int ARCTANGENT_SHIFT = shiftFor(ARCTANGENT);
  static final int LOG2_SHIFT = shiftFor(LOG2);
  static final int EXP2_SHIFT = shiftFor(EXP2);

  private Tables() {}

  /** Whether the arrays in memory still have the CRC that the generator recorded. */
  static boolean intact() {
    int crc = 0;
    for (int i = 0; i < HEADER_WORDS; i++) {
      crc = Crc32.append(crc, word(i));
    }
    crc = append(append(crc, FRESNEL_F), FRESNEL_G);
    crc = append(append(crc, SINE), ARCTANGENT);
    crc = append(append(crc, LOG2), EXP2);
    return crc == word(firstWord(TABLE_COUNT));
  }

  private static int append(int crc, int[] table) {
    for (int i = 0; i < table.length; i++) {
      crc = Crc32.append(crc, table[i]);
    }
    return crc;
  }

  private static int[] unpack(int table) {
    int first = firstWord(table);
    int count = entryCount(table);
    int[] entries = new int[count];
    for (int i = 0; i < count; i++) {
      entries[i] = word(first + i);
    }
    return entries;
  }

  private static int shiftFor(int[] table) {
    int shift = 32;
    for (int intervals = table.length - 1; intervals > 1; intervals >>= 1) {
      shift--;
    }
    return shift;
  }

  private static int firstWord(int table) {
    int first = HEADER_WORDS;
    for (int i = 0; i < table; i++) {
      first += entryCount(i);
    }
    return first;
  }

  private static int entryCount(int table) {
    return word(DIRECTORY_WORD + table) >>> 16;
  }

  private static int word(int index) {
    String image = TableData.image();
    return image.charAt(2 * index) | (image.charAt(2 * index + 1) << 16);
  }
}
