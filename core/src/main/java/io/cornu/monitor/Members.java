package io.cornu.monitor;

/** What a receiver's signals say together: steps 5 and 6. */
final class Members {
  private final Member[] members = new Member[Receiver.MAX_SIGNALS];
  private final Odds pooled = new Odds();
  private int count;

  int add(Monitor monitor) {
    if (count == members.length) {
      throw new IllegalArgumentException("a receiver has at most 32 signals");
    }
    members[count] = new Member(monitor);
    return count++;
  }

  int count() {
    return count;
  }

  Member get(int number) {
    return members[number];
  }

  /** Looks at each, and returns whether any one's phase has just run away. */
  boolean look(long nowMillis, int stepMillis, boolean disturbed) {
    boolean raced = false;
    for (int i = 0; i < count; i++) {
      raced |= members[i].look(nowMillis, stepMillis, disturbed);
    }
    return raced;
  }

  /**
   * The best sum of their odds at some scales. A signal that should have moved and did not counts
   * against a flare.
   */
  int odds(int firstScale, int endScale) {
    boolean stirred = false;
    for (int i = 0; i < count; i++) {
      stirred |= members[i].isTrusted() && members[i].detector.isStirred();
    }
    int best = 0;
    for (int scale = firstScale; scale < endScale && stirred; scale++) {
      pooled.clear();
      for (int i = 0; i < count; i++) {
        if (members[i].isTrusted()) {
          pooled.pool(members[i].detector.odds(scale));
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
      heard += members[i].isHeard() ? 1 : 0;
    }
    return heard > 1 ? Tuning.RECEIVER_MILLIDECIBELS : Tuning.LONE_MILLIDECIBELS;
  }

  /** Positive while they move away from their origins. */
  int trend() {
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += members[i].isTrusted() ? members[i].trendPercent() : 0;
    }
    return Levels.limit(sum);
  }

  /** A bit for each that shows a flare. */
  int showing() {
    int bits = 0;
    for (int i = 0; i < count; i++) {
      boolean shows =
          members[i].isWatching()
              && members[i].detector.bestOdds(Slopes.SCALES) > Tuning.SIGNAL_MILLIDECIBELS / 3;
      bits |= shows ? 1 << i : 0;
    }
    return bits;
  }

  /** When the one that shows a flare best began to move. */
  long onsetMillis(long nowMillis) {
    long onset = nowMillis;
    int most = 0;
    for (int i = 0; i < count; i++) {
      for (int q = 0; q < Detector.QUANTITIES && members[i].isTrusted(); q++) {
        int surprise = Math.abs(members[i].detector.surprisePercent(q));
        onset =
            surprise > most
                ? SlowEvents.onsetMillis(members[i].detector.quantity(q), nowMillis)
                : onset;
        most = Math.max(most, surprise);
      }
    }
    return onset;
  }

  /** Whether all have the same change of amplitude and no other, as from the receiver's gain. */
  boolean shareOneGain() {
    int heard = 0;
    int first = 0;
    for (int i = 0; i < count; i++) {
      if (members[i].isHeard()) {
        int rise = members[i].detector.quantity(Detector.AMPLITUDE).rise();
        first = heard++ == 0 ? rise : first;
        if (Math.abs(rise - first)
                > Math.abs(first) / 10 + members[i].detector.spread(Detector.AMPLITUDE, 2)
            || Math.abs(members[i].detector.surprisePercent(Detector.PHASE)) > 100) {
          return false;
        }
      }
    }
    return heard > 1;
  }

  boolean isAnyMeasuring() {
    boolean any = false;
    for (int i = 0; i < count; i++) {
      any |= members[i].isMeasuring();
    }
    return any;
  }

  boolean isAnyInNull() {
    boolean any = false;
    for (int i = 0; i < count; i++) {
      any |= members[i].isWatching() && !members[i].isTrusted();
    }
    return any;
  }

  /**
   * Weighs the fluxes by those that can size a flare. Failing any, the others' plain curves give a
   * rough size, which is never told.
   *
   * @return a code of {@link Alert#sizing}
   */
  int size(Fluxes fluxes) {
    int sizing = Alert.NO_TABLE;
    for (int i = 0; i < count; i++) {
      sizing = Math.min(sizing, members[i].sizing());
    }
    fluxes.clear();
    for (int i = 0; i < count; i++) {
      if (sizing == Alert.SIZED ? members[i].sizing() == sizing : members[i].isMeasuring()) {
        fluxes.weigh(members[i]);
      }
    }
    fluxes.settle();
    return sizing;
  }
}
