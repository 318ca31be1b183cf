package io.cornu.harness.station.steps;

import static io.cornu.harness.station.steps.EchoModel.LOG_RECOVERY;
import static io.cornu.harness.station.steps.EchoModel.ONSET;
import static io.cornu.harness.station.steps.EchoModel.RISE;

import io.cornu.harness.io.Statistics;
import io.cornu.harness.io.input.Period;
import io.cornu.harness.io.output.Values;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** The pulse that fits one fast event best, and which parts of its shape the samples decide. */
public final class StepFit {
  private static final long BEFORE_MILLIS = 40000;
  private static final int LEAST_SAMPLES = 6;

  /** Two standard deviations. */
  private static final double REJECTED_MISFIT = 4;

  /** A pulse must explain this much, or the event has no shape. */
  private static final double LEAST_GAIN = 25;

  private static final double MAX_RISE_SECONDS = 15;
  private static final double[] RISES = {0.02, 0.2, 0.6, 1.2, 2.5, 5};

  /**
   * The moves of the search, in onset, rise and recovery. The third keeps the middle of the rise.
   */
  private static final double[][] MOVES = {
    {1, 0, 0}, {0, 1, 0}, {-0.5, 1, 0}, {-1, 1, 0}, {0, 0, 1}
  };

  public final Samples samples;
  public final StepShape shape;
  public final long startMillis;

  private final Echo echo;
  private final EchoModel model;
  private final double cadenceSeconds;
  private final double[] form;

  private StepFit(Samples samples, long startMillis, Echo echo) {
    this.samples = samples;
    this.startMillis = startMillis;
    this.echo = echo;
    cadenceSeconds =
        Math.max(
            Statistics.median(
                IntStream.range(1, echo.seconds.length)
                    .mapToDouble(i -> echo.seconds[i] - echo.seconds[i - 1])),
            0.001);
    model = echo.model(cadenceSeconds);
    double[] best = refined(firstGuess(), -1);
    double excess = 1;
    for (int round = 0; round < 3; round++) {
      excess = model.reweigh(best);
      best = refined(best, -1);
      // The search does not find its way from a short rise to none.
      double[] abrupt =
          refined(new double[] {best[ONSET] + best[RISE] / 2, 0, best[LOG_RECOVERY]}, RISE);
      best = model.misfit(abrupt) < model.misfit(best) ? abrupt : best;
    }
    form = best;
    shape = judged(excess * excess);
    model.misfit(form);
  }

  /** Empty if there are too few samples before the event, or in it. */
  public static Optional<StepFit> of(
      RecentSamples recent, long startMillis, long lastMillis, boolean withPhase) {
    Samples samples = recent.around(startMillis - BEFORE_MILLIS, LEAST_SAMPLES, lastMillis);
    int before =
        (int) Arrays.stream(samples.millis).filter(millis -> millis < startMillis - 2000).count();
    return before < LEAST_SAMPLES || samples.millis.length < before + 3
        ? Optional.empty()
        : Optional.of(
            new StepFit(samples, startMillis, new Echo(samples, startMillis, before, withPhase)));
  }

  /**
   * The times that show the step: one recovery before it and four after, and a few samples more.
   */
  public Period closeUp() {
    long recoveryMillis = Math.round(1e3 * Math.exp(form[LOG_RECOVERY]));
    long marginMillis = Math.round(5e3 * Math.max(cadenceSeconds, 1));
    return new Period(startMillis, startMillis)
        .widened(marginMillis + recoveryMillis, marginMillis + 4 * recoveryMillis)
        .within(new Period(samples.millis[0], samples.millis[samples.millis.length - 1]));
  }

  /** Its onset, or else the event's start, and its shape, for a person. */
  public String sentence() {
    String time =
        shape.onset() == null ? Instant.ofEpochMilli(startMillis).toString() : shape.onsetText();
    return time.replace('T', ' ').replace("Z", "")
        + shape.phrase()
        + ", signal to noise "
        + shape.signalToNoise();
  }

