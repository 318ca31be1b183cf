package io.cornu.tables.image;

import io.cornu.tables.text.BadInputException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * The image as the string that the core carries. The tables are smooth, so the fourth difference of
 * most words fits one character: a third of the image's size, in ASCII that no tool re-encodes.
 */
final class PackedText {
  static final String MARK = "CORNUPK1";

  private static final int ORDER = 4;
  private static final int DIGIT_BITS = 5;
  private static final int DIGITS = 1 << DIGIT_BITS;

  // Each alphabet has 32 characters in a row; neither holds a quote or a backslash.
  private static final char LAST_DIGIT_ZERO = '0';
  private static final char EARLIER_DIGIT_ZERO = ']';
  private static final char END = '.';

  private PackedText() {}

  static String pack(byte[] image) {
    StringBuilder text = new StringBuilder(MARK);
    int[] before = new int[ORDER];
    for (ByteBuffer words = ImageLayout.view(image); words.hasRemaining(); ) {
      int difference = words.getInt();
      for (int order = 0; order < ORDER; order++) {
        difference -= before[order];
        before[order] += difference;
      }
      int zigzag = (difference << 1) ^ (difference >> 31);
      for (int shift = 30; shift > 0; shift -= DIGIT_BITS) {
        if (zigzag >>> shift != 0) {
          text.append((char) (EARLIER_DIGIT_ZERO + (zigzag >>> shift) % DIGITS));
        }
      }
      text.append((char) (LAST_DIGIT_ZERO + (zigzag & (DIGITS - 1))));
    }
    return text.append(END).toString();
  }

  /** The bytes packed in the text whose mark is at the offset. */
  static byte[] unpack(byte[] data, int offset) {
    byte[] image = new byte[ImageLayout.MAX_BYTES];
    ByteBuffer words = ImageLayout.view(image);
    int[] sums = new int[ORDER];
    int zigzag = 0;
    for (int at = offset + MARK.length(); at < data.length; at++) {
      int earlier = data[at] - EARLIER_DIGIT_ZERO;
      int last = data[at] - LAST_DIGIT_ZERO;
      if (data[at] == END) {
        return Arrays.copyOf(image, words.position());
      } else if (earlier >= 0 && earlier < DIGITS) {
        zigzag = (zigzag << DIGIT_BITS) + earlier;
      } else if (last >= 0 && last < DIGITS && words.hasRemaining()) {
        zigzag = (zigzag << DIGIT_BITS) + last;
        sums[0] += (zigzag >>> 1) ^ -(zigzag & 1);
        for (int order = 1; order < ORDER; order++) {
          sums[order] += sums[order - 1];
        }
        words.putInt(sums[ORDER - 1]);
        zigzag = 0;
      } else {
        break;
      }
    }
    throw new BadInputException(
        "the packed image is damaged or cut short after " + words.position() + " bytes");
  }
}
