package io.cornu.harness.cli.common;

import io.cornu.harness.input.Inputs;
import io.cornu.tables.text.BadInputException;
import io.cornu.tables.text.Numbers;
import picocli.CommandLine.Model.CommandSpec;

/** The options on the command line. */
public record OptionInputs(CommandSpec spec) implements Inputs {

  @Override
  public boolean has(String name) {
    return spec.commandLine().getParseResult().hasMatchedOption(label(name));
  }

  @Override
  public String text(String name) {
    return spec.findOption(label(name)).originalStringValues().get(0).strip();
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
