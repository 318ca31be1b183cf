package io.cornu.fixed;

/**
 * The tables in memory, unpacked once from the image in {@link TableData}.
 *
 * <p>Each covers positions 0 to 1 in a power of two of equal intervals. Sizes come from the image,
 * so other sizes need only another {@code TableData}. docs/tables.md specifies the packing.
 */
final class Tables {
  /** The auxiliary function f(v) at position 1/(1 + v), Q30. */
  static final int[] FRESNEL_F;

  /** The auxiliary function g(v) at position 1/(1 + v), Q30. */
  static final int[] FRESNEL_G;

  /** The sine over a quarter turn, Q30. */
  static final int[] SINE;

  /** The arctangent of 0 to 1, as a binary angle. */
  static final int[] ARCTANGENT;

  /** log2(1 + x), Q30. */
  static final int[] LOG2;

  /** 2^-x, Q30. */
  static final int[] EXP2;

  private static final int MARK_CHARACTERS = 8;
  private static final int DIFFERENCE_ORDER = 4;
  private static final int HEADER_WORDS = 10;
  private static final int DIRECTORY_WORD = 4;
  private static final int[] HEADER;
  private static final int STORED_CRC;

  static {
    // The running sums that undo the differences, and then the place in the text.
    int[] state = {0, 0, 0, 0, MARK_CHARACTERS};
    HEADER = unpack(state, HEADER_WORDS);
    FRESNEL_F = unpackTable(state, 0);
    FRESNEL_G = unpackTable(state, 1);
    SINE = unpackTable(state, 2);
    ARCTANGENT = unpackTable(state, 3);
    LOG2 = unpackTable(state, 4);
    EXP2 = unpackTable(state, 5);
    STORED_CRC = unpack(state, 1)[0];
  }

  static final int FRESNEL_F_SHIFT = shiftFor(FRESNEL_F);
  static final int FRESNEL_G_SHIFT = shiftFor(FRESNEL_G);
  static final int SINE_SHIFT = shiftFor(SINE);
  static final int ARCTANGENT_SHIFT = shiftFor(ARCTANGENT);
  static final int LOG2_SHIFT = shiftFor(LOG2);
  static final int EXP2_SHIFT = shiftFor(EXP2);

  private Tables() {}

  /** Whether the arrays in memory still have the CRC that the generator recorded. */
  static boolean intact() {
    int crc = append(append(append(0, HEADER), FRESNEL_F), FRESNEL_G);
    return append(append(append(append(crc, SINE), ARCTANGENT), LOG2), EXP2) == STORED_CRC;
  }

  private static int append(int crc, int[] words) {
    for (int i = 0; i < words.length; i++) {
      crc = Crc32.append(crc, words[i]);
    }
    return crc;
  }

  private static int[] unpackTable(int[] state, int table) {
    return unpack(state, HEADER[DIRECTORY_WORD + table] >>> 16);
  }

  private static int[] unpack(int[] state, int count) {
    int[] words = new int[count];
    for (int i = 0; i < count; i++) {
      int zigzag = 0;
      char digit;
      do {
        digit = TableData.packed().charAt(state[DIFFERENCE_ORDER]++);
        zigzag = (zigzag << 5) + digit - (digit >= ']' ? ']' : '0');
      } while (digit >= ']');
      int sum = (zigzag >>> 1) ^ -(zigzag & 1);
      for (int order = 0; order < DIFFERENCE_ORDER; order++) {
        state[order] += sum;
        sum = state[order];
      }
      words[i] = sum;
    }
    return words;
  }

  private static int shiftFor(int[] table) {
    int shift = 32;
    for (int intervals = table.length - 1; intervals > 1; intervals >>= 1) {
      shift--;
    }
    return shift;
  }
}
