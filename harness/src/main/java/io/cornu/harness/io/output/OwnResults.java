package io.cornu.harness.io.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.cornu.tables.text.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Scanner;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Knows the files that Cornu has written before, and what they hold. */
public final class OwnResults {
  private static final int SNIFFED_BYTES = 400;

  /** Release 1.2's two pages name no generator, and are known by their titles. */
  private static final String PAGE =
      "<!DOCTYPE html.*(name=\"generator\" content=\"Cornu\""
          + "|<title>(Solar flares by VLF radio|Cornu monitor report)<)";

  /** Anyone's picture counts, since no picture is a log or a list. */
  private static final String PICTURE = ".PNG|(<\\?xml.*)?<svg";

  /** A state, a calibration, a series, the AAVSO's report, a page, or a picture. */
  private static final Pattern START =
      Pattern.compile(
          "(?is)CORNUSVC|# Cornu calibration|time_utc,channel,amplitude_db,phase_deg,hprime_km"
              + "|AAVSO Sudden|"
              + PAGE
              + "|"
              + PICTURE);

  private static final Pattern TIME = Pattern.compile("\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\dZ");

  private OwnResults() {}

  /** Whether a file is such a result, and so neither a log nor a list. */
  public static boolean isOne(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return START.matcher(new String(in.readNBytes(SNIFFED_BYTES), ISO_8859_1)).lookingAt();
    } catch (IOException e) {
      // Whoever reads it will say why.
      return false;
    }
  }

  /** Whether a file is there, and speaks of a time that a new result will not cover. */
  public static boolean holdsMore(Path file, Predicate<Instant> covered) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (Scanner text = new Scanner(file, ISO_8859_1)) {
      return !text.findAll(TIME).map(time -> Instant.parse(time.group())).allMatch(covered);
    } catch (DateTimeException e) {
      return true;
    } catch (IOException e) {
      throw BadInputException.of(file.toString(), e);
    }
  }

  /** The first of name-2, name-3 and so on that no file has. */
  public static Path numbered(Path file) {
    for (int number = 2; ; number++) {
      Path next =
          file.resolveSibling(
              file.getFileName().toString().replaceFirst("(\\.[^.]*)?$", "-" + number + "$0"));
      if (Files.notExists(next)) {
        return next;
      }
    }
  }
}
