package io.cornu.tables.source;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The arithmetic types that words name in one dialect, with the file's own typedefs. */
final class Types {
  /**
   * C is read under two sets of the choices that it leaves to the target, and the readings must
   * agree.
   */
  enum Dialect {
    NARROW_C(32, 32),
    WIDE_C(32, 64),
    JAVA(32, 64),
    PREPROCESSOR(64, 64);

    final int intBits;
    final int longBits;

    Dialect(int intBits, int longBits) {
      this.intBits = intBits;
      this.longBits = longBits;
    }
  }

  private static final Pattern SIZED =
      Pattern.compile("(u?)int(?:_least)?(8|16|32|64)(?:_t)?|(?:__)?(?:(u)|[si])(8|16|32|64)");
  private static final Map<String, Value.Type> WELL_KNOWN =
      Map.of(
          "q7_t",
          Value.Type.whole(8, true),
          "q15_t",
          Value.Type.whole(16, true),
          "q31_t",
          Value.Type.whole(32, true),
          "q63_t",
          Value.Type.whole(64, true),
          "float",
          Value.Type.FLOAT,
          "float32_t",
          Value.Type.FLOAT,
          "double",
          Value.Type.DOUBLE,
          "float64_t",
          Value.Type.DOUBLE);
  private static final Set<String> KEYWORDS =
      Set.of("signed", "unsigned", "char", "short", "int", "long");

  final Dialect dialect;

  /** Empty for a name with two meanings, or one that is no number. */
  private final Map<String, Optional<Value.Type>> defined = new HashMap<>();

  Types(Dialect dialect, List<Token> code) {
    this.dialect = dialect;
    for (int at = 0, start = -1; at < code.size(); at++) {
      Token token = code.get(at);
      start = token.is("typedef") || token.is("using") ? at : start;
      if (token.is(";") && start >= 0 && at - start > 2) {
        boolean using = code.get(start).is("using");
        List<Token> words = code.subList(start + (using ? 3 : 1), at - (using ? 0 : 1));
        Optional<Value.Type> type =
            words.stream().allMatch(word -> word.isName() || word.is("::"))
                ? of(words)
                : Optional.empty();
        defined.merge(
            code.get(using ? start + 1 : at - 1).text(),
            type,
            (one, other) -> one.equals(other) ? one : Optional.empty());
      }
      start = token.is(";") ? -1 : start;
    }
  }

  /** Whether the word is a type or a part of one. */
  boolean knows(Token word) {
    return KEYWORDS.contains(word.text())
        || defined.containsKey(word.text())
        || named(word.text()).isPresent();
  }

  /** The type among the words of a declaration. Qualifiers and attributes are passed over. */
  Optional<Value.Type> of(List<Token> tokens) {
    List<String> words = tokens.stream().filter(this::knows).map(Token::text).toList();
    if (words.isEmpty() || !KEYWORDS.containsAll(words)) {
      return words.size() == 1 ? named(words.get(0)) : Optional.empty();
    }
    boolean java = dialect == Dialect.JAVA;
    int longs = Collections.frequency(words, "long");
    int bits =
        words.contains("char")
            ? (java ? 16 : 8)
            : words.contains("short")
                ? 16
                : longs > 1 ? 64 : longs == 1 ? dialect.longBits : dialect.intBits;
    boolean unsignedChar =
        words.contains("char") && !words.contains("signed") && dialect != Dialect.WIDE_C;
    return Optional.of(Value.Type.whole(bits, !words.contains("unsigned") && !unsignedChar));
  }

  Value.Type intType() {
    return Value.Type.whole(dialect.intBits, true);
  }

  private Optional<Value.Type> named(String word) {
    if (defined.containsKey(word)) {
      return defined.get(word);
    }
    Matcher sized = SIZED.matcher(word.toLowerCase(Locale.ROOT));
    if (sized.matches()) {
      return Optional.of(
          Value.Type.whole(
              Integer.parseInt(sized.group(sized.group(2) == null ? 4 : 2)),
              !"u".equals(sized.group(1)) && sized.group(3) == null));
    }
    // Arduino's byte has no sign.
    return word.equals("byte")
        ? Optional.of(Value.Type.whole(8, dialect == Dialect.JAVA))
        : Optional.ofNullable(WELL_KNOWN.get(word));
  }
}
