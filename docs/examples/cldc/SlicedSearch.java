import io.cornu.propagation.Explainer;
import io.cornu.propagation.Patch;
import io.cornu.propagation.Path;
import io.cornu.propagation.Screen;

/** A search for the cause of a change, with time for a sample after each slice. */
public final class SlicedSearch {
  private SlicedSearch() {}

  public static void main(String[] args) {
    Screen screen = new Screen(Path.ofLength(5000000, 24000), 2000000);
    Explainer explainer = new Explainer(Patch.cosine());
    explainer.begin(screen, 150000, 80000, 10000, 50000, 2); // 0.01 dB and 0.05 degrees
    while (!explainer.resume(500000)) {
      takeSample();
    }
    System.out.println(explainer.depthMetres(0));
  }

  private static void takeSample() {
    System.out.print("sample ");
  }
}
