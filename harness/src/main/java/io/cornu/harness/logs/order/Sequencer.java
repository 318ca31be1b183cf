package io.cornu.harness.logs.order;

import io.cornu.harness.logs.format.Channel;
import io.cornu.harness.logs.format.Note;
import io.cornu.harness.logs.format.Sample;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Takes the rows of every log, and hands on each channel's samples once, in order, and merged
 * across channels. A replay is a live run whose input has ended. docs/service.md states the rules.
 */
public final class Sequencer {
  /** A channel that lags is waited for ten minutes, or longer if its rows have come later. */
  private static final long PATIENCE_MILLIS = Duration.ofMinutes(10).toMillis();

  private static final long MAX_PATIENCE_MILLIS = Duration.ofMinutes(90).toMillis();

  /** One that is further behind than this is waited for only while its rows keep coming. */
  private static final long MAX_LAG_MILLIS = Duration.ofHours(3).toMillis();

  private static final long BRIEFLY_MILLIS = Duration.ofSeconds(1).toMillis();

  /** How the input stands. */
  public enum Flow {
    /** A backlog is coming in. */
    BUSY,

    /** It has nothing more for now. */
    IDLE,
    ENDED
  }

  /** Where the samples go. */
  public interface Listener {
    /** Where a new channel's samples go; empty if it is refused. */
    Optional<Outlet> open(Channel channel, Source source, long firstMillis);

    /** Every channel that is waited for has had its samples up to this time. */
    void reached(long timeMillis);

    void note(String source, Note note);

    void refuse(String message);

    /** Whether it puts the channels together, so that one must wait for another. */
    boolean joinsChannels();

    /** Whether a later run will go on from this one. */
    boolean isResumable();
  }

  /** Where one channel's samples go. */
  public interface Outlet {
    /** The rows that it has taken, perhaps in an earlier run. */
    UsedRows used();

    void take(Row row);

    /** A row was left out, since its time had been seen. */
    void skip();
  }

  private final Listener listener;
  private final Clock clock;
  private final Map<String, Optional<ChannelQueue>> byKey = new HashMap<>();
  private final List<ChannelQueue> entries = new ArrayList<>();

  /** A reader names each channel by one object. Those of ended logs are dropped now and then. */
  private final IdentityHashMap<Channel, Optional<ChannelQueue>> byChannel =
      new IdentityHashMap<>();

  private long reachedMillis = Long.MIN_VALUE;
  private Flow flow;

  public Sequencer(Listener listener, Clock clock) {
    this.clock = clock;
    this.listener = listener;
  }

  public void add(Source source, Sample sample) {
    source.lastRealMillis = sample.isPlaceholder() ? source.lastRealMillis : sample.timeMillis();
    if (byChannel.size() > Channel.MAX_COUNT) {
      byChannel.clear();
    }
    Optional<ChannelQueue> entry = byChannel.get(sample.channel());
    if (entry == null) {
      entry = byKey.computeIfAbsent(sample.channel().key(), key -> open(source, sample));
      byChannel.put(sample.channel(), entry);
    }
    if (entry.isPresent()) {
      entry.get().add(source, sample);
    }
  }

  /** Hands on all that can be. After the end, it starts afresh. */
  public void release(Flow now) {
    flow = now;
    entries.forEach(ChannelQueue::admit);
    long latestMillis = entries.stream().mapToLong(entry -> entry.latestMillis).max().orElse(0);
    entries.forEach(
        entry ->
            entry.awaited =
                now != Flow.ENDED
                    && listener.joinsChannels()
                    && entry.isWorthWaiting(latestMillis));
    for (ChannelQueue first = first(); first != null; first = first()) {
      if (first.isSteppingBack()) {
        // Channels that share a clock step back together.
        entries.forEach(
            entry ->
                entry.takenMillis = entry.isSteppingBack() ? Long.MIN_VALUE : entry.takenMillis);
        reachedMillis = Long.MIN_VALUE;
      } else {
        takeAll(first.nextMillis());
      }
    }
    entries.forEach(ChannelQueue::checkState);
    if (now == Flow.ENDED) {
      entries.forEach(entry -> entry.backlog.close());
      entries.clear();
      byChannel.clear();
      byKey.clear();
      reachedMillis = Long.MIN_VALUE;
    }
  }

  private Optional<ChannelQueue> open(Source source, Sample first) {
    Optional<ChannelQueue> entry =
        listener
            .open(first.channel(), source, first.timeMillis())
            .map(outlet -> new ChannelQueue(first.channel(), outlet));
    entry.ifPresent(entries::add);
    return entry;
  }

