package io.cornu.harness.cli.monitor;

import io.cornu.harness.io.output.Messages;
import io.cornu.harness.station.goes.FlareList;
import io.cornu.tables.text.BadInputException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The list of flares, read again every few minutes, since a live station's owner goes on fetching
 * it.
 */
final class CurrentList implements Supplier<Optional<FlareList>> {
  private static final Duration FRESH = Duration.ofMinutes(9);

  private final Supplier<Optional<FlareList>> reader;
  private final Messages messages;
  private final Clock clock;
  private Optional<FlareList> list;
  private Instant read;

  CurrentList(Supplier<Optional<FlareList>> reader, Messages messages, Clock clock) {
    this.reader = reader;
    this.messages = messages;
    this.clock = clock;
    list = reader.get();
    read = clock.instant();
  }

  @Override
  public synchronized Optional<FlareList> get() {
    if (clock.instant().isAfter(read.plus(FRESH))) {
      read = clock.instant();
      try {
        list = reader.get();
      } catch (BadInputException e) {
        messages.once("warning: " + e.getMessage() + "; the list stays as it was");
      }
    }
    return list;
  }
}
