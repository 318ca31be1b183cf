package io.cornu.harness.model.prediction;

import io.cornu.harness.io.input.Inputs;
import io.cornu.harness.io.input.MisspeltColumns;
import io.cornu.harness.io.input.RowInputs;
import io.cornu.harness.io.output.Values;
import io.cornu.harness.model.scenario.Disturbance;
import io.cornu.harness.model.scenario.Disturbance.Band;
import io.cornu.tables.text.BadInputException;
import io.cornu.tables.text.CsvTable;
import io.cornu.tables.text.Lines;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Reads the strips of {@code --profile}: in any order, with gaps but without overlaps. */
public final class ProfileFile {
  /** With a gap after each, these are as many as the core takes. */
  private static final int MAX_STRIPS = 2048;

  private static final String[] LEFT = {"from_km", "left_km", "start_km"};
  private static final String[] RIGHT = {"to_km", "right_km", "end_km"};

  private ProfileFile() {}

  public static Disturbance.Profile read(Lines lines) {
    CsvTable table =
        CsvTable.open(
            lines,
            names -> !Collections.disjoint(names, List.of(LEFT)) || names.contains("width_km"),
            "from_km and to_km, or offset_km and width_km");
    // A profile has no use for other columns, so one that resembles an input is surely a mistake.
    MisspeltColumns.among(table.names(), List.of("ray_phase_deg", "loss_db"))
        .forEach(
            (column, input) -> {
              throw table.problem(
                  "the column "
                      + BadInputException.quote(column)
                      + " would not be used; name it "
                      + input
                      + ", in that unit");
            });
    if (table.column("ray_phase_deg", "loss_db") < 0) {
      throw table.problem("the header has neither ray_phase_deg nor loss_db");
    }
    List<Band> strips = new ArrayList<>();
    while (table.next()) {
      if (strips.size() == MAX_STRIPS) {
        throw table.problem("a profile may have " + MAX_STRIPS + " strips");
      }
      strips.add(band(table));
    }
    if (strips.isEmpty()) {
      throw lines.refusal("has a header but no strips");
    }
    strips.sort(Comparator.comparingDouble(Band::leftMetres));
    List<Band> bands = new ArrayList<>();
    double reached = strips.get(0).leftMetres();
    for (Band strip : strips) {
      if (strip.leftMetres() < reached) {
        throw lines.refusal("strips overlap at " + Values.brief(strip.leftMetres() / 1e3) + " km");
      }
      if (strip.leftMetres() > reached) {
        bands.add(new Band(reached, strip.leftMetres(), 0, 0));
      }
      bands.add(strip);
      reached = strip.rightMetres();
    }
    return new Disturbance.Profile(bands);
  }

  private static Band band(CsvTable table) {
    Inputs row = new RowInputs(table, Optional.empty());
    double left;
    double right;
    if (table.column(LEFT) >= 0) {
      left = edgeMetres(table, row, LEFT);
      right = edgeMetres(table, row, RIGHT);
    } else {
      double centre =
          row.number("offset-km", -Places.MAX_KILOMETRES / 2, Places.MAX_KILOMETRES / 2);
      double half = row.number("width-km", 0, Places.MAX_KILOMETRES) / 2;
      left = Math.rint(1e3 * (centre - half));
      right = Math.rint(1e3 * (centre + half));
    }
    if (left >= right) {
      throw table.problem("the strip has no width, or ends before it starts");
    }
    return new Band(
        left, right, Disturbances.rayPhaseDegrees(row), Disturbances.stripLossDecibels(row));
  }

  private static double edgeMetres(CsvTable table, Inputs row, String[] aliases) {
    int column = table.column(aliases);
    String name = column < 0 ? aliases[0] : table.names().get(column);
    row.require(name);
    double edge = row.rawNumber(name);
    return Double.isInfinite(edge)
        ? edge
        : Math.rint(1e3 * row.number(name, -Places.MAX_KILOMETRES, Places.MAX_KILOMETRES));
  }
}
