package io.cornu.harness.cli.predict;

import io.cornu.harness.cli.common.AssumedPatchOptions;
import io.cornu.harness.cli.common.ModelOptions;
import io.cornu.harness.cli.common.ResultCommand;
import io.cornu.harness.cli.common.RouteOptions;
import io.cornu.harness.cli.common.Status;
import io.cornu.harness.io.output.Format;
import io.cornu.harness.io.output.RowWriter;
import io.cornu.harness.model.prediction.Explanation;
import io.cornu.harness.model.prediction.TableStore;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code cornu explain}. */
@Command(
    name = "explain",
    description = {
      "Lists the patches that would produce an observed change, shallowest first; or, with --shape uniform, the drop in height over the whole path: in the waveguide, as h' and beta, from either change or both.",
      "One path cannot tell left from right, and has a solution in each Fresnel zone.",
      "With --night, it gives the least depth of a patch on the path, over seven nights."
    },
    footer = {
      "",
      "Examples:",
      "  cornu explain --tx NAA --rx 40.015,-105.27 --night --radius-km 150 --amplitude-db 0.4 --phase-deg 3",
      "  cornu explain --length-km 5000 --freq-khz 24 --along-km 2000 --radius-km 150 --amplitude-db 0.01 --phase-deg 0.05",
      "  cornu explain --tx NAA --rx 53.387,-6.338 --shape uniform --model waveguide --amplitude-db 2 --phase-deg 70"
    })
public final class ExplainCommand extends ResultCommand {

  @Mixin RouteOptions route;

  @Option(
      names = "--amplitude-db",
      paramLabel = "DB",
      description = "Observed change of amplitude, -100 to 20.")
  String amplitude;

  @Option(names = "--phase-deg", paramLabel = "DEG", description = "Observed advance of phase.")
  String phase;

  @Option(
      names = "--shape",
      paramLabel = "SHAPE",
      description = "cosine (default), gaussian or uniform.")
  String shape;

  @Mixin AssumedPatchOptions assumed;
  @Mixin ModelOptions model;
  @Mixin NightOptions night;

  @Option(
      names = "--tolerance-pct",
      paramLabel = "N",
      description =
          "Largest residual that fits, in percent of the observed change: 0 to 50. Default: 2.")
  int tolerancePercent;

  @Override
  public Integer call() throws IOException {
    Explanation explanation = Explanation.of(options(), new TableStore(streams().messages()));
    if (!explanation.rows().isEmpty() || format != Format.TEXT) {
      try (RowWriter out = format.table(streams().out(), explanation.columns())) {
        for (Object[] row : explanation.rows()) {
          out.write(row);
        }
      }
    }
    // Remarks are part of the answer for a person, but are kept out of CSV and JSON.
    for (String remark : explanation.remarks()) {
      if (format == Format.TEXT) {
        println(remark);
      } else {
        streams().note(remark);
      }
    }
    return Status.DONE;
  }
}
