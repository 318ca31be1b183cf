package io.cornu.harness.replay;

import io.cornu.monitor.Alert;
import io.cornu.monitor.Monitor;
import io.cornu.monitor.Receiver;
import io.cornu.tables.text.BadInputException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The core's receiver over a replay's tracks. */
public final class Pool {
  /** By the codes of {@link Alert#sizing}. */
  private static final List<String> SIZINGS = List.of("sized", "not_seen", "no_sun", "no_table");

  private final Receiver receiver = new Receiver();
  private final Alert alert = new Alert();
  private final List<String> names = new ArrayList<>();
  private final Consumer<Flare> flares;
  private final Consumer<String> notes;

  /** The time of the samples that the receiver has not yet looked at. */
  private OptionalLong unseenMillis = OptionalLong.empty();

  public Pool(Consumer<Flare> flares, Consumer<String> notes) {
    this.flares = flares;
    this.notes = notes;
  }

  public void add(Track track) {
    if (names.size() == Receiver.MAX_SIGNALS) {
      throw new BadInputException(
          "flares takes at most " + Receiver.MAX_SIGNALS + " signals, all of one receiver");
    }
    if (track.setup().table().isEmpty()) {
      notes.accept(
          track.name()
              + " cannot size a flare: that needs dated samples in dB, and both ends of the path (--tx, --rx)");
    }
    receiver.add(track.monitor, null);
    names.add(track.name());
  }

  /** A sample of this time comes next, so all of the last time's are in. */
  public void expect(long timeMillis) {
    if (unseenMillis.isPresent()
        && Math.floorDiv(unseenMillis.getAsLong(), 1000) != Math.floorDiv(timeMillis, 1000)) {
      update();
    }
    unseenMillis = OptionalLong.of(timeMillis);
  }

  /** No more samples are coming for now. */
  public void update() {
    unseenMillis.ifPresent(receiver::update);
    unseenMillis = OptionalLong.empty();
    drain(Report.Status.ENDED);
  }

  public void finish() {
    update();
    receiver.endAlert();
    drain(Report.Status.CUT_OFF);
  }

  private static String goesClass(int nanowatts) {
    return nanowatts == Monitor.NO_VALUE ? null : Flare.goesClass(nanowatts);
  }

  private void drain(Report.Status atTheEnd) {
    while (receiver.poll(alert)) {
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
              IntStream.range(0, names.size())
                  .filter(i -> (alert.signals() >> i & 1) != 0)
                  .mapToObj(names::get)
                  .toList(),
              alert.hasEnded() ? atTheEnd : Report.Status.FLAGGED));
    }
  }
}
