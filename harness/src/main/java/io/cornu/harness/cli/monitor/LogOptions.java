package io.cornu.harness.cli.monitor;

import java.time.LocalDate;
import picocli.CommandLine.Option;

/** The options that say how a log is read. */
final class LogOptions {
  @Option(
      names = "--amplitude-unit",
      paramLabel = "db|linear|power|level",
      description = "Default: what the header says, or else dB.")
  String amplitudeUnit;

  @Option(
      names = "--phase-unit",
      paramLabel = "deg|rad|none",
      description = "Default: what the header says, or else degrees.")
  String phaseUnit;

  @Option(
      names = "--time-unit",
      paramLabel = "UNIT",
      description =
          "Of a time that is one number: seconds, milliseconds, microseconds, minutes, hours, days, julian, mjd, matlab, excel or hhmmss.")
  String timeUnit;

  @Option(
      names = "--phase-ambiguity-deg",
      paramLabel = "90|180|360",
      description = "What the phase may slip by. Default: by the format.")
  String ambiguity;

  @Option(
      names = "--zone",
      paramLabel = "ZONE",
      description = "Of times that name none, such as Europe/Berlin or +01:00. Default: UTC.")
  String zone;

  @Option(
      names = "--date",
      paramLabel = "YYYY-MM-DD",
      description = "The day of a log that gives only the time of day.")
  LocalDate date;

  @Option(
      names = "--date-order",
      paramLabel = "dmy|mdy",
      description = "For dates such as 01/02/2024.")
  String dateOrder;

  @Option(
      names = "--time-column",
      paramLabel = "NAME|N",
      description = "By heading, or by number from 1.")
  String timeColumn;

  @Option(
      names = "--amplitude-column",
      paramLabel = "NAME|N",
      description = "Only this signal is read.")
  String amplitudeColumn;

  @Option(names = "--phase-column", paramLabel = "NAME|N", description = "Its phase.")
  String phaseColumn;
}
