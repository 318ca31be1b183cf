package io.cornu.harness.replay;

import io.cornu.harness.feed.Taker;
import io.cornu.harness.input.Times;
import io.cornu.harness.order.Sequencer;
import io.cornu.harness.order.Source;
import io.cornu.harness.recording.Channel;
import io.cornu.tables.text.BadInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Gives each channel a track, passes on their events and their receiver's alerts, and saves the
 * state. What is told is told before it is saved: a crash may repeat a line, and loses none.
 */
public final class Replay implements Taker {
  private static final int MAX_HELD_REPORTS = 1000;
  private static final long SAVE_NANOS = 10000000000L;

  /** A channel's section has a slash in its name. */
  private static final String RECEIVER_SECTION = "receiver";

  private final Tracks maker;
  private final Listener listener;
  private final Optional<Alerter> alerter;
  private final Optional<StateFile> state;
  private final Map<String, Track> tracks = new LinkedHashMap<>();
  private final List<Report> held = new ArrayList<>();
  private long savedNanos = System.nanoTime();
  private boolean unsaved;
  private boolean told;

  /** What a replay tells. */
  public interface Listener {
    void event(Report report);

    void note(String source, String message);

    void refuse(String message);

    /** Called now and then during a long log. */
    void progress(String source, long samples, long timeMillis);

    /** Returns those who are to see its rows. */
    List<Witness> started(Track track);

    void finished(Track track);
  }

  /** With an alerter, the channels are one receiver's. */
  public Replay(
      Tracks maker, Listener listener, Optional<Alerter> alerter, Optional<StateFile> state) {
    this.maker = maker;
    this.listener = listener;
    this.alerter = alerter;
    this.state = state;
    if (alerter.isPresent() && state.isPresent()) {
      state
          .get()
          .restore(
              RECEIVER_SECTION,
              in -> alerter.get().restore(in, channel -> track(channel, "the state", true)));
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
    told |= alerter.isPresent() && alerter.get().update(timeMillis);
    saveIfDue();
  }

  @Override
  public void note(String source, String message) {
    listener.note(source, message);
  }

  @Override
  public void refuse(String message) {
    listener.refuse(message);
  }

  @Override
  public boolean joinsChannels() {
    return alerter.isPresent();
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
  }

  /** Saves the state with its events still open, and then ends every track. */
  @Override
  public void finish() {
    unsaved = !tracks.isEmpty();
    save();
    alerter.ifPresent(Alerter::finish);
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

  private Track track(Channel channel, String source, boolean dated) {
    if (!tracks.containsKey(channel.key())) {
      Track track = new Track(channel, source, maker.of(channel, source, dated), this::tell);
      if (source.contains(channel.name())) {
        // A state of version 1 took no call sign from the name of a file.
        state.ifPresent(saved -> saved.rename(channel.unnamedKey(), channel.key()));
      }
      state.ifPresent(saved -> saved.restore(channel.key(), track::restore));
      alerter.ifPresent(receiver -> receiver.add(track));
      track.witnesses.addAll(listener.started(track));
      tracks.put(channel.key(), track);
    }
    return tracks.get(channel.key());
  }

  /**
   * A live log's events are told at once. The others' are held, to come in the order of their
   * flags.
   */
  private void tell(Report report, boolean live) {
    unsaved = true;
    if (live) {
      listener.event(report);
      told |= alerter.isEmpty();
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
    if (state.isPresent() && (told || System.nanoTime() - savedNanos > SAVE_NANOS)) {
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
      sections.put(RECEIVER_SECTION, alerter.isPresent() ? alerter.get()::save : out -> {});
      try {
        state.get().save(sections);
        unsaved = false;
      } catch (BadInputException e) {
        refuse(e.getMessage());
      }
    }
    told = false;
    savedNanos = System.nanoTime();
  }
}
