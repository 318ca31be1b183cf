package example;

import io.cornu.propagation.HeightChange;
import io.cornu.propagation.Path;

/** Predicts the phase advance, in microdegrees, when a flare lowers the ionosphere by 5 km. */
public final class FlareDepth {
  private FlareDepth() {}

  public static void main(String[] args) {
    Path path = Path.ofLength(5000000, 24000);
    System.out.println(HeightChange.phaseMicrodegrees(path, 80000, 5000));
  }
}
