package io.cornu.fixed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The table check judges an image by {@code linear}, so lines must give exactly its bits. */
class InterpolationTest {
  @ParameterizedTest
  @ValueSource(ints = {21, 24, 26})
  void aLineGivesTheBitsOfItsTwoEntries(int shift) {
    SplittableRandom random = new SplittableRandom(shift);
    int[] entries = new int[(1 << (32 - shift)) + 1];
    entries[0] = 1 << 29;
    for (int i = 1; i < entries.length; i++) {
      entries[i] = entries[i - 1] + random.nextInt(1 - (1 << (shift - 1)), 1 << (shift - 1));
    }
    for (int i = 0; i < entries.length - 1; i++) {
      long line = Interpolation.line(entries[i], entries[i + 1], shift, i);
      for (int part : new int[] {0, 1, random.nextInt(1 << shift), (1 << shift) - 2}) {
        int position = (i << shift) + part;
        assertThat(Interpolation.at(line, position))
            .isEqualTo(Interpolation.linear(entries, shift, position));
        assertThat(Interpolation.after(line, position))
            .isEqualTo(Interpolation.linear(entries, shift, position + 1));
      }
      assertThat(Interpolation.after(line, ((i + 1) << shift) - 1)).isEqualTo(entries[i + 1]);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1 << 23, 1 << 24, -(1 << 24), 1 << 31})
  void aRiseTooSteepForALineIsNotTakenForAGentleOne(int rise) {
    long line = Interpolation.line(1000, 1000 + rise, 24, 3);
    assertThat(Interpolation.at(line, 3 << 24)).isEqualTo(1000);
    assertThat(Interpolation.at(line, 7 << 23)).isEqualTo(1000 - (1 << 22));
  }
}
