package io.cornu.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.cornu.harness.model.scenario.Transmitter;
import io.cornu.harness.validation.reference.Vectors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables that have to be found in their files. Each holds the step of {@link Logs}. */
class OtherLoggersTest {
  private static final String STAMP = "yyyy-MM-dd HH:mm:ss";
  private static final String SID = "# Site = TEST\n# StationID = DHO\n# Frequency = 23400\n";

  @TempDir Path folder;

  static Stream<Arguments> logs() {
    return Stream.of(
        log(
            "a.dat",
            "GBZ",
            "# stamp lpeak rpeak lrms rrms GBZ\n",
            i -> (Logs.START.getEpochSecond() + i) + ".000 0.4 0.01 0.1 0.003 " + Logs.decibels(i)),
        log(
            "a.csv",
            "DHO",
            "Instrument.Setting,0,DecimalInteger\n".repeat(300)
                + "Observation.Channel.Name.Temperature,Temperature,String\nObservation.Channel.Name.0,DHO,String\nObservation.Channel.Units.0,mV,Units\n",
            i -> Logs.time(i, "yyyy-MM-dd,HH:mm:ss") + ",21," + Logs.linear(i)),
        log("a.csv", "GQD", "", i -> Logs.time(i, STAMP) + "," + Logs.decibels(i) + ",GQD"),
        log(
            "NAA/2020/a.csv",
            "NAA",
            "Times,Amplitudes\n",
            i -> Logs.time(i, STAMP) + "," + Logs.decibels(i)),
        log(
            "a.csv",
            "DHO",
            SID + "timestamp,amplitude_db,temperature_c\n",
            i -> Logs.time(i, STAMP) + "," + Logs.decibels(i) + ",19"),
        log(
            "a.csv",
            "DHO",
            SID + "# SampleRate = 1\n",
            i -> Logs.time(i, STAMP) + ", " + Math.pow(Logs.linear(i), 2)),
        log(
            "a.csv",
            "signal",
            "time,detector\n",
            i -> Logs.time(i, STAMP) + "," + Math.round(23 * Logs.linear(i))),
        log(
            "a.csv",
            "signal",
            "time,amplitude_db\n",
            i ->
                Logs.time(i, STAMP)
                    + String.format(Locale.ROOT, ",%.1f", Logs.decibels(i) + 0.002)),
        log(
            "NAA20200325.txt",
            "NAA",
            "% Date: 2020-03-25\n% Output Format: Polar\n% End\n",
            i -> (36000 + i) + " " + Logs.decibels(i) + " " + Logs.degrees(i)));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("logs")
  void theStepIsFoundOnItsStation(String name, String station, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    List<Vectors.Row> rows =
        Run.of("monitor --format csv", Files.writeString(folder.resolve(name), text)).rows();
    assertThat(rows).hasSize(1);
    assertThat(rows.get(0).text("channel")).isEqualTo(station);
    assertThat(rows.get(0).number("amplitude_db")).isCloseTo(1, within(0.2));
  }

  @Test
  void theDipThatAFilterMakesOfAMissedSampleIsOnlyAShortOutage() {
    String log =
        Logs.text(
            SID + "# LogInterval = 1\n# LogType = filtered\n",
            i ->
                Logs.time(i, STAMP)
                    + ", "
                    + Math.pow(Logs.linear(i), 2) * Math.min((Math.abs(i - 700) + 1) / 13.0, 1));
    assertThat(Run.fed(log, "monitor - --format csv").rows())
        .extracting(row -> row.text("kind"))
        .containsExactly("outage", "fast");
  }

  @Test
  void severalColumnsWithoutNamesAreNotGuessedAt() {
    String log =
        Logs.text("", i -> (Logs.START.getEpochSecond() + i) + ".000 0.4 0.01 0.1 0.003 1.69e+01");
    Run.fed(log, "monitor -").assertRefused("--amplitude-column");
  }

  @Test
  void aCallSignIsNeverTakenForItsNeighbour() {
    Run.of("predict --tx JJY60 --rx 53,158 --radius-km 100 --depth-km 2").assertRefused("JJY60");
    assertThat(Run.of("predict --tx VTX1 --rx 48,8 --radius-km 100 --depth-km 2").out())
        .contains("16.3 kHz");
  }

  private static Arguments log(
      String name, String station, String header, IntFunction<String> row) {
    return Arguments.of(name, station, Logs.text(header, row));
  }

  @ParameterizedTest
  @ValueSource(strings = {"dd-MMM-yyyy", "dd/MMM/yy", "ddMMMyyyy", "yyyy-MMM-dd", "MMM-dd-yyyy"})
  void aDateWithAMonthsNameIsReadWithoutAHeader(String date) {
    String log =
        Logs.text("", i -> Logs.time(i, date + " HH:mm:ss") + " UTC RSSI: " + Logs.decibels(i));
    assertThat(Run.fed(log, "monitor - --format csv").rows())
        .singleElement()
        .matches(row -> row.text("start_utc").startsWith("2020-03-25T10:2"));
  }

  @Test
  void bandsWithoutAHeadingAreNotTakenForVtsidex() {
    Run.fed(Logs.text("", i -> (1585130400 + i) + ".023" + " 1.700e+01".repeat(4)), "monitor -")
        .assertRefused("--amplitude-column");
  }

  @Test
  void aSuperSidThatStartsWithZerosIsStillAPower() {
    String log =
        Logs.text(
            "# StationID = NAA\n# SampleRate = 1\n",
            i ->
                Logs.time(i, "yyyy-MM-dd HH:mm:ss")
                    + ", "
                    + (i < 3 ? 0 : Math.pow(Logs.linear(i), 2)));
    assertThat(Run.fed(log, "monitor -").err()).contains("1 fast").doesNotContain("detector level");
  }

  @Test
  void aTransmitterOnAnotherFrequencyKeepsItsPlace() {
    assertThat(Transmitter.logged("HWU", 15100)).isEqualTo(Transmitter.named("HWU"));
    assertThat(Transmitter.logged("JJY", 60000)).isEmpty();
    assertThat(Transmitter.otherFrequencyIn("HWU 18.3")).isEqualTo(18300);
    assertThat(Transmitter.otherFrequencyIn("HWU_15100")).isEqualTo(15100);
    assertThat(Transmitter.otherFrequencyIn("DHO38")).isNaN();
  }
}
