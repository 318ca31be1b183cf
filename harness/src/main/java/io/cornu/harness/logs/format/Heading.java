package io.cornu.harness.logs.format;

import io.cornu.harness.model.scenario.Transmitter;
import io.cornu.tables.text.CsvTable;
import io.cornu.tables.text.Numbers;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a column's heading says of it.
 *
 * @param station the words that name neither the quantity nor a unit, as written
 */
record Heading(
    int column,
    String text,
    Role role,
    String station,
    Optional<AmplitudeUnit> amplitudeUnit,
    Optional<PhaseUnit> phaseUnit) {
  /** Amplitudes come in falling order of certainty. */
  enum Role {
    AMPLITUDE,
    CALL_SIGN,
    VAGUE_AMPLITUDE,
    PHASE,
    OTHER
  }

  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+|°");
  private static final Pattern AMPLITUDE =
      Pattern.compile("(amplitudes?|ampl?s?|magnitudes?|mag)(db\\w*|\\d*)");
  private static final Pattern VAGUE =
      Pattern.compile("signals?|sig|strengths?|levels?|rssi|field|values?|output|intensity");
  private static final Pattern PHASE =
      Pattern.compile("(phases?|phi|pha|phs|ph)(deg\\w*|rad\\w*|\\d*)");

  /** These make a column something about a signal, and not the signal. */
  private static final Pattern ABOUT =
      Pattern.compile(
          "snr|noise|std|stdev|sd|sigma|err|error|min|max|quality|flag|temp|temperature|freq|frequency|delay|battery|supply|gps|lat|lon|alt");

  static Heading of(int column, String text) {
    // A capital after two small letters starts a word, which keeps dB and uV whole.
    List<MatchResult> words =
        WORD.matcher(text)
            .results()
            .flatMap(
                word ->
                    Pattern.compile(".+?(?:(?<=\\p{Ll}\\p{Ll})(?=\\p{Lu})|$)")
                        .matcher(text)
                        .region(word.start(), word.end())
                        .results())
            .toList();
    // The V of SAVNET's NAA-V is an antenna, and no unit.
    List<String> names =
        words.stream()
            .map(
                word ->
                    (word.group().length() == 1 && text.startsWith("-", word.start() - 1)
                            ? "-"
                            : "")
                        + word.group().replace("°", "deg").toLowerCase(Locale.ROOT))
            .toList();
    Optional<AmplitudeUnit> amplitudeUnit =
        names.stream()
            .flatMap(
                name -> AmplitudeUnit.named(name.replaceFirst("^(amplitude|ampl?)", "")).stream())
            .sorted()
            .findFirst();
    Optional<PhaseUnit> phaseUnit =
        names.stream()
            .flatMap(name -> PhaseUnit.named(name.replaceFirst("^phase", "")).stream())
            .findFirst();
    int[] own =
        IntStream.range(0, names.size())
            .filter(i -> !isQuantity(names.get(i)) && !(i > 0 && names.get(i).equals("m")))
            .toArray();
    String station =
        own.length == 0
            ? ""
            : text.substring(words.get(own[0]).start(), words.get(own[own.length - 1]).end());
    // The digit of amp1 or phase2 tells its signal from the others.
    String number =
        names.stream()
            .filter(Heading::isQuantity)
            .map(name -> name.replaceAll("\\D", ""))
            .collect(Collectors.joining());
    return new Heading(
        column,
        Numbers.trim(text),
        role(names, station, amplitudeUnit.isPresent(), phaseUnit.isPresent()),
        station + number,
        amplitudeUnit,
        phaseUnit);
  }

  boolean isAmplitude() {
    return role.compareTo(Role.PHASE) < 0;
  }

  boolean hasCallSign() {
    return Transmitter.within(station).isPresent();
  }

  /** Whether the two name different transmitters. */
  boolean isRivalOf(Heading other) {
    return hasCallSign()
        && other.hasCallSign()
        && !Transmitter.within(station).equals(Transmitter.within(other.station));
  }

  /** The same for a signal's amplitude and its phase. */
  String stationKey() {
    return CsvTable.normalise(station);
  }

  private static Role role(
      List<String> names, String station, boolean hasAmplitudeUnit, boolean hasPhaseUnit) {
    if (any(names, ABOUT)) {
      return Role.OTHER;
    }
    boolean callSign = Transmitter.within(station).isPresent();
    if (any(names, PHASE) || (hasPhaseUnit && callSign)) {
      return Role.PHASE;
    }
    if (any(names, AMPLITUDE)) {
      return Role.AMPLITUDE;
    }
    if (callSign) {
      return Role.CALL_SIGN;
    }
    return hasAmplitudeUnit || any(names, VAGUE) || station.matches("[A-Z]{3}\\d{0,2}")
        ? Role.VAGUE_AMPLITUDE
        : Role.OTHER;
  }

  private static boolean isQuantity(String name) {
    return Stream.of(AMPLITUDE, VAGUE, PHASE).anyMatch(words -> words.matcher(name).matches())
        || AmplitudeUnit.named(name).isPresent()
        || PhaseUnit.named(name).isPresent();
  }

  private static boolean any(List<String> names, Pattern words) {
    return names.stream().anyMatch(name -> words.matcher(name).matches());
  }
}
