package io.cornu.guard;

import static org.assertj.core.api.Assertions.assertThat;

import io.cornu.guard.Inputs.Question;
import io.cornu.propagation.Explainer;
import io.cornu.propagation.Patch;
import io.cornu.propagation.Screen;
import io.cornu.propagation.Startup;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.LongSupplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A search charges each step to its budget. This counts what the step takes in the shipped jar. */
public class ExplainerChargesIT {
  @ParameterizedTest
  @CsvSource({"formula, 150, 150", "table, 4, 300", "rays, 20, 200"})
  void noStepTakesMoreThanItIsChargedAndTheChargesAreNotWild(
      String model, int searches, int mostPercent) throws Exception {
    CountingLoader loader =
        new CountingLoader(Tools.classes(Tools.jar("-cldc")), Searches.class, Inputs.class);
    loader.loadClass(Startup.class.getName()).getMethod("run").invoke(null);
    Search driver = loader.newDriver(Search.class);
    SplittableRandom random = new SplittableRandom(1964);
    long allCharged = 0;
    long allCounted = 0;
    for (int search = 0; search < searches; search++) {
      LongSupplier step = driver.apply(model, Draw.any(random));
      CountingLoader.reset();
      for (long charged = step.getAsLong(); charged > 0; charged = step.getAsLong()) {
        assertThat(CountingLoader.bytecodes).isLessThanOrEqualTo(charged);
        allCharged += charged;
        allCounted += CountingLoader.bytecodes;
        CountingLoader.reset();
      }
    }
    assertThat(allCharged).isPositive().isLessThan(allCounted * mostPercent / 100);
  }

  /** Begins a search, and returns what takes one step and gives its charge: zero at the end. */
  public interface Search extends BiFunction<String, Draw, LongSupplier> {}

  /** The side that is loaded again with the counted classes. */
  public static final class Searches implements Search {
    @Override
    public LongSupplier apply(String model, Draw in) {
      Explainer explainer;
      if (model.equals("table")) {
        explainer = new Explainer(Patch.cosine(Inputs.table()));
        Screen screen = new Screen(Inputs.tablePath(), 2000000);
        explainer.begin(screen, in.logBetween(30000, 400000), 74000, 20000, 500000, 10);
      } else if (model.equals("rays")) {
        explainer = new Explainer(Inputs.nightPatch());
        Screen screen = new Screen(Inputs.nightPath(), in.between(1, 3135000));
        explainer.begin(
            screen, in.logBetween(30000, 1000000), 85000, 200000, in.between(0, 9000000), 10);
      } else {
        explainer = new Explainer(Inputs.patch(in));
        new Question(in).begin(explainer);
      }
      return () -> {
        long before = budget(explainer);
        explainer.resume(0);
        return before - budget(explainer);
      };
    }

    /** The jar renames its fields, but the budget is the only long. */
    private static long budget(Explainer explainer) {
      Field budget =
          Arrays.stream(Explainer.class.getDeclaredFields())
              .filter(field -> field.getType() == long.class)
              .findFirst()
              .orElseThrow();
      budget.setAccessible(true);
      try {
        return budget.getLong(explainer);
      } catch (IllegalAccessException e) {
        throw new AssertionError(e);
      }
    }
  }
}
