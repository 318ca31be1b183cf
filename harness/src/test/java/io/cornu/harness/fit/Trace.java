package io.cornu.harness.fit;

import io.cornu.harness.cli.Logs;
import io.cornu.harness.input.Inputs;
import io.cornu.harness.prediction.Routes;
import io.cornu.harness.recording.Channel;
import io.cornu.harness.recording.Sample;
import io.cornu.harness.scenario.Kernel;
import io.cornu.harness.scenario.Route;
import io.cornu.harness.scenario.Transmitter;
import io.cornu.monitor.Event;
import io.cornu.monitor.Monitor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** One channel in memory, with its path. */
record Trace(
    String name,
    int ambiguityDegrees,
    Optional<Route> route,
    long[] millis,
    int[] amplitudes,
    int[] phases) {
  /** Every channel of some logs, which are in the order of time. */
  static List<Trace> read(List<Path> files, Map<String, String> options) throws IOException {
    Inputs inputs = new MapInputs(options);
    Map<String, List<Sample>> channels = new LinkedHashMap<>();
    for (Path file : files) {
      Logs.read(
          file,
          sample ->
              channels
                  .computeIfAbsent(sample.channel().name(), name -> new ArrayList<>())
                  .add(sample));
    }
    return channels.values().stream().map(samples -> of(samples, inputs)).toList();
  }

  /** Every so many samples, without their phase. */
  Trace amplitudeOnly(int stride) {
    int[] kept = IntStream.range(0, millis.length).filter(i -> i % stride == stride - 1).toArray();
    return new Trace(
        name,
        ambiguityDegrees,
        route,
        Arrays.stream(kept).mapToLong(i -> millis[i]).toArray(),
        Arrays.stream(kept).map(i -> amplitudes[i]).toArray(),
        Arrays.stream(kept).map(i -> Monitor.NO_VALUE).toArray());
  }

  /** With its amplitudes taken as volts. */
  Trace linear() {
    return new Trace(
        name,
        ambiguityDegrees,
        route,
        millis,
        Arrays.stream(amplitudes).map(volts -> micro(20 * Math.log10(volts / 1e6))).toArray(),
        phases);
  }

  Monitor monitor(int sensitivityPercent) {
    return route
        .map(known -> new Monitor(ambiguityDegrees, sensitivityPercent, Kernel.path(known)))
        .orElseGet(() -> new Monitor(ambiguityDegrees, sensitivityPercent));
  }

  /** Feeds one sample, and adds the slow events that it ends. */
  void feed(int index, Monitor monitor, List<Event> slow) {
    monitor.sample(millis[index], amplitudes[index], phases[index]);
    for (Event event = new Event(); monitor.poll(event); event = new Event()) {
      if (event.hasEnded() && event.kind() == Event.SLOW) {
        slow.add(event);
      }
    }
  }

  List<Event> slowEvents(int sensitivityPercent) {
    Monitor monitor = monitor(sensitivityPercent);
    List<Event> slow = new ArrayList<>();
    for (int i = 0; i < millis.length; i++) {
      if (i == millis.length - 1) {
        monitor.endEvents();
      }
      feed(i, monitor, slow);
    }
    return slow;
  }

  private static Trace of(List<Sample> samples, Inputs inputs) {
    Channel channel = samples.get(0).channel();
    Optional<Transmitter> from = channel.transmitter();
    double hertz =
        channel.frequencyHertz() > 0
            ? channel.frequencyHertz()
            : from.map(Transmitter::frequencyHertz).orElse(Double.NaN);
    return new Trace(
        channel.name(),
        channel.phaseAmbiguityDegrees(),
        Routes.read(inputs, from.map(Transmitter::position), channel.position(), hertz),
        samples.stream().mapToLong(Sample::timeMillis).toArray(),
        samples.stream().mapToInt(sample -> micro(sample.amplitudeDecibels())).toArray(),
        samples.stream()
            .mapToInt(sample -> micro(Math.IEEEremainder(sample.phaseDegrees(), 360)))
            .toArray());
  }

  private static int micro(double value) {
    return Math.abs(value) <= 2000 ? Kernel.micro(value) : Monitor.NO_VALUE;
  }
}
