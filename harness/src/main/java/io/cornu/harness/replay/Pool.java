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
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The core's receiver over a replay's tracks. */
public final class Pool implements Alerter {
  /** By the codes of {@link Alert#sizing}. */
  private static final List<String> SIZINGS = List.of("sized", "not_seen", "no_sun", "no_table");

  private final Receiver receiver = new Receiver();
  private final Alert alert = new Alert();
  private final List<Track> tracks = new ArrayList<>();
  private final Map<String, Correction> corrections;
  private final Consumer<Flare> flares;
  private final Consumer<String> notes;

  /** The corrections are by the channels' names. */
  public Pool(Map<String, Correction> corrections, Consumer<Flare> flares, Consumer<String> notes) {
    this.corrections = corrections;
    this.flares = flares;
    this.notes = notes;
  }

  @Override
  public void add(Track track) {
    if (tracks.size() == Receiver.MAX_SIGNALS) {
      throw new BadInputException(
          "flares takes at most " + Receiver.MAX_SIGNALS + " signals, all of one receiver");
    }
    int signal = receiver.add(track.monitor, null);
    tracks.add(track);
    Correction own = corrections.get(track.name());
    if (track.setup.table().isEmpty()) {
      notes.accept(
          track.name()
              + " cannot size a flare: that needs dated samples in dB, and both ends of the path (--tx, --rx)");
    } else if (own != null) {
      receiver.calibrate(signal, own.factorPercent(), own.slopePercent(), own.scatterPercent());
    } else if (!corrections.isEmpty()) {
      notes.accept(
          "warning: the calibration has no row for " + track.name() + ", which is not corrected");
    }
  }

  @Override
  public boolean update(long timeMillis) {
    receiver.update(timeMillis);
    return drain(Report.Status.ENDED);
  }

  @Override
  public void finish() {
    receiver.endAlert();
    drain(Report.Status.CUT_OFF);
  }

  /** Its channels in their order, and then the core's state. */
  @Override
  public void save(DataOutput out) throws IOException {
    out.writeInt(tracks.size());
    for (Track track : tracks) {
      track.channel.write(out);
    }
    byte[] state = new byte[receiver.stateBytes()];
    receiver.save(state, 0);
    out.write(state);
  }

  /** An empty section holds no receiver. */
  @Override
  public void restore(DataInputStream in, Consumer<Channel> opener) throws IOException {
    if (in.available() > 0) {
      for (int count = in.readInt(); count > 0; count--) {
        opener.accept(Channel.read(in));
      }
      if (receiver.restore(in.readAllBytes(), 0) != Monitor.STATE_OK) {
        throw new IOException("the receiver refuses its state");
      }
    }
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
              Optional.of(
                      new Flare.Size(
                          alert.fluxNanowatts(),
                          alert.lowFluxNanowatts(),
                          alert.highFluxNanowatts()))
                  .filter(unused -> alert.sizing() == Alert.SIZED),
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
