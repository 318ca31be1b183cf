package io.cornu.propagation;

import io.cornu.fixed.SelfTest;

/** What a device does once, so that no later call is late or allocates. */
public final class Startup {
  /** 480 words on the KVM: the deepest call's, and the ends of chunks that large frames skip. */
  private static final int FRAMES = 48;

  private Startup() {}

  /**
   * Loads the classes that no constructor does, unpacks the tables, and grows this thread's stack
   * beyond the deepest call's. Call it after making your objects, from the method that holds the
   * loop. The KVM gives the stack back whenever it collects garbage.
   *
   * @return the code of {@link SelfTest#run}, which it includes
   */
  public static int run() {
    // An object loads its class, yet keeps none of its methods in a shrunk application.
    load(new HeightChange());
    load(new Validity());
    return selfTestBelow(FRAMES);
  }

  /** No optimiser knows that a copy of nothing does nothing. */
  private static void load(Object instance) {
    Object[] holder = {instance};
    System.arraycopy(holder, 0, holder, 0, 0);
  }

  private static int selfTestBelow(int frames) {
    // Work after the call keeps an optimiser from making a loop of it.
    return frames == 0 ? SelfTest.run() : Math.max(selfTestBelow(frames - 1), SelfTest.PASSED);
  }
}
