package io.cornu.harness.feed;

import io.cornu.harness.order.Spool;
import io.cornu.harness.order.Timeline;
import io.cornu.harness.recording.Channel;
import io.cornu.harness.recording.Sample;
import io.cornu.tables.text.BadInputException;
import java.io.Closeable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/** Holds logs back on disk, and then gives all their channels as one log, side by side in time. */
public final class Merger implements LogTaker, Closeable {

  private final LogTaker taker;
  private final Map<String, Queue> queues = new LinkedHashMap<>();
  private final List<String> names = new ArrayList<>();

  public Merger(LogTaker taker) {
    this.taker = taker;
  }

  @Override
  public OpenLog open(String name, boolean live) {
    names.add(name);
    OpenLog told = taker.open(name, false);
    Timeline timeline = new Timeline(this::keep, told::note);
    return new OpenLog() {
      @Override
      public void sample(Sample sample) {
        timeline.add(sample);
      }

      @Override
      public void note(String message) {
        told.note(message);
      }

      @Override
      public void skipped(String fault) {
        told.skipped(fault);
      }

      @Override
      public void close() {
        timeline.close();
        told.close();
      }
    };
  }

  @Override
  public void refuse(String message) {
    taker.refuse(message);
  }

  /** Gives the taker everything that was held. */
  public void release() {
    OpenLog log = taker.open(names.size() == 1 ? names.get(0) : names.size() + " logs", false);
    PriorityQueue<Queue> waiting =
        new PriorityQueue<>(
            Comparator.<Queue>comparingLong(queue -> queue.head.timeMillis())
                .thenComparingInt(queue -> queue.rank));
    queues.values().stream().filter(Queue::advance).forEach(waiting::add);
    for (Queue first = waiting.poll(); first != null; first = waiting.poll()) {
      log.sample(first.head);
      if (first.advance()) {
        waiting.add(first);
      }
    }
    log.close();
  }

  @Override
  public void close() {
    queues.values().forEach(queue -> queue.spool.close());
  }

  private void keep(Sample sample) {
    if (queues.size() == Channel.MAX_COUNT && !queues.containsKey(sample.channel().key())) {
      throw new BadInputException("the logs have more than " + Channel.MAX_COUNT + " channels");
    }
    queues
        .computeIfAbsent(sample.channel().key(), key -> new Queue(queues.size()))
        .spool
        .add(sample);
  }

  /** One channel's samples. */
  private static final class Queue {
    final Spool spool = new Spool();
    final int rank;
    Sample head;
    private long next;

    Queue(int rank) {
      this.rank = rank;
    }

    boolean advance() {
      head = next < spool.size() ? spool.get(next++) : null;
      return head != null;
    }
  }
}
