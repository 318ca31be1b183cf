package io.cornu.propagation;

import io.cornu.fixed.Angles;
import io.cornu.fixed.Crc32;
import io.cornu.fixed.Decibels;

/**
 * The daytime waveguide of one path, as {@code cornu tables path} solved it. Immutable.
 *
 * <p>The ionosphere is Wait's, with a height h' of 56 to 78 km and a sharpness &beta; of 0.25 to
 * 0.65 per km, which is given in millionths. Nothing beyond that is extrapolated. Results are
 * against the quiet ionosphere that the table was made for, with r within 1e-3 of the table's own
 * value away from nulls.
 */
public final class PathTable {
  static final int LOWEST_METRES = 56000;
  static final int HIGHEST_METRES = 78000;
  static final int LOWEST_BETA = 250000;
  static final int HIGHEST_BETA = 650000;
  static final int MODES = 4;

  // Where each part starts, in words; docs/waveguide.md specifies them.
  static final int MODES_AT = 691;
  static final int COUPLINGS_AT = 715;
  private static final int PHASES_AT = 16;
  private static final int LEVELS_AT = 448;
  private static final int TURNS_AT = 664;
  private static final int CRC_AT = 795;

  /** "UPTH", the second half of the mark. */
  private static final int MAGIC = 0x48545055;

  private static final int HAS_PATCHES = 4 << 16;

  private static final int HEIGHT_STEP_METRES = 2000;
  private static final int BETA_STEP = 50000;
  private static final int BETAS = 9;
  private static final int TURN_MICRODEGREES = 360000000;

  final Path path;
  final int[] words = new int[CRC_AT + 1];

  /** The {@link Validity} of a patch or a slab that gives no cause for another. */
  final int patchValidity;

  private final int flareValidity;
  private final Perturbation quiet = new Perturbation();

  /**
   * Loads a copy of the table that starts at the offset.
   *
   * @throws IllegalArgumentException if it is cut short, damaged, of an unknown version, or made
   *     for another frequency, length or pair of ends than this path's
   */
  public PathTable(Path path, byte[] bytes, int offset) {

    Ranges.require("offset", offset, 0, bytes.length);
    Ranges.require(
        "the path table's size", bytes.length - offset, 4 * words.length, Integer.MAX_VALUE);
    int crc = 0;
    for (int i = 0; i < 4 * words.length; i++) {
      words[i / 4] |= (bytes[offset + i] & 0xFF) << (8 * (i & 3));
    }
    for (int i = 0; i < CRC_AT; i++) {
      crc = Crc32.append(crc, words[i]);
    }
    if (words[0] != TableHeader.MAGIC || words[1] != MAGIC) {
      throw new IllegalArgumentException("the bytes are not a path table");
    }
    Ranges.require("the path table's version", words[TableHeader.VERSION_AT] & 0xFFFF, 1, 1);
    if (crc != words[CRC_AT] || !covers(quietHprimeMetres(), quietBetaMillionths())) {
      throw new IllegalArgumentException("the path table is damaged");
    }
    this.path = TableHeader.path(words, path);
    sumModes(quietHprimeMetres(), quietBetaMillionths(), quiet);
    flareValidity = TableHeader.validity(words, this.path, 40000000);
    patchValidity =
        (words[TableHeader.VERSION_AT] & HAS_PATCHES) != 0
            ? TableHeader.validity(words, this.path, 35000000)
            : Validity.OUT_OF_RANGE;
  }

  /**
   * Takes the table for the path that its own header names, so that no position need be given.
   *
   * @throws IllegalArgumentException if it is cut short, damaged, or of an unknown version
   */
  public PathTable(byte[] bytes, int offset) {
    this(null, bytes, offset);
  }

  /** The path that it is for. */
  public Path path() {
    return path;
  }

  /** h' of the undisturbed ionosphere. */
  public int quietHprimeMetres() {
    return words[TableHeader.QUIET_AT];
  }

  /** &beta; of the undisturbed ionosphere, in millionths per km. */
  public int quietBetaMillionths() {
    return words[TableHeader.QUIET_AT + 1];
  }

  /** How much &beta; rises in a real flare that lowers h' so far: 0.013 per km for each km. */
  public static int usualBetaRiseMillionths(int dropMetres) {
    return 13 * Math.max(Math.min(dropMetres, HIGHEST_METRES), -HIGHEST_METRES);
  }

  /**
   * The effect of a change of the whole ionosphere, as in a solar flare, in at most 4,000
   * bytecodes. The phase keeps its whole turns.
   *
   * @param betaMillionths per km: 300,000 for 0.3
   * @return the result's {@link Validity}
   */
  public int predictFlare(int hprimeMetres, int betaMillionths, Perturbation result) {
    if (!covers(hprimeMetres, betaMillionths)) {
      return result.set(0, 0, Validity.OUT_OF_RANGE);
    }
    sumModes(hprimeMetres, betaMillionths, result);
    // The table knows the whole phase at each node, and the nearest is less than half a turn away.
    int node =
        (hprimeMetres - LOWEST_METRES + HEIGHT_STEP_METRES / 2) / HEIGHT_STEP_METRES * BETAS
            + (betaMillionths - LOWEST_BETA + BETA_STEP / 2) / BETA_STEP;
    long atNode = phaseAtNode(node);
    long beyond = result.phaseMicrodegrees() - atNode - quiet.phaseMicrodegrees();
    long phase =
        atNode + (beyond + 21L * TURN_MICRODEGREES / 2) % TURN_MICRODEGREES - TURN_MICRODEGREES / 2;
    if (phase != (int) phase) {
      return result.set(0, 0, Validity.OUT_OF_RANGE);
    }
    result.set(
        result.amplitudeMicrodecibels() - quiet.amplitudeMicrodecibels(),
        (int) phase,
        result.validity());
    result.qualify(quiet.validity());
    result.qualify(
        isNearNull(hprimeMetres, betaMillionths, phase) ? Validity.DEEP_NULL : Validity.OK);
    return result.qualify(flareValidity);
  }

