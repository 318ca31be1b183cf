package io.cornu.harness.replay;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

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
  List<String> phrases() {
    List<String> phrases = new ArrayList<>();
    if (hprimeKilometres != null) {
      phrases.add(
          String.format(Locale.ROOT, "h′ %.1f km, β %.2f/km,", hprimeKilometres, betaPerKilometre));
    }
    if (heightDropKilometres != null) {
      phrases.add(String.format(Locale.ROOT, "height drop %.1f km", heightDropKilometres));
    } else if (depthKilometres != null) {
      phrases.add(
          String.format(
              Locale.ROOT,
              "shallowest patch %.1f km deep, %.0f km to either side",
              depthKilometres,
              offsetKilometres));
    }
    if (assumptions != null) {
      phrases.add("(" + assumptions + ")");
    }
    return phrases;
  }
}
