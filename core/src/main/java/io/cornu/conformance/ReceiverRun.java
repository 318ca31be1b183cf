package io.cornu.conformance;

import io.cornu.fixed.Angles;
import io.cornu.fixed.Decibels;
import io.cornu.monitor.Alert;
import io.cornu.monitor.Event;
import io.cornu.monitor.Monitor;
import io.cornu.monitor.Receiver;
import io.cornu.propagation.Path;
import io.cornu.propagation.PathTable;
import io.cornu.propagation.Perturbation;

/**
 * Days of a receiver with three signals: as I and Q, as an amplitude alone, and in decibels without
 * a table. Flares of every size come among changes of one transmitter and of the receiver's gain.
 */
final class ReceiverRun {
  private static final int SIGNALS = 3;
  private static final int SPELLS = 150;
  private static final long MIDSUMMER_MORNING_MILLIS = 1718956800000L;

  private final Digest digest;
  private final Path path = Path.between(44644506, -67284565, 53387000, -6338000, 24000);
  private final PathTable table = new PathTable(path, NaaTable.bytes(), 0);
  private final Monitor[] monitors = new Monitor[SIGNALS];
  private final Receiver receiver = new Receiver();
  private final Perturbation effect = new Perturbation();
  private final Alert alert = new Alert();
  private final Event event = new Event();
  private final byte[] state;
  private long millis = MIDSUMMER_MORNING_MILLIS;
  private int dropMetres;

  private ReceiverRun(Digest digest) {
    this.digest = digest;
    for (int i = 0; i < SIGNALS; i++) {
      monitors[i] = new Monitor(360, 100, path);
      receiver.add(monitors[i], i < 2 ? table : null);
    }
    state = new byte[receiver.stateBytes()];
  }

  static void run(Digest digest) {
    for (int cadenceMillis = 20000; cadenceMillis <= 60000; cadenceMillis += 40000) {
      ReceiverRun run = new ReceiverRun(digest);
      for (int spell = 0; spell < SPELLS; spell++) {
        run.spell(cadenceMillis);
      }
      run.receiver.endAlert();
      run.drain();
    }
  }

  /** A rise and its decay, which some signals see, some miss, and some are off the air for. */
  private void spell(int cadenceMillis) {
    int seeing = digest.random(0, 13);
    int off = digest.random(0, 15);
    int riseMetres = digest.random(0, 14000) >> (off % 3);
    int riseSamples = digest.random(1, 400000 / cadenceMillis);
    int gainStep = digest.random(0, 5) == 0 ? digest.random(-90000, 90000) : 0;
    int gain = 0;
    int samples = digest.random(riseSamples, 2400000 / cadenceMillis);
    for (int at = 0; at < samples; at++) {
      // Most of each night is left out.
      millis += cadenceMillis + (millis % 86400000 > 84000000 ? 28000000 : 0);
      dropMetres +=
          at < riseSamples ? riseMetres / riseSamples : -dropMetres / (400000 / cadenceMillis);
      dropMetres = Math.min(dropMetres, 17000);
      gain += at < 20 ? gainStep : -gain / 16;
      table.predictFlare(74000 - dropMetres, 300000 + 13 * dropMetres, effect);
      for (int signal = 0; signal < SIGNALS; signal++) {
        int share = seeing > 6 || (seeing & (1 << signal)) != 0 ? 16 : 1;
        int microdecibels =
            effect.amplitudeMicrodecibels() / 16 * share + gain + digest.random(-30000, 30000);
        int microdegrees = effect.phaseMicrodegrees() / 16 * share + digest.random(-300000, 300000);
        sample(signal, off == signal && at < 12 ? 40000000 : 0, microdecibels, microdegrees);
      }
      receiver.update(millis);
      drain();
    }
    receiver.save(state, 0);
    for (int at = 0; at < state.length; at += 61) {
      digest.add(state[at]);
    }
    digest.add(receiver.restore(state, 0));
  }

  private void sample(int signal, int lossMicrodecibels, int microdecibels, int microdegrees) {
    long size = Decibels.gainQ30(60000000 + lossMicrodecibels - microdecibels);
    int angle = Angles.fromMicrodegrees(microdegrees);
    if (signal == 0) {
      monitors[0].sampleIq(
          millis,
          (int) ((size * Angles.cosQ30(angle)) >> 30),
          (int) ((size * Angles.sinQ30(angle)) >> 30));
    } else if (signal == 1) {
      monitors[1].sampleLinear(millis, (int) size, Monitor.NO_VALUE);
    } else {
      monitors[2].sample(millis, 40000000 + microdecibels - lossMicrodecibels, microdegrees);
    }
    while (monitors[signal].poll(event)) {
      digest.add(
          event.startMillis() + event.echoMillionths() + ((long) event.echoMicrodegrees() << 32));
    }
  }

  private void drain() {
    while (receiver.poll(alert)) {
      digest.add(alert.hasEnded() ? -alert.signals() : alert.signals());
      digest.add(alert.startMillis());
      digest.add(alert.flaggedMillis());
      digest.add(alert.peakMillis());
      digest.add(alert.endMillis());
      digest.add(alert.fluxNanowatts() + alert.sizing());
      digest.add(((long) alert.lowFluxNanowatts() << 32) + alert.highFluxNanowatts());
    }
  }
}
