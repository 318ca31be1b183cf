package io.cornu.harness.station.replay;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;

/**
 * What could have caused an event; each part is null where it does not apply.
 *
 * @param model what it rests on, which is the same for many events
 * @param assumptions the model, with what is special to this event
 */
public record Cause(Drop drop, Patch patch, String model, String assumptions) {
  static final Cause UNKNOWN = new Cause(null, null, null, null);

  /** A drop in height over the whole path. The paper's formula gives no h' and no beta. */
  public record Drop(
      BigDecimal kilometres,
      BigDecimal hprimeKilometres,
      BigDecimal betaPerKilometre,
      boolean ambiguous) {}

  /** A patch. Only a night's has a range of depths. */
  public record Patch(BigDecimal offsetKilometres, BigDecimal depthKilometres, String range) {}

  /** Whether it is a patch by the paper's formula, or no patch at all. */
  boolean lacksNightsDepth() {
    return patch == null || patch.range == null;
  }

  static Cause none(String why) {
    return new Cause(null, null, null, why);
  }

  /** For a person; empty if nothing is known. */
  public Optional<String> phrase() {
    if (drop != null) {
      return Optional.of(
          drop.hprimeKilometres == null
              ? String.format(Locale.ROOT, "height drop %.1f km", drop.kilometres)
              : String.format(
                  Locale.ROOT, "h′ %.1f km%s", drop.hprimeKilometres, drop.ambiguous ? "?" : ""));
    }
    if (patch == null) {
      return Optional.empty();
    }
    String depth = String.format(Locale.ROOT, "patch %.1f km deep", patch.depthKilometres);
    return Optional.of(
        patch.range != null
            ? depth + " (" + patch.range + ")"
            : depth + String.format(Locale.ROOT, ", %.0f km off the path", patch.offsetKilometres));
  }
}
