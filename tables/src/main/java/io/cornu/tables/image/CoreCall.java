package io.cornu.tables.image;

import io.cornu.fixed.Angles;
import io.cornu.fixed.Decibels;
import io.cornu.fixed.Fresnel;
import io.cornu.propagation.Patch;
import io.cornu.propagation.Path;
import io.cornu.propagation.Perturbation;
import io.cornu.propagation.Place;
import io.cornu.propagation.Screen;
import java.util.Locale;
import java.util.Random;

/**
 * The core's functions as calls from whole numbers to whole numbers, as vector files list them.
 * docs/tables.md gives the meaning of each argument.
 */
public enum CoreCall {
  SIN,
  COS,
  ATAN2,
  DECIBELS,
  GAIN,
  FRESNEL,
  PLACE,
  STRIP,
  COSINE,
  GAUSSIAN;

  static final int MAX_INPUTS = 7;
  static final int MAX_OUTPUTS = 3;

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * Inputs that reach every table entry. {@link Random}'s sequence is fixed by its specification.
   */
  long[] draw(Random random) {
    return switch (this) {
      case SIN, COS -> new long[] {random.nextInt()};
      case ATAN2 -> new long[] {random.nextInt(), random.nextInt()};
      case DECIBELS -> new long[] {(long) (random.nextInt() >>> 1) << random.nextInt(33)};
      case GAIN -> new long[] {random.nextInt(60000000)};
      case FRESNEL -> new long[] {(long) random.nextInt() << random.nextInt(10)};
      case PLACE -> drawPlace(random);
      case STRIP, COSINE, GAUSSIAN -> drawDisturbance(random);
    };
  }

  /**
   * Calls the core.
   *
   * @throws IllegalArgumentException if the core refuses the path
   * @throws ArithmeticException if an input is too wide for its argument
   */
  long[] run(long[] in) {
    return switch (this) {
      case SIN -> new long[] {Angles.sinQ30(at(in, 0))};
      case COS -> new long[] {Angles.cosQ30(at(in, 0))};
      case ATAN2 -> new long[] {Angles.atan2(at(in, 0), at(in, 1))};
      case DECIBELS -> new long[] {Decibels.ofPowerQ60(in[0])};
      case GAIN -> new long[] {Decibels.gainQ30(at(in, 0))};
      case FRESNEL -> {
        long pair = Fresnel.integrals(in[0]);
        yield new long[] {Fresnel.cosineQ30(pair), Fresnel.sineQ30(pair)};
      }
      case PLACE -> {
        Place place = new Place();
        Path path = Path.between(at(in, 0), at(in, 1), at(in, 2), at(in, 3), 24000);
        int validity = path.locate(at(in, 4), at(in, 5), place);
        yield new long[] {place.alongMetres(), place.offsetMetres(), validity};
      }
      case STRIP, COSINE, GAUSSIAN -> predict(in);
    };
  }

  private long[] predict(long[] in) {
    Screen screen = new Screen(Path.ofLength(at(in, 0), at(in, 1)), at(in, 2));
    Perturbation result = new Perturbation();
    if (this == STRIP) {
      screen.predictStrip(at(in, 3), at(in, 4), at(in, 5), at(in, 6), result);
    } else {
      Patch patch = this == COSINE ? Patch.cosine() : Patch.gaussian();
      patch.setRayPhase(at(in, 4), at(in, 5), at(in, 6));
      screen.predictPatch(patch, at(in, 3), result);
    }
    return new long[] {
      result.amplitudeMicrodecibels(), result.phaseMicrodegrees(), result.validity()
    };
  }

  private long[] drawDisturbance(Random random) {
    int length = 300000 + random.nextInt(18000000 >> random.nextInt(4));
    int size =
        this == STRIP
            ? random.nextInt(12000000 >> random.nextInt(7))
            : 20000 + random.nextInt(1480000 >> random.nextInt(4));
    return new long[] {
      length,
      3000 + random.nextInt(57001),
      100000 + random.nextInt(length - 200000),
      around(random, 2000000 >> random.nextInt(6)),
      size,
      around(random, 180000000),
      random.nextBoolean() ? 0 : random.nextInt(7000000)
    };
  }

  /** The ends lie on either side of the equator, so that they are always far enough apart. */
  private static long[] drawPlace(Random random) {
    return new long[] {
      1000000 + random.nextInt(89000000),
      around(random, 180000000),
      -random.nextInt(90000000),
      around(random, 180000000),
      around(random, 90000000),
      around(random, 180000000)
    };
  }

  private static int around(Random random, int reach) {
    return random.nextInt(2 * reach + 1) - reach;
  }

  private static int at(long[] inputs, int index) {
    return Math.toIntExact(inputs[index]);
  }
}
