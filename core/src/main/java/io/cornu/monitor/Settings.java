package io.cornu.monitor;

/** What a monitor can be set to. */
final class Settings {
  private Settings() {}

  static void require(int phaseAmbiguityDegrees, int sensitivityPercent) {
    if (phaseAmbiguityDegrees != 90
        && phaseAmbiguityDegrees != 180
        && phaseAmbiguityDegrees != 360) {
      throw refusal("phaseAmbiguityDegrees is ", phaseAmbiguityDegrees, ", not 90, 180 or 360");
    }
    if (sensitivityPercent < 10 || sensitivityPercent > 1000) {
      throw refusal("sensitivityPercent is ", sensitivityPercent, ", outside 10 to 1000");
    }
  }

  @SuppressWarnings("JdkObsolete") // CLDC has no StringBuilder.
  private static IllegalArgumentException refusal(String before, int value, String after) {
    return new IllegalArgumentException(
        new StringBuffer(before).append(value).append(after).toString());
  }
}
