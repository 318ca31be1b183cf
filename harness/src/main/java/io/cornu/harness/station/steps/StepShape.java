package io.cornu.harness.station.steps;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/**
 * How a step came and went. Each part is null where the cadence or the noise does not decide it.
 *
 * @param recoverySeconds the time constant of the echo's decay
 * @param signalToNoise the echo at its peak, over the standard deviation of one sample
 */
public record StepShape(
    Instant onset, BigDecimal riseSeconds, BigDecimal recoverySeconds, BigDecimal signalToNoise) {
  public static final StepShape UNKNOWN = new StepShape(null, null, null, null);

  private static final DateTimeFormatter MILLISECONDS =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSS'Z'", Locale.ROOT)
          .withZone(ZoneOffset.UTC);

  /** Always with its milliseconds; null if it is unknown. */
  public String onsetText() {
    return onset == null ? null : MILLISECONDS.format(onset);
  }

  /** For a person, with a comma before each part. */
  public String phrase() {
    return (riseSeconds == null ? "" : ", rise " + riseSeconds + " s")
        + (recoverySeconds == null ? "" : ", recovery " + recoverySeconds + " s");
  }
}
