package io.cornu.propagation;

/** Range checks, with a message for those made at set-up. */
final class Ranges {
  private Ranges() {}

  static boolean within(int value, int min, int max) {
    return value >= min && value <= max;
  }

  @SuppressWarnings("JdkObsolete") // CLDC has no StringBuilder.
  static int require(String name, int value, int min, int max) {
    if (!within(value, min, max)) {
      StringBuffer message = new StringBuffer(name).append(" is ").append(value);
      message.append(", outside ").append(min).append(" to ").append(max);
      throw new IllegalArgumentException(message.toString());
    }
    return value;
  }
}
