package io.cornu.harness.cli.tables;

import io.cornu.harness.cli.common.Streams;
import io.cornu.harness.io.input.Inputs;
import io.cornu.harness.io.output.Values;
import io.cornu.tables.AngleUnit;
import io.cornu.tables.EntryType;
import io.cornu.tables.ForeignTable;
import io.cornu.tables.TableFunction;
import io.cornu.tables.TableSpec;
import io.cornu.tables.container.FileContent;
import io.cornu.tables.container.Stored;
import io.cornu.tables.foreign.CsvColumn;
import io.cornu.tables.source.NumberList;
import io.cornu.tables.text.BadInputException;
import io.cornu.tables.text.Decoding;
import io.cornu.tables.text.Lines;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The options that find someone else's table in a file, and say what it should hold. */
final class ForeignOptions {
  static final String[] DESCRIBING = {
    "function",
    "q",
    "scale",
    "bias",
    "from",
    "step",
    "angle-unit",
    "bits",
    "type",
    "stride",
    "offset"
  };

  private static final double MAX_ARGUMENT = 1e6;
  private static final double MAX_ENTRY = 1e19;

  @Option(
      names = "--array",
      paramLabel = "NAME",
      description =
          "An array in C, C++, Java, Rust, Python or assembler, or a symbol in an ELF file.")
  String array;

  @Option(
      names = "--column",
      paramLabel = "NAME",
      description = "A column in CSV; or 1, for COE, MIF, $readmemh or a number to a line.")
  String column;

  @Option(
      names = "--function",
      paramLabel = "NAME",
      description = "fresnel-c, fresnel-s, sin, cos, atan, log2, exp2, sqrt, tan, asin or cordic.")
  String function;

  @Option(
      names = "--angle-unit",
      paramLabel = "turns|radians|degrees",
      description = "Default: turns.")
  String angleUnit;

  @Option(
      names = "--q",
      paramLabel = "BITS",
      description = "Fraction bits; 0, the default, for real numbers.")
  int fractionBits;

  @Option(names = "--scale", paramLabel = "X", description = "The entry for 1, in place of --q.")
  String scale;

  @Option(names = "--bias", paramLabel = "X", description = "The entry for 0. Default: 0.")
  String bias;

  @Option(
      names = "--from",
      paramLabel = "X",
      description = "Argument of the first entry. Default: 0.")
  String from;

  @Option(
      names = "--step",
      paramLabel = "X",
      description = "From one entry to the next, such as 0.01 or 1/512.")
  String step;

  @Option(
      names = "--bits",
      paramLabel = "N",
      description = "The bits of an entry that are used. An ELF file needs it.")
  Integer bits;

  @Option(
      names = "--type",
      paramLabel = "whole|unsigned|float",
      description =
          "Where the file does not say. Default: float for a function without a scale in 32 or 64 bits, and otherwise whole.")
  String type;

  @Option(
      names = "--stride",
      paramLabel = "N",
      description = "Take every Nth entry, of interleaved tables.")
  Integer stride;

  @Option(names = "--offset", paramLabel = "N", description = "The first of those. Default: 0.")
  Integer offset;

  boolean isWanted() {
    return array != null || column != null;
  }

