package io.cornu.conformance;

import io.cornu.fixed.Angles;
import io.cornu.fixed.Decibels;
import io.cornu.fixed.Fresnel;
import io.cornu.propagation.Startup;

/** Drives every part of the core and prints one digest, which must be the same on every VM. */
public final class Conformance {
  private Conformance() {}

  /**
   * Prints the digest as eight hexadecimal digits. It needs only CLDC 1.0 and {@code System.out}.
   */
  public static void main(String[] args) {
    System.out.println(Long.toString((digest() & 0xFFFFFFFFL) | (1L << 32), 16).substring(1));
  }

  static int digest() {
    Digest digest = new Digest();
    digest.add(Startup.run());
    for (int i = 0; i < 2000; i++) {
      int input = digest.random();
      digest.add(Angles.sinQ30(input));
      digest.add(Angles.cosQ30(input));
      digest.add(Angles.toMicrodegrees(Angles.atan2(input, digest.random())));
      digest.add(Angles.fromMicrodegrees(input));
      digest.add(Angles.microdegreesOfVector(input >> (i & 31), digest.random() >> ((i / 2) & 31)));
      digest.add(Decibels.ofVector(input >> (i & 31), digest.random() >> ((i / 2) & 31)));
      digest.add(Decibels.gainQ30(input >> (i & 15)));
      digest.add(Decibels.ofPowerQ60(((long) input << 32) >> (i & 63)));
      digest.add(Fresnel.integrals((long) input << (i & 15)));
    }
    PredictionRun.run(digest);
    MonitorRun.run(digest);
    WaveguideRun.run(digest);
    NightRun.run(digest);
    ReceiverRun.run(digest);
    return digest.value();
  }
}
