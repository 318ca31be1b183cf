package io.cornu.propagation;

/** How far a result can be trusted. A result carries the first code that applies. */
public final class Validity {
  /** The model holds. */
  public static final int OK = 0;

  /** The disturbance is not between the ends. The result is 0 dB and 0 degrees. */
  public static final int OUTSIDE_PATH = 1;

  /** The patch's radius covers the transmitter or the receiver. */
  public static final int NEAR_END = 2;

  /** The path is within 1,000 km of half the circumference. */
  public static final int NEAR_ANTIPODE = 3;

  /** The centre lies further off the path than half the distance to the nearer end. */
  public static final int WIDE_ANGLE = 4;

  /**
   * Less than 5 % of the field is left, so its phase means little. With a path table, also where
   * the modes cancel to under 30 % of their sum.
   */
  public static final int DEEP_NULL = 5;

  /** An argument is outside its stated range. It overrides every other code; the result is zero. */
  public static final int OUT_OF_RANGE = 6;

  /** A path table is for daylight, and part of the path has none. */
  public static final int NIGHT = 7;

  /** The path crosses Greenland or Antarctica, whose ground a path table cannot average. */
  public static final int OVER_ICE = 8;

  /**
   * Path tables have been checked only from 1,000 to 12,000 km and from 14 to 40 kHz; for a patch
   * or a slab, to 35 kHz.
   */
  public static final int UNCHECKED = 9;

  /** For {@link Startup} alone. */
  Validity() {}

  /** The code's name in lower case, such as {@code near_end}; {@code unknown} for no code. */
  public static String name(int validity) {
    switch (validity) {
      case OK:
        return "ok";
      case OUTSIDE_PATH:
        return "outside_path";
      case NEAR_END:
        return "near_end";
      case NEAR_ANTIPODE:
        return "near_antipode";
      case WIDE_ANGLE:
        return "wide_angle";
      case DEEP_NULL:
        return "deep_null";
      case OUT_OF_RANGE:
        return "out_of_range";
      case NIGHT:
        return "night";
      case OVER_ICE:
        return "over_ice";
      case UNCHECKED:
        return "unchecked";
      default:
        return "unknown";
    }
  }
}
