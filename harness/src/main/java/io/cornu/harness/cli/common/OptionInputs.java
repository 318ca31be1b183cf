package io.cornu.harness.cli.common;

import io.cornu.harness.io.input.Inputs;
import io.cornu.tables.text.BadInputException;
import io.cornu.tables.text.Numbers;
import picocli.CommandLine.Model.CommandSpec;

/** The options on the command line, or in its --config. */
public record OptionInputs(CommandSpec spec) implements Inputs {

  @Override
  public boolean has(String name) {
    return spec.commandLine().getParseResult().hasMatchedOption(label(name))
        || (spec.findOption(label(name)) != null && !text(name).isEmpty());
  }

  @Override
  public String text(String name) {
    return ConfigFile.valuesOf(spec, spec.findOption(label(name))).stream()
        .findFirst()
        .orElse("")
        .strip();
  }

  @Override
  public double rawNumber(String name) {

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
