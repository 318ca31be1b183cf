package io.cornu.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.cornu.harness.cli.common.Streams;
import io.cornu.harness.validation.reference.Vectors;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** One run of the command line, in this VM. */
record Run(int status, String out, String err) {
  /** The words of the command, then any arguments that may hold spaces. */
  static Run of(String command, Object... more) {
    return fed(new byte[0], command, more);
  }

  static Run fed(String input, String command, Object... more) {
    return fed(input.getBytes(UTF_8), command, more);
  }

  static Run fed(byte[] input, String command, Object... more) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] args =
        Stream.concat(Arrays.stream(command.split(" +")), Arrays.stream(more).map(Object::toString))
            .toArray(String[]::new);
    int status =
        Cornu.run(
            new Streams(new ByteArrayInputStream(input), out, new PrintWriter(err, true), false),
            args);
    return new Run(status, out.toString(), err.toString());
  }

  /** The CSV of a run that must have succeeded. */
  List<Vectors.Row> rows() {
    assertThat(status).as(err).isZero();
    return Vectors.parse(out);
  }

  void assertRefused(String... causes) {
    assertThat(status).as(out + err).isEqualTo(2);
    assertThat(err.lines().filter(line -> line.startsWith("cornu: ")))
        .singleElement()
        .asString()
        .contains(causes);
    assertThat(err).doesNotContain("Exception", "\tat ");
  }
}
