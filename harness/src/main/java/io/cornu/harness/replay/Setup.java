package io.cornu.harness.replay;

import io.cornu.monitor.Monitor;
import io.cornu.propagation.Path;
import io.cornu.propagation.PathTable;
import java.util.Optional;

/**
 * What a channel's monitor is told.
 *
 * @param path empty unless it has positions and the log has dates
 * @param table empty without such a path, or for amplitudes that are not in decibels
 */
public record Setup(
    int phaseAmbiguityDegrees,
    int sensitivityPercent,
    Optional<Path> path,
    Optional<PathTable> table) {
  public Monitor newMonitor() {
    return new Monitor(
        phaseAmbiguityDegrees, sensitivityPercent, path.orElse(null), table.orElse(null));
  }
}
