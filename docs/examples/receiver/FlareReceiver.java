import io.cornu.fixed.SelfTest;
import io.cornu.monitor.Alert;
import io.cornu.monitor.Event;
import io.cornu.monitor.Monitor;
import io.cornu.monitor.Receiver;
import io.cornu.propagation.Patch;
import io.cornu.propagation.Path;
import io.cornu.propagation.PathTable;
import io.cornu.propagation.RayTable;
import io.cornu.propagation.Screen;
import io.cornu.propagation.Startup;
import io.cornu.propagation.Sunlight;

/**
 * A whole receiver in Dublin. It takes NAA's I and Q, and reports flares by day and steps by night.
 * It loses no memory at a reset.
 */
public final class FlareReceiver {
  private static final int SAMPLES_BETWEEN_SAVES = 60;

  // A step does not tell where its patch is, so take a round one near the middle of the path.
  private static final int PATCH_ALONG_METRES = 2500000;
  private static final int PATCH_RADIUS_METRES = 150000;

  // The retained memory holds two slots, and then a byte that says which of them is newer.
  private static final int SLOT_BYTES = 1792;
  private static final int NEWER_AT = 2 * SLOT_BYTES;

  private FlareReceiver() {}

  public static void main(String[] args) {
    PathTable table = new PathTable(NaaTable.bytes(), 0);
    Board board = new Board(table);
    while (board.powerOn()) {
      run(board, table.path(), table);
    }
  }

  /** All that happens between two resets. */
  private static void run(Board board, Path path, PathTable table) {
    Monitor monitor = new Monitor(90, 100, path, table); // where the sun is, and what a flare does
    Receiver receiver = new Receiver();
    receiver.add(monitor, table);
    Patch patch = Patch.fromRayTable(new RayTable(path, NaaNight.bytes(), 0));
    Screen screen = new Screen(path, PATCH_ALONG_METRES);
    Sunlight sunlight = new Sunlight(path);
    Event event = new Event();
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
      while (monitor.poll(event)) {
        // How deep must a patch be to give this step? The table is for a night.
        if (event.kind() == Event.FAST
            && event.hasEnded()
            && sunlight.at(event.startMillis()) == Sunlight.NIGHT) {
          int depthMetres =
              patch.leastDepthMetres(screen, PATCH_RADIUS_METRES, event.echoMillionths());
          if (depthMetres != Patch.NO_DEPTH) {
            board.reportStep(depthMetres);
          }
        }
      }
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
