package io.cornu.harness.cli.common;

import io.cornu.harness.io.input.Inputs;
import io.cornu.harness.io.output.Format;
import io.cornu.harness.io.output.RowWriter;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command that prints results. */
public abstract class ResultCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Option(
      names = "--format",
      paramLabel = "text|csv|json",
      order = 100,
      description = "Default: text.")
  public Format format = Format.TEXT;

  public static String verdict(boolean passed) {
    return passed ? "pass" : "fail";
  }

  public static int status(boolean passed) {
    return passed ? Status.DONE : Status.DIFFERENCE;
  }

  public final Streams streams() {
    return ((Streams.Owner) spec.root().userObject()).streams();
  }

  /** The options given, by name. */
  public final Inputs options() {
    return new OptionInputs(spec);
  }

  public final RowWriter table(String... columns) throws IOException {
    return format.table(streams().out(), List.of(columns));
  }

  public final void println(String line) throws IOException {
    streams().out().write(line + "\n");
  }
}
