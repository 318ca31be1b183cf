package io.cornu.harness.logs.format;

import static io.cornu.harness.io.Statistics.median;

import io.cornu.tables.text.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Looks at a signal's first numbers, and says what was assumed of a unit that the header left open.
 */
final class UnitCheck {
  private static final int LOOKED_AT = 60;

  // No receiver's level in decibels is higher, steadier or noisier than these.
  private static final double MAX_DECIBELS = 150;
  private static final double MIN_SCATTER_DECIBELS = 0.002;
  private static final double MAX_SCATTER_DECIBELS = 4;

  private final String amplitudeHeading;
  private final Optional<AmplitudeUnit> known;

  /** Whether the user gave the unit. */
  private final boolean stated;

  private final Optional<String> openPhaseHeading;
  private final List<Double> amplitudes = new ArrayList<>();
  private double largestPhase;
  private boolean judged;

  UnitCheck(
      String amplitudeHeading,
      Optional<AmplitudeUnit> known,
      boolean stated,
      Optional<String> openPhaseHeading) {
    this.amplitudeHeading = amplitudeHeading;
    this.known = known;
    this.stated = stated;
    this.openPhaseHeading = openPhaseHeading;
  }

  void look(double amplitude, double phase, SampleSink sink) {
    if (!judged && Double.isFinite(amplitude) && amplitude != 0) {
      amplitudes.add(amplitude);
      largestPhase =
          Double.isFinite(phase) ? Math.max(largestPhase, Math.abs(phase)) : largestPhase;
      if (amplitudes.size() == LOOKED_AT) {
        judge(sink);
      }
    }
  }

  void judge(SampleSink sink) {
    if (judged || amplitudes.isEmpty()) {
      return;
    }
    judged = true;
    String column = BadInputException.quote(amplitudeHeading);
    boolean positive = amplitudes.stream().allMatch(value -> value > 0);
    if (known.isEmpty()) {
      sink.note(
          positive && looksLinear()
              ? Note.warning(
                  column
                      + " is read as dB, but its numbers look linear; give --amplitude-unit linear, power or db")
              : Note.of(column + " has no unit and is read as dB (see --amplitude-unit)"));
    } else if (positive && known.get() == AmplitudeUnit.POWER && !stated && !looksLinear()) {
      sink.note(
          Note.warning(
              column
                  + " is read as a linear power, but its numbers look like dB; give --amplitude-unit db or power"));
    } else if (!positive
        && (known.get() == AmplitudeUnit.LINEAR || known.get() == AmplitudeUnit.POWER)) {
      sink.note(
          Note.warning(
              column
                  + " has negative values, which have no logarithm and count as missing; give --amplitude-unit level or db"));
    }
    openPhaseHeading
        .map(BadInputException::quote)
        .ifPresent(
            phase ->
                sink.note(
                    largestPhase > 0 && largestPhase < 6.3
                        ? Note.warning(
                            phase
                                + " is read as degrees, but its numbers look like radians; give --phase-unit rad or deg")
                        : Note.of(
                            phase + " has no unit and is read as degrees (see --phase-unit)")));
  }

  private boolean looksLinear() {
    double level = median(amplitudes.stream().mapToDouble(value -> value));
    double scatter =
        amplitudes.size() < 2
            ? 1
            : median(
                IntStream.range(1, amplitudes.size())
                    .mapToDouble(i -> Math.abs(amplitudes.get(i) - amplitudes.get(i - 1))));
    // Volts at a detector lie under 10, where few scales of decibels do.
    return level > MAX_DECIBELS
        || level < 10
        || scatter > MAX_SCATTER_DECIBELS
        || (scatter > 0 && scatter < MIN_SCATTER_DECIBELS);
  }
}
