package io.cornu.tables.waveguide;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/**
 * A guide's modes at each node of the flare table, each followed from node to node, since their
 * ranks can swap.
 */
final class ModeGrid {
  static final int HEIGHTS = 12;
  static final int BETAS = 9;
  static final double HEIGHT_STEP_KM = 2;
  static final double BETA_STEP_PER_KM = 0.05;

  // The node (72, 0.45), from which modes are followed.
  private static final int FIRST_HEIGHT = 8;
  private static final int FIRST_BETA = 4;

  /** A miss in S0 that costs as much as a neper of excitation. */
  private static final double SINE_SCALE = 0.001;

  private static final double MAX_COST = 12;

  /** By node, then by followed mode. */
  private final Mode[][] followed = new Mode[HEIGHTS * BETAS][];

  private final List<List<Mode>> solved;

  /** Solves every node, telling of each as it is done. */
  ModeGrid(Guide guide, Runnable progress) {
    solved =
        IntStream.range(0, followed.length)
            .parallel()
            .mapToObj(
                node -> {
                  List<Mode> modes =
                      ModeSolver.modes(guide, profile(node), ModeSolver.TABULATED_ATTENUATION);
                  progress.run();
                  return modes;
                })
            .toList();
    int first = FIRST_HEIGHT * BETAS + FIRST_BETA;
    followed[first] = solved.get(first).toArray(Mode[]::new);
    follow(first, 1, BETAS - 1 - FIRST_BETA);
    follow(first, -1, FIRST_BETA);
    for (int beta = 0; beta < BETAS; beta++) {
      follow(FIRST_HEIGHT * BETAS + beta, BETAS, HEIGHTS - 1 - FIRST_HEIGHT);
      follow(FIRST_HEIGHT * BETAS + beta, -BETAS, FIRST_HEIGHT);
    }
  }

  /** Nodes run through &beta; first. */
  static Profile profile(int node) {
    int height = node / BETAS;
    return new Profile(
        PathRecipe.LOWEST_KM + HEIGHT_STEP_KM * height,
        PathRecipe.LOWEST_BETA_PER_KM + BETA_STEP_PER_KM * (node % BETAS));
  }

  int modeCount() {
    return followed[0].length;
  }

  Mode at(int node, int mode) {
    return followed[node][mode];
  }

  private void follow(int from, int stride, int steps) {
    for (int step = 1; step <= steps; step++) {
      int node = from + step * stride;
      Mode[] last = followed[node - stride];
      Mode[] beforeLast = step == 1 ? last : followed[node - 2 * stride];
      Complex[] guesses = new Complex[last.length];
      Arrays.setAll(
          guesses, i -> last[i].groundSine().multiply(2).subtract(beforeLast[i].groundSine()));
      List<Mode> found = solved.get(node);
      int[] partners =
          Pairing.cheapestFirst(
              last.length,
              found.size(),
              MAX_COST,
              (i, j) ->
                  found.get(j).groundSine().subtract(guesses[i]).norm() / SINE_SCALE
                      + Math.abs(
                          found.get(j).logExcitation().getReal()
                              - last[i].logExcitation().getReal()));
      followed[node] = new Mode[last.length];
      Arrays.setAll(
          followed[node],
          i ->
              partners[i] < 0
                  ? lost(last[i], guesses[i])
                  : unwrapped(found.get(partners[i]), last[i]));
    }
  }

  /** A mode that has left the solver's box goes on as guessed, and never gains strength. */
  private static Mode lost(Mode last, Complex guess) {
    return new Mode(
        last.wavenumberPerKm(),
        new Complex(
            guess.getReal(), Math.min(guess.getImaginary(), last.groundSine().getImaginary())),
        last.logExcitation());
  }

  private static Mode unwrapped(Mode mode, Mode last) {
    double turns =
        Math.rint(
            (last.logExcitation().getImaginary() - mode.logExcitation().getImaginary())
                / (2 * Math.PI));
    return new Mode(
        mode.wavenumberPerKm(),
        mode.groundSine(),
        mode.logExcitation().add(new Complex(0, 2 * Math.PI * turns)));
  }
}
