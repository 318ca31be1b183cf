package io.cornu.harness.logs.format;

import io.cornu.harness.model.scenario.Position;
import io.cornu.harness.model.scenario.Transmitter;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Optional;

/**
 * One transmitter as one receiver hears it.
 *
 * @param name the call sign where the log has one
 * @param receiver the key of its {@link Origin}
 * @param formerReceiver the same in states up to version 2
 * @param frequencyHertz NaN if unknown
 * @param inDecibels false for a detector level of no known scale
 */
public record Channel(
    String name,
    String receiver,
    String formerReceiver,
    double frequencyHertz,
    Optional<Position> position,
    int phaseAmbiguityDegrees,
    boolean inDecibels) {
  /** How many one run may have at once. */
  public static final int MAX_COUNT = 256;

  /** The name of a channel whose log gives none. */
  public static final String UNNAMED = "signal";

  static Channel of(
      String name,
      Origin origin,
      double frequencyHertz,
      Optional<Position> position,
      int phaseAmbiguityDegrees,
      boolean inDecibels) {
    return new Channel(
        name,
        origin.key(frequencyHertz),
        origin.formerName(),
        frequencyHertz,
        position,
        phaseAmbiguityDegrees,
        inDecibels);
  }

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

  /** What the log would have been saved under in an earlier state, with this name or another. */
  public String formerKey(String formerName) {
    return formerReceiver + "/" + formerName;
  }

  public Optional<String> site() {
    return Origin.siteOf(receiver);
  }

  /** Its name, with what tells it from another channel of that name. */
  public String nameBeside(Channel other) {
    return name
        + "-"
        + Origin.difference(receiver, other.receiver).orElse("2").replaceAll("\\s", "_");
  }

  Channel named(String other) {
    return new Channel(
        other,
        receiver,
        formerReceiver,
        frequencyHertz,
        position,
        phaseAmbiguityDegrees,
        inDecibels);
  }

  /** A table's signal, under a header that says which it is. */
  Channel describedBy(Channel header) {
    return new Channel(
        header.name,
        "table of " + header.receiver,
        formerReceiver,
        header.frequencyHertz,
        header.position,
        phaseAmbiguityDegrees,
        inDecibels);
  }

  public static Channel read(DataInput in) throws IOException {
    String name = in.readUTF();
    String receiver = in.readUTF();
    return new Channel(
        name,
        receiver,
        receiver,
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
