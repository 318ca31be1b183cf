import io.cornu.propagation.Patch;
import io.cornu.propagation.Path;
import io.cornu.propagation.Perturbation;
import io.cornu.propagation.RayTable;
import io.cornu.propagation.Screen;
import java.io.DataInputStream;
import java.io.IOException;

/** A patch by night on a bare CLDC VM. The jar holds rays.bin, from {@code cornu tables rays}. */
public final class NightPatch {
  private NightPatch() {}

  public static void main(String[] args) throws IOException {
    DataInputStream in =
        new DataInputStream(new NightPatch().getClass().getResourceAsStream("/rays.bin"));
    byte[] bytes = new byte[in.available()];
    in.readFully(bytes);

    Path path = Path.between(44644506, -67284565, 40015000, -105270000, 24000); // NAA to Boulder
    Patch patch = Patch.fromRayTable(new RayTable(path, bytes, 0));
    Screen screen = new Screen(path, 1500000); // 1,500 km along it
    Perturbation result = new Perturbation();
    patch.setDepth(3000, 150000); // 3 km deep, and 150 km in radius across the path
    screen.predictPatch(patch, 0, result);
    System.out.println(result.phaseMicrodegrees());

    System.out.println(patch.leastDepthMetres(screen, 150000, 231000)); // for an echo of 0.231
  }
}