  /**
   * Whether a field has cancelled to under 0.3 of the sum of its modes' sizes, which is below 2^30.
   */
  static boolean isNull(long real, long imaginary, long sizes) {
    return real * real + imaginary * imaginary < sizes * sizes / 100 * 9;
  }

  private long phaseAtNode(int node) {
    return (long) (byte) (words[TURNS_AT + node / 4] >> (8 * (node & 3)))
        * (TURN_MICRODEGREES / 16);
  }

  /** Whether the nodes around count other whole turns, as those on two sides of a null do. */
  private boolean isNearNull(int hprimeMetres, int beta, long phase) {
    int first =
        Math.min(hprimeMetres - LOWEST_METRES, HIGHEST_METRES - LOWEST_METRES - 1)
                / HEIGHT_STEP_METRES
                * BETAS
            + Math.min(beta - LOWEST_BETA, HIGHEST_BETA - LOWEST_BETA - 1) / BETA_STEP;
    boolean differ = false;
    for (int corner = 0; corner < 4; corner++) {
      differ |=
          Math.abs(phaseAtNode(first + corner / 2 * BETAS + corner % 2) - phase)
              > TURN_MICRODEGREES / 2;
    }
    return differ;
  }

  /** The sum of exp L over the modes, as a change from a field of 1. */
  private void sumModes(int hprimeMetres, int beta, Perturbation field) {
    int row =
        Math.min(hprimeMetres - LOWEST_METRES, HIGHEST_METRES - LOWEST_METRES - 1)
            / HEIGHT_STEP_METRES;
    int column = Math.min(beta - LOWEST_BETA, HIGHEST_BETA - LOWEST_BETA - 1) / BETA_STEP;
    int lowBeta = LOWEST_BETA + column * BETA_STEP;
    int upQ20 =
        (int)
            (((long) (hprimeMetres - LOWEST_METRES - row * HEIGHT_STEP_METRES) << 20)
                / HEIGHT_STEP_METRES);
    // L is nearly straight against 1/beta.
    int sharperQ20 = (int) ((((long) (beta - lowBeta) * (lowBeta / BETA_STEP + 1)) << 20) / beta);
    int first = MODES * (row * BETAS + column);

    long strongest = Long.MIN_VALUE;
    for (int at = first; at < first + MODES; at++) {
      strongest = Math.max(strongest, microdecibels(at, upQ20, sharperQ20));
    }
    long real = 0;
    long imaginary = 0;
    long sizes = 0;
    for (int at = first; at < first + MODES; at++) {
      long sizeQ28 =
          Decibels.gainQ30((int) (strongest - microdecibels(at, upQ20, sharperQ20))) >> 2;
      int phases = PHASES_AT + at;
      long turnsQ36 =
          bilinear(
              words[phases],
              words[phases + MODES],
              words[phases + MODES * BETAS],
              words[phases + MODES * BETAS + MODES],
              upQ20,
              sharperQ20);
      real += (sizeQ28 * Angles.cosQ30((int) (turnsQ36 >> 4))) >> 30;
      imaginary += (sizeQ28 * Angles.sinQ30((int) (turnsQ36 >> 4))) >> 30;
      sizes += sizeQ28;
    }
    field.setRatio(real, imaginary, Validity.OK);
    field.set(
        field.amplitudeMicrodecibels() + (int) strongest,
        field.phaseMicrodegrees(),
        isNull(real, imaginary, sizes) ? Validity.DEEP_NULL : Validity.OK);
  }

  /** Re L of the mode whose entry at the cell's first corner has this index. */
  private long microdecibels(int index, int upQ20, int sharperQ20) {
    int at = LEVELS_AT + index / 2;
    int shift = 16 * (index & 1);
    int above = at + MODES * BETAS / 2;
    long nepersQ29 =
        bilinear(
            (short) (words[at] >> shift),
            (short) (words[at + MODES / 2] >> shift),
            (short) (words[above] >> shift),
            (short) (words[above + MODES / 2] >> shift),
            upQ20,
            sharperQ20);
    return (nepersQ29 * PatchShape.MICRODECIBELS_PER_NEPER) >> 29;
  }

  /** Between four corners, with 20 more bits of fraction. */
  private static long bilinear(
      long low, long lowSharp, long high, long highSharp, int upQ20, int sharperQ20) {
    long below = (low << 20) + (lowSharp - low) * sharperQ20;
    long above = (high << 20) + (highSharp - high) * sharperQ20;
    return below + ((((above - below) >> 10) * upQ20) >> 10);
  }

  private static boolean covers(int hprimeMetres, int betaMillionths) {
    return Ranges.within(hprimeMetres, LOWEST_METRES, HIGHEST_METRES)
        && Ranges.within(betaMillionths, LOWEST_BETA, HIGHEST_BETA);
  }
}
