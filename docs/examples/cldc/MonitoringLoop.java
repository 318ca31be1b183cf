import io.cornu.monitor.Event;
import io.cornu.monitor.Monitor;
import java.util.Random;

/** The monitoring loop, fed by a made-up receiver whose signal steps after ten minutes. */
public final class MonitoringLoop {
  private MonitoringLoop() {}

  public static void main(String[] args) {
    Radio radio = new Radio();
    Monitor monitor = new Monitor(90, 100); // slips of 90 degrees, standard sensitivity
    Event event = new Event();
    while (radio.next()) {
      monitor.sample(radio.millis, radio.microdecibels, radio.microdegrees);
      while (monitor.poll(event)) {
        if (event.kind() != Event.OUTAGE && !event.hasEnded()) {
          System.out.println(event.flaggedMillis());
        }
      }
    }
  }

  /** Stands in for the device's demodulator. */
  static final class Radio {
    long millis;
    int microdecibels;
    int microdegrees;
    private final Random noise = new Random(1);
    private int step;

    boolean next() {
      millis += 1000;
      step = millis == 600000 ? 500000 : step - step / 40;
      microdecibels = 40000000 + step + noise.nextInt() % 50000;
      microdegrees = 6 * step + noise.nextInt() % 300000;
      return millis < 1200000;
    }
  }
}
