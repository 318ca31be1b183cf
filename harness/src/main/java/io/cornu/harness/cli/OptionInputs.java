package io.cornu.harness.cli;

import io.cornu.tables.text.BadInputException;
import io.cornu.tables.text.Numbers;
import java.util.Map;
import picocli.CommandLine.Model.CommandSpec;

/** The options on the command line, and perhaps one value that a sweep puts among them. */
record OptionInputs(CommandSpec spec, Map<String, Double> swept) implements Inputs {
  OptionInputs(CommandSpec spec) {
    this(spec, Map.of());
  }

  @Override
  public boolean has(String name) {
    return swept.containsKey(name)
        || spec.commandLine().getParseResult().hasMatchedOption(label(name));
  }

  @Override
  public String text(String name) {
    return spec.findOption(label(name)).originalStringValues().get(0).strip();
  }

  @Override
  public double rawNumber(String name) {
    if (swept.containsKey(name)) {
      return swept.get(name);
    }
    if (text(name).contains(",")) {
      throw problem(
          label(name)
              + ": write "
              + BadInputException.quote(text(name))
              + " with a decimal point and no comma");
    }
    try {
      return new Numbers().parse(text(name));
    } catch (NumberFormatException e) {
      throw problem(label(name) + ": " + e.getMessage());
    }
  }

  @Override
  public String label(String name) {
    return "--" + name;
  }
}
