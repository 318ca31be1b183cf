package io.cornu.tables.source;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Cuts C, C++ or Java into logical lines of tokens, without comments and with every literal of text
 * as one quote.
 */
final class Lexer {
  /**
   * Stands between a name and a bracket that does not touch it, which tells an object macro from a
   * function.
   */
  static final String APART = " ";

  private static final Pattern NUMBER =
      Pattern.compile("0[xX](?:[pP][+-]|[\\w.']){0,200}|\\.?\\d(?:[eE][+-]|[\\w.']){0,200}");
  private static final List<String> SIGNS =
      List.of(">>>", "...", "<<", ">>", "<=", ">=", "==", "!=", "&&", "||", "::", "##", "--", "++");

  private static final int PART_TOKENS = 4096;

  private final String source;
  private final Matcher number;
  private int at;
  private int line = 1;

  Lexer(String text) {
    source = text.replace("\r\n", "\n").replace('\r', '\n');
    number = NUMBER.matcher(source);
  }

  boolean hasMore() {
    return at < source.length();
  }

  List<Token> nextLine(Token.Branch branch) {
    List<Token> tokens = new ArrayList<>();
    while (hasMore() && source.charAt(at) != '\n') {
      int end = endOfBlank();
      if (end == at) {
        end = endOfToken();
        char first = source.charAt(at);
        if (first == '('
            && tokens.size() == 3
            && tokens.get(0).is("#")
            && tokens.get(1).is("define")
            && !Character.isJavaIdentifierPart(source.charAt(at - 1))) {
          tokens.add(new Token(APART, line, branch));
        }
        tokens.add(
            new Token(
                first == '"' || first == '\''
                    ? "\""
                    : end == at + 1 && first == ',' ? "," : source.substring(at, end),
                line,
                branch));
        if (source.startsWith("\\\n", end)
            && end + 2 < source.length()
            && Character.isLetterOrDigit(source.charAt(end - 1))
            && Character.isLetterOrDigit(source.charAt(end + 2))) {
          throw tokens.get(tokens.size() - 1).problem("a backslash splits a word");
        }
      }
      skipTo(end);
      if (tokens.size() > Macros.MAX_TOKENS) {
        throw Macros.tooMany();
      }
      // A long line of code is handed on in parts.
      if (tokens.size() > PART_TOKENS && source.charAt(at - 1) == ',' && !tokens.get(0).is("#")) {
        return tokens;
      }
    }
    skipTo(Math.min(at + 1, source.length()));
    return tokens;
  }

  private void skipTo(int end) {
    for (; at < end; at++) {
      line += source.charAt(at) == '\n' ? 1 : 0;
    }
  }

  private int endOfBlank() {
    if (source.startsWith("/*", at)) {
      return after("*/", at + 2);
    }
    if (source.startsWith("//", at)) {
      int end = source.indexOf('\n', at);
      // In C a backslash carries a comment over to the next line.
      while (end > 0 && source.charAt(end - 1) == '\\') {
        end = source.indexOf('\n', end + 1);
      }
      return end < 0 ? source.length() : end;
    }
    return source.startsWith("\\\n", at) ? at + 2 : source.charAt(at) <= ' ' ? at + 1 : at;
  }

  private int endOfToken() {
    char first = source.charAt(at);
    int end = at + 1;
    if (source.startsWith("\"\"\"", at)) {
      return after("\"\"\"", at + 3);
    } else if (first == '"' || first == '\'') {
      while (end < source.length() && source.charAt(end) != first && source.charAt(end) != '\n') {
        end += source.charAt(end) == '\\' ? 2 : 1;
      }
      return end < source.length() && source.charAt(end) == first
          ? end + 1
          : Math.min(end, source.length());
    } else if (Character.isJavaIdentifierStart(first)) {
      while (end < source.length() && Character.isJavaIdentifierPart(source.charAt(end))) {
        end++;
      }
      return end;
    } else if ((first == '.' || Character.isDigit(first))
        && number.region(at, source.length()).lookingAt()) {
      return number.end();
    }
    return first == ','
        ? end
        : at
            + SIGNS.stream()
                .filter(sign -> source.startsWith(sign, at))
                .findFirst()
                .orElse(" ")
                .length();
  }

  private int after(String closing, int from) {
    int found = source.indexOf(closing, from);
    return found < 0 ? source.length() : found + closing.length();
  }
}
