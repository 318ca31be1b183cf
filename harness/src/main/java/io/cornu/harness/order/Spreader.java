package io.cornu.harness.order;

import io.cornu.harness.recording.Sample;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Spreads a channel's samples that have the same time, as when a spreadsheet drops the seconds, up
 * to the next time.
 */
final class Spreader {
  private static final int MAX_SAMPLES = 20000;
  private static final long MAX_SPAN_MILLIS = 60000;

  /** So few samples with one time are a repeated row or a clock's jitter, which the track drops. */
  private static final int MAX_REPEATS = 2;

  private final Consumer<Sample> next;
  private final Consumer<String> notes;
  private final List<Sample> group = new ArrayList<>();
  private long spanMillis;
  private boolean noted;

  Spreader(Consumer<Sample> next, Consumer<String> notes) {
    this.next = next;
    this.notes = notes;
  }

  void add(Sample sample) {
    long stepMillis = group.isEmpty() ? 0 : sample.timeMillis() - group.get(0).timeMillis();
    if (stepMillis != 0 || group.size() == MAX_SAMPLES) {
      spanMillis = stepMillis > 0 && stepMillis <= MAX_SPAN_MILLIS ? stepMillis : spanMillis;
      flush();
    }
    group.add(sample);
  }

  void flush() {
    (isCrowded() ? spread() : group).forEach(next);
    group.clear();
  }

  private boolean isCrowded() {
    int count = 0;
    for (int i = 1; i < group.size() && spanMillis > 0; i++) {
      count +=
          group.get(i).channel().name().equals(group.get(0).channel().name())
                  && !group.get(i).equals(group.get(0))
              ? 1
              : 0;
    }
    return count >= (noted ? 1 : MAX_REPEATS);
  }

  private List<Sample> spread() {
    if (!noted) {
      noted = true;
      notes.accept(
          "several rows have the same time, so they are spread evenly up to the next; the log may have lost its seconds");
    }
    return group.stream()
        .collect(Collectors.groupingBy(Sample::channel, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .flatMap(
            own ->
                IntStream.range(0, own.size())
                    .mapToObj(
                        i -> own.get(i).at(own.get(i).timeMillis() + spanMillis * i / own.size())))
        .sorted(Comparator.comparingLong(Sample::timeMillis))
        .toList();
  }
}
