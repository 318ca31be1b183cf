package io.cornu.harness.io.chart;

import static org.assertj.core.api.Assertions.assertThat;

import io.cornu.harness.io.input.Period;
import org.junit.jupiter.api.Test;

class TimeChartTest {
  @Test
  void smallValuesAreTheirOwnLabels() {
    assertThat(drawn(40, 60)).contains(">level<", ">40\u00a0<", ">60\u00a0<");
  }

  @Test
  void theTitleSaysWhatShortenedLabelsCountFrom() {
    assertThat(drawn(1540, 1560)).contains(">level, from 1540<", ">0\u00a0<", ">20\u00a0<");
  }

  private static String drawn(double first, double last) {
    TimeChart chart = new TimeChart("level", new Period(0, 180000), 100);
    chart.curve(
        Canvas.Style.SIGNAL,
        new long[] {0, 60000, 120000, 170000},
        new double[] {first, first, last, last});
    StringBuilder svg = new StringBuilder();
    SvgCanvas.append(chart, svg);
    return svg.toString();
  }
}
