package io.cornu.monitor;

/** Combines the odds, trends and sizes of a receiver's signals. */
final class SignalCombiner {
  static final int MAX_SIGNALS = 32;

  private final SignalState[] signals = new SignalState[MAX_SIGNALS];
  private final LikelihoodRatio pooled = new LikelihoodRatio();
  private int count;

  int add(SignalState signal) {
    if (count == signals.length) {
      throw new IllegalArgumentException("a receiver has at most 32 signals");
    }
    signals[count] = signal;
    return count++;
  }

  int count() {
    return count;
  }

  SignalState get(int number) {
    return signals[number];
  }

  /** Looks at each, and returns whether any one's phase has just run away. */
  boolean look(long nowMillis, int stepMillis, boolean disturbed) {
    boolean ranAway = false;
    for (int i = 0; i < count; i++) {
      ranAway |= signals[i].look(nowMillis, stepMillis, disturbed);
    }
    return ranAway;
  }

  /**
   * The best sum of their odds at some scales. A signal that should have moved and did not counts
   * against a flare.
   */
  int odds(int firstScale, int endScale) {
    boolean aboveGate = false;
    for (int i = 0; i < count; i++) {
      aboveGate |= signals[i].isTrusted() && signals[i].isAboveGate();
    }
    int best = 0;
    for (int scale = firstScale; scale < endScale && aboveGate; scale++) {
      pooled.clear();
      for (int i = 0; i < count; i++) {
        if (signals[i].isTrusted()) {
          pooled.pool(signals[i].odds(scale));
        }
      }
      best = Math.max(best, pooled.best());
    }
    return best;
  }

  /** The odds that make an alert. */
  int threshold() {
    int heard = 0;
    for (int i = 0; i < count; i++) {
      heard += signals[i].isHeard() ? 1 : 0;
    }
    return heard > 1 ? Tuning.RECEIVER_MILLIDECIBELS : Tuning.LONE_MILLIDECIBELS;
  }

  /** Positive while they move away from their origins. */
  int trend() {
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += signals[i].isTrusted() ? signals[i].trendPercent() : 0;
    }
    return Levels.limit(sum);
  }

  /** A bit for each that shows a flare. */
  int showing() {
    int bits = 0;
    for (int i = 0; i < count; i++) {
      bits |= signals[i].showsFlare() ? 1 << i : 0;
    }
    return bits;
  }

  /** When the one that shows a flare best began to move. */
  long onsetMillis(long nowMillis) {
    long onset = nowMillis;
    int most = 0;
    for (int i = 0; i < count; i++) {
      for (int q = 0; q < Detector.QUANTITIES && signals[i].isTrusted(); q++) {
        int deviation = signals[i].deviationPercent(q);
        onset = deviation > most ? signals[i].onsetMillis(q, nowMillis) : onset;
        most = Math.max(most, deviation);
      }
    }
    return onset;
  }

  /** Whether all have the same change of amplitude and no other, as from the receiver's gain. */
  boolean shareOneGain() {
    int heard = 0;
    int first = 0;
    for (int i = 0; i < count; i++) {
      if (signals[i].isHeard()) {
        first = heard++ == 0 ? signals[i].amplitudeRise() : first;
        if (!signals[i].showsOnlyGain(first)) {
          return false;
        }
      }
    }
    return heard > 1;
  }

  boolean isAnyMeasuring() {
    boolean any = false;
    for (int i = 0; i < count; i++) {
      any |= signals[i].isMeasuring();
    }
    return any;
  }

  boolean isAnyInNull() {
    boolean any = false;
    for (int i = 0; i < count; i++) {
      any |= signals[i].isPastNull();
    }
    return any;
  }

  /**
   * Weighs the fluxes by those that can size a flare. Failing any, the others' generic responses
   * give a rough size, which is never reported.
   *
   * @return a code of {@link Alert#sizing}
   */
  int size(FluxPosterior fluxes) {
    int sizing = Alert.NO_TABLE;
    for (int i = 0; i < count; i++) {
      sizing = Math.min(sizing, signals[i].sizing());
    }
    fluxes.clear();
    for (int i = 0; i < count; i++) {
      if (sizing == Alert.SIZED ? signals[i].sizing() == sizing : signals[i].isMeasuring()) {
        fluxes.weigh(signals[i]);
      }
    }
    fluxes.settle();
    return sizing;
  }
}
