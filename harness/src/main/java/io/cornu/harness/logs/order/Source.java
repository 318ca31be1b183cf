package io.cornu.harness.logs.order;

/** One log, with what the sequencer must know of it. */
public final class Source {
  private final String name;
  private final boolean live;

  /** How often it has been read from its start. */
  int pass;

  /** Whether it is a pipe that may still bring the rest of a backlog. */
  boolean streaming;

  /** The time of its last row that held a signal. */
  long lastRealMillis = Long.MIN_VALUE;

  /** The events of a live log are wanted at once, flags too. */
  public Source(String name, boolean live) {
    this.name = name;
    this.live = live;
  }

  public String name() {
    return name;
  }

  public boolean isLive() {
    return live;
  }

  /** What comes next is from the start of a file that was rewritten or replaced. */
  public void restart() {
    pass++;
  }

  public void setStreaming(boolean streaming) {
    this.streaming = streaming;
  }
}
