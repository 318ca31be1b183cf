package io.cornu.harness.cli.common;

import picocli.CommandLine.Option;

/** The options that choose a model, and the waveguide's own. */
public final class ModelOptions extends GuideOptions {
  @Option(
      names = "--model",
      paramLabel = "paper|waveguide",
      description =
          "The paper's one mode, or the path's waveguide. Any option of the waveguide chooses it.")
  String model;

  @Option(
      names = "--path-table",
      paramLabel = "FILE",
      description = "A table from `tables path`, in place of solving one.")
  String table;
}
