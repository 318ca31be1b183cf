package io.cornu.harness.recording;

import io.cornu.harness.scenario.Position;
import io.cornu.harness.scenario.Transmitter;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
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
  /** How many one run may have at once. */
  public static final int MAX_COUNT = 256;

  /** The name of a channel whose log gives none. */
  public static final String UNNAMED = "signal";

  /** Loggers that have no fix write zeros. */
  static Optional<Position> position(double latitude, double longitude) {
    boolean known =
        Math.abs(latitude) <= 90 && Math.abs(longitude) <= 360 && (latitude != 0 || longitude != 0);
    return known ? Optional.of(new Position(latitude, longitude)) : Optional.empty();
  }

  /** What makes it the same signal in another file. */
  public String key() {
    return receiver + "/" + name;
  }

  Channel named(String other, double hertz, Optional<Position> place) {
    return new Channel(other, receiver, hertz, place, phaseAmbiguityDegrees, inDecibels);
  }

  /** The key that it would have without its name. */
  public String unnamedKey() {
    return receiver + "/" + UNNAMED;
  }

  public static Channel read(DataInput in) throws IOException {
    return new Channel(
        in.readUTF(),
        in.readUTF(),
        in.readDouble(),
        position(in.readDouble(), in.readDouble()),
        in.readInt(),
        in.readBoolean());
  }

  public void write(DataOutput out) throws IOException {
    out.writeUTF(name);
    out.writeUTF(receiver);
    out.writeDouble(frequencyHertz);
    out.writeDouble(position.map(Position::latitudeDegrees).orElse(0.0));
    out.writeDouble(position.map(Position::longitudeDegrees).orElse(0.0));
    out.writeInt(phaseAmbiguityDegrees);
    out.writeBoolean(inDecibels);
  }

  public Optional<Transmitter> transmitter() {
    return Transmitter.logged(name, frequencyHertz);
  }
}
