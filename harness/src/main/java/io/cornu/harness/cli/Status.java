package io.cornu.harness.cli;

/** The exit statuses. */
final class Status {
  static final int DONE = 0;
  static final int DIFFERENCE = 1;
  static final int BAD_INPUT = 2;

  private Status() {}
}
