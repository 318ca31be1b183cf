import io.cornu.fixed.SelfTest;
import io.cornu.monitor.Alert;
import io.cornu.monitor.Monitor;
import io.cornu.monitor.Receiver;
import io.cornu.propagation.Path;
import io.cornu.propagation.PathTable;
import io.cornu.propagation.Startup;

/**
 * A whole receiver in Dublin: NAA's I and Q in, flare alerts out, and no memory lost at a reset.
 */
public final class FlareReceiver {
  private static final int SAMPLES_BETWEEN_SAVES = 60;

  // The retained memory holds two slots, and then a byte that says which of them is newer.
  private static final int SLOT_BYTES = 1792;
  private static final int NEWER_AT = 2 * SLOT_BYTES;

  private FlareReceiver() {}

  public static void main(String[] args) {
    Path path = Path.between(44644506, -67284565, 53387000, -6338000, 24000);
    PathTable table = new PathTable(path, NaaTable.bytes(), 0);
    Board board = new Board(table);
    while (board.powerOn()) {
      run(board, path, table);
    }
  }

  /** All that happens between two resets. */
  private static void run(Board board, Path path, PathTable table) {
    Monitor monitor = new Monitor(90, 100, path, table); // where the sun is, and what a flare does
    Receiver receiver = new Receiver();
    receiver.add(monitor, table);
    Alert alert = new Alert();
    byte[] state = new byte[SLOT_BYTES];

    // Take the newer slot, or the older one if that is damaged.
    int newer = board.retained[NEWER_AT] & 1;
    boolean restored = receiver.restore(board.retained, newer * SLOT_BYTES) == Monitor.STATE_OK;
    if (!restored) {
      newer ^= 1;
      restored = receiver.restore(board.retained, newer * SLOT_BYTES) == Monitor.STATE_OK;
    }
    System.out.println(restored ? "resumed" : "started");
    if (Startup.run() != SelfTest.PASSED) {
      System.out.println("self-test failed");
      return;
    }

    while (board.demodulate()) {
      monitor.sampleIq(board.millis, board.i, board.q);
      receiver.update(board.millis);
      boolean told = false;
      while (receiver.poll(alert)) {
        board.report(alert);
        told = true;
      }
      if (told || monitor.sampleCount() % SAMPLES_BETWEEN_SAVES == 0) {
        // Overwrite the older slot, which counts as the newer only once it is whole.
        receiver.save(state, 0);
        newer ^= 1;
        for (int i = 0; i < SLOT_BYTES; i++) {
          board.retain(newer * SLOT_BYTES + i, state[i]);
        }
        board.retain(NEWER_AT, newer);
      }
    }
  }
}
