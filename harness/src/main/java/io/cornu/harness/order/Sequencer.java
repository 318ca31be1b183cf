package io.cornu.harness.order;

import io.cornu.harness.recording.Channel;
import io.cornu.harness.recording.Sample;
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
  /** A channel that lags is waited for so long, or longer once its rows have been seen to come. */
  private static final long PATIENCE_NANOS = Duration.ofMinutes(10).toNanos();

  private static final long MAX_PATIENCE_NANOS = Duration.ofMinutes(90).toNanos();

  /** One that is further behind than this is waited for only while its rows keep coming. */
  private static final long MAX_LAG_MILLIS = Duration.ofHours(3).toMillis();

  private static final long BRIEFLY_NANOS = Duration.ofSeconds(1).toNanos();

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

    void note(String source, String message);

    void refuse(String message);

    /** Whether it puts the channels together, so that one must wait for another. */
    boolean joinsChannels();

    /** Whether a later run will go on from this one. */
    boolean isResumable();
  }

  /** Where one channel's samples go. */
  public interface Outlet {
    /** The last row that it took, perhaps in an earlier run. */
    Optional<Bookmark> bookmark();

    void take(Row row);

    /** A row was left out, since its time had been seen. */
    void skip();
  }

  private final Listener listener;
  private final Map<String, Optional<Entry>> byKey = new HashMap<>();
  private final List<Entry> entries = new ArrayList<>();

  /** A reader names each channel by one object. Those of ended logs are dropped now and then. */
  private final IdentityHashMap<Channel, Optional<Entry>> byChannel = new IdentityHashMap<>();

  private long reachedMillis = Long.MIN_VALUE;
  private Flow flow;

  public Sequencer(Listener listener) {
    this.listener = listener;
  }

  public void add(Source source, Sample sample) {
    source.lastRealMillis = sample.isBlank() ? source.lastRealMillis : sample.timeMillis();
    if (byChannel.size() > Channel.MAX_COUNT) {
      byChannel.clear();
    }
    Optional<Entry> entry = byChannel.get(sample.channel());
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
    entries.forEach(Entry::admit);
    long latestMillis = entries.stream().mapToLong(entry -> entry.latestMillis).max().orElse(0);
    entries.forEach(
        entry ->
            entry.awaited =
                now != Flow.ENDED
                    && listener.joinsChannels()
                    && entry.isWorthWaiting(latestMillis));
    for (Entry first = first(); first != null; first = first()) {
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
    entries.forEach(Entry::judgeBookmark);
    if (now == Flow.ENDED) {
      entries.forEach(entry -> entry.backlog.close());
      entries.clear();
      byChannel.clear();
      byKey.clear();
      reachedMillis = Long.MIN_VALUE;
    }
  }

  private Optional<Entry> open(Source source, Sample first) {
    Optional<Entry> entry =
        listener
            .open(first.channel(), source, first.timeMillis())
            .map(outlet -> new Entry(first.channel(), outlet));
    entry.ifPresent(entries::add);
    return entry;
  }

  /** The channel whose row is next; null if none has one, or another may still bring an older. */
  private Entry first() {
    Entry first = null;
    long limitMillis = Long.MAX_VALUE;
    for (Entry entry : entries) {
      if (entry.hasRow()) {
        first = first == null || entry.nextMillis() < first.nextMillis() ? entry : first;
      } else if (entry.awaited) {
        limitMillis =
            Math.min(limitMillis, Math.max(entry.takenMillis, entry.lane.settledMillis()));
      }
    }
    return first == null || first.nextMillis() > limitMillis ? null : first;
  }

  private void takeAll(long millis) {
    for (Entry entry : entries) {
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
  private final class Entry {
    final Channel channel;
    final Outlet outlet;
    final Backlog backlog;
    final Lane lane;
    boolean awaited;
    long latestMillis = Long.MIN_VALUE;
    long takenMillis;

    private Source source;
    private int pass;
    private boolean brought;
    private boolean drained;
    private long broughtNanos = System.nanoTime();
    private long silenceNanos;
    private long patienceNanos = PATIENCE_NANOS;

    /** An earlier run's last row, until it has been met or missed; and whether older rows came. */
    private Optional<Bookmark> sought;

    private boolean metOlder;

    Entry(Channel channel, Outlet outlet) {
      this.channel = channel;
      this.outlet = outlet;
      sought = outlet.bookmark();
      takenMillis = sought.map(Bookmark::millis).orElse(Long.MIN_VALUE);
      backlog = new Backlog(channel, this::note);
      lane = new Lane(takenMillis, this::note, outlet::skip);
    }

    void add(Source from, Sample sample) {
      backlog.add(from, sample);
      latestMillis = Math.max(latestMillis, from.lastRealMillis);
      brought = true;
    }

    void admit() {
      if (brought) {
        silenceNanos = System.nanoTime() - broughtNanos;
        broughtNanos += silenceNanos;
      }
      brought = false;
      drained = false;
      backlog.admit(flow == Flow.ENDED);
      // What lies before the bookmark has been seen, whatever its times say.
      for (long seen = sought.map(backlog::countThrough).orElse(0L); seen > 0; seen--) {
        backlog.poll();
        outlet.skip();
        sought = Optional.empty();
      }
    }

    boolean isWorthWaiting(long othersMillis) {
      boolean farBehind = latestMillis < othersMillis - MAX_LAG_MILLIS && !lane.isDoubting();
      return System.nanoTime() - broughtNanos < (farBehind ? BRIEFLY_NANOS : patienceNanos);
    }

    boolean hasRow() {
      while (lane.ready.isEmpty() && !backlog.isEmpty()) {
        int rowsPass = backlog.pass();
        Row row = backlog.poll();
        if (!row.source().equals(source) || rowsPass != pass) {
          source = row.source();
          pass = rowsPass;
          lane.changeLog();
        }
        metOlder |= sought.isPresent() && row.millis() <= sought.get().millis();
        lane.add(row);
      }
      if (lane.ready.isEmpty() && !drained) {
        drained = true;
        // Only now is it known which times were bad.
        latestMillis = lane.settledMillis();
        if (flow == Flow.ENDED) {
          lane.end(listener.isResumable());
        } else if (flow == Flow.IDLE) {
          lane.pause();
        }
      }
      return !lane.ready.isEmpty();
    }

    boolean isSteppingBack() {
      return hasRow() && lane.ready.getFirst().millis() < takenMillis;
    }

    /** A step back comes just after the row before it. */
    long nextMillis() {
      long millis = lane.ready.getFirst().millis();
      return millis < takenMillis ? takenMillis + 1 : millis;
    }

    void take() {
      Row row = lane.ready.removeFirst();
      takenMillis = row.millis();
      if (takenMillis < reachedMillis && listener.joinsChannels() && row.source().isLive()) {
        patienceNanos = Math.max(patienceNanos, Math.min(silenceNanos / 2 * 3, MAX_PATIENCE_NANOS));
        note(
            row.source(),
            "warning: rows of " + channel.name() + " came too late to count in alerts");
      }
      outlet.take(row);
    }

    /** Rows from before the state without its last row among them: these are not the same logs. */
    void judgeBookmark() {
      if (sought.isEmpty() || source == null) {
        return;
      }
      Instant last = Instant.ofEpochMilli(sought.get().millis());
      boolean passed = lane.settledMillis() > last.toEpochMilli() || lane.isDoubting();
      if (passed && metOlder) {
        note(
            source,
            "warning: the state's last row, of "
                + last
                + ", is not in the log; older rows are skipped");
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
      sought = Optional.empty();
    }

    private void note(Source about, String message) {
      listener.note(about.name(), message);
    }
  }
}
