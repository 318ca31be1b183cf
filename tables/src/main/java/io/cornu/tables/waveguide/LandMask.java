package io.cornu.tables.waveguide;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/**
 * Sea, land and ice, from the coasts of Natural Earth (public domain) as
 * src/main/generator/land-mask.mjs writes them.
 */
public final class LandMask {
  enum Surface {
    SEA,
    LAND,
    ICE
  }

  /** Longitudes and latitudes in turn, round each coast. */
  private static final List<double[]> COASTS = load();

  /** The coasts of Greenland and Antarctica. */
  private static final List<double[]> ICE_SHEETS =
      COASTS.stream()
          .filter(coast -> encloses(coast, 72, -40) || encloses(coast, -80, 60))
          .toList();

  private LandMask() {}

  /** Copies of the coasts: longitudes and latitudes in turn, in degrees. */
  public static List<double[]> coasts() {
    return COASTS.stream().map(double[]::clone).toList();
  }

  static Surface at(double latitude, double longitude) {
    if (ICE_SHEETS.stream().anyMatch(coast -> encloses(coast, latitude, longitude))) {
      return Surface.ICE;
    }
    // An inland sea lies within two coasts.
    return COASTS.stream().filter(coast -> encloses(coast, latitude, longitude)).count() % 2 == 1
        ? Surface.LAND
        : Surface.SEA;
  }

  /**
   * Whether the meridian from the point to the north pole crosses the coast an odd number of times.
   */
  private static boolean encloses(double[] coast, double latitude, double longitude) {
    boolean inside = false;
    double before = wrapped(coast[0] - longitude);
    for (int i = 2; i < coast.length; i += 2) {
      double after = wrapped(coast[i] - longitude);
      if ((before < 0) != (after < 0) && Math.abs(after - before) < 180) {
        inside ^=
            coast[i - 1] + (coast[i + 1] - coast[i - 1]) * before / (before - after) > latitude;
      }
      before = after;
    }
    return inside;
  }

  private static double wrapped(double degrees) {
    return degrees - 360 * Math.floor(degrees / 360 + 0.5);
  }

  private static List<double[]> load() {
    try (InputStream in = new GZIPInputStream(LandMask.class.getResourceAsStream("land.txt.gz"))) {
      return new String(in.readAllBytes(), US_ASCII).lines().map(LandMask::coast).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static double[] coast(String line) {
    int[] hundredths =
        Pattern.compile(" ").splitAsStream(line).mapToInt(Integer::parseInt).toArray();
    for (int i = 2; i < hundredths.length; i++) {
      hundredths[i] += hundredths[i - 2];
    }
    return Arrays.stream(hundredths).mapToDouble(value -> value / 100.0).toArray();
  }
}
