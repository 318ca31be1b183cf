import org.teavm.interop.Unmanaged;

/** Java's operators where C's differ or are slow. arithmetic.c defines them under these names. */
@Unmanaged
final class Operators {
  private Operators() {}

  /** Stands for any exception that the core throws. */
  static RuntimeException refusal() {
    return null;
  }

  static int add32(int a, int b) {
    return a + b;
  }

  static long add64(long a, long b) {
    return a + b;
  }

  static int subtract32(int a, int b) {
    return a - b;
  }

  static long subtract64(long a, long b) {
    return a - b;
  }

  static int multiply32(int a, int b) {
    return a * b;
  }

  static long multiply64(long a, long b) {
    return a * b;
  }

  static int divide32(int a, int b) {
    return a / b;
  }

  static long divide64(long a, long b) {
    return a / b;
  }

  static int modulo32(int a, int b) {
    return a % b;
  }

  static long modulo64(long a, long b) {
    return a % b;
  }

  static int shiftLeft32(int a, int count) {
    return a << count;
  }

  static long shiftLeft64(long a, int count) {
    return a << count;
  }

  static int shiftRight32(int a, int count) {
    return a >> count;
  }

  static long shiftRight64(long a, int count) {
    return a >> count;
  }

  static int shiftRightUnsigned32(int a, int count) {
    return a >>> count;
  }

  static long shiftRightUnsigned64(long a, int count) {
    return a >>> count;
  }

  static int negate32(int a) {
    return -a;
  }

  static long negate64(long a) {
    return -a;
  }
}
