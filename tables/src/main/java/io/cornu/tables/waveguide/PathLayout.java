package io.cornu.tables.waveguide;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.cornu.tables.text.BadInputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.FieldMatrix;

/** Version 1 of the path table, as docs/waveguide.md specifies it. Everything is little-endian. */
public final class PathLayout {
  public static final String MAGIC = "CORNUPTH";
  public static final int VERSION = 1;
  public static final int BYTES = 3184;
  static final int MODES = 4;

  // Where each part starts.
  static final int VERSION_AT = 8;
  static final int FLAGS_AT = 10;
  static final int PHASES_AT = 64;
  static final int LEVELS_AT = 1792;
  static final int TURNS_AT = 2656;
  static final int MODES_AT = 2764;
  static final int COUPLINGS_AT = 2860;
  static final int CRC_AT = 3180;

  private static final int HAS_ENDS = 1;
  private static final int OVER_ICE = 2;
  private static final int HAS_PATCHES = 4;

  private PathLayout() {}

  static byte[] assemble(PathRecipe recipe, FlareTable flares, PatchTable patches) {
    boolean fits =
        !patches.kept.isEmpty()
            && patches.couplings.stream()
                .flatMap(k -> Arrays.stream(k.getData()))
                .flatMap(Arrays::stream)
                .allMatch(
                    k ->
                        Math.max(Math.abs(k.getReal()), Math.abs(k.getImaginary())) * 0x1p18
                            < Short.MAX_VALUE);
    byte[] table = new byte[BYTES];
    ByteBuffer out = view(table).put(MAGIC.getBytes(US_ASCII)).putShort((short) VERSION);
    out.putShort(
        (short)
            ((recipe.ends().isPresent() ? HAS_ENDS : 0)
                | (recipe.overIce() ? OVER_ICE : 0)
                | (fits ? HAS_PATCHES : 0)));
    Guide guide = recipe.guide();
    Ends ends = recipe.ends().orElse(new Ends(0, 0, 0, 0));
    put(out, 1e3, guide.frequencyHertz(), recipe.lengthKm());
    put(out, 1e6, ends.txLatitude(), ends.txLongitude(), ends.rxLatitude(), ends.rxLongitude());
    put(out, 1e3, recipe.quiet().hprimeKm());
    put(out, 1e6, recipe.quiet().betaPerKm(), guide.groundSiemensPerMetre());
    put(out, 1e3, guide.groundPermittivity(), guide.fieldMicroteslas());
    put(out, 1e6, guide.dipDegrees(), guide.azimuthDegrees());
    List<Complex> logs = Arrays.stream(flares.logFields).flatMap(Arrays::stream).toList();
    logs.forEach(log -> put(out, 0x1p16 / (2 * Math.PI), log.getImaginary()));
    logs.forEach(log -> out.putShort((short) Math.round(log.getReal() * 512)));
    for (int node = 0; node < FlareTable.NODES; node++) {
      out.put(
          (byte)
              Math.max(
                  -127,
                  Math.min(
                      Math.round(16 * flares.turns(recipe.quiet(), ModeGrid.profile(node))), 127)));
    }
    if (fits) {
      putPatches(out, patches);
    }
    out.putInt(CRC_AT, computedCrc(table));
    return table;
  }

  /**
   * Whether more than the magic is there. Firmware that looks for its table holds the magic too.
   */
  public static boolean resemblesHeader(byte[] data, int offset) {
    ByteBuffer header = view(Arrays.copyOfRange(data, offset, offset + PHASES_AT));
    int millihertz = header.getInt(FLAGS_AT + 2);
    return header.getChar(VERSION_AT) == VERSION
        || (millihertz >= 3000000 && millihertz <= 60000000 && header.getChar(FLAGS_AT) < 8);
  }

