package io.cornu.harness.cli.tables;

import io.cornu.harness.cli.common.ResultCommand;
import io.cornu.harness.cli.common.Status;
import io.cornu.harness.output.WholeFile;
import io.cornu.tables.Encoding;
import io.cornu.tables.TableImage;
import io.cornu.tables.text.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code cornu tables generate}. */
@Command(
    name = "generate",
    description = "Writes the core's tables, and reports the error that each achieves.",
    footer = {
      "",
      "Examples:",
      "  cornu tables generate --out tables.bin",
      "  cornu tables generate --out tables.hex --address 0x08040000",
      "  cornu tables generate --out TableData.java --budget-bytes 3000"
    })
final class TablesGenerateCommand extends ResultCommand {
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

  @Option(
      names = "--budget-bytes",
      paramLabel = "N",
      description = "The most accurate tables whose image fits.")
  int budgetBytes;

  @Option(
      names = "--max-error",
      paramLabel = "E",
      description = "The smallest tables that each stay within this error.")
  String maxError;

  @Override
  public Integer call() throws IOException {
    Encoding encoding = TablesCommand.blaming("--out", () -> Encoding.forFileName(file.toString()));
    if (encoding != Encoding.INTEL_HEX) {
      options().forbid("any file but .hex", "address");
    }
    TableImage image = image();
    byte[] content =
        address == null
            ? image.encode(encoding)
            : TablesCommand.blaming("--address", () -> image.encodeHex(parseAddress()));
    WholeFile.write(file, out -> out.write(content));
    TablesCommand.print(this, image.check());
    streams().note("wrote " + file + ": an image of " + image);
    return Status.DONE;
  }

  private TableImage image() {
    options().exclusive("budget-bytes", "max-error");
    if (options().has("budget-bytes")) {
      return TablesCommand.blaming("--budget-bytes", () -> TableImage.withinBytes(budgetBytes));
    }
    return maxError == null
        ? TableImage.standard()
        : TablesCommand.blaming(
            "--max-error", () -> TableImage.withinError(options().rawNumber("max-error")));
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
