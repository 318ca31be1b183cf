package io.cornu.harness.logs.order;

import io.cornu.harness.io.input.Times;
import io.cornu.harness.logs.format.Channel;
import io.cornu.harness.logs.format.Note;
import io.cornu.harness.logs.format.Sample;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.LongStream;

/** One channel's unread rows, log by log. A log that runs backwards is read from its end. */
final class Backlog {
  private static final int JUDGED_ROWS = 400;

  private final Spool spool;
  private final BiConsumer<Source, Note> notes;
  private final List<Stretch> fresh = new ArrayList<>();
  private final Deque<Stretch> queue = new ArrayDeque<>();

  Backlog(Channel channel, BiConsumer<Source, Note> notes) {
    spool = new Spool(channel, Path.of(System.getProperty("java.io.tmpdir")));
    this.notes = notes;
  }

  void add(Source source, Sample sample) {
    // This comes first, since it may fail.
    spool.add(sample);
    Stretch last = fresh.isEmpty() ? null : fresh.get(fresh.size() - 1);
    if (last == null || !last.source.equals(source) || last.pass != source.pass) {
      last = new Stretch(source, spool.size() - 1);
      fresh.add(last);
    }
    last.end = spool.size();
  }

  /** Queues what has come, oldest log first. A pipe that runs from the newest must end first. */
  void admit(boolean ended) {
    fresh.forEach(Stretch::judge);
    if (ended
        || fresh.stream().noneMatch(stretch -> stretch.reversed && stretch.source.streaming)) {
      fresh.sort(Comparator.comparingLong(stretch -> stretch.startMillis));
      for (Stretch stretch : fresh) {
        if (stretch.reversed) {
          notes.accept(
              stretch.source,
              Note.of("its rows run from the newest, and are read from the oldest"));
        }
        queue.add(stretch);
      }
      fresh.clear();
    }
  }

  /** The pass over its source that the next row is of; there must be one. */
  int pass() {
    return queue.getFirst().pass;
  }

  boolean isEmpty() {
    return queue.isEmpty();
  }

  Row poll() {
    Stretch stretch = queue.getFirst();
    Sample sample = stretch.get(stretch.taken++);
    if (stretch.taken == stretch.size()) {
      queue.removeFirst();
      if (queue.isEmpty() && fresh.isEmpty()) {
        spool.clear();
      }
    }
    return new Row(stretch.source, sample, sample.timeMillis());
  }

  void close() {
    spool.clear();
  }

  /** Rows that one log brought in one go. */
  private final class Stretch {
    final Source source;
    final int pass;
    final long first;
    long end;
    long taken;
    boolean reversed;
    long startMillis;

    Stretch(Source source, long first) {
      this.source = source;
      this.first = first;
      pass = source.pass;
    }

    long size() {
      return end - first;
    }

    Sample get(long index) {
      return spool.get(reversed ? end - 1 - index : first + index);
    }

    void judge() {
      int back = 0;
      int forth = 0;
      for (long i = first + 1; i < Math.min(end, first + JUDGED_ROWS); i++) {
        long before = spool.get(i - 1).timeMillis();
        back += spool.get(i).timeMillis() < before ? 1 : 0;
        forth += spool.get(i).timeMillis() > before ? 1 : 0;
      }
      reversed = back > 3 * forth + 2;
      // The middle of three times, since the first may be wrong.
      long[] times =
          LongStream.range(0, Math.min(size(), 3)).map(i -> get(i).timeMillis()).sorted().toArray();
      long start = times[(times.length - 1) / 2];
      // A log whose first minutes have a wrong date belongs where its middle is.
      long middle = get(size() / 2).timeMillis();
      startMillis =
          start > middle || middle - start > Times.DAY_MILLIS + 60000 * size() ? middle : start;
    }
  }
}
