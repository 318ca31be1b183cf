package io.cornu.harness.logs.order;

import io.cornu.harness.logs.format.Sample;

/**
 * A sample on its way from a log to a monitor.
 *
 * @param millis the sample's own time, unless rows that shared it were spread
 */
public record Row(Source source, Sample sample, long millis) {
  long loggedMillis() {
    return sample.timeMillis();
  }
}
