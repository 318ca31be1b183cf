package io.cornu.harness.replay;

import io.cornu.harness.order.Row;
import io.cornu.monitor.Monitor;

/** Keeps something of one channel as it passes, such as a picture of it. */
public interface Witness {
  /** The monitor has just taken this row. */
  void add(Row row, Monitor monitor);

  /** An event has ended. */
  default void add(Report event) {}
}
