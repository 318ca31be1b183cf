package io.cornu.harness.logs.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FilterDipsTest implements SampleSink {
  private static final int ROWS = 3000;
  private final List<Double> decibels = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({
    "1,0,0",
    "6,0,0",
    "6,20,0",
    "6,0,17",
    "6,20,17",
    "20,0,0",
    "20,5,0",
    "20,0,60",
    "100,0,0",
    "100,1,0",
    "100,0,330"
  })
  void aMissedSampleLeavesNoDipAtAnyWidth(int wing, double missedPower, int rowsToAnother) {
    filter(
        wing,
        i -> i == 0 || i == 1500 || i == 1500 + rowsToAnother ? i == 0 ? 0 : missedPower : 1000);
    assertThat(decibels)
        .hasSize(ROWS)
        .allMatch(value -> value.isNaN() || Math.abs(value - 30) < 0.3);
    assertThat(decibels.stream().filter(value -> value.isNaN()).count())
        .isLessThan(7L * wing + rowsToAnother + 12);
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 20})
  void aFlareThatFallsTwelveDecibelsIsKept(int wing) {
    filter(
        wing,
        i ->
            1000
                * Math.pow(
                    10, -1.2 * Math.exp(-Math.pow((i - 1500) / (i < 1500 ? 50.0 : 300), 2))));
    assertThat(decibels).hasSize(ROWS).noneMatch(value -> value.isNaN());
  }

  @Override
  public void sample(Sample sample) {
    decibels.add(sample.amplitudeDecibels());
  }

  @Override
  public void note(Note note) {}

  private void filter(int wing, IntToDoubleFunction power) {
    Random noise = new Random(wing);
    double[] raw =
        IntStream.range(0, ROWS)
            .mapToDouble(i -> power.applyAsDouble(i) * (1 + 0.005 * noise.nextGaussian()))
            .toArray();
    double[] least =
        IntStream.range(0, ROWS)
            .mapToDouble(i -> Arrays.stream(around(raw, i, wing)).min().orElseThrow())
            .toArray();
    FilterDips dips = new FilterDips(this);
    Channel channel = new Channel("NAA", "", "", 0, Optional.empty(), 360, true);
    for (int i = 0; i < ROWS; i++) {
      dips.add(
          new Sample(
              channel,
              i,
              10 * Math.log10(Arrays.stream(around(least, i, wing)).average().orElseThrow()),
              Double.NaN));
    }
    dips.finish();
  }

  private static double[] around(double[] values, int at, int wing) {
    return Arrays.copyOfRange(values, Math.max(at - wing, 0), Math.min(at + wing + 1, ROWS));
  }
}
