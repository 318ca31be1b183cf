package io.cornu.tables.source;

import io.cornu.tables.text.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A word, number or sign of source code, with its line and the conditional branch that it lies in.
 */
record Token(String text, int line, Branch branch) {
  /**
   * A part of the source that is compiled or not by something outside the file. Null is the whole
   * file.
   */
  record Branch(Branch outer, int line) {
    /** Whether the first is compiled whenever the second is. */
    static boolean holds(Branch outer, Branch inner) {
      return outer == null
          || (inner != null && (outer.line == inner.line || holds(outer, inner.outer)));
    }
  }

  boolean is(String other) {
    return text.equals(other);
  }

  boolean isName() {
    return Character.isJavaIdentifierStart(text.charAt(0));
  }

  BadInputException problem(String cause) {
    return new BadInputException("line " + line + ": " + cause);
  }

  /** The place of the bracket that closes the one here, or -1. */
  static int closing(List<Token> tokens, int open) {
    int depth = 0;
    for (int at = open; at < tokens.size(); at++) {
      char first = tokens.get(at).text.charAt(0);
      depth += "([{".indexOf(first) >= 0 ? 1 : ")]}".indexOf(first) >= 0 ? -1 : 0;
      if (depth == 0) {
        return at;
      }
    }
    return -1;
  }

  /** Splits at the commas outside all brackets. */
  static List<List<Token>> items(List<Token> tokens) {
    List<List<Token>> items = new ArrayList<>();
    int from = 0;
    for (int at = 0; at < tokens.size(); at++) {
      if (tokens.get(at).is(",")) {
        items.add(tokens.subList(from, at));
        from = at + 1;
      } else if ("([{".indexOf(tokens.get(at).text.charAt(0)) >= 0) {
        int close = closing(tokens, at);
        at = close < 0 ? tokens.size() : close;
      }
    }
    items.add(tokens.subList(from, tokens.size()));
    return items;
  }

  static String spell(List<Token> tokens) {
    return tokens.stream().limit(20).map(Token::text).collect(Collectors.joining(" "));
  }
}
