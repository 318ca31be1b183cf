package io.cornu.tables.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One definition of an array, cut into its parts.
 *
 * @param length empty if it is left to the initialiser
 */
record Declaration(Token name, List<Token> type, List<Token> length, List<List<Token>> entries) {
  /** Types, dimensions and attributes are never longer. */
  private static final int MAX_TOKENS = 100;

  /** Empty if the name here is only used or declared. */
  static Optional<Declaration> at(List<Token> code, int nameAt) {
    Token name = code.get(nameAt);
    List<Token> near = code.subList(0, Math.min(code.size(), nameAt + MAX_TOKENS));
    List<List<Token>> dimensions = new ArrayList<>();
    int at = nameAt + 1;
    // A macro may wrap the name, and attributes may follow it.
    for (; at > 0 && at < near.size() && !near.get(at).is("=") && !near.get(at).is("{"); at++) {
      Token token = near.get(at);
      if (token.is("[") || (token.is("(") && at > nameAt + 1)) {
        int close = Token.closing(near, at);
        if (token.is("[") && close > 0) {
          dimensions.add(near.subList(at + 1, close));
        }
        at = close;
      } else if (!token.isName()
          && !(token.is(")") && at == nameAt + 1 && startsLength(near, at + 1))) {
        return Optional.empty();
      }
    }
    List<Token> type = wordsBefore(code, nameAt);
    boolean template = type.stream().anyMatch(word -> word.is("array"));
    boolean isArray =
        template || !dimensions.isEmpty() || (nameAt > 0 && code.get(nameAt - 1).is("]"));
    if (at <= 0
        || at >= near.size()
        || !isArray
        || type.stream()
            .noneMatch(word -> word.isName() && !word.text().matches("else|do|return"))) {
      return Optional.empty();
    }
    if (dimensions.size() > 1) {
      throw name.problem(
          name.text() + " has more than one dimension; check the ELF object instead");
    }
    int comma =
        template
            ? Token.spell(type).contains(",")
                ? type.stream().map(Token::text).toList().indexOf(",")
                : -1
            : -1;
    List<Token> length =
        comma > 0 && comma < type.size() - 1
            ? type.subList(comma + 1, type.size() - 1)
            : dimensions.isEmpty() ? List.of() : dimensions.get(0);
    return Optional.of(new Declaration(name, type, length, entries(code, name, at, template)));
  }

  private static boolean startsLength(List<Token> code, int at) {
    return at < code.size() && code.get(at).is("[");
  }

  /** Back to the start of the statement, without the lists of other declarators and attributes. */
  static List<Token> wordsBefore(List<Token> code, int nameAt) {
    int from = nameAt;
    while (from > Math.max(nameAt - MAX_TOKENS, 0)
        && ";{}#".indexOf(code.get(from - 1).text().charAt(0)) < 0) {
      from--;
    }
    return code.subList(from, nameAt);
  }

  private static List<List<Token>> entries(
      List<Token> code, Token name, int from, boolean template) {
    int open = code.get(from).is("=") ? from + 1 : from;
    open +=
        open + 4 < code.size() && code.get(open).is("new") && code.get(open + 3).is("]") ? 4 : 0;
    if (open >= code.size() || !code.get(open).is("{")) {
      throw name.problem(
          name.text()
              + " has an initialiser that this file alone does not settle; check the ELF object instead");
    }
    int close = Token.closing(code, open);
    if (close < 0) {
      throw name.problem(name.text() + " is never closed");
    }
    int inset =
        template && code.get(open + 1).is("{") && Token.closing(code, open + 1) == close - 1
            ? 2
            : 1;
    List<Token> inside = code.subList(open + inset, close - inset + 1);
    for (Token token : inside) {
      if (!Token.Branch.holds(token.branch(), name.branch())) {
        throw token.problem(
            name.text() + " has entries that depend on a condition; check the ELF object instead");
      }
    }
    List<List<Token>> items = Token.items(inside);
    return items.get(items.size() - 1).isEmpty() ? items.subList(0, items.size() - 1) : items;
  }
}
