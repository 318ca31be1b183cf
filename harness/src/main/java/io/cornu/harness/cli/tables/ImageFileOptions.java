package io.cornu.harness.cli.tables;

import io.cornu.harness.io.input.Inputs;
import io.cornu.harness.io.output.WholeFile;
import io.cornu.tables.Encoding;
import io.cornu.tables.GuideImage;
import io.cornu.tables.text.BadInputException;
import java.nio.file.Path;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import picocli.CommandLine.Option;

/** The options that say where a table is written. */
final class ImageFileOptions {
  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "Ends in .bin, .hex, .h, .java or .csv.")
  Path file;

  @Option(
      names = "--address",
      paramLabel = "ADDRESS",
      description = "Load address for .hex, in decimal or after 0x. Default: 0.")
  String address;

  /** Refuses what could not be written, before the table is made. */
  Encoding encoding(Inputs options) {
    Encoding encoding = TablesCommand.blaming("--out", () -> Encoding.forFileName(file.toString()));
    if (encoding != Encoding.INTEL_HEX) {
      options.forbid("any file but .hex", "address");
    }
    return encoding;
  }

  void write(Supplier<byte[]> encoded, LongFunction<byte[]> hexAt) {
    byte[] content =
        address == null
            ? TablesCommand.blaming("--out", encoded)
            : TablesCommand.blaming("--address", () -> hexAt.apply(parseAddress()));
    WholeFile.write(file, out -> out.write(content));
  }

  /** In source code, the table takes the file's name. */
  void write(GuideImage image, Encoding encoding) {
    write(
        () -> image.encode(encoding, file.getFileName().toString().replaceFirst("\\.\\w+$", "")),
        image::encodeHex);
  }

  /** A leading zero does not mean octal here: 08040000 would be a trap. */
  private long parseAddress() {
    if (!address.matches("0[xX]\\p{XDigit}{1,15}|0|[1-9]\\d{0,17}")) {
      throw new IllegalArgumentException(
          BadInputException.quote(address) + " is neither decimal nor 0x and hexadecimal digits");
    }
    return Long.decode(address);
  }
}
