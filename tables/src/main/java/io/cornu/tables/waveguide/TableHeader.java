package io.cornu.tables.waveguide;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.CRC32;

/** The 64 bytes that path tables and ray tables both start with, and the CRC that both end with. */
public record TableHeader(
    Guide guide, Profile quiet, int lengthMetres, Optional<Ends> ends, boolean overIce) {
  static final int VERSION_AT = 8;
  static final int FLAGS_AT = 10;
  static final int BYTES = 64;

  private static final int HAS_ENDS = 1;
  private static final int OVER_ICE = 2;

  /** Stands for NaN. */
  private static final int NOT_GIVEN = Integer.MIN_VALUE;

  /** Its values are not checked. */
  public static TableHeader read(byte[] table) {
    int flags = view(table).getChar(FLAGS_AT);
    IntBuffer in = view(table).position(FLAGS_AT + 2).asIntBuffer();
    double hertz = get(in, 1e3);
    int lengthMetres = in.get();
    Ends ends = new Ends(get(in, 1e6), get(in, 1e6), get(in, 1e6), get(in, 1e6));
    Profile quiet = new Profile(get(in, 1e3), get(in, 1e6));
    return new TableHeader(
        new Guide(hertz, get(in, 1e6), get(in, 1e3), get(in, 1e3), get(in, 1e6), get(in, 1e6)),
        quiet,
        lengthMetres,
        (flags & HAS_ENDS) == 0 ? Optional.empty() : Optional.of(ends),
        (flags & OVER_ICE) != 0);
  }

  void write(ByteBuffer out, String magic, int version, int ownFlags) {
    out.put(magic.getBytes(US_ASCII)).putShort((short) version);
    out.putShort((short) ((ends.isPresent() ? HAS_ENDS : 0) | (overIce ? OVER_ICE : 0) | ownFlags));
    Ends at = ends.orElse(new Ends(0, 0, 0, 0));
    put(out, 1e3, guide.frequencyHertz(), lengthMetres / 1e3);
    put(out, 1e6, at.txLatitude(), at.txLongitude(), at.rxLatitude(), at.rxLongitude());
    put(out, 1e3, quiet.hprimeKm());
    put(out, 1e6, quiet.betaPerKm(), guide.groundSiemensPerMetre());
    put(out, 1e3, guide.groundPermittivity(), guide.fieldMicroteslas());
    put(out, 1e6, guide.dipDegrees(), guide.azimuthDegrees());
  }

  public static int storedCrc(byte[] table) {
    return view(table).getInt(table.length - 4);
  }

  public static int computedCrc(byte[] table) {
    CRC32 crc = new CRC32();
    crc.update(table, 0, table.length - 4);
    return (int) crc.getValue();
  }

  /** Gives the table the CRC of its content, and returns it. */
  public static byte[] withCrc(byte[] table) {
    view(table).putInt(table.length - 4, computedCrc(table));
    return table;
  }

  public static ByteBuffer view(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  static void put(ByteBuffer out, double scale, double... values) {
    Arrays.stream(values)
        .forEach(
            value ->
                out.putInt(
                    Double.isNaN(value) ? NOT_GIVEN : Math.toIntExact(Math.round(value * scale))));
  }

  private static double get(IntBuffer in, double scale) {
    int value = in.get();
    return value == NOT_GIVEN ? Double.NaN : value / scale;
  }
}
