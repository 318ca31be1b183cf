package io.cornu.propagation;

/** The way back from the size of an echo to the least drop that gives it. */
final class EchoFit {
  /** The echo is nearly straight over this much depth. */
  private static final int STEP_METRES = 500;

  private static final int REFINEMENTS = 2;

  private final Patch patch;

  EchoFit(Patch patch) {
    this.patch = patch;
  }

  /** Steps down until the echo is reached, and then interpolates between the two last depths. */
  int leastDepthMetres(Screen screen, int acrossMetres, int echoMillionths) {
    if (echoMillionths < 0 || screen.nearerEndMetres == 0 || !patch.rays.suits(screen.path)) {
      return Patch.NO_DEPTH;
    }
    long wanted = ((long) echoMillionths << 24) / 1000000;
    int shallow = 0;
    long shallowEcho = 0;
    int deep = 0;
    long deepEcho = -1;
    int depth = STEP_METRES;
    for (int refined = 0; refined <= REFINEMENTS; refined += deepEcho < 0 ? 0 : 1) {
      if (patch.setDepth(depth, acrossMetres) != Validity.OK) {
        return Patch.NO_DEPTH;
      }
      PatchIntegral change = patch.integrate(screen.alongMetres, screen.scale, 0);
      long echo = Q60.magnitude(change.real >> 7, change.imaginary >> 7) << 1;
      if (echo < wanted) {
        shallow = depth;
        shallowEcho = echo;
      } else {
        deep = depth;
        deepEcho = echo;
      }
      depth =
          deepEcho < 0
              ? depth + STEP_METRES
              : shallow
                  + (int)
                      ((deep - shallow)
                          * (wanted - shallowEcho)
                          / Math.max(deepEcho - shallowEcho, 1));
    }
    patch.setDepth(depth, acrossMetres);
    return depth;
  }
}
