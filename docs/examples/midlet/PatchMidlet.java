import io.cornu.fixed.SelfTest;
import io.cornu.propagation.Patch;
import io.cornu.propagation.Path;
import io.cornu.propagation.Perturbation;
import io.cornu.propagation.Place;
import io.cornu.propagation.Screen;
import javax.microedition.midlet.MIDlet;

/** Tests the core at power-on, then predicts a patch between NAA and Boulder. */
public final class PatchMidlet extends MIDlet {
  protected void startApp() {
    if (SelfTest.run() == SelfTest.PASSED) {
      Path path = Path.between(44644506, -67284565, 40015000, -105270000, 24000);
      Place place = new Place();
      path.locate(44500000, -87000000, place);
      Patch patch = Patch.cosine();
      patch.setDepth(path, 400000, 80000, 20000, 0);
      Perturbation result = new Perturbation();
      new Screen(path, place.alongMetres()).predictPatch(patch, place.offsetMetres(), result);
      System.out.println(result.phaseMicrodegrees());
    }
    notifyDestroyed();
  }

  protected void pauseApp() {}

  protected void destroyApp(boolean unconditional) {}
}
