package io.cornu.harness.model.prediction;

import io.cornu.harness.io.input.Inputs;
import io.cornu.harness.model.scenario.Position;
import io.cornu.harness.model.scenario.Route;
import io.cornu.tables.Encoding;
import io.cornu.tables.Firmware;
import io.cornu.tables.GuideImage;
import io.cornu.tables.text.BadInputException;
import io.cornu.tables.waveguide.TableHeader;
import io.cornu.tables.waveguide.TableKind;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The stored tables that inputs name. Each file is read once. */
final class TableFiles {
  private final Map<String, Firmware> files = new HashMap<>();

  /** The input that names a table of this kind. */
  static String option(TableKind kind) {
    return kind.word + "-table";
  }

  /** The path that the inputs give; if they give none, that of the table which they name. */
  Route route(Inputs in) {
    in.exclusive("path-table", "ray-table");
    TableKind kind = in.has("ray-table") ? TableKind.RAYS : TableKind.PATH;
    if (!in.has(option(kind))
        || Routes.NAMES.stream().anyMatch(name -> in.has(name) && !name.startsWith("earth"))) {
      return Routes.read(in);
    }
    TableHeader header = TableHeader.read(read(in, kind));
    double hertz = header.guide().frequencyHertz();
    boolean flat = in.choice("earth", "sphere", "flat").equals("flat");
    in.forbid(in.label(option(kind)) + " alone", "earth-radius-km");
    return header
        .ends()
        .map(
            at ->
                new Route(
                    new Position(at.txLatitude(), at.txLongitude()),
                    new Position(at.rxLatitude(), at.rxLongitude()),
                    Double.NaN,
                    hertz,
                    flat,
                    Route.EARTH_RADIUS_METRES))
        .orElseGet(() -> Route.ofLength(header.lengthMetres(), hertz, flat));
  }

  /** The file must hold one table of the kind, with a sound checksum. */
  byte[] read(Inputs in, TableKind kind) {
    in.exclusive(option(kind), Guides.RECIPE.toArray(String[]::new));
    String name = in.text(option(kind));
    Firmware firmware = files.computeIfAbsent(name, unused -> open(in, option(kind)));
    List<? extends GuideImage> tables =
        kind == TableKind.PATH ? firmware.pathImages() : firmware.rayImages();
    if (tables.size() != 1) {
      throw new BadInputException(
          name + ": holds " + tables.size() + " " + kind.word + " tables, not one");
    }
    byte[] table = tables.get(0).encode(Encoding.BINARY, "");
    if (TableHeader.storedCrc(table) != TableHeader.computedCrc(table)) {
      throw new BadInputException(
          name + ": the " + kind.word + " table is damaged: its checksum is wrong");
    }
    return table;
  }

  private static Firmware open(Inputs in, String option) {
    try {
      return Firmware.read(Path.of(in.text(option)));
    } catch (IOException e) {
      throw BadInputException.of(in.text(option), e);
    } catch (InvalidPathException e) {
      throw in.problem(in.label(option) + " is not a file name");
    }
  }
}
