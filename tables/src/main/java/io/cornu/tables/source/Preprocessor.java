package io.cornu.tables.source;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * Expands a file's own macros and settles its own conditions. Where a condition depends on
 * something outside the file, every branch is kept, and its tokens say so.
 */
final class Preprocessor {
  private static final int MAX_NESTING = 64;

  /**
   * One #if: whether a branch has surely been taken, whether one may have been, and whether this
   * one is dead.
   */
  private static final class Condition {
    Token.Branch outer;
    boolean taken;
    boolean doubtful;
    boolean dead;
  }

  private final Macros macros = new Macros();
  private final Deque<Condition> conditions = new ArrayDeque<>();
  private final List<Token> pending = new ArrayList<>();
  private final List<Token> code = new Tokens();
  private Token.Branch branch;
  private int openParentheses;

  private Preprocessor() {}

  static List<Token> code(String source) {
    Preprocessor reader = new Preprocessor();
    for (Lexer lexer = new Lexer(source); lexer.hasMore(); ) {
      List<Token> line = lexer.nextLine(reader.branch);
      if (line.size() > 1 && line.get(0).is("#")) {
        reader.flush();
        reader.obey(line.get(1), line.subList(2, line.size()));
      } else if (reader.isLive()) {
        reader.take(line);
      }
      if (reader.pending.size() + reader.code.size() > Macros.MAX_TOKENS) {
        throw Macros.tooMany();
      }
    }
    reader.flush();
    return reader.code;
  }

  /** No macro's call runs across a comma or a semicolon outside all parentheses. */
  private void take(List<Token> line) {
    for (Token token : line) {
      pending.add(token);
      openParentheses += token.is("(") ? 1 : token.is(")") ? -1 : 0;
      if (openParentheses <= 0 && (token.is(",") || token.is(";"))) {
        flush();
      }
    }
  }

  private boolean isLive() {
    return conditions.isEmpty() || !conditions.element().dead;
  }

  private void flush() {
    macros.expand(pending, code);
    pending.clear();
    openParentheses = 0;
  }

  private void obey(Token directive, List<Token> words) {
    String name = directive.text();
    if (name.startsWith("if")) {
      if (conditions.size() == MAX_NESTING) {
        throw directive.problem("conditions nest more than " + MAX_NESTING + " deep");
      }
      Condition condition = new Condition();
      condition.outer = branch;
      condition.taken = !isLive();
      conditions.push(condition);
      enter(directive, words);
    } else if (name.startsWith("el") && !conditions.isEmpty()) {
      enter(directive, words);
    } else if (name.equals("endif") && !conditions.isEmpty()) {
      branch = conditions.pop().outer;
    } else if (isLive() && !words.isEmpty()) {
      switch (name) {
        case "define" -> macros.define(words);
        case "undef" -> macros.undefine(words.get(0));
        // Inside an initialiser these bring entries that cannot be seen.
        case "include", "embed" -> code.add(new Token("#" + name, directive.line(), branch));
        default -> {}
      }
    }
  }

  private void enter(Token directive, List<Token> words) {
    Condition condition = conditions.element();
    List<Token> outside =
        words.stream().map(word -> new Token(word.text(), word.line(), condition.outer)).toList();
    Optional<Boolean> holds =
        condition.taken ? Optional.of(false) : test(directive.text(), outside);
    condition.dead = !holds.orElse(true);
    condition.taken |= holds.orElse(false);
    condition.doubtful |= holds.isEmpty();
    branch =
        condition.doubtful ? new Token.Branch(condition.outer, directive.line()) : condition.outer;
  }

  private Optional<Boolean> test(String directive, List<Token> words) {
    if (directive.equals("else") || words.isEmpty()) {
      return Optional.of(true);
    }
    if (directive.endsWith("def")) {
      return macros.isDefined(words.get(0)).map(defined -> defined != directive.endsWith("ndef"));
    }
    List<Token> plain = new ArrayList<>();
    for (int at = 0; at < words.size(); at++) {
      Token word = words.get(at);
      if (word.is("defined") && at + 1 < words.size()) {
        boolean bracketed = words.get(at + 1).is("(") && at + 3 < words.size();
        word =
            new Token(
                macros
                    .isDefined(words.get(at + (bracketed ? 2 : 1)))
                    .map(defined -> defined ? "1" : "0")
                    .orElse("?"),
                word.line(),
                word.branch());
        at += bracketed ? 3 : 1;
      }
      plain.add(word);
    }
    List<Token> expanded = new ArrayList<>();
    macros.expand(plain, expanded);
    try {
      return Optional.of(
          Expression.evaluate(expanded, new Types(Types.Dialect.PREPROCESSOR, List.of())).number()
              != 0);
    } catch (Value.UnsureException e) {
      return Optional.empty();
    }
  }
}
