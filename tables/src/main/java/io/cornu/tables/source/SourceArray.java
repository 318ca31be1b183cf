package io.cornu.tables.source;

import io.cornu.tables.container.Stored;
import io.cornu.tables.text.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads what a compiler would store for an array in C, C++ or Java source, or refuses. */
public final class SourceArray {
  private static final String ADVICE = "; check the ELF object instead";
  private static final int MAX_MENTIONS = 100000;
  private static final int MAX_DEFINITIONS = 16;
  private static final int MAX_CONSTANT_DEPTH = 6;

  private final List<Token> code;
  private final Types types;

  /** The type that the user gave, for one that the file does not define. */
  private final Optional<Value.Type> given;

  private SourceArray(List<Token> code, Types.Dialect dialect, Optional<Value.Type> given) {
    this.code = code;
    this.given = given;
    types = new Types(dialect, code);
  }

  public static Stored read(String source, String name, Stored.Element element) {
    // Python's comments would pass for directives.
    Optional<Stored> python = NumberList.python(source, name);
    if (python.isPresent()) {
      return python.get();
    }
    List<Token> code = Preprocessor.code(source);
    List<Declaration> declarations = new ArrayList<>();
    for (int at = 0, mentions = 0; at < code.size(); at++) {
      if (code.get(at).is(name)) {
        Declaration.at(code, at).ifPresent(declarations::add);
        if (++mentions > MAX_MENTIONS || declarations.size() > MAX_DEFINITIONS) {
          throw new BadInputException("mentions or defines " + name + " too often" + ADVICE);
        }
      }
    }
    if (declarations.isEmpty()) {
      return NumberList.named(source, name, element)
          .orElseThrow(
              () -> new BadInputException("has no array " + name + " with an initialiser"));
    }
    Optional<Value.Type> given =
        element.bits() == 0
            ? Optional.empty()
            : Optional.of(
                new Value.Type(
                    8 * element.bytes(),
                    element.kind() != Stored.Kind.UNSIGNED,
                    element.kind() == Stored.Kind.REAL));
    List<SourceArray> readers =
        (isJava(code, declarations.get(0))
                ? Stream.of(Types.Dialect.JAVA)
                : Stream.of(Types.Dialect.NARROW_C, Types.Dialect.WIDE_C))
            .map(dialect -> new SourceArray(code, dialect, given))
            .toList();
    Stored first = readers.get(0).stored(declarations.get(0));
    for (Declaration declaration : declarations) {
      for (SourceArray reader : readers) {
        boolean isOnly = reader.equals(readers.get(0)) && declarations.size() == 1;
        if (!isOnly && !Arrays.equals(reader.stored(declaration).entries(), first.entries())) {
          throw declaration
              .name()
              .problem(
                  name
                      + (reader.equals(readers.get(0))
                          ? " is defined differently on line " + declarations.get(0).name().line()
                          : " depends on the target's long or char")
                      + ADVICE);
        }
      }
    }
    return first;
  }

  /** C has neither these words nor brackets before a name. */
  private static boolean isJava(List<Token> code, Declaration declaration) {
    List<Token> type = declaration.type();
    return type.get(type.size() - 1).is("]")
        || type.stream()
            .anyMatch(
                word ->
                    word.text().matches("final|private|protected|public")
                        && type.stream().noneMatch(sign -> sign.is(":")))
        || (code.stream().anyMatch(word -> word.is("class"))
            && code.stream().noneMatch(word -> word.text().matches("const|constexpr|#include"))
            && code.get(code.size() - 1).is("}"));
  }

