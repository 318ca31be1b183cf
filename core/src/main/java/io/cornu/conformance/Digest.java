package io.cornu.conformance;

import io.cornu.fixed.Crc32;
import io.cornu.propagation.Perturbation;

/** Seeded inputs in, a running checksum of outputs out. */
final class Digest {
  private long seed = 1964;
  private int crc;

  /** Knuth's 64-bit congruential generator, so that no class library is trusted. */
  int random() {
    seed = seed * 6364136223846793005L + 1442695040888963407L;
    return (int) (seed >> 32);
  }

  /** From low to high, both included. */
  int random(int low, int high) {
    return (int) (low + (((random() & 0xFFFFFFFFL) * ((long) high - low + 1)) >>> 32));
  }

  void add(long value) {
    crc = Crc32.append(Crc32.append(crc, (int) value), (int) (value >> 32));
  }

  void add(Perturbation result) {
    add(result.validity());
    add(result.amplitudeMicrodecibels());
    add(result.phaseMicrodegrees());
  }

  int value() {
    return crc;
  }
}
