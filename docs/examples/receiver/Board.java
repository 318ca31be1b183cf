import io.cornu.fixed.Angles;
import io.cornu.fixed.Decibels;
import io.cornu.monitor.Alert;
import io.cornu.propagation.PathTable;
import io.cornu.propagation.Perturbation;
import java.util.Random;

/**
 * Stands in for the hardware; put yours in its place. It plays two hours from 14:00 UTC on
 * 2024-06-21, with a reset at 14:58 and a flare that lowers the ionosphere by 6 km from 15:00.
 */
final class Board {
  private static final long START_MILLIS = 1718978400000L;
  private static final int RESET_SECONDS = 58 * 60;
  private static final int FLARE_SECONDS = 60 * 60;
  private static final int END_SECONDS = 120 * 60;

  /** Memory that outlasts a reset: at least {@code Receiver.stateBytes}. */
  final byte[] retained = new byte[2048];

  /** The last sample, at a time since 1970. */
  long millis;

  int i;
  int q;

  private final PathTable table;
  private final Perturbation flare = new Perturbation();
  private final Random noise = new Random(1);
  private int seconds;

  Board(PathTable table) {
    this.table = table;
  }

  boolean powerOn() {
    return seconds < END_SECONDS;
  }

  /** Waits for a sample, and returns false at a reset. */
  boolean demodulate() {
    millis = START_MILLIS + 1000L * ++seconds;
    int since = seconds - FLARE_SECONDS;
    int dropMetres = Math.max(Math.min(20 * since, 6900 - 3 * since), 0);
    table.predictFlare(74000 - dropMetres, 300000 + 13 * dropMetres, flare);
    long size = Decibels.gainQ30(90000000 - flare.amplitudeMicrodecibels());
    int angle = Angles.fromMicrodegrees(flare.phaseMicrodegrees());
    i = (int) ((size * Angles.cosQ30(angle)) >> 30) + noise.nextInt() % 300;
    q = (int) ((size * Angles.sinQ30(angle)) >> 30) + noise.nextInt() % 300;
    return seconds != RESET_SECONDS && seconds < END_SECONDS;
  }

  /** Printing allocates, which a board that lights a lamp or fills a buffer need not. */
  void report(Alert alert) {
    System.out.print(alert.hasEnded() ? "flare over at minute " : "flare at minute ");
    System.out.print((millis - START_MILLIS) / 60000);
    System.out.print(", nW per square metre: ");
    System.out.println(alert.fluxNanowatts());
  }
}
