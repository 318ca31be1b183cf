package io.cornu.monitor;

import io.cornu.propagation.Path;
import io.cornu.propagation.Sunlight;

/** Four numbers that tell one path from another. Each is zero if unknown, and then fits any. */
final class PathKey {
  static final int WORDS = 4;

  private static final int FREQUENCY = 1;
  private static final int SIX_HOURS_MILLIS = 21600000;

  /** A flare does the same on a path whose ends lie this far off. */
  private static final int SAME_FLARE_METRES = 50000;

  /**
   * The length in metres, the frequency in hertz, and the sun's height at two times, which stands
   * for the path's place.
   */
  final int[] words = new int[WORDS];

  /** Of no path. */
  PathKey() {}

  PathKey(Path path) {
    if (path != null) {
      words[0] = path.lengthMetres();
      words[FREQUENCY] = path.frequencyHertz();
      Sunlight sun = new Sunlight(path);
      for (int i = 0; i < 2 && sun.at((long) i * SIX_HOURS_MILLIS) != Sunlight.UNKNOWN; i++) {
        words[2 + i] = (sun.lowestMillionths() + sun.highestMillionths()) | 1;
      }
    }
  }

  /**
   * Whether another path's word is near its own. A millionth of the sun's height is a few metres.
   */
  boolean fits(int index, int word, int metres) {
    return word == 0
        || words[index] == 0
        || Math.abs((long) word - words[index]) <= (index == FREQUENCY ? 1 : metres);
  }

  void requireSameFlare(Path ofTable) {
    PathKey other = new PathKey(ofTable);
    for (int i = 0; i < WORDS; i++) {
      if (!fits(i, other.words[i], SAME_FLARE_METRES)) {
        throw new IllegalArgumentException(
            i == FREQUENCY
                ? "the table is for another frequency than the monitor's path"
                : "the table's path lies over 50 km from the monitor's");
      }
    }
  }
}
