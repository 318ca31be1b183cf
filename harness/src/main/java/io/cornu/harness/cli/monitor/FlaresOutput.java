package io.cornu.harness.cli.monitor;

import io.cornu.harness.cli.common.Streams;
import io.cornu.harness.feed.Feeds;
import io.cornu.harness.feed.Merger;
import io.cornu.harness.output.Format;
import io.cornu.harness.replay.Flare;
import io.cornu.harness.replay.Pool;
import io.cornu.harness.replay.Replay;
import io.cornu.harness.replay.Report;
import io.cornu.harness.replay.Track;
import java.io.IOException;
import java.util.function.BooleanSupplier;

/** Prints a receiver's alerts in place of each signal's events. */
final class FlaresOutput extends MonitorOutput {
  private final Streams streams;
  private final Pool pool;
  private boolean live;

  FlaresOutput(Streams streams, Format format) throws IOException {
    super(streams, format, Flare.COLUMNS);
    this.streams = streams;
    pool = new Pool(this::tell, streams::note);
  }

  @Override
  void play(Feeds feeds, Replay replay, BooleanSupplier stopped) {
    if (feeds.isLive()) {
      live = true;
      feeds.run(
          replay,
          streams.in(),
          stopped,
          () -> {
            replay.caughtUp();
            pool.update();
          });
    } else {
      try (Merger merger = new Merger(replay)) {
        feeds.run(merger, streams.in(), stopped, () -> {});
        merger.release();
      }
    }
    pool.finish();
  }

  @Override
  public void event(Report report) {
    // The signals' own events are for the plot and the report.
  }

  @Override
  public void started(Track track) {
    pool.add(track);
  }

  @Override
  public void sampling(long timeMillis) {
    pool.expect(timeMillis);
  }

  private void tell(Flare flare) {
    if (live || flare.end() != null) {
      print(flare.sentence(), flare.row(), flare.end() != null);
    }
  }
}
