package io.cornu.monitor;

/**
 * Watches a sudden fall that could be the start of a flare, on a path with a modal null. A flare's
 * fall goes on or levels off. One that stops dead is the transmitter's.
 */
final class SuddenFall {
  /** A fall may be split over two ticks, since each is a mean. */
  private static final int FALLING_TICKS = 2;

  private static final int FLAT_TICKS = 2;

  /** What follows is flat if each change is this many times smaller than the fall. */
  private static final int FLAT_RATIO = 8;

  /** The level before the fall. */
  int level;

  /** Ticks since the fall began; zero if there is none. */
  private int ticks;

  /**
   * Takes a tick's change, and returns whether a sudden fall has now proved flat.
   *
   * @param suddenFall the least fall in one tick that is sudden
   */
  boolean hasStopped(int levelBefore, int amplitude, int change, int suddenFall, int noise) {
    if (ticks == 0) {
      level = levelBefore;
      ticks = -change > suddenFall ? 1 : 0;
      return false;
    }
    ticks++;
    int flatChange = Math.max(noise, (level - amplitude) / FLAT_RATIO);
    boolean flat = change <= flatChange && (ticks <= FALLING_TICKS || -change <= flatChange);
    boolean stopped = flat && ticks == FALLING_TICKS + FLAT_TICKS;
    ticks = flat && !stopped ? ticks : 0;
    return stopped;
  }

  void clear() {
    ticks = 0;
  }

  void transfer(StateCodec codec) {
    level = codec.added(level);
    ticks = codec.added(ticks, FALLING_TICKS + FLAT_TICKS - 1);
  }
}
