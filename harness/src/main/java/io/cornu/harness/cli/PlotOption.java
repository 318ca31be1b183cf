package io.cornu.harness.cli;

import io.cornu.harness.plot.Picture;
import java.nio.file.Path;
import java.util.function.Supplier;
import picocli.CommandLine.Option;

/** The option that asks for a picture. */
final class PlotOption {
  @Option(names = "--plot", paramLabel = "FILE", description = "Also draw a picture: .png or .svg.")
  Path file;

  boolean isWanted() {
    return file != null;
  }

  void check() {
    if (isWanted()) {
      Picture.requireWritable(file);
    }
  }

  void write(Supplier<Picture> picture) {
    if (isWanted()) {
      picture.get().write(file);
    }
  }
}
