package io.cornu.harness.cli.monitor;

import io.cornu.harness.cli.common.Streams;
import io.cornu.harness.output.Format;
import io.cornu.harness.replay.Flare;
import io.cornu.harness.replay.Pool;
import io.cornu.harness.replay.Report;
import java.io.IOException;
import java.util.Optional;

/** Prints a receiver's alerts in place of each signal's events. */
final class FlaresOutput extends MonitorOutput {
  private final Pool pool;
  private final boolean live;

  FlaresOutput(Streams streams, Format format, boolean live) throws IOException {
    super(streams, format, Flare.COLUMNS);
    this.live = live;
    pool = new Pool(this::tell, streams::note);
  }

  @Override
  Optional<Pool> pool() {
    return Optional.of(pool);
  }

  @Override
  public void event(Report report) {
    // The signals' own events are for the plot and the report.
  }

  private void tell(Flare flare) {
    if (live || flare.end() != null) {
      print(flare.sentence(), flare.row(), flare.end() != null);
    }
  }
}