  private Stored stored(Declaration declaration) {
    Token name = declaration.name();
    List<String> notes = new ArrayList<>();
    Optional<Value.Type> declared =
        declaration.type().stream().anyMatch(word -> word.is("*"))
            ? Optional.empty()
            : types.of(declaration.type());
    Value.Type type =
        declared
            .or(() -> given)
            .orElseThrow(
                () ->
                    name.problem(
                        "the type of "
                            + name.text()
                            + " is not defined in this file; give --bits, or"
                            + ADVICE.substring(1)));
    boolean raw = isLeftToTarget(declaration.type());
    type = raw ? Value.Type.whole(Math.min(type.bits(), 16), true) : type;
    int listed = declaration.entries().size();
    List<Token> stated =
        declaration.length().isEmpty() ? announcedLength(name) : declaration.length();
    OptionalDouble length = stated.isEmpty() ? OptionalDouble.of(listed) : length(stated);
    if (length.isEmpty()) {
      notes.add(
          "the declared length, "
              + Token.spell(stated)
              + ", is not known from this file; only the "
              + listed
              + " listed entries were judged");
    } else if (length.getAsDouble() != listed) {
      // C fills a short initialiser with zeros.
      throw name.problem(
          name.text()
              + " is declared with "
              + (long) length.getAsDouble()
              + " entries but lists "
              + listed);
    }
    if (listed > Stored.MAX_ENTRIES) {
      throw name.problem(name.text() + " has more than " + Stored.MAX_ENTRIES + " entries");
    }
    double[] entries = new double[listed];
    for (int i = 0; i < listed; i++) {
      List<Token> entry = declaration.entries().get(i);
      try {
        entries[i] = Expression.evaluate(entry, types).as(type).number();
      } catch (Value.UnsureException e) {
        throw (entry.isEmpty() ? name : entry.get(0))
            .problem(
                "%s[%s] is '%.40s', which %s%s"
                    .formatted(name.text(), i, Token.spell(entry), e.getMessage(), ADVICE));
      }
    }
    return new Stored(
        entries,
        new Stored.Element(
            type.bits(),
            type.isReal()
                ? Stored.Kind.REAL
                : raw
                    ? Stored.Kind.RAW
                    : type.signed() ? Stored.Kind.SIGNED : Stored.Kind.UNSIGNED),
        notes);
  }

  /** A plain char has no known sign, and an int is as narrow as the user says. Both are bits. */
  private boolean isLeftToTarget(List<Token> words) {
    String known = Token.spell(words.stream().filter(types::knows).toList());
    return types.dialect != Types.Dialect.JAVA
        && (known.equals("char")
            || (known.equals("int")
                && given.filter(own -> own.bits() == 16 && own.signed()).isPresent()));
  }

  /**
   * That of a declaration such as {@code extern int t[33];} or a static member's, which binds the
   * definition.
   */
  private List<Token> announcedLength(Token name) {
    for (int at = 1; at < code.size() - 1; at++) {
      if (code.get(at).is(name.text())
          && code.get(at + 1).is("[")
          && Token.spell(Declaration.wordsBefore(code, at))
              .matches("[^=]*\\b(extern|static)\\b[^=]*")
          && Token.closing(code, at + 1) > at + 2) {
        return code.subList(at + 2, Token.closing(code, at + 1));
      }
    }
    return List.of();
  }

  private OptionalDouble length(List<Token> length) {
    List<Token> plain = length;
    for (int depth = 0; depth < MAX_CONSTANT_DEPTH && plain.size() < 200; depth++) {
      plain = withConstants(plain);
    }
    try {
      return OptionalDouble.of(Expression.evaluate(plain, types).number());
    } catch (Value.UnsureException e) {
      return OptionalDouble.empty();
    }
  }

  /** A length may name constants and enumerators, and those may name others. */
  private List<Token> withConstants(List<Token> length) {
    List<Token> plain = new ArrayList<>();
    for (Token word : length) {
      List<List<Token>> values =
          word.isName()
              ? IntStream.range(0, code.size() - 2)
                  .filter(at -> code.get(at).is(word.text()) && code.get(at + 1).is("="))
                  .mapToObj(
                      at ->
                          code.subList(at + 2, code.size()).stream()
                              .limit(50)
                              .takeWhile(token -> !token.text().matches("[;,}]"))
                              .toList())
                  .limit(2)
                  .toList()
              : List.of();
      if (values.size() == 1) {
        plain.add(new Token("(", word.line(), null));
        plain.addAll(values.get(0));
        plain.add(new Token(")", word.line(), null));
      } else {
        plain.add(word);
      }
    }
    return plain;
  }
}
