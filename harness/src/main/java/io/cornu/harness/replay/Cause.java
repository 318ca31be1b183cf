package io.cornu.harness.replay;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;

/** What could have caused an event; each part is null where it does not apply. */
public record Cause(
    BigDecimal heightDropKilometres,
    BigDecimal offsetKilometres,
    BigDecimal depthKilometres,
    String assumptions,
    BigDecimal hprimeKilometres,
    BigDecimal betaPerKilometre) {
  static final Cause UNKNOWN = none(null);

  static Cause none(String why) {
    return new Cause(null, null, null, why, null, null);
  }

  /** For a person; empty if nothing is known. */
  Optional<String> phrase() {
    if (hprimeKilometres != null) {
      return Optional.of(
          String.format(
              Locale.ROOT,
              "h′ %.1f km%s",
              hprimeKilometres,
              assumptions.contains("ambiguous") ? "?" : ""));
    }
    if (heightDropKilometres != null) {
      return Optional.of(String.format(Locale.ROOT, "height drop %.1f km", heightDropKilometres));
    }
    return Optional.ofNullable(depthKilometres)
        .map(
            depth ->
                String.format(
                    Locale.ROOT,
                    "patch %.1f km deep, %.0f km off the path",
                    depth,
                    offsetKilometres));
  }
}