  /** The channel whose row is next; null if none has one, or another may still bring an older. */
  private ChannelQueue first() {
    ChannelQueue first = null;
    long limitMillis = Long.MAX_VALUE;
    for (ChannelQueue entry : entries) {
      if (entry.hasRow()) {
        first = first == null || entry.nextMillis() < first.nextMillis() ? entry : first;
      } else if (entry.awaited) {
        limitMillis =
            Math.min(limitMillis, Math.max(entry.takenMillis, entry.buffer.settledMillis()));
      }
    }
    return first == null || first.nextMillis() > limitMillis ? null : first;
  }

  private void takeAll(long millis) {
    for (ChannelQueue entry : entries) {
      if (entry.hasRow() && !entry.isSteppingBack() && entry.nextMillis() == millis) {
        entry.take();
      }
    }
    if (millis > reachedMillis) {
      reachedMillis = millis;
      listener.reached(millis);
    }
  }

  /** One channel's way from its logs to its outlet. */
  private final class ChannelQueue {
    final Channel channel;
    final Outlet outlet;
    final Backlog backlog;
    final ReorderBuffer buffer;
    boolean awaited;
    long latestMillis = Long.MIN_VALUE;
    long takenMillis;

    private Source source;
    private int pass;
    private boolean arrived;
    private boolean drained;
    private long arrivedMillis = clock.millis();
    private long silenceMillis;
    private long patienceMillis = PATIENCE_MILLIS;

    /** The time of an earlier run's last row, until that row has been met or missed. */
    private long resumedMillis;

    ChannelQueue(Channel channel, Outlet outlet) {
      this.channel = channel;
      this.outlet = outlet;
      resumedMillis = outlet.used().lastMillis();
      takenMillis = resumedMillis;
      backlog = new Backlog(channel, this::note);
      buffer = new ReorderBuffer(outlet.used(), this::note, outlet::skip);
    }

    void add(Source from, Sample sample) {
      backlog.add(from, sample);
      latestMillis = Math.max(latestMillis, from.lastRealMillis);
      arrived = true;
    }

    void admit() {
      if (arrived) {
        silenceMillis = clock.millis() - arrivedMillis;
        arrivedMillis += silenceMillis;
      }
      arrived = false;
      drained = false;
      backlog.admit(flow == Flow.ENDED);
    }

    boolean isWorthWaiting(long othersMillis) {
      boolean farBehind = latestMillis < othersMillis - MAX_LAG_MILLIS && !buffer.isDoubting();
      return clock.millis() - arrivedMillis < (farBehind ? BRIEFLY_MILLIS : patienceMillis);
    }

    boolean hasRow() {
      while (buffer.ready.isEmpty() && !backlog.isEmpty()) {
        int rowsPass = backlog.pass();
        Row row = backlog.poll();
        if (!row.source().equals(source) || rowsPass != pass) {
          source = row.source();
          pass = rowsPass;
          buffer.changeLog();
        }

        buffer.add(row);
      }
      if (buffer.ready.isEmpty() && !drained) {
        drained = true;
        if (flow == Flow.ENDED) {
          buffer.end(listener.isResumable());
        } else if (flow == Flow.IDLE) {
          buffer.pause();
        }
        // Only now is it known which times were bad.
        latestMillis = buffer.settledMillis();
      }
      return !buffer.ready.isEmpty();
    }

    boolean isSteppingBack() {
      return hasRow() && buffer.ready.getFirst().millis() < takenMillis;
    }

    /** A step back comes just after the row before it. */
    long nextMillis() {
      long millis = buffer.ready.getFirst().millis();
      return millis < takenMillis ? takenMillis + 1 : millis;
    }

    void take() {
      Row row = buffer.ready.removeFirst();
      takenMillis = row.millis();
      if (takenMillis < reachedMillis && listener.joinsChannels() && row.source().isLive()) {
        patienceMillis =
            Math.max(patienceMillis, Math.min(silenceMillis / 2 * 3, MAX_PATIENCE_MILLIS));
        note(
            row.source(),
            Note.warning("rows of " + channel.name() + " came too late to count in alerts"));
      }
      outlet.take(row);
    }

    /** Rows from before the state without its last row among them: these are not the same logs. */
    void checkState() {
      if (resumedMillis == Long.MIN_VALUE || source == null || buffer.repeats.metLast) {
        return;
      }
      Instant last = Instant.ofEpochMilli(resumedMillis);
      boolean metOlder = buffer.repeats.metRepeat;
      boolean passed = buffer.settledMillis() != resumedMillis || buffer.isDoubting();
      if (passed && metOlder) {
        note(
            source,
            Note.warning(
                "the state's last row, of "
                    + last
                    + ", is not in the log; rows whose times it has used are skipped"));
      } else if (!passed && metOlder && !source.streaming) {
        listener.refuse(
            source.name()
                + ": all of "
                + channel.name()
                + " lies before the state, which has reached "
                + last
                + "; check --zone and the clock, or move the state away");
      } else if (!passed) {
        return;
      }
      resumedMillis = Long.MIN_VALUE;
    }

    private void note(Source about, Note note) {
      listener.note(about.name(), note);
    }
  }
}
