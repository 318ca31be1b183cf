package io.cornu.harness.validation.reference;

/** A complex number. It is a record so that the JIT can keep it in registers. */
public record Complex(double real, double imaginary) {
  public static final Complex ZERO = new Complex(0, 0);
  public static final Complex ONE = new Complex(1, 0);

  public static Complex polar(double magnitude, double radians) {
    return new Complex(magnitude * Math.cos(radians), magnitude * Math.sin(radians));
  }

  /** The field ratio behind a change in decibels and degrees. */
  public static Complex ofChange(double decibels, double degrees) {
    return polar(Math.exp(decibels * (Math.log(10) / 20)), Math.toRadians(degrees));
  }

  public Complex plus(Complex other) {
    return new Complex(real + other.real, imaginary + other.imaginary);
  }

  public Complex minus(Complex other) {
    return new Complex(real - other.real, imaginary - other.imaginary);
  }

  public Complex times(Complex other) {
    return new Complex(
        real * other.real - imaginary * other.imaginary,
        real * other.imaginary + imaginary * other.real);
  }

  public Complex times(double factor) {
    return new Complex(real * factor, imaginary * factor);
  }

  public Complex over(Complex other) {
    return times(new Complex(other.real, -other.imaginary))
        .times(1 / (other.real * other.real + other.imaginary * other.imaginary));
  }

  public Complex exp() {
    return polar(Math.exp(real), imaginary);
  }

  public double abs() {
    return Math.hypot(real, imaginary);
  }

  public double decibels() {
    return 10 * Math.log10(real * real + imaginary * imaginary);
  }

  public double degrees() {
    return Math.toDegrees(Math.atan2(imaginary, real));
  }
}
