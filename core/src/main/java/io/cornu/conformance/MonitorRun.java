package io.cornu.conformance;

import io.cornu.fixed.Angles;
import io.cornu.monitor.Event;
import io.cornu.monitor.Monitor;

/**
 * A dirty signal at several cadences, with steps, flares, slips, gaps and outages, and a reboot now
 * and then.
 */
final class MonitorRun {
  private static final int SAMPLES = 2400;
  private static final int DEGREE = 1000000;

  private final Digest digest;
  private final Event event = new Event();
  private final byte[] state = new byte[Monitor.STATE_BYTES];

  private MonitorRun(Digest digest) {
    this.digest = digest;
  }

  static void run(Digest digest) {
    MonitorRun run = new MonitorRun(digest);
    run.watch(100, 90, true);
    run.watch(1000, 90, true);
    run.watch(5000, 180, false);
    run.watch(20000, 360, true);
    run.watch(60000, 360, true);
    run.wander(1000);
    run.wander(2500);
    run.wander(8000);
    run.wander(20000);
    run.wander(60000);
  }

  private void watch(int cadenceMillis, int ambiguityDegrees, boolean hasPhase) {
    Monitor monitor = new Monitor(ambiguityDegrees, 100);
    int flareSamples = Math.min(Math.max(1200000 / cadenceMillis, 30), 600);
    long time = 1700000000000L;
    int step = 0;
    for (int i = 0; i < SAMPLES; i++) {
      time += cadenceMillis * (i == 2200 ? 30L : i == 2300 ? -5L : 1L);
      step = i % 500 == 400 ? digest.random(-DEGREE, DEGREE) : step - step / 32;
      int intoFlare = Math.min(Math.max(i - 1000, 0), flareSamples);
      int flare =
          (int) (((1 << 30) - Angles.cosQ30((int) (((long) intoFlare << 32) / flareSamples))) >> 9);
      boolean off = i > 1950 && i < 2050;
      int amplitude =
          (off ? 10 : 40) * DEGREE
              + step
              + flare
              + digest.random(-60000, 60000)
              + (i % 97 == 0 ? 3 * DEGREE : 0);
      int phase =
          off
              ? digest.random()
              : 8 * step
                  + 12 * flare
                  + i * 10000
                  + digest.random(-300000, 300000)
                  + i / 700 * ambiguityDegrees * DEGREE;
      monitor.setTwilight(cadenceMillis == 60000);
      monitor.sample(
          time, i % 401 == 7 ? Monitor.NO_VALUE : amplitude, hasPhase ? phase : Monitor.NO_VALUE);
      if (i % 300 == 299) {
        save(monitor);
        monitor = new Monitor(ambiguityDegrees, 100);
        digest.add(monitor.restore(state, 0));
      }
      digest.add(monitor.state());
      drain(monitor);
    }
    monitor.endEvents();
    drain(monitor);
    digest.add(monitor.cleanedPhaseMicrodegrees() ^ monitor.sampleCount() ^ monitor.outageMillis());
    digest.add((monitor.gapCount() << 32) + monitor.slipCount());
  }

  /**
   * A signal that changes its habits at random: its slope, its noise, its phase, and how it is
   * logged.
   */
  private void wander(int cadenceMillis) {
    Monitor monitor = new Monitor(360, 100);
    long time = 0;
    int amplitude = 40 * DEGREE;
    int phase = 0;
    for (int spell = 0; spell < 120; spell++) {
      int habit = digest.random(0, 15);
      int slope = habit < 8 ? digest.random(-20000, 60000) >> digest.random(0, 5) : 0;
      int noise = habit == 8 ? 60 * DEGREE : habit == 9 ? 0 : DEGREE / 4;
      amplitude +=
          digest.random(-DEGREE, DEGREE) * (habit == 10 ? 9 : habit & 1)
              - (amplitude - 40 * DEGREE) / 4;
      phase += digest.random(-DEGREE, DEGREE) * 6 * (habit & 1);
      time += habit == 11 ? digest.random(-200000, 900000) : 0;
      for (int i = digest.random(3, 150); i > 0; i--) {
        time += cadenceMillis * (habit == 12 && i % 9 == 0 ? 3L : 1L);
        amplitude += slope;
        phase = (phase + 15 * slope) % (360 * DEGREE);
        monitor.sample(
            time,
            amplitude + digest.random(-noise, noise) / (habit == 8 ? 60 : 6),
            habit == 13 ? Monitor.NO_VALUE : phase + digest.random(-noise, noise));
        drain(monitor);
      }
      save(monitor);
    }
  }

  /**
   * Saved state must be the same everywhere too, so that one device can continue from another's.
   */
  private void save(Monitor monitor) {
    digest.add(monitor.save(state, 0));
    for (int at = Monitor.STATE_BYTES - 4; at < Monitor.STATE_BYTES; at++) {
      digest.add(state[at]);
    }
  }

  private void drain(Monitor monitor) {
    while (monitor.poll(event)) {
      digest.add(event.hasEnded() ? -event.kind() - 1 : event.kind());
      digest.add(event.startMillis());
      digest.add(event.flaggedMillis());
      digest.add(event.peakMillis());
      digest.add(event.endMillis());
      digest.add(event.amplitudeMicrodecibels());
      digest.add(event.phaseMicrodegrees());
    }
  }
}
