package io.cornu.harness.io.output;

import java.io.PrintWriter;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;

/** What a command says on the error stream: notes, and progress if a person is watching. */
public final class Messages {
  private static final long PROGRESS_NANOS = 250000000;
  private static final String ERASE_LINE = "\r\u001b[K";
  private static final int MAX_REMEMBERED = 10000;

  private final PrintWriter err;
  private final boolean terminal;
  private final Set<String> said = new HashSet<>();
  private long progressNanos = System.nanoTime();
  private boolean progressShown;

  public Messages(PrintWriter err, boolean terminal) {
    this.err = err;
    this.terminal = terminal;
  }

  /** Says something on one line. */
  public synchronized void note(String message) {
    eraseProgress();
    err.println(Values.readable(message));
  }

  /** The same, unless it has been said already. */
  public void once(String message) {
    once(message, message);
  }

  /** The same, unless something has been said on this topic already. */
  public synchronized void once(String topic, String message) {
    if (said.size() == MAX_REMEMBERED) {
      said.clear();
    }
    if (said.add(topic)) {
      note(message);
    }
  }

  /** Shows a line that the next one replaces, a few times a second at most. */
  public synchronized void progress(Supplier<String> line) {
    if (terminal && System.nanoTime() - progressNanos > PROGRESS_NANOS) {
      progressNanos = System.nanoTime();
      progressShown = true;
      err.print(ERASE_LINE + Values.readable(line.get()));
      err.flush();
    }
  }

  /** Call it before printing a result, which may share the terminal. */
  public synchronized void eraseProgress() {
    if (progressShown) {
      progressShown = false;
      err.print(ERASE_LINE);
      err.flush();
    }
  }
}
