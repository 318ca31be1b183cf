import io.cornu.propagation.Path;
import io.cornu.propagation.Perturbation;
import io.cornu.propagation.Screen;

/** One strip on a bare CLDC VM. */
public final class FirstPrediction {
  private FirstPrediction() {}

  public static void main(String[] args) {
    Path path = Path.ofLength(5000000, 24000); // 5,000 km at 24 kHz
    Screen screen = new Screen(path, 2000000); // 2,000 km along it
    Perturbation result = new Perturbation();
    screen.predictStrip(0, 300000, 30000000, 0, result); // centred, 300 km wide, 30 degrees
    System.out.println(result.phaseMicrodegrees());
  }
}
