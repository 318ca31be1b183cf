package io.cornu.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Samples as a demodulator gives them. */
class VectorInputTest {
  /**
   * The signal steps by 0.8 dB and 6 degrees at 600 s, turns all the while, and is zero from 900 s.
   */
  @ParameterizedTest
  @CsvSource({"500,true", "1.9e9,true", "500,false", "-1.9e9,false"})
  void aStepAndAnOutageAreFoundOnAnyScale(double scale, boolean asIq) {
    SplittableRandom random = new SplittableRandom(15);
    Monitor monitor = new Monitor(360, 100);
    List<Event> flagged = new ArrayList<>();
    for (int second = 0; second < 960; second++) {
      double step = second < 600 ? 0 : Math.exp((600 - second) / 60.0);
      double size =
          second < 900 ? scale * Math.pow(10, (0.8 * step + 0.03 * random.nextGaussian()) / 20) : 0;
      double degrees =
          Math.IEEEremainder(150 + 0.1 * second + 6 * step + 0.2 * random.nextGaussian(), 360);
      if (asIq) {
        double radians = Math.toRadians(degrees);
        monitor.sampleIq(
            1000L * second,
            (int) Math.round(size * Math.cos(radians)),
            (int) Math.round(size * Math.sin(radians)));
      } else {
        monitor.sampleLinear(1000L * second, (int) Math.round(size), (int) (1e6 * degrees));
      }
      for (Event event = new Event(); monitor.poll(event); event = new Event()) {
        if (!event.hasEnded()) {
          flagged.add(event);
        }
      }
    }
    assertThat(flagged).extracting(Event::kind).containsExactly(Event.FAST, Event.OUTAGE);
    assertThat(flagged.get(0).amplitudeMicrodecibels()).isCloseTo(780000, within(80000));
    assertThat(flagged.get(0).phaseMicrodegrees()).isCloseTo(5800000, within(600000));
    assertThat(flagged.get(1).startMillis()).isBetween(899000L, 901000L);
  }
}
