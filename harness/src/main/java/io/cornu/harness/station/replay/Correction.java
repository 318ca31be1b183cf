package io.cornu.harness.station.replay;

import io.cornu.monitor.Monitor;
import io.cornu.monitor.Receiver;

/** One signal's arguments for {@link Receiver#calibrate}. */
public record Correction(int factorPercent, int slopePercent, int scatterPercent) {
  /** Throws IllegalArgumentException for what the core would refuse. */
  public Correction {
    Receiver trial = new Receiver();
    trial.calibrate(
        trial.add(new Monitor(360, 100), null), factorPercent, slopePercent, scatterPercent);
  }
}
