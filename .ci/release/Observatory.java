import io.cornu.monitor.Alert;
import io.cornu.monitor.Monitor;
import io.cornu.monitor.Receiver;
import io.cornu.propagation.Path;
import io.cornu.propagation.PathTable;
import io.cornu.propagation.Perturbation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * A user's program: a receiver in Dublin that hears NAA, with the path table that it is given. It
 * saves its state in mid-flare on one jar, and resumes on another.
 */
public final class Observatory {
  private static final long START_MILLIS = 1718974800000L;
  private static final int FLARE_SECOND = 5400;
  private static final int SAVED_SECOND = 5700;
  private static final int END_SECOND = 14400;

  private Observatory() {}

  public static void main(String[] args) throws IOException {
    Path path = Path.between(44644506, -67284565, 53387000, -6338000, 24000);
    PathTable table = new PathTable(path, Files.readAllBytes(Paths.get(args[1])), 0);
    Monitor monitor = new Monitor(90, 100, path);
    Receiver receiver = new Receiver();
    int signal = receiver.add(monitor, table);
    boolean saves = args[0].equals("save");
    byte[] state = saves ? new byte[receiver.stateBytes()] : Files.readAllBytes(Paths.get(args[2]));
    require(saves || receiver.restore(state, 0) == Monitor.STATE_OK, "a restored state");

    Random noise = new Random(1);
    Perturbation flare = new Perturbation();
    List<Alert> notices = new ArrayList<>();
    for (int second = saves ? 0 : SAVED_SECOND;
        second < (saves ? SAVED_SECOND : END_SECOND);
        second++) {
      int age = second - FLARE_SECOND;
      int dropMetres = Math.max(Math.min(20 * age, 6900 - 3 * age), 0);
      table.predictFlare(74000 - dropMetres, 300000 + 13 * dropMetres, flare);
      long millis = START_MILLIS + 1000L * second;
      monitor.sample(
          millis,
          40000000 + flare.amplitudeMicrodecibels() + (int) (40000 * noise.nextGaussian()),
          flare.phaseMicrodegrees() + (int) (250000 * noise.nextGaussian()));
      receiver.update(millis);
      for (Alert alert = new Alert(); receiver.poll(alert); alert = new Alert()) {
        notices.add(alert);
      }
    }

    require(!notices.isEmpty(), "an alert");
    Alert last = notices.get(notices.size() - 1);
    require(last.hasEnded() != saves, "its end, after the reset");
    require(last.flaggedMillis() < START_MILLIS + 1000L * SAVED_SECOND, "no second alert");
    require(last.signals() == 1 << signal, "its signal");
    require(last.fluxNanowatts() != Monitor.NO_VALUE, "a flux");
    require(receiver.save(state, 0) == Monitor.STATE_OK, "a save into the released size");
    if (saves) {
      Files.write(Paths.get(args[2]), state);
    }
  }

  private static void require(boolean holds, String expected) {
    if (!holds) {
      throw new AssertionError("expected " + expected);
    }
  }
}
