package io.cornu.tables.source;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Evaluates a constant expression as the compiler would, or says that it cannot be sure. */
final class Expression {
  private static final int MAX_TOKENS = 500;

  /** From the loosest to the tightest. */
  private static final List<List<String>> LEVELS =
      Stream.of("||", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / %")
          .map(signs -> List.of(signs.split(" ", -1)))
          .toList();

  private final List<Token> tokens;
  private final Types types;
  private int at;

  private Expression(List<Token> tokens, Types types) {
    this.tokens = tokens;
    this.types = types;
  }

  static Value evaluate(List<Token> tokens, Types types) {
    if (tokens.size() > MAX_TOKENS) {
      throw new Value.UnsureException("is too long");
    }
    Expression expression = new Expression(tokens, types);
    Value value = expression.conditional();
    expression.expect("");
    return value;
  }

  private Value conditional() {
    Value test = binary(0);
    if (!take("?")) {
      return test;
    }
    Value yes = conditional();
    expect(":");
    Value no = conditional();
    return (test.number() != 0 ? yes : no).as(common(yes, no));
  }

  private Value binary(int least) {
    Value left = unary();
    for (int level = level(peek(0)); level >= least; level = level(peek(0))) {
      String sign = tokens.get(at++).text();
      left = apply(sign, left, binary(level + 1));
    }
    return left;
  }

  private static int level(String sign) {
    return sign.isEmpty()
        ? -1
        : IntStream.range(0, LEVELS.size())
            .filter(level -> LEVELS.get(level).contains(sign))
            .findFirst()
            .orElse(-1);
  }

  private Value unary() {
    String word = peek(0);
    at++;
    return switch (word) {
      case "" -> throw unsure();
      case "+" -> apply("+", whole(0), unary());
      case "-" -> apply("-", whole(0), unary());
      case "~" -> apply("^", whole(-1), unary());
      case "!" -> apply("==", whole(0), unary());
      case "(" -> bracketed();
      case "static_cast" -> {
        expect("<");
        yield cast(">");
      }
      case "INT8_C", "INT16_C", "INT32_C", "UINT8_C", "UINT16_C" -> unary();
      default -> {
        if (peek(0).equals(".")) {
          word += "." + peek(1);
          at += 2;
        }
        yield Literals.of(word, types).orElseThrow(Expression::unsure);
      }
    };
  }

  private Value bracketed() {
    if (at < tokens.size() && (types.knows(tokens.get(at)) || peek(0).equals("const"))) {
      return cast(")");
    }
    Value value = conditional();
    expect(")");
    return value;
  }

  private Value cast(String closing) {
    int from = at;
    while (at < tokens.size() && (types.knows(tokens.get(at)) || peek(0).equals("const"))) {
      at++;
    }
    Value.Type type = types.of(tokens.subList(from, at)).orElseThrow(Expression::unsure);
    expect(closing);
    Value value = unary();
    // Java takes a real number to a narrow type by way of int.
    boolean viaInt =
        types.dialect == Types.Dialect.JAVA && value.type().isReal() && type.bits() < 32;
    return (viaInt ? value.as(types.intType()) : value).as(type);
  }

  private Value apply(String sign, Value one, Value other) {
    boolean shift = sign.equals("<<") || sign.equals(">>");
    Value.Type type = shift ? common(one, whole(0)) : common(one, other);
    Value a = one.as(type);
    Value b = shift ? other : other.as(type);
    int order =
        type.isReal() ? (int) Math.signum(a.real() - b.real()) : a.exact().compareTo(b.exact());
    return switch (sign) {
      case "&&" -> truth(a.number() != 0 && b.number() != 0);
      case "||" -> truth(a.number() != 0 || b.number() != 0);
      case "==", "!=" -> truth((order == 0) == sign.equals("=="));
      case "<", ">=" -> truth((order < 0) == sign.equals("<"));
      case ">", "<=" -> truth((order > 0) == sign.equals(">"));
      default ->
          type.isReal() ? Value.real(type, real(sign, a.real(), b.real())) : arithmetic(sign, a, b);
    };
  }

  private static double real(String sign, double a, double b) {
    return switch (sign) {
      case "+" -> a + b;
      case "-" -> a - b;
      case "*" -> a * b;
      case "/" -> a / b;
      default -> throw unsure();
    };
  }

  private Value arithmetic(String sign, Value one, Value other) {
    Value.Type type = one.type();
    BigInteger a = one.exact();
    BigInteger b = other.exact();
    if (sign.length() == 2
        ? other.type().isReal() || b.signum() < 0 || other.number() >= type.bits()
        : "/%".contains(sign) && b.signum() == 0) {
      throw new Value.UnsureException("is undefined");
    }
    BigInteger result =
        switch (sign) {
          case "+" -> a.add(b);
          case "-" -> a.subtract(b);
          case "*" -> a.multiply(b);
          case "/" -> a.divide(b);
          case "%" -> a.remainder(b);
          case "&" -> a.and(b);
          case "|" -> a.or(b);
          case "^" -> a.xor(b);
          case "<<" -> a.shiftLeft(b.intValue());
          default -> a.shiftRight(b.intValue());
        };
    if (type.signed() && !type.holds(result) && types.dialect != Types.Dialect.JAVA) {
      throw new Value.UnsureException("overflows its type");
    }
    return Value.wrapped(type, result.longValue());
  }

  private Value.Type common(Value one, Value other) {
    Comparator<Value.Type> rank =
        Comparator.comparing(Value.Type::isReal)
            .thenComparingInt(Value.Type::bits)
            .thenComparing(type -> !type.signed());
    return Collections.max(List.of(one.type(), other.type(), types.intType()), rank);
  }

  private Value truth(boolean holds) {
    return whole(holds ? 1 : 0);
  }

  private Value whole(int number) {
    return Value.wrapped(types.intType(), number);
  }

  private String peek(int ahead) {
    return at + ahead < tokens.size() ? tokens.get(at + ahead).text() : "";
  }

  private boolean take(String word) {
    boolean found = peek(0).equals(word);
    at += found ? 1 : 0;
    return found;
  }

  private void expect(String word) {
    if (!take(word)) {
      throw unsure();
    }
  }

  private static Value.UnsureException unsure() {
    return new Value.UnsureException("this file alone does not settle");
  }
}
