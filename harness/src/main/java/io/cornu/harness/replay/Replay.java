package io.cornu.harness.replay;

import io.cornu.harness.feed.LogTaker;
import io.cornu.harness.input.Times;
import io.cornu.harness.order.Timeline;
import io.cornu.harness.recording.Channel;
import io.cornu.harness.recording.Sample;
import io.cornu.tables.text.BadInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Deals the samples of logs out to one track for each channel, and passes their events on in order.
 */
public final class Replay implements LogTaker {

  private static final int MAX_HELD_REPORTS = 1000;
  private static final int MAX_TOLD_FAULTS = 20;
  private static final long SAVE_NANOS = 10000000000L;

  private final Tracks maker;
  private final Listener listener;
  private final boolean continuous;
  private final Optional<StateFile> state;
  private final Map<String, Track> tracks = new LinkedHashMap<>();
  private final Set<Log> open = new LinkedHashSet<>();
  private final List<Report> held = new ArrayList<>();
  private long savedNanos = System.nanoTime();
  private boolean unsaved;

  /** What a replay tells. */
  public interface Listener {
    void event(Report report);

    void note(String source, String message);

    void refuse(String message);

    /** Called now and then during a long log. */
    void progress(String source, long samples, long timeMillis);

    /** A channel has appeared. */
    default void started(Track track) {}

    /** A sample of this time is about to reach its track. */
    default void sampling(long timeMillis) {}

    void finished(Track track);
  }

  /** Unless it is continuous, each log starts afresh. */
  public Replay(Tracks maker, Listener listener, boolean continuous, Optional<StateFile> state) {
    this.maker = maker;
    this.listener = listener;
    this.continuous = continuous;
    this.state = state;
  }

  @Override
  public OpenLog open(String name, boolean live) {
    // What the logs before it still hold back is older.
    open.forEach(earlier -> earlier.timeline.flush());
    Log log = new Log(name, live);
    open.add(log);
    return log;
  }

  @Override
  public void refuse(String message) {
    listener.refuse(message);
  }

  /** Live logs have nothing more for now. */
  public void caughtUp() {
    open.stream().filter(log -> log.live).forEach(log -> log.timeline.flush());
    if (open.stream().anyMatch(log -> log.live)) {
      tracks.values().forEach(track -> track.watchClock(this::tell));
    }
    saveIfDue();
  }

  /** Saves the state with its events still open, and then ends every track. */
  public void finish() {
    release();
    save();
    List<Track> ended = List.copyOf(tracks.values());
    tracks.clear();
    ended.forEach(track -> track.finish(held::add));
    release();
    ended.forEach(listener::finished);
    ended.stream()
        .filter(Track::isTooSparse)
        .findFirst()
        .ifPresent(
            track ->
                refuse(
                    track.title()
                        + ": its samples are minutes apart, and the monitor needs one every 60 s or less; if the times are misread, give --time-unit"));
  }

  /**
   * After a kill, the log is read again from the last save. So a flag is saved before it is told,
   * and is never told twice; an end is told before it is saved, and is never lost.
   */
  private void tell(Report report) {
    unsaved = true;
    if (report.status() == Report.Status.FLAGGED) {
      save();
      listener.event(report);
    } else {
      listener.event(report);
      save();
    }
  }

  private void hold(Report report) {
    if (report.status() != Report.Status.FLAGGED) {
      held.add(report);
      if (held.size() == MAX_HELD_REPORTS
          || tracks.values().stream().noneMatch(Track::hasOpenEvent)) {
        release();
      }
    }
  }

  private void release() {
    held.sort(Comparator.comparing(Report::flagged));
    held.forEach(listener::event);
    held.clear();
  }

  private void saveIfDue() {
    if (state.isPresent() && System.nanoTime() - savedNanos > SAVE_NANOS) {
      release();
      save();
    }
  }

  /** A full disk must not stop the watch. */
  private void save() {
    if (state.isPresent() && unsaved) {
      try {
        state
            .get()
            .save(
                tracks.entrySet().stream()
                    .collect(Collectors.toMap(Map.Entry::getKey, track -> track.getValue()::save)));
        unsaved = false;
      } catch (BadInputException e) {
        refuse(e.getMessage());
      }
      savedNanos = System.nanoTime();
    }
  }

  /** One log's way to the tracks. */
  private final class Log implements OpenLog {
    private final String name;
    private final boolean live;
    private final Timeline timeline = new Timeline(this::deal, this::note);
    private final Consumer<Report> reports;
    private final Consumer<String> notes = this::note;

    /** Empty for a channel that was refused. */
    private final IdentityHashMap<Channel, Optional<Track>> own = new IdentityHashMap<>();

    private long samples;
    private long faults;

    Log(String name, boolean live) {
      this.name = name;
      this.live = live;
      reports = live ? Replay.this::tell : Replay.this::hold;
    }

    @Override
    public void sample(Sample sample) {
      timeline.add(sample);
      if ((++samples & 0xFFF) == 0) {
        listener.progress(name, samples, sample.timeMillis());
        saveIfDue();
      }
    }

    @Override
    public void note(String message) {
      listener.note(name, message);
    }

    @Override
    public void skipped(String fault) {
      if (live && ++faults <= MAX_TOLD_FAULTS) {
        note("skipped " + fault.substring(name.length() + ": ".length()));
      }
    }

    @Override
    public void close() {
      timeline.close();
      open.remove(this);
      if (!continuous) {
        finish();
      }
    }

    private void deal(Sample sample) {
      if (own.size() > 4 * Channel.MAX_COUNT) {
        // Each header of a joined log makes its channels anew.
        own.clear();
      }
      Optional<Track> track =
          own.computeIfAbsent(sample.channel(), channel -> track(channel, sample.timeMillis()));
      if (track.isPresent()) {
        unsaved = true;
        listener.sampling(sample.timeMillis());
        track.get().sample(name, sample, reports, notes);
      }
    }

    private Optional<Track> track(Channel channel, long timeMillis) {
      if (state.isPresent() && timeMillis < Times.UNDATED_MILLIS) {
        refuse(
            name
                + ": has no date, so --state could not tell its old rows from new ones; give --date");
        return Optional.empty();
      }
      if (tracks.size() == Channel.MAX_COUNT && !tracks.containsKey(channel.key())) {
        refuse(name + ": has more than " + Channel.MAX_COUNT + " channels");
        return Optional.empty();
      }
      return Optional.of(
          tracks.computeIfAbsent(
              channel.key(),
              key -> {
                Track track = maker.of(channel, name, timeMillis >= Times.UNDATED_MILLIS);
                state.ifPresent(saved -> saved.restore(key, track::restore));
                listener.started(track);
                return track;
              }));
    }
  }
}
