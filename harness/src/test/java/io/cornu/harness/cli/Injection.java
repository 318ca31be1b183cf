package io.cornu.harness.cli;

import io.cornu.harness.logs.format.Channel;
import io.cornu.harness.model.scenario.Kernel;
import io.cornu.monitor.Event;
import io.cornu.monitor.Monitor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * How a monitor fares with steps added to a real 1 s recording. Each starts with a stroke's spike.
 */
record Injection(int steps, int found, int others, double days) {
  private static final int SPACING = 700;

  static List<Injection> into(Path file, double quickestSeconds, double slowestSeconds) {
    Map<Channel, List<double[]>> channels = new LinkedHashMap<>();
    Logs.read(
        file,
        sample ->
            channels
                .computeIfAbsent(sample.channel(), unused -> new ArrayList<>())
                .add(new double[] {sample.amplitudeDecibels(), sample.phaseDegrees()}));
    List<Injection> results = new ArrayList<>();
    channels.forEach(
        (channel, samples) ->
            results.add(
                run(samples, channel.phaseAmbiguityDegrees(), quickestSeconds, slowestSeconds)));
    System.out.println(file.getFileName() + ": " + results);
    return results;
  }

  Injection plus(Injection other) {
    return new Injection(
        steps + other.steps, found + other.found, others + other.others, days + other.days);
  }

  private static Injection run(
      List<double[]> samples, int ambiguity, double quickestSeconds, double slowestSeconds) {
    Random random = new Random(5);
    Monitor monitor = new Monitor(ambiguity, 100);
    Event event = new Event();
    int steps = 0;
    int found = 0;
    int others = 0;
    int at = -SPACING;
    double[] step = {0, 0, 1};
    for (int i = 0; i < samples.size(); i++) {
      if (i % SPACING == SPACING - 1
          && (monitor.state() == Monitor.QUIET || monitor.state() == Monitor.DISTURBED)) {
        at = i;
        steps++;
        step =
            new double[] {
              size(samples, i, 0, 0.2, random),
              size(samples, i, 1, 1, random),
              quickestSeconds + (slowestSeconds - quickestSeconds) * random.nextDouble()
            };
      }
      double share = Math.exp((at - i) / step[2]);
      monitor.sample(
          1000L * i,
          micro(samples.get(i)[0] + share * step[0] + (i == at ? 3 * Math.abs(step[0]) + 1 : 0)),
          micro(Math.IEEEremainder(samples.get(i)[1] + share * step[1], 360)));
      while (monitor.poll(event)) {
        boolean flag = event.kind() == Event.FAST && !event.hasEnded();
        found += flag && i - at <= 10 ? 1 : 0;
        others += flag && i - at > 10 ? 1 : 0;
      }
    }
    return new Injection(steps, found, others, samples.size() / 86400.0);
  }

  /** The noise is the standard deviation that the median difference of neighbours implies. */
  private static double size(
      List<double[]> samples, int at, int quantity, double least, Random random) {
    double[] differences =
        IntStream.range(at - 120, at)
            .mapToDouble(
                i ->
                    Math.abs(
                        Math.IEEEremainder(
                            samples.get(i)[quantity] - samples.get(i - 1)[quantity], 90)))
            .sorted()
            .toArray();
    return (random.nextBoolean() ? 1 : -1)
        * Math.max(least, 5 * 1.4826 * differences[60] / Math.sqrt(2));
  }

  private static int micro(double value) {
    return Double.isFinite(value) ? Kernel.micro(value) : Monitor.NO_VALUE;
  }
}
