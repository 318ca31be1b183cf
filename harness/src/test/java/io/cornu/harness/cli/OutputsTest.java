package io.cornu.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No output destroys an input, or an earlier result. */
class OutputsTest {
  private static final String LIST = "start,class\n2020-03-25T11:00Z,M1\n";
  @TempDir Path folder;

  @BeforeEach
  void makeAStation() throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("logs")).resolve("may.csv"), Logs.plain());
    Files.writeString(Files.createDirectory(folder.resolve("lists")).resolve("may.csv"), LIST);
    Files.createSymbolicLink(
        Files.createDirectory(folder.resolve("links")).resolve("log.csv"),
        folder.resolve("logs/may.csv"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "flares ~/logs --series ~/logs/may.csv",
        "flares ~/links --series ~/logs/may.csv",
        "flares ~/logs/may.csv --series ~/lists/../logs/may.csv",
        "flares ~/logs --goes ~/lists --series ~/lists/may.csv",
        "calibrate ~/logs --goes ~/lists --out ~/logs/may.csv",
        "tables check ~/logs/may.csv --junit ~/logs/may.csv",
        "simulate --out ~/logs/may.csv --truth ~/links/log.csv"
      })
  void anInputIsNeverReplaced(String command) {
    run(command).assertRefused("overwrit");
    assertThat(folder.resolve("logs/may.csv")).hasContent(Logs.plain());
    assertThat(folder.resolve("lists/may.csv")).hasContent(LIST);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<!DOCTYPE html>\n<title>Flares</title><table><tr><td>2020-03-25<td>M1.0</table>",
        "<?xml version=\"1.0\"?>\n<flares><flare class=\"M1.0\"/></flares>"
      })
  void someoneElsesMarkupIsNeitherPassedOverNorReplaced(String markup) throws IOException {
    Path saved = Files.writeString(folder.resolve("lists/saved.html"), markup);
    run("flares ~/logs --goes ~/lists").assertRefused("saved.html");
    run("flares ~/logs --goes ~/lists --report ~/lists/saved.html").assertRefused("overwrit");
    assertThat(saved).hasContent(markup);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Solar flares by VLF radio", "Cornu monitor report"})
  void aReleasedPageAmongTheLogsIsWrittenAgain(String title) throws IOException {
    Path page = folder.resolve("logs/page.html");
    Files.writeString(page, "<!DOCTYPE html>\n<html lang=\"en\">\n<title>" + title + "</title>\n");
    assertThat(run("flares ~/logs --report ~/logs/page.html").status()).isZero();
    assertThat(page).content().contains("2020-03-25");
  }

  @Test
  void resultsAmongTheLogsAreNoLogsAndAreWrittenAgain() {
    String command = "flares ~/logs --series ~/logs/series.csv --report ~/logs/page.html";
    for (String results : List.of(command, "monitor ~/logs --plot ~/logs/plot.svg")) {
      Run first = run(results);
      assertThat(first.status()).isZero();
      assertThat(run(results)).isEqualTo(first);
    }
  }

  @Test
  void anEarlierPageOfOtherDaysIsKeptBesideTheNewOne() throws IOException {
    run("monitor ~/logs --report ~/page.html");
    Files.writeString(folder.resolve("logs/may.csv"), Logs.plain().replace("2020-03", "2020-07"));
    assertThat(run("monitor ~/logs --report ~/page.html").err()).contains("is kept as");
    assertThat(folder.resolve("page.html")).content().contains("2020-07-25");
    assertThat(folder.resolve("page-2.html")).content().contains("2020-03-25");
  }

  private Run run(String command) {
    return Run.of(command.replace("~", folder.toString()));
  }
}