  /** The fitted signal at the samples' times. */
  public Samples fitted() {
    double[][] signal =
        Arrays.stream(echo.seconds)
            .mapToObj(
                at ->
                    echo.signal(
                        at,
                        model.value(form, 0, at),
                        echo.parts.length == 1 ? 0 : model.value(form, 1, at)))
            .toArray(double[][]::new);
    return new Samples(
        samples.millis,
        Arrays.stream(signal).mapToDouble(pair -> pair[0]).toArray(),
        Arrays.stream(signal).mapToDouble(pair -> pair[1]).toArray());
  }

  private double[] firstGuess() {
    double[] best = {0, RISES[0], Math.log(30)};
    double least = Double.POSITIVE_INFINITY;
    double step = Math.max(cadenceSeconds / 2, 0.25);
    double reach = Math.max(Echo.NEAR_SECONDS - 2, cadenceSeconds);
    for (double middle = -reach; middle <= reach; middle += step) {
      for (double rise : RISES) {
        for (double recovery : new double[] {5, 40}) {
          double[] trial = {middle - rise / 2, rise, Math.log(recovery)};
          double misfit = model.misfit(trial);
          best = misfit < least ? trial : best;
          least = Math.min(misfit, least);
        }
      }
    }
    return best;
  }

  /**
   * A pattern search, which the pulse's corners do not mislead. One part of the form may be held.
   */
  private double[] refined(double[] start, int held) {
    double[] best = start;
    double least = model.misfit(best);
    int tries = 0;
    for (double step = 0.5; step > 0.004 && tries < 100; tries++) {
      double before = least;
      for (double[] move : MOVES) {
        for (int sign = -1; sign <= 1 && (held < 0 || move[held] == 0); sign += 2) {
          double[] trial = best.clone();
          for (int i = 0; i < trial.length; i++) {
            trial[i] += sign * step * move[i];
          }
          double misfit = isPossible(trial) ? model.misfit(trial) : least;
          best = misfit < least ? trial : best;
          least = Math.min(misfit, least);
        }
      }
      step /= least < before - 0.01 ? 1 : 2;
    }
    return best;
  }

  private static boolean isPossible(double[] trial) {
    return trial[RISE] >= 0
        && trial[RISE] <= MAX_RISE_SECONDS
        && trial[LOG_RECOVERY] >= -1
        && trial[LOG_RECOVERY] <= 8;
  }

  /** The variance is that of the points about the fit, in units of the noise's. */
  private StepShape judged(double variance) {
    double least = model.misfit(form);
    double signalToNoise = model.signalToNoise();
    if (!(model.misfit(new double[] {Double.MAX_VALUE, 0, 0}) > least + LEAST_GAIN * variance)) {
      return StepShape.UNKNOWN;
    }
    double limit = least + REJECTED_MISFIT * variance;
    boolean hasRise =
        isDecided(RISE, 0.2 + 0.25 * form[RISE], limit) && form[RISE] + 0.2 > 2 * cadenceSeconds;
    // Between two samples every onset fits alike, and the middle is the best guess.
    double onset = form[ONSET];
    int next = Math.max(-Arrays.binarySearch(echo.seconds, onset) - 1, 0);
    if (!hasRise
        && next > 0
        && next < echo.seconds.length
        && onset + form[RISE] < echo.seconds[next] + cadenceSeconds) {
      onset = (echo.seconds[next - 1] + echo.seconds[next]) / 2;
    }
    return new StepShape(
        cadenceSeconds <= 1.1 && isDecided(ONSET, 0.5 + cadenceSeconds + 0.2 * form[RISE], limit)
            ? Instant.ofEpochMilli(startMillis + Math.round(1e3 * onset))
            : null,
        hasRise ? Values.rounded(form[RISE], 2) : null,
        isDecided(LOG_RECOVERY, Math.log(1.5), limit)
            ? Values.rounded(Math.exp(form[LOG_RECOVERY]), 1)
            : null,
        Values.rounded(signalToNoise, 1));
  }

  /** Whether no form fits that is off by so much in one part, whatever its others are. */
  private boolean isDecided(int part, double change, double limit) {
    return IntStream.of(-1, 1)
        .allMatch(
            sign -> {
              double[] other = form.clone();
              other[part] += sign * change;
              other[ONSET] -= part == RISE ? sign * change / 2 : 0;
              return isPossible(other) ? model.misfit(refined(other, part)) > limit : sign < 0;
            });
  }
}
