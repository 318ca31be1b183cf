package io.cornu.harness.fit;

import io.cornu.harness.input.Inputs;
import java.util.Map;

/** Options given in code. */
record MapInputs(Map<String, String> options) implements Inputs {
  @Override
  public boolean has(String name) {
    return options.containsKey(name);
  }

  @Override
  public String text(String name) {
    return options.get(name);
  }

  @Override
  public double rawNumber(String name) {
    return Double.parseDouble(text(name));
  }

  @Override
  public String label(String name) {
    return name;
  }
}
