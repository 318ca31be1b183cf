package io.cornu.monitor;

/** An amplitude's recent level, and how much it moves from tick to tick and over minutes. */
final class Steadiness {
  private static final int BLOCK_MILLIS = 240000;
  private static final int WANDER_BLOCKS = 5;
  private static final int MAX_WANDER = 2 * Levels.UNIT;
  private static final int JITTER_SHIFT = 5;

  int level;

  /** The mean change from one tick to the next. */
  int jitter;

  /** The mean change of the level in four minutes. */
  int wander;

  private int blockMillis;
  private int blockLevel;
  private int blocks;

  /** Starts again at a level. */
  void restart(int newLevel) {
    moveTo(newLevel);
    blocks = 0;
    wander = 0;
  }

  /** Goes to another level, which is no wander. */
  void moveTo(int newLevel) {
    level = newLevel;
    blockMillis = 0;
  }

  /** Moves the level towards a tick by one part in 2^shift. */
  void follow(Tick tick, int shift) {
    blockLevel = blockMillis == 0 ? level : blockLevel;
    level += (tick.amplitude - level + (1 << shift >> 1)) >> shift;
    blockMillis += tick.lengthMillis;
    if (blockMillis >= BLOCK_MILLIS) {
      blockMillis = 0;
      blocks = Math.min(blocks + 1, WANDER_BLOCKS);
      wander = Levels.toward(wander, Math.min(Math.abs(level - blockLevel), MAX_WANDER), 1, blocks);
    }
  }

  /** Takes the change of one of this many ticks. An outlier counts for little. */
  void learnJitter(int change, int count) {
    change = change < 0 ? -change : change;
    int most = 3 * jitter + Levels.UNIT;
    jitter =
        Levels.follow(
            jitter,
            change < most ? change : most,
            count < 1 << JITTER_SHIFT ? Levels.settling(count, JITTER_SHIFT) : JITTER_SHIFT);
  }

  void transferWander(StateCodec codec) {
    wander = codec.added(wander);
    blockMillis = codec.added(blockMillis, BLOCK_MILLIS);
    blockLevel = codec.added(blockLevel);
    blocks = codec.added(blocks, WANDER_BLOCKS);
  }
}
