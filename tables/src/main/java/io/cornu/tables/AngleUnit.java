package io.cornu.tables;

/** The unit of a sine's or cosine's argument, and of an arctangent's value. */
public enum AngleUnit {
  /** 1 to a circle. */
  TURNS,
  /** 2 pi to a circle. */
  RADIANS,
  /** 360 to a circle. */
  DEGREES
}
