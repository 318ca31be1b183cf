package io.cornu.propagation;

/**
 * The words that a path table and a ray table both start with. docs/waveguide.md specifies them.
 */
final class TableHeader {
  /** "CORN", low byte first. */
  static final int MAGIC = 0x4E524F43;

  static final int VERSION_AT = 2;
  static final int LENGTH_AT = 4;
  static final int QUIET_AT = 9;

  private static final int FREQUENCY_AT = 3;
  private static final int ENDS_AT = 5;
  private static final int HAS_ENDS = 1 << 16;
  private static final int OVER_ICE = 2 << 16;
  private static final int TURN_MICRODEGREES = 360000000;

  // How far the table's path may be from this one. A receiver's own fix wanders less.
  private static final int SAME_METRES = 2000;
  private static final int SAME_MICRODEGREES = 20000;
  private static final int SAME_MILLIHERTZ = 1000;

  private TableHeader() {}

  /** The given path if the table was made for it, or for null the one that the header names. */
  static Path path(int[] words, Path given) {
    Path path = given;
    if (path == null) {
      int hertz = words[FREQUENCY_AT] / 1000;
      path =
          (words[VERSION_AT] & HAS_ENDS) == 0
              ? Path.ofLength(words[LENGTH_AT], hertz)
              : Path.between(
                  words[ENDS_AT],
                  words[ENDS_AT + 1],
                  words[ENDS_AT + 2],
                  words[ENDS_AT + 3],
                  hertz);
      path = path.withFrequencyMillihertz(words[FREQUENCY_AT]);
    }
    requireSamePath(words, path);
    return path;
  }

  private static void requireSamePath(int[] words, Path path) {
    requireNear(
        "the table's frequencyMillihertz",
        words[FREQUENCY_AT],
        path.frequencyMillihertz,
        SAME_MILLIHERTZ);
    requireNear("the table's lengthMetres", words[LENGTH_AT], path.lengthMetres(), SAME_METRES);
    for (int i = 0; i < 4 && (words[VERSION_AT] & HAS_ENDS) != 0 && path.circle != null; i++) {
      int own = path.circle.endsMicrodegrees[i];
      // A longitude may be written a whole turn apart.
      int turns =
          (int) (((long) words[ENDS_AT + i] - own + 5L * TURN_MICRODEGREES / 2) / TURN_MICRODEGREES)
              - 2;
      requireNear(
          "a latitude or longitude of the table's ends",
          words[ENDS_AT + i],
          own + turns * TURN_MICRODEGREES,
          SAME_MICRODEGREES);
    }
  }

  /** The {@link Validity} of a result that gives no cause for another. */
  static int validity(int[] words, Path path, int highestCheckedMillihertz) {
    if (path.nearAntipode) {
      return Validity.NEAR_ANTIPODE;
    }
    boolean checked =
        Ranges.within(path.lengthMetres(), 1000000, 12000000)
            && Ranges.within(path.frequencyMillihertz, 14000000, highestCheckedMillihertz);
    return (words[VERSION_AT] & OVER_ICE) != 0
        ? Validity.OVER_ICE
        : checked ? Validity.OK : Validity.UNCHECKED;
  }

  private static void requireNear(String name, int value, int wanted, int tolerance) {
    Ranges.require(name, value, wanted - tolerance, wanted + tolerance);
  }
}
