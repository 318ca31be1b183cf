package io.cornu.harness.io.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeTicksTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "PT3M | 23:50:30 2024-12-31, 23:51:00, 23:51:30",
        "PT24H | 00:00 2025-01-01, 03:00, 06:00",
        "P30D | 4 Jan 2025, 8 Jan, 12 Jan",
        "P365D | Jan 2025, Mar, May",
        "P4000D | Jan 2026, Jan 2028, Jan 2030"
      })
  void ticksAreRoundUtcTimesAtEveryLength(Duration length, String first) {
    long from = Instant.parse("2024-12-31T23:50:10Z").toEpochMilli();
    List<TimeTicks.Tick> ticks = TimeTicks.between(from, from + length.toMillis(), 10);
    assertThat(ticks).hasSizeBetween(4, 10);
    assertThat(
            ticks.stream()
                .map(tick -> (tick.label() + " " + tick.date()).strip())
                .collect(Collectors.joining(", ")))
        .startsWith(first);
  }
}
