import io.cornu.monitor.Alert;
import io.cornu.propagation.PathTable;
import io.cornu.propagation.Perturbation;

/**
 * Stands in for the hardware; put yours in its place. It plays two hours from 14:00 UTC on
 * 2024-06-21. At 14:58 it resets in the middle of a save. From 15:00 a flare lowers the ionosphere
 * by 6 km. Then it plays 20 minutes of a night in December, with one step after lightning. The C
 * example's board gives the same samples.
 */
final class Board {
  private static final long START_MILLIS = 1718978400000L;
  private static final long MILLIS_TO_NIGHT = 4378 * 3600000L;
  private static final int RESET_SECONDS = 58 * 60;
  private static final int FLARE_SECONDS = 60 * 60;
  private static final int NIGHT_SECONDS = 120 * 60;
  private static final int STEP_SECONDS = 135 * 60;
  private static final int RECOVERY_SECONDS = 60;
  private static final int END_SECONDS = 140 * 60;

  /** Memory that outlasts a reset. */
  final byte[] retained = new byte[4096];

  /** The last sample, at a time since 1970. */
  long millis;

  int i;
  int q;

  private final PathTable table;
  private final Perturbation flare = new Perturbation();
  private int noise;
  private int seconds;
  private boolean powered;

  Board(PathTable table) {
    this.table = table;
  }

  boolean powerOn() {
    powered = true;
    return seconds < END_SECONDS;
  }

  /** Waits for a sample, and returns false after a reset. */
  boolean demodulate() {
    if (!powered) {
      return false;
    }
    seconds++;
    millis = START_MILLIS + 1000L * seconds + (seconds < NIGHT_SECONDS ? 0 : MILLIS_TO_NIGHT);
    int since = seconds - FLARE_SECONDS;
    int dropMetres = Math.max(Math.min(20 * since, 6900 - 3 * since), 0);
    table.predictFlare(74000 - dropMetres, 300000 + 13 * dropMetres, flare);
    int step = seconds < STEP_SECONDS ? 0 : Math.max(STEP_SECONDS + RECOVERY_SECONDS - seconds, 0);

    // I + iQ is e^z, which is nearly (1 + z/4096)^4096. These are Q28.
    long real = (1 << 28) + (flare.amplitudeMicrodecibels() + 8000 * step) / 133;
    long imaginary = (flare.phaseMicrodegrees() + 50000 * step) / 874;
    for (int squarings = 0; squarings < 12; squarings++) {
      long product = real * imaginary;
      real = (real * real - imaginary * imaginary) >> 28;
      imaginary = product >> 27;
    }
    i = (int) (real >> 13) + noise();
    q = (int) (imaginary >> 13) + noise();
    return seconds < END_SECONDS;
  }

  /** Writes one byte of the retained memory. A reset may come between two. */
  void retain(int offset, int value) {
    powered &= seconds != RESET_SECONDS || offset % 1024 != 512;
    if (powered) {
      retained[offset] = (byte) value;
    }
  }

  /** Printing allocates, which a board that lights a lamp or fills a buffer need not. */
  void report(Alert alert) {
    System.out.print(alert.hasEnded() ? "flare over at minute " : "flare at minute ");
    System.out.print(seconds / 60);
    System.out.print(", nW per square metre: ");
    System.out.println(alert.fluxNanowatts());
  }

  void reportStep(int depthMetres) {
    System.out.print("step at minute ");
    System.out.print(seconds / 60);
    System.out.print(", least depth in metres: ");
    System.out.println(depthMetres);
  }

  private int noise() {
    noise = noise * 1664525 + 1013904223;
    return noise >> 23;
  }
}
