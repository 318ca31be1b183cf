import io.cornu.fixed.SelfTest;
import io.cornu.monitor.Event;
import io.cornu.monitor.Monitor;
import io.cornu.propagation.Path;
import io.cornu.propagation.Perturbation;
import io.cornu.propagation.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A user's program: it saves its monitor in mid-flare on one jar, and resumes on another. */
public final class Station {
  private static final int FLARE_SECOND = 7200;
  private static final int RISE_SECONDS = 400;
  private static final int SAVED_SECOND = FLARE_SECOND + 250;

  private Station() {}

  public static void main(String[] args) throws IOException {
    Monitor monitor = new Monitor(90, 100);
    if (args[0].equals("save")) {
      require(watch(monitor, 0, SAVED_SECOND).size() == 1, "one flag before the save");
      byte[] state = new byte[Monitor.STATE_BYTES];
      require(monitor.save(state, 0) == Monitor.STATE_OK, "a saved state");
      Files.write(Paths.get(args[1]), state);
    } else {
      predict();
      resume(monitor, Files.readAllBytes(Paths.get(args[1])));
    }
  }

  /** The phase is from SciPy's Fresnel integrals. */
  private static void predict() {
    require(SelfTest.run() == SelfTest.PASSED, "a passed self-test");
    Perturbation result = new Perturbation();
    new Screen(Path.ofLength(5000000, 24000), 2000000).predictStrip(0, 300000, 30000000, 0, result);
    require(Math.abs(result.phaseMicrodegrees() - 25418073) < 3000, "the strip's phase");
  }

  private static void resume(Monitor monitor, byte[] state) {
    require(monitor.restore(state, 0) == Monitor.STATE_OK, "a restored state");
    require(monitor.state() == Monitor.DISTURBED, "an open event");
    require(monitor.sampleCount() == SAVED_SECOND, "the count of samples");
    List<Event> notices = watch(monitor, SAVED_SECOND, 12000);
    require(notices.size() == 1 && notices.get(0).hasEnded(), "one end and no new flag");
    Event flare = notices.get(0);
    require(flare.kind() == Event.SLOW, "a slow event");
    require(flare.flaggedMillis() < 1000L * SAVED_SECOND, "the time of the first flag");
    require(Math.abs(flare.phaseMicrodegrees() - 60000000) < 6000000, "the flare's whole size");
    require(monitor.save(state, 0) == Monitor.STATE_OK, "a save into the released size");
  }

  private static List<Event> watch(Monitor monitor, int fromSecond, int toSecond) {
    Random noise = new Random(fromSecond);
    List<Event> notices = new ArrayList<>();
    for (int second = fromSecond; second < toSecond; second++) {
      double age = Math.max(second - FLARE_SECOND, 0);
      double share =
          age < RISE_SECONDS
              ? (1 - Math.cos(Math.PI * age / RISE_SECONDS)) / 2
              : Math.exp((RISE_SECONDS - age) / 900);
      monitor.sample(
          1000L * second,
          (int) (1e6 * (40 + 3 * share + 0.04 * noise.nextGaussian())),
          (int) (1e6 * (60 * share + 0.25 * noise.nextGaussian())));
      for (Event event = new Event(); monitor.poll(event); event = new Event()) {
        notices.add(event);
      }
    }
    return notices;
  }

  private static void require(boolean holds, String expected) {
    if (!holds) {
      throw new AssertionError("expected " + expected);
    }
  }
}
