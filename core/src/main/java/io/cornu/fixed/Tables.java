package io.cornu.fixed;

/**
 * The tables in memory, unpacked once from the image in {@link TableData}.
 *
 * <p>Each covers positions 0 to 1 in a power of two of equal intervals, with an {@link
 * Interpolation#line} for each. Sizes come from the image, so other sizes need only another {@code
 * TableData}. docs/tables.md specifies the packing.
 */
final class Tables {
  /** The auxiliary function f(v) at position 1/(1 + v), Q30. */
  static final long[] FRESNEL_F;

  /** The auxiliary function g(v) at position 1/(1 + v), Q30. */
  static final long[] FRESNEL_G;

  /** The sine over a quarter turn, Q30. */
  static final long[] SINE;

  /** The arctangent of 0 to 1, as a binary angle. */
  static final long[] ARCTANGENT;

  /** log2(1 + x), Q30. */
  static final long[] LOG2;

  /** 2^-x, Q30. */
  static final long[] EXP2;

  /** For each byte, so that the usual eight octaves need no branch. CLDC cannot count them. */
  static final byte[] LEADING_ZEROS = new byte[256];

  private static final int MARK_CHARACTERS = 8;
  private static final int DIFFERENCE_ORDER = 4;
  private static final int HEADER_WORDS = 10;
  private static final int DIRECTORY_WORD = 4;
  private static final int[] HEADER;
  private static final int STORED_CRC;

  static {
    // The running sums that undo the differences, and then the place in the text.
    int[] state = {0, 0, 0, 0, MARK_CHARACTERS};
    HEADER = new int[HEADER_WORDS];
    for (int i = 0; i < HEADER_WORDS; i++) {
      HEADER[i] = unpackWord(state);
    }
    FRESNEL_F = unpackTable(state, 0);
    FRESNEL_G = unpackTable(state, 1);
    SINE = unpackTable(state, 2);
    ARCTANGENT = unpackTable(state, 3);
    LOG2 = unpackTable(state, 4);
    EXP2 = unpackTable(state, 5);
    STORED_CRC = unpackWord(state);
    for (int value = 127; value > 0; value--) {
      LEADING_ZEROS[value] = (byte) (LEADING_ZEROS[2 * value] + 1);
    }
  }

  static final int FRESNEL_F_SHIFT = shiftFor(FRESNEL_F);
  static final int FRESNEL_G_SHIFT = shiftFor(FRESNEL_G);
  static final int SINE_SHIFT = shiftFor(SINE);
  static final int ARCTANGENT_SHIFT = shiftFor(ARCTANGENT);
  static final int LOG2_SHIFT = shiftFor(LOG2);
  static final int EXP2_SHIFT = shiftFor(EXP2);

  private Tables() {}

  /** Whether the lines in memory still give the image whose CRC the generator recorded. */
  static boolean intact() {
    int crc = 0;
    for (int i = 0; i < HEADER_WORDS; i++) {
      crc = Crc32.append(crc, HEADER[i]);
    }
    crc = appendEntries(appendEntries(appendEntries(crc, FRESNEL_F), FRESNEL_G), SINE);
    return appendEntries(appendEntries(appendEntries(crc, ARCTANGENT), LOG2), EXP2) == STORED_CRC;
  }

  /** Each entry is where a line ends. A line that does not start at the last one spoils the CRC. */
  private static int appendEntries(int crc, long[] lines) {
    int shift = shiftFor(lines);
    long entryQ32 = lines[0] - (int) lines[0];
    for (int i = 0; (int) entryQ32 == 0; i++) {
      crc = Crc32.append(crc, (int) (entryQ32 >> 32));
      if (i == lines.length) {
        return crc;
      }
      long line = lines[i];
      long slope = (int) line;
      if (line + slope * ((i << shift) - 1L) != entryQ32) {
        break;
      }
      entryQ32 += slope << shift;
    }
    return ~crc;
  }

  private static long[] unpackTable(int[] state, int table) {
    long[] lines = new long[(HEADER[DIRECTORY_WORD + table] >>> 16) - 1];
    int shift = shiftFor(lines);
    int entry = unpackWord(state);
    for (int i = 0; i < lines.length; i++) {
      int next = unpackWord(state);
      lines[i] = Interpolation.line(entry, next, shift, i);
      entry = next;
    }
    return lines;
  }

  private static int unpackWord(int[] state) {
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
    return sum;
  }

  private static int shiftFor(long[] lines) {
    int shift = 32;
    for (int intervals = lines.length; intervals > 1; intervals >>= 1) {
      shift--;
    }
    return shift;
  }
}
