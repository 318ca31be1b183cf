package io.cornu.guard;

import io.cornu.fixed.Fresnel;
import io.cornu.fixed.SelfTest;
import io.cornu.monitor.Alert;
import io.cornu.monitor.Event;
import io.cornu.monitor.Monitor;
import io.cornu.monitor.Receiver;
import io.cornu.propagation.Explainer;
import io.cornu.propagation.FlareFit;
import io.cornu.propagation.HeightChange;
import io.cornu.propagation.Patch;
import io.cornu.propagation.Path;
import io.cornu.propagation.PathTable;
import io.cornu.propagation.Perturbation;
import io.cornu.propagation.Place;
import io.cornu.propagation.Screen;
import io.cornu.propagation.Slab;
import io.cornu.propagation.Sunlight;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** Every call that must not allocate, on varied and extreme inputs. Each run makes one call. */
public final class HotCalls implements Supplier<Map<String, Runnable>> {
  private final SplittableRandom random = new SplittableRandom(1964);
  private final Path path = Path.between(44644506, -67284565, 40015000, -105270000, 24000);
  private final Screen screen = new Screen(path, 1500000);
  private final Screen moving = new Screen(path, 1);
  private final Perturbation result = new Perturbation();
  private final Perturbation unchanged = new Perturbation();
  private final Place place = new Place();
  private final Patch patch = Patch.cosine();
  private final Patch paperPatch = Patch.cosine();
  private final Patch[] anyPatch = {Patch.cosine(), Patch.gaussian()};
  private final Explainer explainer = new Explainer(Patch.cosine());
  private final Monitor monitor = new Monitor(90, 100);
  private final Event event = new Event();
  private final byte[] state = new byte[Monitor.STATE_BYTES];
  private final int[] edges = {Screen.LEFT_INFINITY, -90000, 40000, 300000};
  private final int[] values = {1000, 20000000, 3000000};
  private final int[][] out = new int[3][3];
  private final PathTable table =
      new PathTable(Path.ofLength(5000000, 24000), read("src/test/resources/path-table-v1.bin"), 0);
  private final Screen guidedScreen = new Screen(Path.ofLength(5000000, 24000), 2000000);
  private final Patch guidedPatch = Patch.cosine(table);
  private final Slab slab = new Slab(table);
  private final FlareFit flareFit = new FlareFit(table);
  private final Sunlight sunlight = new Sunlight(path);
  private final Monitor sunlit =
      new Monitor(90, 100, Path.between(44650000, -67280000, 53390000, -6340000, 24000));
  private final Receiver receiver = new Receiver();
  private final Alert alert = new Alert();
  private int second;

