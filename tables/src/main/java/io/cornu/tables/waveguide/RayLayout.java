package io.cornu.tables.waveguide;

import io.cornu.tables.text.BadInputException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hipparchus.complex.Complex;

/** Version 1 of the ray table, as docs/night.md specifies it. Everything is little-endian. */
public final class RayLayout {
  public static final String MAGIC = "CORNURAY";
  public static final int VERSION = 1;

  // Where the parts start.
  static final int COHERENCE_AT = 84;
  static final int CHANGES_AT = 88;

  private static final int MOST_FRACTION_BITS = 14;

  /**
   * That leaves room for 32 times the quiet field. Only a deep null gives more, which is clipped.
   */
  private static final int LEAST_FRACTION_BITS = 10;

  private RayLayout() {}

  /** The changes are T - 1, by place and then by depth. */
  static byte[] assemble(
      RayRecipe recipe, boolean overIce, double coherence, List<Complex> changes) {
    double[] parts = ModeMatrix.pairs(changes);
    double largest = DoubleStream.of(parts).map(Math::abs).max().orElseThrow();
    int bits = MOST_FRACTION_BITS;
    while (bits > LEAST_FRACTION_BITS && largest * (1 << bits) > Short.MAX_VALUE) {
      bits--;
    }
    byte[] table = new byte[bytes(recipe)];
    ByteBuffer out = TableHeader.view(table);
    new TableHeader(recipe.guide(), recipe.quiet(), recipe.lengthMetres(), recipe.ends(), overIce)
        .write(out, MAGIC, VERSION, 0);
    TableHeader.put(
        out,
        1,
        recipe.radiusMetres(),
        recipe.places(),
        recipe.riseKm(),
        recipe.dropKm(),
        bits,
        1000 * coherence);
    for (double part : parts) {
      out.putShort(
          (short)
              Math.max(
                  Math.min(Math.round(part * (1 << bits)), Short.MAX_VALUE), -Short.MAX_VALUE));
    }
    return TableHeader.withCrc(table);
  }

  static List<TablePart> parts(int bytes) {
    return List.of(
        new TablePart("ray-coherence", 4, COHERENCE_AT, CHANGES_AT),
        new TablePart("ray-change", 2, CHANGES_AT, bytes - 4));
  }

  static int bytes(RayRecipe recipe) {
    return CHANGES_AT + 4 * recipe.places() * (recipe.riseKm() + recipe.dropKm()) + 4;
  }

  /** What the table says that it was made for. */
  public static RayRecipe recipe(byte[] table) {
    TableHeader header = TableHeader.read(table);
    IntBuffer in = TableHeader.view(table).position(TableHeader.BYTES).asIntBuffer();
    try {
      RayRecipe recipe =
          new RayRecipe(
              header.guide(),
              header.quiet(),
              header.lengthMetres(),
              header.ends(),
              in.get(0),
              in.get(2),
              in.get(3));
      PathRecipe.rounded("number of places", in.get(1), recipe.places(), recipe.places(), 1);
      PathRecipe.rounded(
          "number of fraction bits", in.get(4), LEAST_FRACTION_BITS, MOST_FRACTION_BITS, 1);
      return recipe;
    } catch (IllegalArgumentException e) {
      throw new BadInputException("the ray table's header is damaged: " + e.getMessage());
    }
  }
}
