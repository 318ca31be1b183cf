package io.cornu.harness.cli.common;

import io.cornu.harness.io.chart.Picture;
import java.nio.file.Path;
import java.util.function.Supplier;
import picocli.CommandLine.Option;

/** The option that asks for a picture. */
public final class PlotOption {
  @Option(names = "--plot", paramLabel = "FILE", description = "Also draw a picture: .png or .svg.")
  public Path file;

  public boolean isWanted() {
    return file != null;
  }

  public void check() {
    if (isWanted()) {
      Picture.requireWritable(file);
    }
  }

  public void write(Supplier<Picture> picture) {
    if (isWanted()) {
      picture.get().write(file);
    }
  }
}
