package io.cornu.harness.cli;

import static io.cornu.harness.cli.Logs.START;
import static io.cornu.harness.cli.Logs.decibels;
import static io.cornu.harness.cli.Logs.degrees;
import static io.cornu.harness.cli.Logs.linear;
import static io.cornu.harness.cli.Logs.text;
import static io.cornu.harness.cli.Logs.time;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * One signal in the logs that people have: each is read rightly, or the user is told what to do.
 */
class LogKindsTest {
  private static final String CSV = "monitor --format csv ";

  @TempDir Path folder;

  static Stream<Arguments> columnsAndUnits() {
    return Stream.of(
        kind(
            "time,amp,phase",
            i -> iso(i) + linear(i) + "," + degrees(i),
            "--amplitude-unit linear",
            ""),
        kind(
            "time,amp,phase",
            i -> iso(i) + linear(i) * linear(i) + "," + Math.toRadians(degrees(i)),
            "--amplitude-unit power --phase-unit rad",
            ""),
        kind(
            "time,Amplitude (µV),Phase [rad]",
            i -> iso(i) + linear(i) + "," + Math.toRadians(degrees(i)),
            "",
            ""),
        kind(
            "Time,amplitudeDb,unwrapped_phase_deg,SNR",
            i -> iso(i) + both(i) + ",9",
            "",
            "not used: 'SNR'"),
        kind(",time,amp_NAA,phase_NAA", i -> i + "," + iso(i) + both(i), "", "--amplitude-unit"),
        kind(",NAA-filt,NAA phase", i -> iso(i) + both(i), "", "--phase-unit"),
        kind("tx,time,amplitude_db,phase_deg", i -> "NAA," + iso(i) + both(i), "", ""),
        kind(
            "NAA signal, local time\nwhen,a,b,c",
            i -> iso(i) + "0," + both(i),
            "--time-column when --amplitude-column B --phase-column 4",
            "'a'"),
        kind(
            "NAA signal, local time\n\ntime,amplitude_db,phase_deg", i -> iso(i) + both(i), "", ""),
        kind(
            "",
            i -> START.getEpochSecond() + i + " " + degrees(i) + " " + decibels(i),
            "--time-column 1 --amplitude-column 3 --phase-column 2",
            ""),
        kind(
            "time,amplitude_db,phase_deg",
            i -> iso(i) + (i % 200 < 3 ? "-9999,-9999" : both(i)),
            "",
            "-9999 are taken as missing"));
  }

  static Stream<Arguments> times() {
    String signal = ",amplitude_db,phase_deg";
    return Stream.of(
        kind("time" + signal, i -> days(i, 2440587.5) + both(i), "", "julian"),
        kind("time" + signal, i -> days(i, 719529) + both(i), "", "matlab"),
        kind("MJD" + signal, i -> days(i, 40587) + both(i), "", ""),
        kind("time" + signal, i -> days(i, 25569) + both(i), "--time-unit excel", ""),
        kind(
            "Time (UT)" + signal,
            i -> String.format(Locale.ROOT, "%.6f,", 10 + i / 3600.0) + both(i),
            "--time-unit hours --date 2020-03-25",
            ""),
        kind("date,time" + signal, i -> time(i, "yyyyMMdd,HHmmss,") + both(i), "", "hhmmss"),
        kind(
            "time" + signal,
            i -> time(i - 36000, "Hmmss,") + both(i),
            "--zone -10:00 --date 2020-03-25",
            "hhmmss"),
        kind(
            "year,month,day,hour,minute,second" + signal,
            i -> time(i, "yyyy,M,d,H,m,s,") + both(i),
            "",
            ""),
        kind(
            "time,utc" + signal,
            i -> time(i - 21600, "yyyy-MM-dd HH:mm:ss,") + iso(i) + both(i),
            "",
            "not used: 'time'"),
        kind("time" + signal, i -> time(i - 25200, "yyyy-MM-dd HH:mm:ss 'PDT',") + both(i), "", ""),
        kind("Time (CET)" + signal, i -> time(i + 3600, "yyyy-MM-dd HH:mm:ss,") + both(i), "", ""),
        kind(
            "time" + signal,
            i -> time(i + 3600, "yyyy-MM-dd HH:mm:ss,") + both(i),
            "--zone europe/berlin",
            ""),
        kind("time" + signal, i -> time(i, "yyyy-MM-dd HH:mm,") + both(i), "", "same time"));
  }

