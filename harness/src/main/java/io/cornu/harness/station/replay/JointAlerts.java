package io.cornu.harness.station.replay;

import io.cornu.harness.logs.format.Channel;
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

/** Joins a replay's tracks in one {@link Receiver}, and passes on its alerts. */
public final class JointAlerts implements AlertSource {
  /** By the codes of {@link Alert#sizing}. */
  private static final List<String> SIZINGS = List.of("sized", "not_seen", "no_sun", "no_table");

  private final Receiver receiver = new Receiver();
  private final Alert alert = new Alert();
  private final List<Track> tracks = new ArrayList<>();
  private final Map<String, Correction> corrections;
  private final Consumer<Flare> flares;
  private final Consumer<String> notes;

  /** The time that a restored state had reached, until the first update. */
  private long restoredMillis = Long.MIN_VALUE;

  /** When the last alert that was passed on had been flagged. */
  private long toldMillis = Long.MIN_VALUE;

  /** The corrections are by the channels' names. */
  public JointAlerts(
      Map<String, Correction> corrections, Consumer<Flare> flares, Consumer<String> notes) {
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
    Correction own = corrections.getOrDefault(track.name(), corrections.get(track.channel.name()));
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
    if (timeMillis < restoredMillis) {
      // A receiver doubts a clock that wakes up behind it, but this step has been confirmed.
      receiver.update(restoredMillis);
    }
    restoredMillis = Long.MIN_VALUE;
    receiver.update(timeMillis);
    return drain(Report.Status.ENDED);
  }

  @Override
  public void finish() {
    receiver.endAlert();
    drain(Report.Status.CUT_OFF);
  }

  /** Its channels in their order, the core's state, and the last flag that was told. */
  @Override
  public void save(DataOutput out) throws IOException {
    out.writeInt(tracks.size());
    for (Track track : tracks) {
      track.channel.write(out);
    }
    byte[] state = new byte[receiver.stateBytes()];
    receiver.save(state, 0);
    out.write(state);
    out.writeLong(toldMillis);
  }

  /** An empty section holds no receiver. */
  @Override
  public void restore(DataInputStream in, Consumer<Channel> opener) throws IOException {
    if (in.available() > 0) {
      for (int count = in.readInt(); count > 0; count--) {
        opener.accept(Channel.read(in));
      }
      if (receiver.restore(in.readNBytes(receiver.stateBytes()), 0) != Monitor.STATE_OK) {
        throw new IOException("the receiver refuses its state");
      }
      // Version 2 ends here.
      toldMillis = in.available() > 0 ? in.readLong() : toldMillis;
      tracks.forEach(track -> restoredMillis = Math.max(restoredMillis, track.used().lastMillis()));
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
                          alert.highFluxNanowatts(),
                          alert.isOpenEnded()))
                  .filter(unused -> alert.sizing() == Alert.SIZED),
              SIZINGS.get(alert.sizing()),
              IntStream.range(0, tracks.size())
                  .filter(i -> (alert.signals() >> i & 1) != 0)
                  .mapToObj(i -> tracks.get(i).name())
                  .toList(),
              alert.hasEnded()
                  ? atTheEnd
                  : alert.flaggedMillis() == toldMillis
                      ? Report.Status.UPDATED
                      : Report.Status.FLAGGED));
      toldMillis = alert.flaggedMillis();
    }
    return any;
  }
}
