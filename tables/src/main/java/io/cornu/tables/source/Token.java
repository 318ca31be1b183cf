package io.cornu.tables.source;

import io.cornu.tables.text.BadInputException;
import java.util.AbstractList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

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
    IntStream.Builder commas = IntStream.builder().add(-1);
    for (int at = 0; at < tokens.size(); at++) {
      if (tokens.get(at).is(",")) {
        commas.add(at);
      } else if ("([{".indexOf(tokens.get(at).text.charAt(0)) >= 0) {
        int close = closing(tokens, at);
        at = close < 0 ? tokens.size() : close;
      }
    }
    int[] bounds = commas.add(tokens.size()).build().toArray();
    return new AbstractList<>() {
      @Override
      public List<Token> get(int index) {
        return tokens.subList(bounds[index] + 1, bounds[index + 1]);
      }

      @Override
      public int size() {
        return bounds.length - 1;
      }
    };
  }

  static String spell(List<Token> tokens) {
    return tokens.stream().limit(20).map(Token::text).collect(Collectors.joining(" "));
  }
}
