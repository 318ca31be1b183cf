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
    boolean restored = receiver.restore(board.retained, 0) == Monitor.STATE_OK;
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
        receiver.save(board.retained, 0);
      }
    }
  }
}
