package io.cornu.tables.source;

import io.cornu.tables.text.BadInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The macros that a file defines. One that depends on a branch stays a bare name outside that
 * branch.
 */
final class Macros {
  static final int MAX_TOKENS = 5 << 20;
  private static final int MAX_DEPTH = 64;

  /** The parameters are null for an object macro, and the body is null after #undef. */
  private record Macro(List<String> parameters, List<Token> body, Token.Branch branch) {}

  private final Map<String, Macro> macros = new HashMap<>();
  private long work;

  static BadInputException tooMany() {
    return new BadInputException(
        "has more than " + MAX_TOKENS + " tokens; check the ELF object instead");
  }

  /** Takes what follows #define. */
  void define(List<Token> words) {
    Token name = words.get(0);
    int close = words.size() > 1 && words.get(1).is("(") ? Token.closing(words, 1) : 0;
    List<Token> body =
        words.subList(Math.max(close, 0) + 1, words.size()).stream()
            .filter(word -> !word.is(Lexer.APART))
            .toList();
    List<String> parameters =
        close <= 0
            ? null
            : Token.items(words.subList(2, close)).stream().map(Token::spell).toList();
    macros.put(name.text(), new Macro(parameters, body, name.branch()));
  }

  void undefine(Token name) {
    macros.put(name.text(), new Macro(null, null, name.branch()));
  }

  /** Empty if it depends on something outside the file. */
  Optional<Boolean> isDefined(Token name) {
    return known(name).map(macro -> macro.body != null);
  }

  void expand(List<Token> tokens, List<Token> into) {
    expand(tokens, into, Set.of(), 0);
  }

  private Optional<Macro> known(Token name) {
    return Optional.ofNullable(macros.get(name.text()))
        .filter(macro -> Token.Branch.holds(macro.branch, name.branch()));
  }

  private void expand(List<Token> tokens, List<Token> into, Set<String> active, int depth) {
    for (int at = 0; at < tokens.size(); at++) {
      Token token = tokens.get(at);
      spend(1);
      if (depth > MAX_DEPTH) {
        throw token.problem("macros nest more than " + MAX_DEPTH + " deep");
      }
      Macro macro =
          active.contains(token.text())
              ? null
              : known(token).filter(found -> found.body != null).orElse(null);
      int close =
          macro == null || macro.parameters == null
              ? at
              : at + 1 < tokens.size() && tokens.get(at + 1).is("(")
                  ? Token.closing(tokens, at + 1)
                  : -1;
      List<List<Token>> arguments =
          close > at ? Token.items(tokens.subList(at + 2, close)) : List.of();
      spend(
          close < 0 && at + 1 < tokens.size() && tokens.get(at + 1).is("(")
              ? tokens.size() - at
              : Math.max(close - at, 0));
      if (macro == null
          || close < 0
          || (close > at && arguments.size() != macro.parameters.size())) {
        into.add(token);
        continue;
      }
      List<Token> body = new ArrayList<>();
      for (Token word : macro.body) {
        int parameter = close > at ? macro.parameters.indexOf(word.text()) : -1;
        if (parameter < 0) {
          body.add(new Token(word.text(), token.line(), token.branch()));
        } else {
          expand(arguments.get(parameter), body, active, depth + 1);
        }
      }
      Set<String> inner = new HashSet<>(active);
      inner.add(token.text());
      expand(body, into, inner, depth + 1);
      if (into.size() > MAX_TOKENS) {
        throw tooMany();
      }
      at = close;
    }
  }

  private void spend(int tokens) {
    work += tokens;
    if (work > 4L * MAX_TOKENS) {
      throw tooMany();
    }
  }
}
