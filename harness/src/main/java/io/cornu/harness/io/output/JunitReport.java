package io.cornu.harness.io.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Test results in the JUnit XML that CI servers read. */
public final class JunitReport {
  private final String suite;
  private final StringBuilder cases = new StringBuilder();
  private final Map<String, Integer> uses = new HashMap<>();
  private int tests;
  private int failures;

  public JunitReport(String suite) {
    this.suite = Markup.escape(suite);
  }

  /** A name that is used again gets a number, since a server shows one test for each name. */
  public void add(String name, boolean passed, String summary, List<String> details) {
    int use = uses.merge(name, 1, Integer::sum);
    tests++;
    failures += passed ? 0 : 1;
    String text = Markup.escape(String.join("\n", details));
    cases.append(
        "  <testcase classname=\"%s\" name=\"%s\">\n    "
            .formatted(suite, Markup.escape(use == 1 ? name : name + " (" + use + ")")));
    cases.append(
        passed
            ? "<system-out>%s\n%s</system-out>".formatted(Markup.escape(summary), text)
            : "<failure message=\"%s\">%s</failure>".formatted(Markup.escape(summary), text));
    cases.append("\n  </testcase>\n");
  }

  public void write(Path file) {
    String xml =
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <testsuite name="%s" tests="%s" failures="%s" errors="0" skipped="0">
        %s</testsuite>
        """
            .formatted(suite, tests, failures, cases);
    WholeFile.write(file, out -> out.write(xml.getBytes(UTF_8)));
  }
}
