package io.cornu.tables.source;

import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Numbers as source code spells them, with the types that the language gives them. */
final class Literals {
  private static final Pattern WHOLE =
      Pattern.compile("(?:0x(\\p{XDigit}+)|0b([01]+)|(0[0-7]*)|([1-9]\\d*))(u?)(l{0,2})(u?)");
  private static final Pattern REAL =
      Pattern.compile(
          "((?:\\d+\\.\\d*|\\.\\d+|\\d+(?=[efd]))(?:e[+-]?\\d+)?|0x(?:\\p{XDigit}+\\.?\\p{XDigit}*|\\.\\p{XDigit}+)p[+-]?\\d+)([fd]?)");
  private static final Pattern LIMIT =
      Pattern.compile("(U?INT(?:8|16|32)|U?SHRT|Byte|Short|Integer)[_.](MIN|MAX)(?:_VALUE)?");

  private Literals() {}

  static Optional<Value> of(String spelt, Types types) {
    Matcher limit = LIMIT.matcher(spelt);
    if (!Character.isDigit(spelt.charAt(0)) && limit.matches()) {
      String name = limit.group(1);
      int bits = name.matches(".*8|Byte") ? 8 : name.matches(".*32|Integer") ? 32 : 16;
      long top = 1L << (name.startsWith("U") ? bits : bits - 1);
      return Optional.of(
          Value.wrapped(
              Value.Type.whole(32, !name.equals("UINT32")),
              limit.group(2).equals("MAX") ? top - 1 : -top));
    }
    String text =
        spelt.toLowerCase(Locale.ROOT).replace(types.dialect == Types.Dialect.JAVA ? "_" : "'", "");
    Matcher whole = WHOLE.matcher(text);
    if (whole.matches()) {
      return whole(whole, types.dialect);
    }
    Matcher real = REAL.matcher(text);
    if (!real.matches()) {
      return Optional.empty();
    }
    return Optional.of(
        real.group(2).equals("f")
            ? Value.real(Value.Type.FLOAT, Float.parseFloat(real.group(1)))
            : Value.real(Value.Type.DOUBLE, Double.parseDouble(real.group(1))));
  }

  private static Optional<Value> whole(Matcher parts, Types.Dialect dialect) {
    int form =
        IntStream.rangeClosed(1, 4)
            .filter(group -> parts.group(group) != null)
            .findFirst()
            .orElseThrow();
    BigInteger number = new BigInteger(parts.group(form), new int[] {16, 2, 8, 10}[form - 1]);
    boolean decimal = form == 4;
    boolean unsigned = !parts.group(5).isEmpty() || !parts.group(7).isEmpty();
    int least = new int[] {dialect.intBits, dialect.longBits, 64}[parts.group(6).length()];
    if (dialect == Types.Dialect.JAVA) {
      return number.bitLength() <= least
          ? Optional.of(Value.wrapped(Value.Type.whole(least, true), number.longValue()))
          : Optional.empty();
    }
    return IntStream.of(least, 64)
        .boxed()
        .flatMap(bits -> Stream.of(Value.Type.whole(bits, true), Value.Type.whole(bits, false)))
        .filter(type -> (type.signed() ? !unsigned : unsigned || !decimal) && type.holds(number))
        .findFirst()
        .map(type -> Value.wrapped(type, number.longValue()));
  }
}