  static Stream<Arguments> orderAndDamage() {
    String header = "time,amplitude_db,phase_deg";
    IntFunction<String> row = i -> iso(i) + both(i);
    return Stream.of(
        kind(header, i -> row.apply(Logs.SECONDS - 1 - i), "", "from the newest"),
        kind(header, i -> row.apply(i % 16 < 4 ? i ^ 3 : i), "", ""),
        kind(
            header,
            i ->
                row.apply(i)
                    + (i == 1700
                        ? IntStream.range(700, 1650)
                            .mapToObj(again -> "\n" + row.apply(again))
                            .collect(Collectors.joining())
                        : ""),
            "",
            "950 samples skipped"),
        kind(header, i -> row.apply(i) + "\n" + row.apply(i), "", "2400 samples skipped"),
        kind(
            header,
            i -> i == 900 ? "2099-01-01T00:00:00Z," + both(i) : row.apply(i),
            "",
            "far from its neighbours"),
        kind(
            header,
            i -> i == 400 ? iso(i) + "4" + "\0".repeat(70000) + row.apply(i) : row.apply(i),
            "",
            "NULs"),
        kind(
            header,
            i ->
                i < 1200
                    ? row.apply(i)
                    : (i == 1200 ? "Station log\nPhase;Amplitude (dB);Time\n" : "")
                        + degrees(i)
                        + ";"
                        + decibels(i)
                        + ";"
                        + START.plusSeconds(i),
            "",
            ""));
  }

  @ParameterizedTest(name = "{index}: {0} {2}")
  @MethodSource({"columnsAndUnits", "times", "orderAndDamage"})
  void theStepIsFoundAndWhatWasAssumedIsSaid(
      String header, IntFunction<String> row, String options, String said) throws IOException {
    Run run =
        Run.of(
            CSV + options,
            Files.writeString(
                folder.resolve("log.csv"), text(header.isEmpty() ? "" : header + "\n", row)));
    Logs.assertOnlyTheStep(run.rows());
    assertThat(run.err()).contains(said).doesNotContain("warning");
  }

  static Stream<Arguments> doubts() {
    return Stream.of(
        kind("time,amp", i -> iso(i) + 5 * linear(i), "", "look linear; give --amplitude-unit"),
        kind("time,NAA", i -> iso(i) + linear(i) / 50, "", "look linear; give --amplitude-unit"),
        kind(
            "time,amp",
            i -> iso(i) + 5000 * linear(i),
            "",
            "cannot be in decibels; give --amplitude-unit"),
        kind("time,volts", i -> iso(i) + (decibels(i) - 41), "", "negative values"),
        kind(
            "time,amplitude_db,phase",
            i -> iso(i) + decibels(i) + "," + Math.toRadians(degrees(i)),
            "",
            "like radians; give --phase-unit"),
        kind(
            "time,amplitude_db",
            i -> 10 + i / 3600.0 + "," + decibels(i),
            "",
            "give --time-unit hours"),
        kind("local time,amplitude_db", i -> time(i, "HH:mm:ss,") + decibels(i), "", "give --zone"),
        kind(
            "time,amplitude_db",
            i -> time(i, "yyyy-MM-dd HH:mm:ss 'CST',") + decibels(i),
            "",
            "several meanings; give --zone"),
        kind(
            "time,amplitude_db",
            i -> iso(i < 1000 ? i + 3600 : i) + decibels(i),
            "",
            "if it is local time, give --zone"),
        kind(
            "time,amplitude_db",
            i -> iso(i) + decibels(i),
            "--amplitude-column NAA",
            "columns NAA"),
        kind("time,foo,bar", i -> iso(i) + both(i), "", "--amplitude-column"));
  }

  @ParameterizedTest(name = "{index}: {3}")
  @MethodSource("doubts")
  void whatMayBeMisreadNamesTheOptionThatSettlesIt(
      String header, IntFunction<String> row, String options, String said) throws IOException {
    assertThat(
            Run.of(
                    CSV + options,
                    Files.writeString(folder.resolve("log.csv"), text(header + "\n", row)))
                .err())
        .contains(said);
  }

  private static Arguments kind(
      String header, IntFunction<String> row, String options, String said) {
    return Arguments.of(header, row, options, said);
  }

  private static String iso(int second) {
    return START.plusSeconds(second) + ",";
  }

  private static String both(int second) {
    return decibels(second) + "," + degrees(second);
  }

  private static String days(int second, double at1970) {
    return String.format(
        Locale.ROOT, "%.8f,", at1970 + (START.getEpochSecond() + second) / 86400.0);
  }
}
