package io.cornu.monitor;

/**
 * Learns the quiet spread: how large a change is at each scale when nothing happens. It keeps the
 * last two hours' spread, and a daily profile for each half hour.
 */
final class QuietVariability {
  private static final int NIGHT_PERCENT = 8;
  private static final int RECENT_MILLIS = 7200000;
  private static final int DAY_MILLIS = 86400000;
  private static final int SLOTS = 48;
  private static final int SLOT_MILLIS = DAY_MILLIS / SLOTS;
  private static final int PROFILE_DAYS = 5;

  /** Ages beyond this make no difference. */
  static final int MAX_AGE_MILLIS = (PROFILE_DAYS - 1) * DAY_MILLIS;

  /** The daily profile is kept for the scales 2 and 4, and the others follow from those. */
  private static final int PROFILES = 2;

  private final int floor;
  private final int[] recent = new int[Slopes.SCALES];

  /** How long those have been learned, by day. */
  private int memoryMillis;

  /** For each half hour of the day, a byte of logarithm at each of the two scales. */
  private final int[] profiles = new int[PROFILES * SLOTS / 4];

  /** The present half hour, and its profile in full. */
  private int slot;

  private final int[] present = new int[PROFILES];

  QuietVariability(int floor) {
    this.floor = floor;
  }

  /** Outliers count for little, so that a flare does not hide the next. */
  void learn(Slopes slopes, Illumination light, long nowMillis, int binMillis, int ageMillis) {
    memoryMillis =
        Math.min(memoryMillis + (light.isTwilightOrNight() ? 0 : binMillis), RECENT_MILLIS);
    // Where the sun is unknown a sunrise is learned too, and must soon be forgotten.
    int fallMillis = light.isSunKnown() ? memoryMillis : Math.min(memoryMillis, RECENT_MILLIS / 8);
    for (int k = light.isTwilightOrNight() ? Slopes.SCALES : 0; k < Slopes.SCALES; k++) {
      int usual = recent[k];
      int size = slopes.bend(k);
      size = size < 0 ? -size : size;
      size = size < 2 * usual + floor ? size : 2 * usual + floor;
      recent[k] = Levels.toward(usual, size, binMillis, size < usual ? fallMillis : memoryMillis);
    }
    moveTo((int) ((nowMillis % DAY_MILLIS + DAY_MILLIS) / SLOT_MILLIS % SLOTS));
    for (int i = 0; i < PROFILES; i++) {
      int most = 3 * present[i] + floor + Levels.percent(10 * floor, light.twilightPercent());
      int size = Math.min(Math.abs(slopes.bend(2 + 2 * i)), most);
      present[i] = Levels.toward(present[i], size, binMillis, SLOT_MILLIS + ageMillis / SLOTS);
    }
  }

  /** Fills in the spread at each scale, given what the increments add to it. */
  void estimate(
      JumpLimiter limiter, Illumination light, int binMillis, int ageMillis, int[] spreads) {
    int middle = profileAround(0);
    int slow = profileAround(1);
    int base = floor + Levels.percent(limiter.unsteadiness(), Tuning.UNSTEADY_PERCENT);
    // The noise counts by the root of a bin's share of the time constant.
    int noise =
        Levels.percent(limiter.noise(), Tuning.NOISE_PERCENT * (50 + binMillis / 600) / 100);
    // Once a night's profile is known, little need be added to it.
    int duskPercent =
        light.isNight() && ageMillis >= DAY_MILLIS ? NIGHT_PERCENT : light.twilightPercent();
    base += Levels.percent(floor, duskPercent * Tuning.QUICK_TWILIGHT_PERCENT / 100);
    // Where the sun is unknown, any slow change may be a sunrise.
    int least = light.isSunKnown() ? 0 : Tuning.UNKNOWN_SUN_PERCENT;
    int twilight = Levels.percent(floor, Math.max(duskPercent, least));
    // On the first day, no profile predicts the deep fades as the sunrise crosses the path.
    twilight *= ageMillis < DAY_MILLIS && light.isCrossed() ? 4 : 1;
    for (int k = 0; k < Slopes.SCALES; k++) {
      int profile = expand(k < 2 ? middle - 8 * (2 - k) : middle + (slow - middle) * (k - 2) / 2);
      // A sunrise bends the signal by the square of the time.
      int growth = Tuning.SLOW_TWILIGHT_PERCENT >> (2 * (Slopes.SCALES - 1 - k));
      spreads[k] =
          Math.max(
                  Levels.percent(recent[k], Tuning.RECENT_PERCENT),
                  Levels.percent(profile, Tuning.PROFILE_PERCENT))
              + Levels.percent(twilight, growth)
              + noise
              + base;
      noise = Levels.percent(noise, 71);
    }
  }

  void transfer(StateCodec codec) {
    codec.next(recent);
    codec.next(profiles);
    slot = codec.next(slot, SLOTS - 1);
    codec.next(present);
    memoryMillis = codec.next(memoryMillis, RECENT_MILLIS);
  }

  private void moveTo(int newSlot) {
    for (int i = 0; i < PROFILES && newSlot != slot; i++) {
      int at = PROFILES * slot + i;
      profiles[at / 4] ^= (profile(slot, i) ^ compress(present[i])) << (8 * (at % 4));
      present[i] = expand(profile(newSlot, i));
    }
    slot = newSlot;
  }

  /** Sunrise moves from day to day, so the neighbouring half hours count too. */
  private int profileAround(int index) {
    int before = profile((slot + SLOTS - 1) % SLOTS, index) - 12;
    return Math.max(Math.max(before, profile((slot + 1) % SLOTS, index)), compress(present[index]));
  }

  private int profile(int ofSlot, int index) {
    int at = PROFILES * ofSlot + index;
    return (profiles[at / 4] >> (8 * (at % 4))) & 0xFF;
  }

  /** Sixteen steps to an octave, from 0.002 to 130 decibels or degrees. */
  private static int compress(int level) {
    int octaves = 0;
    while (level >> octaves >= 256) {
      octaves++;
    }
    return Math.max(Math.min(16 * octaves + (((level >> octaves) + 4) >> 3) - 16, 0xFF), 0);
  }

  private static int expand(int code) {
    return code <= 0 ? 0 : (16 + (code & 15)) << (3 + (code >> 4));
  }
}
