package io.cornu.harness.replay;

import io.cornu.harness.recording.Channel;
import io.cornu.monitor.Alert;
import io.cornu.monitor.Monitor;
import io.cornu.monitor.Receiver;
import io.cornu.tables.text.BadInputException;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The core's receiver over a replay's tracks. */
public final class Pool {
  /** By the codes of {@link Alert#sizing}. */
  private static final List<String> SIZINGS = List.of("sized", "not_seen", "no_sun", "no_table");

  private final Receiver receiver = new Receiver();
  private final Alert alert = new Alert();
  private final List<Track> tracks = new ArrayList<>();
  private final Consumer<Flare> flares;
  private final Consumer<String> notes;

  public Pool(Consumer<Flare> flares, Consumer<String> notes) {
    this.flares = flares;
    this.notes = notes;
  }

  void add(Track track) {
    if (tracks.size() == Receiver.MAX_SIGNALS) {
      throw new BadInputException(
          "flares takes at most " + Receiver.MAX_SIGNALS + " signals, all of one receiver");
    }
    if (track.setup().table().isEmpty()) {
      notes.accept(
          track.name()
              + " cannot size a flare: that needs dated samples in dB, and both ends of the path (--tx, --rx)");
    }
    receiver.add(track.monitor, null);
    tracks.add(track);
  }

  /** Every sample up to this time is in. Returns whether there was anything to tell. */
  boolean update(long timeMillis) {
    receiver.update(timeMillis);
    return drain(Report.Status.ENDED);
  }

  /** Its channels in their order, and then the core's state. */
  void save(DataOutput out) throws IOException {
    out.writeInt(tracks.size());
    for (Track track : tracks) {
      track.channel.write(out);
    }
    byte[] state = new byte[receiver.stateBytes()];
    receiver.save(state, 0);
    out.write(state);
  }

  /** The opener must {@link #add} each channel's track. An empty section holds no receiver. */
  void restore(DataInputStream in, Consumer<Channel> opener) throws IOException {
    if (in.available() > 0) {
      for (int count = in.readInt(); count > 0; count--) {
        opener.accept(Channel.read(in));
      }
      if (receiver.restore(in.readAllBytes(), 0) != Monitor.STATE_OK) {
        throw new IOException("the receiver refuses its state");
      }
    }
  }

  void finish() {
    receiver.endAlert();
    drain(Report.Status.CUT_OFF);
  }

  private static String goesClass(int nanowatts) {
    return nanowatts == Monitor.NO_VALUE ? null : Flare.goesClass(nanowatts);
  }

  private boolean drain(Report.Status atTheEnd) {
    boolean any = false;
    while (receiver.poll(alert)) {
      any = true;
      flares.accept(
          new Flare(
              Instant.ofEpochMilli(alert.startMillis()),
              Instant.ofEpochMilli(alert.flaggedMillis()),
              Instant.ofEpochMilli(alert.peakMillis()),
              alert.hasEnded() ? Instant.ofEpochMilli(alert.endMillis()) : null,
              goesClass(alert.fluxNanowatts()),
              goesClass(alert.lowFluxNanowatts()),
              goesClass(alert.highFluxNanowatts()),
              SIZINGS.get(alert.sizing()),
              IntStream.range(0, tracks.size())
                  .filter(i -> (alert.signals() >> i & 1) != 0)
                  .mapToObj(i -> tracks.get(i).name())
                  .toList(),
              alert.hasEnded() ? atTheEnd : Report.Status.FLAGGED));
    }
    return any;
  }
}