  @Override
  public Map<String, Runnable> get() {
    paperPatch.setDepth(path, 400000, 80000, 20000, 0);
    screen.predictPatch(paperPatch, 0, result);
    Map<String, Runnable> calls = new LinkedHashMap<>();
    calls.put(
        "Fresnel.integrals", () -> Fresnel.integrals(random.nextLong() >> random.nextInt(40)));
    calls.put(
        "predictStrip",
        () ->
            screen.predictStrip(any(), Math.abs(any()), random.nextInt(), Math.abs(any()), result));
    calls.put(
        "predictStripBetween",
        () ->
            screen.predictStripBetween(
                -Math.abs(any()), Math.abs(any()), any(), Math.abs(any()), result));
    calls.put("predictProfile of 3", () -> screen.predictProfile(edges, values, values, 3, result));
    calls.put(
        "predictStrips of 3",
        () -> screen.predictStrips(values, values, values, values, 3, out[0], out[1], out[2]));
    calls.put("moveTo", () -> moving.moveTo(any()));
    calls.put("locate", () -> path.locate(any(), any(), place));
    calls.put(
        "setDepth", () -> patch.setDepth(path, 400000, 80000, random.nextInt(39000, 40001), 0));
    calls.put(
        "predictPatch, new offset",
        () -> screen.predictPatch(paperPatch, random.nextInt(600000), result));
    calls.put("predictPatch, any", this::predictAnyPatch);
    calls.put("HeightChange.predict", () -> HeightChange.predict(path, 80000, any(), result));
    calls.put("HeightChange.dropMetres", () -> HeightChange.dropMetres(path, 80000, any()));
    calls.put("matches", () -> result.matches(any(), any(), any(), any()));
    Path guidedPath = Path.ofLength(5000000, 24000);
    calls.put("Sunlight.at", () -> sunlight.at(random.nextLong()));
    calls.put(
        "predictFlare",
        () ->
            table.predictFlare(
                random.nextInt(56000, 78001), random.nextInt(250000, 650001), result));
    calls.put(
        "FlareFit.fit", () -> flareFit.fit(random.nextInt(7000000), random.nextInt(150000000)));
    calls.put(
        "FlareFit.fit, amplitude alone",
        () -> flareFit.fit(random.nextInt(7000000), FlareFit.NO_VALUE));
    calls.put(
        "Slab.predict, 500 km",
        () -> slab.predict(random.nextInt(5000000), 500000, random.nextInt(10001), result));
    calls.put(
        "predictPatch, 150 km in a table",
        () -> {
          guidedPatch.setDepth(guidedPath, 150000, 74000, random.nextInt(10001), 0);
          guidedScreen.predictPatch(guidedPatch, random.nextInt(300000), result);
        });
    calls.put("Monitor.sample", this::sample);
    receiver.add(sunlit, table);
    receiver.add(monitor, table);
    calls.put("Receiver.update, 2 signals, with a sample of each", this::update);
    calls.put("Monitor.save and restore", () -> monitor.restore(state, monitor.save(state, 0)));
    calls.put("SelfTest.run", SelfTest::run);
    calls.put(
        "explain",
        () ->
            explainer.explain(
                screen, 150000, 80000, random.nextInt(300000), random.nextInt(3000000), 2));
    return calls;
  }

  /** The dearest calls are run less often. */
  static int runsOf(String name) {
    return name.equals("explain")
        ? 4
        : name.startsWith("SelfTest") || name.contains("save")
            ? 2
            : name.matches("FlareFit.*|Slab.*|.*table")
                ? 50
                : name.contains("Patch") ? 1500 : 20000;
  }

  private static byte[] read(String file) {
    try (InputStream in = new FileInputStream(file)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private int any() {
    return random.nextInt() >> random.nextInt(16);
  }

  private void predictAnyPatch() {
    Patch chosen = anyPatch[random.nextInt(2)];
    chosen.setRayPhase(1000 + random.nextInt(4999000 >> random.nextInt(6)), 1440000000, 200000000);
    screen.predictPatch(chosen, random.nextInt(300000), result);
  }

  private void update() {
    sample();
    long millis = 1000L * (second + second / 4500 * 280);
    int shape = 10000 * Math.max(400 - Math.abs(second % 5000 - 2400), 0);
    sunlit.sample(
        millis, shape + 40000000 + random.nextInt(99999), 9 * shape + random.nextInt(500000));
    receiver.update(millis);
    receiver.poll(alert);
  }

  /** A signal with a step, a flare, slips and a gap every few thousand seconds. */
  private void sample() {
    int at = second++ % 5000;
    int shape =
        (at >= 1000 && at < 1060 ? 1000000 : 0) + 10000 * Math.max(400 - Math.abs(at - 2400), 0);
    monitor.sample(
        1000L * (second + second / 4500 * 280),
        second % 23 < 3 && second % 10000 > 5000
            ? Monitor.NO_VALUE
            : shape + 40000000 + random.nextInt(99999),
        9 * shape + random.nextInt(500000) + at / 700 * 90000000,
        unchanged);
    monitor.poll(event);
    monitor.state();
  }
}
