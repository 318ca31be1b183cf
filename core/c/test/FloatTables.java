package io.cornu.harness.validation.bench;

/** Prints the tables of the harness's tuned strip as C, for floats.c. */
public final class FloatTables {
  private FloatTables() {}

  public static void main(String[] args) {
    print("F", TunedTables.F);
    print("G", TunedTables.G);
    print("DEGREES", TunedTables.DEGREES);
    print("GAIN", TunedTables.GAIN);
    print("SINE", TunedTables.SINE);
    print("DECIBELS", TunedTables.DECIBELS);
  }

  private static void print(String name, float[] table) {
    System.out.println("static const float " + name + "[] = {");
    for (float entry : table) {
      System.out.println(Float.toHexString(entry) + "f,");
    }
    System.out.println("};");
  }
}
