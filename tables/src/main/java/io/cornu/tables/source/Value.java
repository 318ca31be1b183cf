package io.cornu.tables.source;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * A constant of C or Java, with its type. A whole one is in {@code whole}, and a real one in {@code
 * real}.
 */
record Value(Type type, long whole, double real) {
  /** What the language leaves undefined, or the file alone does not settle. */
  static final class UnsureException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UnsureException(String cause) {
      super(cause, null, false, false);
    }
  }

  /** An arithmetic type. */
  record Type(int bits, boolean signed, boolean isReal) {
    static final Type FLOAT = new Type(32, true, true);
    static final Type DOUBLE = new Type(64, true, true);

    static Type whole(int bits, boolean signed) {
      return new Type(bits, signed, false);
    }

    boolean holds(BigInteger number) {
      return signed
          ? number.bitLength() < bits
          : number.signum() >= 0 && number.bitLength() <= bits;
    }
  }

  BigInteger exact() {
    return type.signed || whole >= 0
        ? BigInteger.valueOf(whole)
        : BigInteger.valueOf(whole).add(BigInteger.ONE.shiftLeft(64));
  }

  double number() {
    return type.isReal ? real : type.signed || whole >= 0 ? (double) whole : exact().doubleValue();
  }

  /** A whole number wraps, as with every compiler in use. */
  static Value wrapped(Type type, long number) {
    int unused = 64 - type.bits;
    return new Value(
        type, type.signed ? number << unused >> unused : number << unused >>> unused, 0);
  }

  static Value real(Type type, double number) {
    double rounded = type.bits == 32 ? (float) number : number;
    if (!Double.isFinite(rounded)) {
      throw new UnsureException("is not finite");
    }
    return new Value(type, 0, rounded);
  }

  Value as(Type target) {
    if (target.isReal) {
      return real(target, type.isReal || target.bits > 32 ? number() : exact().floatValue());
    }
    if (!type.isReal) {
      return wrapped(target, whole);
    }
    BigInteger cut = new BigDecimal(real).toBigInteger();
    if (!target.holds(cut)) {
      throw new UnsureException("overflows its type");
    }
    return wrapped(target, cut.longValue());
  }
}
