package io.cornu.harness.station.replay;

import io.cornu.harness.io.input.Times;
import io.cornu.harness.logs.feed.FeedListener;
import io.cornu.harness.logs.format.Channel;
import io.cornu.harness.logs.format.Note;
import io.cornu.harness.logs.order.Sequencer;
import io.cornu.harness.logs.order.Source;
import io.cornu.tables.text.BadInputException;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Gives each channel a track, passes on their events and their receiver's alerts, and saves the
 * state. A line is printed before it is saved, so a crash may repeat one and loses none.
 */
public final class Replay implements FeedListener {
  private static final int MAX_HELD_REPORTS = 1000;
  private static final long SAVE_MILLIS = 10000;

  /** A channel's section has a slash in its name. */
  private static final String RECEIVER_SECTION = "receiver";

  private final TrackFactory factory;
  private final Listener listener;
  private final Optional<AlertSource> alerts;
  private final Optional<StateFile> state;
  private final Map<String, Track> tracks = new LinkedHashMap<>();

  /** The keys of the channels that a log has brought, as against the state alone. */
  private final Set<String> logged = new HashSet<>();

  private final List<Report> held = new ArrayList<>();
  private final Clock clock;
  private long savedMillis;
  private boolean unsaved;
  private boolean published;

  /** Receives a replay's results. */
  public interface Listener {
    void event(Report report);

    void note(String source, Note note);

    void refuse(String message);

    /** Called now and then during a long log. */
    void progress(String source, long samples, long timeMillis);

    /** Live logs have nothing more for now. */
    default void caughtUp() {}

    /** Returns the observers of its rows. */
    List<TrackObserver> started(Track track);

    void finished(Track track);
  }

  /** With an alerter, the channels are one receiver's. */
  public Replay(
      TrackFactory factory,
      Listener listener,
      Optional<AlertSource> alerts,
      Optional<StateFile> state,
      Clock clock) {
    this.clock = clock;
    savedMillis = clock.millis();
    this.factory = factory;
    this.listener = listener;
    this.alerts = alerts;
    this.state = state;
    if (alerts.isPresent() && state.isPresent()) {
      state
          .get()
          .restore(
              RECEIVER_SECTION,
              in -> alerts.get().restore(in, channel -> track(channel, "the state", true)));
    }
  }

  @Override
  public Optional<Sequencer.Outlet> open(Channel channel, Source source, long firstMillis) {
    boolean dated = firstMillis >= Times.UNDATED_MILLIS;
    if (state.isPresent() && !dated) {
      refuse(
          source.name()
              + ": has no date, so --state could not tell its old rows from new ones; give --date");
    } else if (tracks.size() == Channel.MAX_COUNT && !tracks.containsKey(channel.key())) {
      refuse(source.name() + ": has more than " + Channel.MAX_COUNT + " channels");
    } else {
      try {
        succeed(channel, source.name());
        logged.add(channel.key());
        return Optional.of(track(channel, source.name(), dated));
      } catch (BadInputException e) {
        refuse(e.getMessage());
      }
    }
    return Optional.empty();
  }

  @Override
  public void reached(long timeMillis) {
    unsaved = true;
    published |= alerts.isPresent() && alerts.get().update(timeMillis);
    saveIfDue();
  }

  @Override
  public void note(String source, Note note) {
    listener.note(source, note);
  }

  @Override
  public void refuse(String message) {
    listener.refuse(message);
  }

  @Override
  public boolean joinsChannels() {
    return alerts.isPresent();
  }

  @Override
  public boolean isResumable() {
    return state.isPresent();
  }

  @Override
  public void progress(String source, long samples, long timeMillis) {
    listener.progress(source, samples, timeMillis);
  }

  @Override
  public void caughtUp() {
    tracks.values().forEach(Track::watchClock);
    saveIfDue();
    listener.caughtUp();
  }

  /** Saves the state with its events still open, and then ends every track. */
  @Override
  public void finish() {
    tracks.values().forEach(track -> track.awaitCauses(listener::event));
    unsaved = !tracks.isEmpty();
    save();
    alerts.ifPresent(AlertSource::finish);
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
   * Gives a channel what an earlier state has under its former key, unless a log has claimed that.
   */
  private void succeed(Channel channel, String source) {
    if (state.isEmpty() || tracks.containsKey(channel.key())) {
      return;
    }
    // A state of version 1 took no call sign from the name of a file.
    boolean wasUnnamed = state.get().version() == 1 && source.contains(channel.name());
    for (String name : List.of(channel.name(), wasUnnamed ? Channel.UNNAMED : channel.name())) {
      String former = channel.formerKey(name);
      if (!logged.contains(former)
          && state.get().rename(former, channel.key())
          && tracks.containsKey(former)) {
        tracks.put(channel.key(), tracks.remove(former));
        tracks.get(channel.key()).channel = channel;
      }
    }
  }

  private String freeName(Channel channel) {
    String name = channel.name();
    for (Track other : tracks.values()) {
      if (other.name().equals(name)) {
        name =
            name.equals(channel.name())
                ? channel.nameBeside(other.channel)
                : name + "-" + tracks.size();
      }
    }
    return name;
  }

  private Track track(Channel channel, String source, boolean dated) {
    if (!tracks.containsKey(channel.key())) {
      Track track =
          new Track(
              channel,
              freeName(channel),
              source,
              factory.of(channel, source, dated),
              clock,
              this::publish);
      state.ifPresent(saved -> saved.restore(channel.key(), track::restore));
      alerts.ifPresent(receiver -> receiver.add(track));
      track.observers.addAll(listener.started(track));
      tracks.put(channel.key(), track);
    }
    return tracks.get(channel.key());
  }

  /**
   * A live log's events are passed on at once. The others' are held, to come in the order of their
   * flags.
   */
  private void publish(Report report, boolean live) {
    unsaved = true;
    if (live) {
      listener.event(report);
      published |= alerts.isEmpty();
    } else if (report.status() != Report.Status.FLAGGED) {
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
    if (state.isPresent()
        && (published || clock.millis() - savedMillis > SAVE_MILLIS)
        && tracks.values().stream().noneMatch(Track::awaitsCause)) {
      save();
    }
  }

  /** A full disk must not stop the watch. */
  private void save() {
    if (state.isPresent() && unsaved) {
      release();
      Map<String, StateFile.Saver> sections = new HashMap<>();
      tracks.forEach((key, track) -> sections.put(key, track::save));
      // Without a receiver, what an earlier one saved would be out of date.
      sections.put(RECEIVER_SECTION, alerts.isPresent() ? alerts.get()::save : out -> {});
      try {
        state.get().save(sections);
        unsaved = false;
      } catch (BadInputException e) {
        refuse(e.getMessage());
      }
    }
    published = false;
    savedMillis = clock.millis();
  }
}
