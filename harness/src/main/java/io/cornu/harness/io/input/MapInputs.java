package io.cornu.harness.io.input;

import java.util.Map;

/** Options that a program gives by their names, with no command line. */
public record MapInputs(Map<String, String> values) implements Inputs {
  @Override
  public boolean has(String name) {
    return values.containsKey(name);
  }

  @Override
  public String text(String name) {
    return values.get(name);
  }

  @Override
  public double rawNumber(String name) {
    return Double.parseDouble(text(name));
  }

  @Override
  public String label(String name) {
    return "--" + name;
  }
}
