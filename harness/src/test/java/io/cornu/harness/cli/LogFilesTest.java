package io.cornu.harness.cli;

import static io.cornu.harness.cli.Logs.START;
import static io.cornu.harness.cli.Logs.decibels;
import static io.cornu.harness.cli.Logs.degrees;
import static io.cornu.harness.cli.Logs.linear;
import static io.cornu.harness.cli.Logs.text;
import static io.cornu.harness.cli.Logs.time;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.cornu.harness.logs.format.Channel;
import io.cornu.harness.validation.reference.Vectors;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Logs whose oddity is in the file as a whole, and not in its rows. */
class LogFilesTest {
  private static final String CSV = "monitor --format csv ";

  @TempDir Path folder;

  @Test
  void aWideLogGivesTheSameEventsHoweverItIsSavedAndKnowsItsPaths() {
    String plain =
        text(
            "time,NAA_amplitude_db,NAA_phase_deg,NLK_amplitude_db,NLK_phase_deg,R0:1-DHO38,\n",
            i -> time(i, "yyyy-MM-dd HH:mm:ss,") + both(i) + "," + both(i) + "," + decibels(i));
    String european =
        text(
            "Messreihe\r\nTime;NAA Amplitude (dB);NAA Phase (°);NLK Amplitude (dB);NLK Phase (°);R0:1-DHO38\n",
            i ->
                time(i, "dd.MM.yyyy HH:mm:ss;")
                    + (both(i) + "," + both(i) + "," + decibels(i))
                        .replace(',', ';')
                        .replace('.', ','));
    // In this zone the steps come by day, so no night's tables are made.
    String command = CSV + "--rx 40,-105 --zone America/Denver -";
    Run run = Run.fed(plain, command);
    assertThat(run.rows())
        .extracting(row -> row.text("channel"))
        .containsExactlyInAnyOrder("NAA", "NLK", "R0:1-DHO38");
    assertThat(run.out()).contains("1557 km along", "812 km along");
    for (Charset charset : List.of(UTF_16, Charset.forName("windows-1252"))) {
      assertThat(Run.fed(european.getBytes(charset), command).out()).isEqualTo(run.out());
    }
  }

  @Test
  void localTimeRunsThroughTheHourThatComesTwice() {
    // Berlin's clocks went back at 01:00 UTC.
    Instant start = Instant.parse("2024-10-27T00:45:00Z");
    String log =
        text(
            "time,amplitude_db\n",
            i ->
                start.plusSeconds(i).atZone(ZoneId.of("Europe/Berlin")).toLocalDateTime()
                    + ","
                    + decibels(i));
    assertThat(Run.fed(log, CSV + "--zone Europe/Berlin -").rows())
        .extracting(row -> row.time("start_utc"))
        .containsExactly(start.plusSeconds(Logs.STEP_SECOND));
  }

  @Test
  void undatedLogsInARowAreDaysInARowAndJoinedOnesStartAtEachHeader() throws IOException {
    String day = text("time,amplitude_db\n", i -> 36000 + i + "," + decibels(i));
    List<Run> runs =
        List.of(
            Run.fed(day + day, CSV + "--date 2020-03-25 -"),
            Run.of(
                CSV + "--date 2020-03-25 --continuous",
                Files.writeString(folder.resolve("a"), day),
                Files.writeString(folder.resolve("b"), day)),
            Run.fed(Logs.ultraMsk() + Logs.ultraMsk().replace("03-25", "03-26"), CSV + "-"));
    assertThat(runs)
        .allSatisfy(
            run ->
                assertThat(run.rows())
                    .filteredOn(row -> row.text("kind").equals("fast"))
                    .extracting(row -> row.text("start_utc"))
                    .containsExactly("2020-03-25T10:25:00Z", "2020-03-26T10:25:00Z"));
  }

  @Test
  void aStrayQuoteOrAnEndlessLineCostsOnlyItsRow() {
    for (String damage : List.of("\"", "x".repeat(70000))) {
      Run run =
          Run.fed(
              Logs.plain().replace("2020-03-25T10:05:00Z", damage + "2020-03-25T10:05:00Z"),
              CSV + "-");
      run.assertRefused("line 302", "1 bad row was skipped");
      Logs.assertOnlyTheStep(Vectors.parse(run.out()));
    }
  }

  @Test
  void vtsidexNeedsNoHeadingAndItsHysteresisIsNoStep() {
    String log =
        text(
            "",
            i ->
                time(i, "yyyy-MM-dd_HH:mm:ss.SSSS")
                    + String.format(
                        Locale.ROOT,
                        " %.3e %.3e %6.2f %6.2f",
                        0.6 * linear(i),
                        0.8 * linear(i),
                        (degrees(i) + 360) % 360 + 195 + i / 100.0 - (i < 800 ? 0 : 380),
                        5.0));
    Run run = Run.fed(log, CSV + "-");
    Logs.assertOnlyTheStep(run.rows());
    assertThat(run.err()).contains("ts a1 a2 cp1 unused", "-oh");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "40.0 N | 105.0 W",
        "N40 | W 105",
        "40 | -105",
        "40° 0' 0\" North | 104° 59' 60\" West"
      })
  void aSidHeaderMayWriteWestInAnyWay(String latitude, String longitude) throws IOException {
    List<Channel> channels = new ArrayList<>();
    Logs.read(
        Files.writeString(
            folder.resolve("sid.csv"),
            "# Latitude = " + latitude + "\n# Longitude = " + longitude + "\n" + Logs.superSid()),
        sample -> channels.add(sample.channel()));
    assertThat(channels.get(0).position().orElseThrow().longitudeDegrees())
        .isCloseTo(-105, within(1e-9));
  }

  @Test
  void aColumnThatLooksLikeAnInputIsNamed() {
    assertThat(
            Run.fed(
                    "lat,Longitude,radius_km,depht_km,depth_km,length,note\n50,-80,100,1,5,2,a\n",
                    "predict --tx NAA --rx 40,-105 --cases -")
                .err())
        .contains("at_lat", "at_lon", "length_km")
        .doesNotContain("depht", "note");
    assertThat(
            Run.fed(
                    "radius_km,depth_km,ofset_km\n100,5,50\n",
                    "predict --tx NAA --rx 40,-105 --cases -")
                .err())
        .contains("must be named offset_km");
    Run.fed(
            "from_km,to_km,phase_deg,loss_db\n-100,100,30,1\n",
            "predict --length-km 5000 --freq-khz 24 --profile -")
        .assertRefused("ray_phase_deg");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "-2+3 | '-2+3",
        "+1-1 | '+1-1",
        "-1e3 | -1e3",
        "-45.8,-170.5 | -45.8,-170.5",
        "@a | '@a"
      })
  void textStaysTextInASpreadsheet(String name, String cell) {
    assertThat(
            Run.fed(
                    text(
                        "time,channel,amplitude_db\n",
                        i -> iso(i) + '"' + name + "\"," + decibels(i)),
                    CSV + "-")
                .rows()
                .get(0)
                .text("channel"))
        .isEqualTo(cell);
  }

  private static String iso(int second) {
    return START.plusSeconds(second) + ",";
  }

  private static String both(int second) {
    return decibels(second) + "," + degrees(second);
  }
}