  /** Empty without --function. */
  Optional<TableSpec> spec(Inputs in) {
    if (function == null) {
      in.forbid("a table without --function", "q", "scale", "bias", "from", "step", "angle-unit");
      return Optional.empty();
    }
    in.require("step");
    in.exclusive("q", "scale");
    String word =
        in.choice(
            "function",
            Stream.of(TableFunction.values())
                .map(own -> own.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toArray(String[]::new));
    TableSpec spec =
        TableSpec.of(
                TableFunction.valueOf(constant(word)),
                from == null ? 0 : fraction(in, "from", MAX_ARGUMENT),
                fraction(in, "step", MAX_ARGUMENT))
            .withFractionBits((int) in.number("q", 0, 63, 0))
            .withBias(bias == null ? 0 : fraction(in, "bias", MAX_ENTRY))
            .withAngleUnit(
                angleUnit == null
                    ? AngleUnit.TURNS
                    : AngleUnit.valueOf(
                        constant(in.choice("angle-unit", "turns", "radians", "degrees"))));
    return Optional.of(
        scale == null
            ? spec
            : TablesCommand.blaming(
                "--scale", () -> spec.withScale(fraction(in, "scale", MAX_ENTRY))));
  }

  ForeignTable read(Path file, Inputs in, Streams streams) {
    in.exclusive("array", "column");
    int width = (int) in.number("bits", 2, 64, 0);
    if (type != null) {
      in.require("bits");
    }
    boolean real = function != null && fractionBits == 0 && scale == null && width % 32 == 0;
    EntryType stored =
        type != null
            ? EntryType.valueOf(constant(in.choice("type", "whole", "unsigned", "float")))
            : real ? EntryType.FLOAT : EntryType.WHOLE;
    ForeignTable whole =
        TablesCommand.from(
            file,
            path -> {
              if (array != null) {
                return width == 0
                    ? ForeignTable.fromSource(path, array)
                    : ForeignTable.read(path, array, width, stored);
              }
              Optional<double[]> list =
                  plainList(path, type != null && stored == EntryType.FLOAT ? width : 0);
              if (list.isPresent()) {
                return ForeignTable.of(column, list.get()).withBits(width);
              }
              try (InputStream bytes = streams.open(path.toString())) {
                return ForeignTable.of(
                        column,
                        CsvColumn.read(new Lines(path.toString(), bytes), column, fractionBits > 0))
                    .withBits(width);
              }
            });
    return TablesCommand.blaming(
        "--stride", () -> whole.every(stride == null ? 1 : stride, offset == null ? 0 : offset));
  }

  /** With so many bits above zero, whole numbers are the bits of floats. */
  private Optional<double[]> plainList(Path file, int floatBits) throws IOException {
    try {
      return column.equals("1") && Files.isRegularFile(file)
          ? NumberList.unnamed(Decoding.text(FileContent.read(file)), file.toString())
              .map(
                  list ->
                      floatBits == 0
                          ? list
                          : new Stored(list, Stored.Element.UNKNOWN, List.of())
                              .asFloats(floatBits)
                              .entries())
          : Optional.empty();
    } catch (BadInputException e) {
      throw new BadInputException(file + ": " + e.getMessage());
    }
  }

  /** The command that would check the table with these options added. */
  String command(Path file, String proposed) {
    String taken =
        stride == null && offset == null
            ? proposed
            : proposed.replaceFirst(" --stride 2$", "")
                + " --stride "
                + (proposed.endsWith(" --stride 2") ? 2 : 1) * (stride == null ? 1 : stride)
                + (offset == null ? "" : " --offset " + offset);
    return "cornu tables check "
        + quoted(file.toString())
        + (array == null ? " --column " + quoted(column) : " --array " + quoted(array))
        + (bits == null || proposed.contains("--bits") ? "" : " --bits " + bits)
        + (type == null || proposed.contains("--type") ? "" : " --type " + type)
        + " "
        + taken;
  }

  private static String quoted(String word) {
    return word.matches("[\\w./+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  private static String constant(String word) {
    return word.toUpperCase(Locale.ROOT).replace('-', '_');
  }

  private static double fraction(Inputs in, String name, double most) {
    Matcher ratio = Pattern.compile("([+-]?\\d+(?:\\.\\d+)?)/([1-9]\\d*)").matcher(in.text(name));
    if (!ratio.matches()) {
      return in.number(name, -most, most);
    }
    double value = Double.parseDouble(ratio.group(1)) / Double.parseDouble(ratio.group(2));
    if (!(Math.abs(value) <= most)) {
      throw new BadInputException(
          "--" + name + " is " + in.text(name) + ", whose size is beyond " + Values.brief(most));
    }
    return value;
  }
}
