package io.cornu.harness.station.replay;

import io.cornu.monitor.Monitor;
import io.cornu.propagation.Path;
import io.cornu.propagation.PathTable;
import java.util.Optional;

/**
 * What the log and the options say of a channel.
 *
 * @param path empty unless it has positions and the log has dates
 * @param table empty without such a path, or for amplitudes that are not in decibels
 */
public record TrackSettings(
    int phaseAmbiguityDegrees,
    int sensitivityPercent,
    Optional<Path> path,
    Optional<PathTable> table,
    Optional<Causes> causes) {
  public Monitor newMonitor() {
    return new Monitor(
        phaseAmbiguityDegrees, sensitivityPercent, path.orElse(null), table.orElse(null));
  }
}
