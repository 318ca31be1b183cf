package io.cornu.harness.station;

import io.cornu.harness.replay.Alerter;
import io.cornu.harness.replay.Flare;
import io.cornu.harness.replay.Pool;
import io.cornu.harness.replay.Track;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Gives each signal a receiver of its own, so that each one's sizes can be held to a list. */
public final class SoloAlerts implements Alerter {
  private final List<Pool> pools = new ArrayList<>();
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
    Pool pool =
        new Pool(
            Map.of(),
            flare -> {
              if (flare.end() != null) {
                own.add(flare);
              }
            },
            notes);
    pool.add(track);
    pools.add(pool);
  }

  @Override
  public boolean update(long timeMillis) {
    pools.forEach(pool -> pool.update(timeMillis));
    return false;
  }

  @Override
  public void finish() {
    pools.forEach(Pool::finish);
  }
}
