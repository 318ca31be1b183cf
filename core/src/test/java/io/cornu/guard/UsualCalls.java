package io.cornu.guard;

import io.cornu.fixed.SelfTest;
import io.cornu.monitor.Monitor;
import io.cornu.propagation.Explainer;
import io.cornu.propagation.Patch;
import io.cornu.propagation.Path;
import io.cornu.propagation.Perturbation;
import io.cornu.propagation.Screen;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** The benchmarks' inputs. Each run makes one call. */
public final class UsualCalls implements Supplier<Map<String, Runnable>> {
  private final SplittableRandom random = new SplittableRandom(1964);
  private final Path path = Path.ofLength(10000000, 15000).withFlatEarth();
  private final Screen screen = new Screen(path, 5000000);
  private final Perturbation result = new Perturbation();
  private long millis;

  @Override
  public Map<String, Runnable> get() {
    Patch patch = Patch.cosine();
    Explainer explainer = new Explainer(Patch.cosine());
    Monitor monitor = new Monitor(90, 100);
    byte[] state = new byte[Monitor.STATE_BYTES];
    Map<String, Runnable> calls = new LinkedHashMap<>();
    calls.put("a strip", () -> screen.predictStrip(offset(), width(), phase(), loss(), result));
    calls.put(
        "a strip with the last one's ray",
        () -> screen.predictStrip(offset(), width(), 30000000, 1000000, result));
    calls.put("a strip in tuned floats", tunedFloats());
    calls.put(
        "a patch",
        () -> {
          screen.moveTo(5000000);
          patch.setDepth(path, 400000, 80000, 20000, 0);
          screen.predictPatch(patch, offset(), result);
        });
    calls.put("a patch at another offset", () -> screen.predictPatch(patch, offset(), result));
    calls.put(
        "a patch by its ray's phase and loss",
        () -> {
          patch.setRayPhase(400000, phase(), loss());
          screen.predictPatch(patch, offset(), result);
        });
    calls.put(
        "explain for a patch of 150 km",
        () -> explainer.explain(screen, 150000, 80000, offset() / 10, phase() / 200, 2));
    calls.put(
        "Monitor.sample",
        () ->
            monitor.sample(
                millis += 1000, 40000000 + random.nextInt(99999), random.nextInt(500000)));
    calls.put("Monitor.save", () -> monitor.save(state, 0));
    calls.put("SelfTest.run", SelfTest::run);
    Patch byNight = Inputs.nightPatch();
    Screen nightScreen = new Screen(Inputs.nightPath(), 0);
    calls.put(
        "a patch from a ray table",
        () -> {
          nightScreen.moveTo(random.nextInt(300000, 2800000));
          byNight.setDepth(random.nextInt(8001), 150000);
          nightScreen.predictPatch(byNight, offset() / 3, result);
        });
    calls.put(
        "the least depth for an echo",
        () -> {
          nightScreen.moveTo(random.nextInt(300000, 2800000));
          byNight.leastDepthMetres(nightScreen, 150000, random.nextInt(20000, 200000));
        });
    return calls;
  }

  /** The baseline belongs to the harness, which this module cannot name. */
  private Runnable tunedFloats() {
    Class<?> real = float.class;
    try {
      Class<?> type = Class.forName("io.cornu.harness.validation.bench.TunedFloatStrip");
      Object strip = type.getConstructor(double.class, double.class).newInstance(158e3, 5000e3);
      Method predict = type.getMethod("predict", real, real, real, real);
      return () -> {
        try {
          predict.invoke(strip, (float) offset(), width() / 2f, phase() / 1e6f, loss() / 1e6f);
        } catch (ReflectiveOperationException e) {
          throw new AssertionError(e);
        }
      };
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  private int offset() {
    return random.nextInt(-1000000, 1000000);
  }

  private int width() {
    return random.nextInt(10000, 1000000);
  }

  private int phase() {
    return random.nextInt(-180000000, 180000000);
  }

  private int loss() {
    return random.nextInt(6000000);
  }
}