  /** Copies out the table whose magic is at the offset, after checking its structure. */
  public static byte[] cut(byte[] data, int offset) {
    byte[] table = Arrays.copyOfRange(data, offset, offset + BYTES);
    int version = view(table).getChar(VERSION_AT);
    if (!new String(table, 0, VERSION_AT, US_ASCII).equals(MAGIC)) {
      throw new BadInputException("the path table does not start with " + MAGIC);
    }
    if (version != VERSION && data.length - offset >= FLAGS_AT) {
      throw new BadInputException(
          "the path table has format version "
              + version
              + ", and this release reads version "
              + VERSION);
    }
    if (data.length - offset < BYTES) {
      throw new BadInputException(
          "the path table is cut short: " + (data.length - offset) + " of " + BYTES + " bytes");
    }
    recipe(table);
    return table;
  }

  /** What the table says that it was made for. */
  public static PathRecipe recipe(byte[] table) {
    int flags = view(table).getChar(FLAGS_AT);
    IntBuffer in = view(table).position(FLAGS_AT + 2).asIntBuffer();
    double hertz = in.get() / 1e3;
    int lengthMetres = in.get();
    Ends ends = new Ends(in.get() / 1e6, in.get() / 1e6, in.get() / 1e6, in.get() / 1e6);
    Profile quiet = new Profile(in.get() / 1e3, in.get() / 1e6);
    Guide guide =
        new Guide(
            hertz, in.get() / 1e6, in.get() / 1e3, in.get() / 1e3, in.get() / 1e6, in.get() / 1e6);
    try {
      return new PathRecipe(
          guide,
          quiet,
          lengthMetres,
          (flags & HAS_ENDS) == 0 ? Optional.empty() : Optional.of(ends),
          (flags & OVER_ICE) != 0);
    } catch (IllegalArgumentException e) {
      throw new BadInputException("the path table's header is damaged: " + e.getMessage());
    }
  }

  public static int storedCrc(byte[] table) {
    return view(table).getInt(CRC_AT);
  }

  public static int computedCrc(byte[] table) {
    CRC32 crc = new CRC32();
    crc.update(table, 0, CRC_AT);
    return (int) crc.getValue();
  }

  public static ByteBuffer view(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /**
   * What all modes share cancels in a ratio. So lags count from the least lossy mode, and the
   * largest in and out are 1, which keeps the device's amplitudes within range.
   */
  private static void putPatches(ByteBuffer out, PatchTable patches) {
    int count = patches.kept.size();
    Complex leading =
        patches.kept.stream()
            .map(shape -> shape.mode.lagPerKm())
            .max(Comparator.comparingDouble(Complex::getImaginary))
            .orElseThrow();
    double largestIn =
        IntStream.range(0, count).mapToDouble(m -> patches.in(m).norm()).max().orElseThrow();
    double largestOut =
        IntStream.range(0, count).mapToDouble(m -> patches.out(m).norm()).max().orElseThrow();
    for (int m = 0; m < count; m++) {
      Complex lag = patches.kept.get(m).mode.lagPerKm().subtract(leading);
      put(out, 0x1p32 / (2 * Math.PI), lag.getReal());
      put(out, -20e9 / StrictMath.log(10), lag.getImaginary());
      put(out, 0x1p28 / largestIn, patches.in(m).getReal(), patches.in(m).getImaginary());
      put(out, 0x1p30 / largestOut, patches.out(m).getReal(), patches.out(m).getImaginary());
    }
    out.position(COUPLINGS_AT);
    for (FieldMatrix<Complex> coupling : patches.couplings) {
      for (int i = 0; i < MODES * MODES; i++) {
        Complex k =
            i / MODES < count && i % MODES < count
                ? coupling.getEntry(i / MODES, i % MODES)
                : Complex.ZERO;
        out.putShort((short) Math.round(k.getReal() * 0x1p18))
            .putShort((short) Math.round(k.getImaginary() * 0x1p18));
      }
    }
  }

  private static void put(ByteBuffer out, double scale, double... values) {
    Arrays.stream(values).forEach(value -> out.putInt(Math.toIntExact(Math.round(value * scale))));
  }
}
