package io.cornu.monitor;

/** Range checks of a monitor's and a receiver's settings. */
@SuppressWarnings("JdkObsolete") // CLDC has no StringBuilder.
final class Settings {
  private Settings() {}

  static void require(int phaseAmbiguityDegrees, int sensitivityPercent) {
    if (phaseAmbiguityDegrees != 90
        && phaseAmbiguityDegrees != 180
        && phaseAmbiguityDegrees != 360) {
      throw new IllegalArgumentException(
          new StringBuffer("phaseAmbiguityDegrees is ")
              .append(phaseAmbiguityDegrees)
              .append(", not 90, 180 or 360")
              .toString());
    }
    require("sensitivityPercent", sensitivityPercent, 10, 1000);
  }

  static void require(String name, int value, int least, int most) {
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          new StringBuffer(name)
              .append(" is ")
              .append(value)
              .append(", outside ")
              .append(least)
              .append(" to ")
              .append(most)
              .toString());
    }
  }
}
