package io.cornu.tables.waveguide;

import static io.cornu.tables.waveguide.TableHeader.put;
import static io.cornu.tables.waveguide.TableHeader.view;

import io.cornu.tables.text.BadInputException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.FieldMatrix;

/** Version 1 of the path table, as docs/waveguide.md specifies it. Everything is little-endian. */
public final class PathLayout {
  public static final String MAGIC = "CORNUPTH";
  public static final int VERSION = 1;
  public static final int BYTES = 3184;
  static final int MODES = 4;

  private static final int COUPLINGS_AT = 2860;

  static final List<TablePart> PARTS =
      List.of(
          new TablePart("flare-phase", 4, TableHeader.BYTES, 1792),
          new TablePart("flare-level", 2, 1792, 2656),
          new TablePart("flare-turns", 1, 2656, 2764),
          new TablePart("patch-modes", 4, 2764, COUPLINGS_AT),
          new TablePart("patch-coupling", 2, COUPLINGS_AT, BYTES - 4));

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
    ByteBuffer out = view(table);
    new TableHeader(
            recipe.guide(), recipe.quiet(), recipe.lengthMetres(), recipe.ends(), recipe.overIce())
        .write(out, MAGIC, VERSION, fits ? HAS_PATCHES : 0);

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
    return TableHeader.withCrc(table);
  }

  /** What the table says that it was made for. */
  public static PathRecipe recipe(byte[] table) {
    TableHeader header = TableHeader.read(table);
    try {
      return new PathRecipe(
          header.guide(), header.quiet(), header.lengthMetres(), header.ends(), header.overIce());
    } catch (IllegalArgumentException e) {
      throw new BadInputException("the path table's header is damaged: " + e.getMessage());
    }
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
        IntStream.range(0, count)
            .mapToDouble(m -> patches.kept.get(m).in().norm())
            .max()
            .orElseThrow();
    double largestOut =
        IntStream.range(0, count)
            .mapToDouble(m -> patches.kept.get(m).out().norm())
            .max()
            .orElseThrow();
    for (int m = 0; m < count; m++) {
      Complex lag = patches.kept.get(m).mode.lagPerKm().subtract(leading);
      put(out, 0x1p32 / (2 * Math.PI), lag.getReal());
      put(out, -20e9 / StrictMath.log(10), lag.getImaginary());
      put(
          out,
          0x1p28 / largestIn,
          patches.kept.get(m).in().getReal(),
          patches.kept.get(m).in().getImaginary());
      put(
          out,
          0x1p30 / largestOut,
          patches.kept.get(m).out().getReal(),
          patches.kept.get(m).out().getImaginary());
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
}
