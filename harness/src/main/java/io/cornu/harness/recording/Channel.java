package io.cornu.harness.recording;

import io.cornu.harness.scenario.Position;
import io.cornu.harness.scenario.Transmitter;
import java.util.Optional;

/**
 * One transmitter as one receiver hears it.
 *
 * @param name the call sign where the log has one
 * @param receiver tells apart receivers and antennas that hear the same transmitter
 * @param frequencyHertz NaN if unknown
 * @param inDecibels false for a detector level of no known scale
 */
public record Channel(
    String name,
    String receiver,
    double frequencyHertz,
    Optional<Position> position,
    int phaseAmbiguityDegrees,
    boolean inDecibels) {

  static Channel named(
      String name, String receiver, double frequencyHertz, int phaseAmbiguityDegrees) {
    return new Channel(
        name, receiver, frequencyHertz, Optional.empty(), phaseAmbiguityDegrees, true);
  }

  /** SAVNET adds an antenna's letter to the call sign, as in NAA-L. */
  public Optional<Transmitter> transmitter() {
    return Transmitter.logged(name.replaceFirst("[-_ ].*", ""), frequencyHertz);
  }
}
