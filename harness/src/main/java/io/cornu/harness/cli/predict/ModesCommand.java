package io.cornu.harness.cli.predict;

import io.cornu.harness.cli.common.GuideOptions;
import io.cornu.harness.cli.common.ResultCommand;
import io.cornu.harness.cli.common.RouteOptions;
import io.cornu.harness.cli.common.Status;
import io.cornu.harness.cli.common.Streams;
import io.cornu.harness.io.input.Cases;
import io.cornu.harness.io.output.Messages;
import io.cornu.harness.io.output.RowWriter;
import io.cornu.harness.model.prediction.Modes;
import io.cornu.tables.text.Lines;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code cornu modes}. */
@Command(
    name = "modes",
    description = "Lists the waveguide's modes that lose under 50 dB/Mm, the most grazing first.",
    footer = {
      "",
      "Examples:",
      "  cornu modes --tx NAA --rx 53.387,-6.338",
      "  cornu modes --freq-khz 24 --hprime-km 70 --beta-per-km 0.4 --ground-s-per-m 4 --field-ut 50 --dip-deg 60 --azimuth-deg 45"
    })
public final class ModesCommand extends ResultCommand {
  @Mixin RouteOptions route;
  @Mixin IonosphereOptions ionosphere;
  @Mixin GuideOptions guide;

  @Option(
      names = "--cases",
      paramLabel = "FILE",
      description =
          "One guide to a row, with these options' names as columns. With a column `mode`, only that mode is listed.")
  String casesFile;

  @Override
  public Integer call() throws IOException {
    Messages messages = streams().messages();
    if (casesFile == null) {
      List<Object[]> rows = Modes.rows(options(), messages);
      try (RowWriter out = format.table(streams().out(), Modes.COLUMNS)) {
        for (Object[] row : rows) {
          out.write(row);
        }
      }
    } else {
      try (InputStream in = streams().open(casesFile)) {
        new Cases(
                new Lines(casesFile, in), options(), Modes.NAMES, given -> Modes.COLUMNS, messages)
            .answer(
                row -> Modes.rows(row, messages),
                format,
                streams().out(),
                casesFile.equals(Streams.STDIN));
      }
    }
    return Status.DONE;
  }
}
