package io.cornu.harness.station.calibration;

import io.cornu.harness.station.replay.AlertSource;
import io.cornu.harness.station.replay.Flare;
import io.cornu.harness.station.replay.JointAlerts;
import io.cornu.harness.station.replay.Track;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Gives each signal a receiver of its own, so that each one's sizes can be held to a list. */
public final class SoloAlerts implements AlertSource {
  private final List<JointAlerts> receivers = new ArrayList<>();
  private final Map<String, List<Flare>> alerts = new LinkedHashMap<>();
  private final Consumer<String> notes;

  public SoloAlerts(Consumer<String> notes) {
    this.notes = notes;
  }

  /** The ended alerts, by the channels' names. */
  public Map<String, List<Flare>> alerts() {
    return alerts;
  }

  @Override
  public void add(Track track) {
    List<Flare> own = alerts.computeIfAbsent(track.name(), name -> new ArrayList<>());
    JointAlerts receiver =
        new JointAlerts(
            Map.of(),
            flare -> {
              if (flare.end() != null) {
                own.add(flare);
              }
            },
            notes);
    receiver.add(track);
    receivers.add(receiver);
  }

  @Override
  public boolean update(long timeMillis) {
    receivers.forEach(receiver -> receiver.update(timeMillis));
    return false;
  }

  @Override
  public void finish() {
    receivers.forEach(JointAlerts::finish);
  }
}
