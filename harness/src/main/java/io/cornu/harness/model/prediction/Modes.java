package io.cornu.harness.model.prediction;

import io.cornu.harness.io.input.Inputs;
import io.cornu.harness.io.output.Messages;
import io.cornu.harness.io.output.Values;
import io.cornu.tables.waveguide.Guide;
import io.cornu.tables.waveguide.Mode;
import io.cornu.tables.waveguide.ModeSolver;
import io.cornu.tables.waveguide.Profile;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lists the modes of the guide that named inputs describe. */
public final class Modes {
  public static final List<String> NAMES =
      Stream.of(Routes.NAMES, Guides.RECIPE, List.of("hprime-km", "beta-per-km", "mode"))
          .flatMap(List::stream)
          .toList();
  public static final List<String> COLUMNS =
      List.of("mode", "attenuation_db_per_mm", "v_over_c", "excitation_db", "excitation_deg");

  private Modes() {}

  /**
   * A row for each mode under 50 dB/Mm; given a rank, for that mode alone, with empty cells if
   * there is none.
   */
  public static List<Object[]> rows(Inputs in, Messages messages) {
    Profile quiet = Guides.anyQuiet(in, Guides.USUAL_QUIET.hprimeKm());
    Profile profile =
        new Profile(
            in.number("hprime-km", 45, 90, quiet.hprimeKm()),
            in.number("beta-per-km", 0.2, 0.8, quiet.betaPerKm()));
    List<Mode> modes =
        ModeSolver.modes(guide(in, messages), profile, ModeSolver.LISTED_ATTENUATION);
    if (!in.has("mode")) {
      return IntStream.rangeClosed(1, modes.size())
          .mapToObj(rank -> row(rank, modes.get(rank - 1)))
          .toList();
    }
    double rank = in.number("mode", 1, 1000);
    if (rank != Math.rint(rank)) {
      throw in.problem(in.label("mode") + " is not a whole number");
    }
    return Collections.singletonList(
        rank <= modes.size()
            ? row((int) rank, modes.get((int) rank - 1))
            : new Object[] {(int) rank, null, null, null, null});
  }

  private static Guide guide(Inputs in, Messages messages) {
    if (Stream.of("tx", "rx", "tx-lat", "rx-lat").noneMatch(in::has)) {
      in.require("freq-khz", "wavelength-km");
      return Guides.unplaced(in, Routes.hertz(in, Double.NaN), messages);
    }
    try {
      return Guides.averaged(in, Routes.read(in), messages).rounded(false);
    } catch (IllegalArgumentException e) {
      throw in.problem(e.getMessage());
    }
  }

  private static Object[] row(int rank, Mode mode) {
    return new Object[] {
      rank,
      Values.rounded(mode.attenuationDecibelsPerMegametre(), 4),
      Values.rounded(mode.speed(), 8),
      Values.rounded(mode.excitationDecibels(), 3),
      Values.rounded(Math.toDegrees(mode.logExcitation().getImaginary()), 2)
    };
  }
}
