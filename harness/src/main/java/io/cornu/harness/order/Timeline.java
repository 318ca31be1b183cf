package io.cornu.harness.order;

import io.cornu.harness.recording.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** One log's samples, oldest first. A log that runs from the newest is turned round. */
public final class Timeline {
  private static final int JUDGED_SAMPLES = 400;

  private final Sorter sorter;
  private final Consumer<String> notes;

  /** Null once the log's direction is known. */
  private List<Sample> opening = new ArrayList<>();

  /** Null unless it runs from the newest. */
  private Spool reversed;

  public Timeline(Consumer<Sample> next, Consumer<String> notes) {
    sorter = new Sorter(new Spreader(next, notes), notes);
    this.notes = notes;
  }

  public void add(Sample sample) {
    if (opening != null) {
      opening.add(sample);
      if (opening.size() == JUDGED_SAMPLES) {
        judgeDirection();
      }
    } else if (reversed != null) {
      reversed.add(sample);
    } else {
      sorter.add(sample);
    }
  }

  /** Passes on all that is held, since a live log has nothing more for now. */
  public void flush() {
    if (opening != null && !opening.isEmpty()) {
      judgeDirection();
    }
    sorter.flush();
  }

  public void close() {
    flush();
    if (reversed != null) {
      try (Spool spool = reversed) {
        for (long i = spool.size() - 1; i >= 0; i--) {
          sorter.add(spool.get(i));
        }
      }
      sorter.flush();
    }
  }

  private void judgeDirection() {
    List<Sample> held = opening;
    opening = null;
    long back =
        IntStream.range(1, held.size())
            .filter(i -> held.get(i).timeMillis() < held.get(i - 1).timeMillis())
            .count();
    long forth =
        IntStream.range(1, held.size())
            .filter(i -> held.get(i).timeMillis() > held.get(i - 1).timeMillis())
            .count();
    if (back > 3 * forth + 2) {
      notes.accept("its rows run from the newest, and are read from the oldest");
      reversed = new Spool();
    }
    held.forEach(this::add);
  }
}
