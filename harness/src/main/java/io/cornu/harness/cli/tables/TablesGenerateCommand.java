package io.cornu.harness.cli.tables;

import io.cornu.harness.cli.common.ResultCommand;
import io.cornu.harness.cli.common.Status;
import io.cornu.tables.Encoding;
import io.cornu.tables.TableImage;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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
  @Mixin ImageFileOptions target;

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
    Encoding encoding = target.encoding(options());
    TableImage image = image();
    target.write(() -> image.encode(encoding), image::encodeHex);
    TablesCommand.print(
        this, image.check().stream().map(report -> Checked.of("", report)).toList(), false);
    streams().note("wrote " + target.file + ": an image of " + image);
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
}
