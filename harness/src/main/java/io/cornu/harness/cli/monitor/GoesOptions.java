package io.cornu.harness.cli.monitor;

import io.cornu.harness.cli.common.ConfigFile;
import io.cornu.harness.io.input.Inputs;
import io.cornu.harness.io.input.Times;
import io.cornu.harness.station.goes.FlareList;
import io.cornu.harness.station.goes.ListReader;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The options that name a list of X-ray flares. */
class GoesOptions {
  @Option(
      names = "--goes",
      paramLabel = "FILE",
      split = ConfigFile.SEPARATOR,
      hideParamSyntax = true,
      description =
          "A list of X-ray flares: JSON or a table with a start and a class, or NOAA's daily or yearly report. It may be a folder, and may be given again.")
  List<String> lists;

  @Option(
      names = "--goes-scale",
      paramLabel = "old|today",
      description = "Until 2020 NOAA published 0.7 of the flux. Default: by each flare's date.")
  FlareList.Scale scale;

  Optional<FlareList> read(Inputs in) {
    if (lists == null && scale != null) {
      throw in.problem("--goes-scale needs --goes");
    }
    Times.DateOrder order =
        in.has("date-order")
            ? Times.DateOrder.valueOf(
                in.choice("date-order", "dmy", "mdy").toUpperCase(Locale.ROOT))
            : null;
    return Optional.ofNullable(lists)
        .map(names -> ListReader.read(names, Optional.ofNullable(scale), order));
  }
}
