package io.cornu.harness.replay;

import io.cornu.harness.recording.Channel;
import io.cornu.harness.recording.SampleSink;
import io.cornu.tables.text.BadInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** Deals samples out to one track for each channel, and passes their events on in order. */
public final class Replay implements SampleSink {
  public static final int MAX_CHANNELS = 256;

  private static final int MAX_HELD_REPORTS = 1000;

  private final BiFunction<Channel, String, Track> newTrack;
  private final Listener listener;
  private final Map<List<String>, Track> tracks = new LinkedHashMap<>();
  private final List<Report> held = new ArrayList<>();
  private final Consumer<Report> collector = this::collect;
  private String source = "";
  private boolean live;
  private Channel lastChannel;
  private Track lastTrack;
  private long samples;

  /** What a replay tells. */
  public interface Listener {
    void event(Report report);

    void note(String message);

    /** Called now and then during a long log. */
    void progress(String source, long samples, long timeMillis);

    void finished(Track track);
  }

  public Replay(BiFunction<Channel, String, Track> newTrack, Listener listener) {
    this.newTrack = newTrack;
    this.listener = listener;
  }

  /**
   * Names the log whose samples follow.
   *
   * @param isLive whether to pass on each notice at once, flags too, and not ended events in order
   */
  public void begin(String name, boolean isLive) {
    source = name;
    live = isLive;
    samples = 0;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // A short cut only: an equal channel finds the same track.
  public void sample(
      Channel channel, long timeMillis, double amplitudeDecibels, double phaseDegrees) {
    if (channel != lastChannel) {
      List<String> key = List.of(channel.receiver(), channel.name());
      if (tracks.size() == MAX_CHANNELS && !tracks.containsKey(key)) {
        throw new BadInputException(source + ": has more than " + MAX_CHANNELS + " channels");
      }
      lastTrack = tracks.computeIfAbsent(key, unused -> newTrack.apply(channel, source));
      lastChannel = channel;
    }
    lastTrack.sample(source, timeMillis, amplitudeDecibels, phaseDegrees, collector);
    if ((++samples & 0xFFFF) == 0) {
      listener.progress(source, samples, timeMillis);
    }
  }

  @Override
  public void note(String message) {
    listener.note(source + ": " + message);
  }

  /** Ends every track, so that the next log starts afresh. */
  public void finish() {
    List<Track> ended = List.copyOf(tracks.values());
    ended.forEach(track -> track.finish(source, collector));
    release();
    tracks.clear();
    lastChannel = null;
    ended.forEach(listener::finished);
    if (ended.stream().anyMatch(Track::isTooSparse)) {
      throw new BadInputException(
          source + ": its samples are minutes apart, and the monitor needs one every 60 s or less");
    }
  }

  private void collect(Report report) {
    if (live) {
      listener.event(report);
    } else if (report.end() != null) {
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
}
