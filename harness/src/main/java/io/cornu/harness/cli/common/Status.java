package io.cornu.harness.cli.common;

/** The exit statuses. */
public final class Status {
  public static final int DONE = 0;
  static final int DIFFERENCE = 1;
  public static final int BAD_INPUT = 2;

  /** A fault of Cornu's own, or too little memory. */
  public static final int FAILED = 70;

  private Status() {}
}
