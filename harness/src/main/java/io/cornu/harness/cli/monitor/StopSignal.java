package io.cornu.harness.cli.monitor;

import java.util.OptionalInt;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Turns Ctrl-C and SIGTERM into a request to stop, and keeps the VM alive until the work is put
 * away.
 */
final class StopSignal implements AutoCloseable {
  private static final int MAX_WAIT_SECONDS = 80;

  private final CountDownLatch done = new CountDownLatch(1);
  private final Thread hook = new Thread(this::awaitWork);
  private volatile boolean raised;
  private volatile OptionalInt status = OptionalInt.empty();

  StopSignal() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  boolean isRaised() {
    return raised;
  }

  /** Being stopped is how a service ends, so it exits with its own status and not the signal's. */
  void exitWith(int own) {
    status = OptionalInt.of(own);
  }

  @Override
  public void close() {
    done.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The hook is running already, and will end the VM.
      raised = true;
    }
  }

  private void awaitWork() {
    raised = true;
    try {
      if (done.await(MAX_WAIT_SECONDS, TimeUnit.SECONDS)) {
        status.ifPresent(Runtime.getRuntime()::halt);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
