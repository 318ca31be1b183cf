package io.cornu.harness.validation.fit;

import io.cornu.harness.io.input.Inputs;
import io.cornu.harness.io.input.MapInputs;
import io.cornu.harness.io.output.Messages;
import io.cornu.harness.logs.format.Channel;
import io.cornu.harness.logs.format.LogFile;
import io.cornu.harness.logs.format.Note;
import io.cornu.harness.logs.format.ReadOptions;
import io.cornu.harness.logs.format.Recordings;
import io.cornu.harness.logs.format.Sample;
import io.cornu.harness.logs.format.SampleSink;
import io.cornu.harness.station.replay.Track;
import io.cornu.harness.station.replay.TrackFactory;
import io.cornu.harness.station.replay.TrackSettings;
import io.cornu.monitor.Alert;
import io.cornu.monitor.Event;
import io.cornu.monitor.Monitor;
import io.cornu.monitor.Receiver;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.LongStream;

/** Samples held in memory, so that they can be run through the core again and again. */
final class Log {
  private final List<String> names = new ArrayList<>();
  private final List<TrackSettings> setups = new ArrayList<>();

  /** Two words for each sample: its time and channel, and its amplitude and phase. */
  private final long[] words;

  /** The ended events of each channel, and the ended alerts. */
  record Findings(List<String> names, List<List<Event>> events, List<Alert> alerts) {}

  /**
   * Reads the files as {@code cornu monitor} would with these options.
   *
   * @param thinned whether to keep only the amplitude, and only in the last 20 s of each minute
   */
  Log(List<Path> files, boolean thinned, Map<String, String> options) {
    Inputs inputs = new MapInputs(options);
    Messages silent = new Messages(new PrintWriter(Writer.nullWriter()), false);
    TrackFactory tracks = new TrackFactory(inputs, /* withCauses= */ false, silent);
    LongStream.Builder samples = LongStream.builder();
    SampleSink sink =
        new SampleSink() {
          @Override
          public void sample(Sample sample) {
            if (!thinned || sample.timeMillis() % 60000 >= 40000) {
              double degrees =
                  thinned ? Double.NaN : Math.IEEEremainder(sample.phaseDegrees(), 360);
              samples.add(sample.timeMillis() << 8 | number(sample.channel(), tracks));
              samples.add(word(sample.amplitudeDecibels(), degrees));
            }
          }

          @Override
          public void note(Note note) {
            // The logs are known.
          }
        };
    for (Path file : files) {
      LogFile log = new LogFile(file.toString(), file);
      try (InputStream in = log.open()) {
        Recordings.read(log, in, new ReadOptions(inputs), Long.MIN_VALUE, sink, archive -> {});
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    words = samples.build().toArray();
  }

  /**
   * A clean signal without a path, which rises by half a cosine after two hours and then decays.
   */
  Log(int cadenceSeconds, int riseSeconds, double decaySeconds, double decibels, double degrees) {
    names.add("");
    setups.add(new TrackSettings(360, 100, Optional.empty(), Optional.empty(), Optional.empty()));
    Random noise = new Random(7);
    LongStream.Builder samples = LongStream.builder();
    for (long second = 0; second < 16000 + riseSeconds; second += cadenceSeconds) {
      double age = Math.max(second - 7200, 0);
      double share =
          age < riseSeconds
              ? (1 - Math.cos(Math.PI * age / riseSeconds)) / 2
              : Math.exp((riseSeconds - age) / decaySeconds);
      samples.add((1000 * second) << 8);
      samples.add(
          word(
              40 + decibels * share + 0.04 * noise.nextGaussian(),
              degrees * share + 0.25 * noise.nextGaussian()));
    }
    words = samples.build().toArray();
  }

  Findings run() {
    Receiver receiver = new Receiver();
    Monitor[] monitors = setups.stream().map(TrackSettings::newMonitor).toArray(Monitor[]::new);
    Findings found = new Findings(names, new ArrayList<>(), new ArrayList<>());
    for (Monitor monitor : monitors) {
      receiver.add(monitor, null);
      found.events.add(new ArrayList<>());
    }
    Event event = new Event();
    Alert alert = new Alert();
    for (int at = 0; at < words.length; at += 2) {
      int channel = (int) words[at] & 0xFF;
      long millis = words[at] >> 8;
      boolean last = at + 2 == words.length;
      monitors[channel].sample(millis, (int) (words[at + 1] >> 32), (int) words[at + 1]);
      if (last || words[at + 2] >> 8 != millis) {
        receiver.update(millis);
      }
      if (last) {
        monitors[channel].endEvents();
        receiver.endAlert();
      }
      while (monitors[channel].poll(event)) {
        if (event.hasEnded()) {
          found.events.get(channel).add(event);
          event = new Event();
        }
      }
      while (receiver.poll(alert)) {
        if (alert.hasEnded()) {
          found.alerts.add(alert);
          alert = new Alert();
        }
      }
    }
    return found;
  }

  private static long word(double decibels, double degrees) {
    return ((long) Track.micro(decibels) << 32) | (Track.micro(degrees) & 0xFFFFFFFFL);
  }

  private int number(Channel channel, TrackFactory tracks) {
    if (!names.contains(channel.name())) {
      names.add(channel.name());
      setups.add(tracks.of(channel, "", true));
    }
    return names.indexOf(channel.name());
  }
}
