package io.cornu.harness.station.replay;

import io.cornu.harness.logs.order.Row;
import io.cornu.harness.station.steps.StepFit;
import io.cornu.monitor.Monitor;

/** Sees each row and each ended event of one channel, to record them. */
public interface TrackObserver {
  /** The monitor has just taken this row. */
  void add(Row row, Monitor monitor);

  /** A fast event has been fitted. Its report follows. */
  default void add(StepFit fit) {}

  /** An event has ended. */
  default void add(Report event) {}
}
